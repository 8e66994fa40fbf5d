"""File formats, apart from what any one source puts in them."""
