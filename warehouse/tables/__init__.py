"""The storage tables. Analysts read them through the views in `queries/`."""

from warehouse.tables import chemistry, compounds, records, releases
from warehouse.tables.base import metadata

__all__ = ["chemistry", "compounds", "metadata", "records", "releases"]
