"""Mass spectra in files: a module for each format, and one meaning for their fields."""
