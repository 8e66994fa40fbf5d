"""What users bring: tables of features, spectra, lists of ids and markers.

The modules that the analyses import load a reader only when there is a file to read, so that
a command which has none starts quickly.
"""
