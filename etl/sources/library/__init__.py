"""In-house libraries of compounds, standards and spectra."""
