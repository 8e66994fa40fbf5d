"""From a user's CE-MS features to the query that searches them."""

import logging

from annotate import cems
from annotate.cems import CemsOptions, Measure
from annotate.inputs.features import FeatureTable
from annotate.options import Mode
from warehouse.errors import InputError, UsageError
from warehouse.query import Query

_DESCRIPTIONS: dict[Measure, str] = {
    "rmt": "relative migration time",
    "mobility": "effective mobility",
    "migration_time": "migration time",
}
_log = logging.getLogger("mzdepot")


def search(table: FeatureTable, mode: Mode, by: Measure | None, options: CemsOptions) -> Query:
    """Without `by`: times if the options can convert them, else RMTs, else mobilities."""
    if by is not None and by not in _DESCRIPTIONS:
        raise UsageError(f'by takes {", ".join(_DESCRIPTIONS)}, not "{by}".')
    columns: dict[Measure, list[float | None]] = {
        "rmt": table.rmt,
        "mobility": table.mobility,
        # Software that was written for LC calls a migration time RT.
        "migration_time": table.migration_time if any(table.migration_time) else table.rt,
    }
    stated = [name for name, values in columns.items() if values.count(None) < len(values)]
    if options.get("marker_time") is not None or options.get("reference_time") is not None:
        by = by or "migration_time"
    by = by or next(iter(stated), "rmt")
    if by not in stated:
        raise InputError(
            f"The features have no {_DESCRIPTIONS[by]}."
            ' CE-MS features need a column "RMT", "mobility" or "MT".'
        )
    _log.info("Searching by %s.", _DESCRIPTIONS[by])
    given: CemsOptions = {**options, "mass_type": table.mass_type}
    return cems.search_cems(
        table.mz, by, columns[by], mode, table.feature_id, table.feature, **given
    )
