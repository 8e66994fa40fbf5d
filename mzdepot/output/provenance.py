"""What a result was made from, for the formats that have room to say so."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from warehouse import results
from warehouse.connection import Connection
from warehouse.query import Query


@dataclass(frozen=True)
class Provenance:
    release_id: int | None = None
    source_versions: Mapping[str, str | None] = field(default_factory=dict)
    parameters: Mapping[str, object] = field(default_factory=dict)


def read_provenance(connection: Connection, parameters: Mapping[str, object]) -> Provenance:
    sources = results.fetch(
        connection, Query("select source, version from mzdepot.source order by source")
    )
    versions = {row["source"]: row["version"] for row in sources.dicts()}
    return Provenance(results.current_release(connection), versions, parameters)
