"""Feature tables as LC-MS software exports them. Nothing here imports pandas or NumPy."""

from etl.features.model import FeatureTable, TableOptions
from etl.features.reader import features_from_rows, read_features

__all__ = ["FeatureTable", "TableOptions", "features_from_rows", "read_features"]
