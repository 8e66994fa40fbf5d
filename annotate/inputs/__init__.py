"""From the files that users bring to the queries that search them."""
