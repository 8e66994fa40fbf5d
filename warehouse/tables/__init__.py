"""The storage tables. Analysts read them through the views in `queries/`."""

import importlib
import pkgutil

from warehouse.tables.base import metadata

__all__ = ["metadata"]

# Importing a module adds its tables to the metadata.
for module in pkgutil.iter_modules(__path__):
    importlib.import_module(f"{__name__}.{module.name}")
