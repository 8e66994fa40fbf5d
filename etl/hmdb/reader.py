"""HMDB's compounds: the metabolite XML of releases 3.0 to 5.0, and structures.sdf."""

from collections.abc import Iterable, Iterator

from etl.formats.archives import Input
from etl.formats.recognise import read_source
from etl.formats.record import Item, Version
from etl.hmdb.metabolites import read_metabolites
from etl.hmdb.structures import read_structures


def read_records(inputs: Iterable[Input]) -> Iterator[Item]:
    """Yield the compounds, and each release that they state once."""
    versions: set[Version] = set()
    for item in read_source(inputs, "hmdb", {"hmdb-xml": read_metabolites, "sdf": read_structures}):
        if isinstance(item, Version):
            if item in versions:
                continue
            versions.add(item)
        yield item
