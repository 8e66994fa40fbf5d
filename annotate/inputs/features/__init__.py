"""Feature tables as LC-MS software exports them. Nothing here imports pandas or NumPy."""
