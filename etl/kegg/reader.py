"""Saved answers of KEGG's REST API, joined by compound id in whatever order they come."""

from collections.abc import Iterable, Iterator

from etl.formats.archives import Input
from etl.formats.identifiers import make_xrefs
from etl.formats.recognise import read_source
from etl.formats.record import Item, Notice, Record, StatedPathway, Version
from etl.formats.text import head_text
from etl.kegg.drawings import Drawings, is_generic_drawing
from etl.kegg.entries import read_entries
from etl.kegg.lists import Lists, find_release


def read_records(inputs: Iterable[Input]) -> Iterator[Item]:
    """Yield the compounds once every file has been read."""
    join = _Join()
    return read_source(
        inputs,
        "kegg",
        {
            "kegg-entries": join.read_entries,
            "sdf": join.drawings.read,
            "kegg-rows": join.lists.read_rows,
            "json": join.lists.read_hierarchy,
            "kegg-info": _read_release,
        },
        finish=join.records,
    )


def _read_release(file: Input) -> Iterator[Version]:
    if release := find_release(head_text(file)):
        yield Version(release)


class _Join:
    def __init__(self) -> None:
        self.drawings = Drawings()
        self.lists = Lists()
        self._entries: list[Record] = []

    def read_entries(self, file: Input) -> Iterator[Item]:
        for item in read_entries(file):
            if isinstance(item, Record):
                self._entries.append(item)
            else:
                yield item

    def records(self) -> Iterator[Record | Notice]:
        """The entries, then the compounds that only a list or a molfile tells of."""
        drawn = {key: Record(place, key) for key, place in self.drawings.places.items()}
        entered = {entry.accession for entry in self._entries}
        others = [r for key, r in (drawn | self.lists.compounds).items() if key not in entered]
        names = {key: name for each in self._entries for key, name in each.pathways if name}
        names |= self.lists.pathway_names
        for record in self._entries + others:
            yield self._with_drawing(self._with_lists(record, names))
        if self._entries and not drawn:
            yield Notice(
                self._entries[0].place,
                "no molfiles were given, so the KEGG compounds have no structure"
                " and do not merge with those of other sources",
            )
        if listed := [record for record in others if record.accession not in drawn]:
            yield Notice(
                listed[0].place,
                f"compounds that are only listed, with no entry and no molfile: {len(listed):,}",
            )

    def _with_lists(self, record: Record, pathway_names: dict[str, str]) -> Record:
        listed = self.lists.compounds.get(record.accession)
        if listed and record.name is None:
            record = record._replace(name=listed.name, synonyms=listed.synonyms)
        pathway_ids = [pathway_id for pathway_id, _ in record.pathways]
        pathway_ids += self.lists.pathway_ids.get(record.accession, [])
        return record._replace(
            xrefs=make_xrefs([*record.xrefs, *self.lists.links.get(record.accession, [])]),
            pathways=tuple(
                StatedPathway(i, pathway_names.get(i)) for i in dict.fromkeys(pathway_ids)
            ),
        )

    def _with_drawing(self, record: Record) -> Record:
        molfile = self.drawings.molfile(record.accession)
        if molfile is None or record.is_generic:
            return record
        if is_generic_drawing(molfile):
            # With a stated mass the compound is definite, and only its drawing is abridged.
            return record._replace(is_generic=record.mass is None)
        return record._replace(molfile=molfile)
