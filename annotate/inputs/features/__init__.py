"""Feature tables as LC-MS software exports them. Nothing here imports pandas or NumPy."""

from annotate.inputs.features.model import FeatureTable, TableOptions
from annotate.inputs.features.reader import features_from_rows, read_features

__all__ = ["FeatureTable", "TableOptions", "features_from_rows", "read_features"]
