"""Reactome's list of the pathways that each ChEBI entry takes part in."""

import re
from collections.abc import Iterable, Iterator

from etl.formats.archives import Input
from etl.formats.identifiers import normalise_id
from etl.formats.recognise import read_source
from etl.formats.record import Item, Record, Reject, Skipped, StatedPathway, Xref
from etl.formats.text import read_lines

_FIELD_COUNT = 6
_PATHWAY_ID = re.compile(r"(R-[A-Z]{3}-[0-9]+)(?:\.[0-9]+)?")


def read_records(inputs: Iterable[Input]) -> Iterator[Item]:
    """Yield a record for each ChEBI id. It states no compound, and only describes ChEBI's."""
    places: dict[str, str] = {}
    pathways: dict[str, dict[str, str]] = {}

    def read_file(file: Input) -> Iterator[Reject]:
        for number, line in read_lines(file):
            cells = [cell.strip(' "') for cell in line.rstrip().split("\t")]
            if not any(cells):
                continue
            place = f"{file.name}, line {number}"
            chebi_id = normalise_id("chebi", cells[0])
            if len(cells) != _FIELD_COUNT:
                yield Reject(place, f"{_FIELD_COUNT} fields expected and {len(cells)} found")
            elif chebi_id is None:
                yield Reject(place, f'"{cells[0][:60]}" is no ChEBI id')
            elif pathway := _PATHWAY_ID.fullmatch(cells[1]):
                places.setdefault(chebi_id, place)
                pathways.setdefault(chebi_id, {})[pathway[1]] = cells[3]
            else:
                yield Reject(place, f'"{cells[1][:60]}" is no id of a Reactome pathway', chebi_id)

    def records() -> Iterator[Record]:
        for chebi_id, names in pathways.items():
            stated = tuple(StatedPathway(each, names[each] or None) for each in sorted(names))
            describes = Xref("chebi", chebi_id)
            yield Record(places[chebi_id], chebi_id, pathways=stated, describes=describes)

    return read_source(
        inputs, "reactome", {"reactome": read_file, "reactome-relations": _skip}, finish=records
    )


def _skip(file: Input) -> Iterator[Skipped]:
    yield Skipped(file.name, "Reactome's hierarchy, which the list of all levels makes needless")
