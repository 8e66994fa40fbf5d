"""Mass spectra from files, as queries or as the records of a library."""

from etl.spectra.compounds import StatedCompound
from etl.spectra.entries import SpectrumEntry
from etl.spectra.reader import read_spectra

__all__ = ["SpectrumEntry", "StatedCompound", "read_spectra"]
