"""Joins the rows of one compound into a record, in a way that their order cannot change."""

import hashlib
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from typing import Any

from etl.derive import derive
from etl.formats.record import Fragment, Migration, Notice, Record, Reject, Xref
from etl.formats.shelf import Shelf
from warehouse.chemistry.adducts import mz_to_mass
from warehouse.errors import InputError

_DESCRIBED_SOURCES = ("hmdb", "lipidmaps", "kegg")
_SINGLE_FIELDS = (
    "inchi", "inchikey", "molfile", "smiles", "formula", "mass", "is_predicted", "status",
    "classes", "abbreviation", "biospecimens",
)  # fmt: skip
_MAX_LABEL_CHARACTERS = 200


class Standards:
    """Collects the rows of all the files of a library, outside memory."""

    def __init__(self) -> None:
        self._shelf = Shelf[Record]()
        self._tickets: dict[tuple[bool, str], list[int]] = defaultdict(list)
        self._rejects: list[Reject] = []

    def add(self, entry: Record) -> None:
        if label := entry.accession or _label(entry):
            self._tickets[bool(entry.accession), label].append(self._shelf.put(entry))
        else:
            reason = "the row has no id, name, structure, formula or mass"
            self._rejects.append(Reject(entry.place, reason))

    def joined(self) -> Iterator[Record | Reject | Notice]:
        """Rows are one standard if they share their id or name, and nothing tells them apart."""
        yield from self._rejects
        for (is_id, label), tickets in self._tickets.items():
            rows = list(map(self._shelf.get, tickets))
            groups = {
                ", ".join(filter(None, (name, chemistry))): group
                for name, namesakes in _apart(rows, _name, "no name").items()
                for chemistry, group in _apart(namesakes, _chemistry, "no structure").items()
            }
            if is_id and len(groups) > 1:
                yield Notice(
                    list(groups.values())[1][0].place,
                    f'the id "{label}" is given to {len(groups)} compounds, which are kept apart.',
                )
            for difference, group in groups.items():
                accession = f"{label} ({difference})" if difference else label
                yield _with_mass_or_owner(_joined(group)._replace(accession=accession))


def _label(entry: Record) -> str:
    """The accession of a row that has no id."""
    cited = _owner(entry) or next(iter(entry.xrefs), None)
    label = entry.name or _chemistry(entry) or (cited.identifier if cited else "")
    if not label and entry.ions and entry.ions[0].mz:
        label = f"m/z {entry.ions[0].mz}"
    if len(label) <= _MAX_LABEL_CHARACTERS:
        return label
    return f"{label[:_MAX_LABEL_CHARACTERS]} {_short_digest(label)}"


def _short_digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:10]


def _has_chemistry(entry: Record) -> bool:
    return any(getattr(entry, field) for field in _SINGLE_FIELDS[:6])


def _chemistry(entry: Record) -> str:
    """The most exact thing that the row says about what the compound is."""
    if not _has_chemistry(entry):
        owner = _owner(entry)
        return owner.identifier if owner else ""
    derived = derive(entry)
    if not isinstance(derived, Reject) and (
        known := derived.inchikey or derived.formula or derived.monoisotopic_mass
    ):
        return str(known)
    return _short_digest(repr([getattr(entry, field) for field in _SINGLE_FIELDS]))


def _name(entry: Record) -> str:
    return (entry.name or "").casefold()[:_MAX_LABEL_CHARACTERS]


def _apart(
    rows: list[Record], trait: Callable[[Record], str], if_unstated: str
) -> dict[str, list[Record]]:
    """The rows by their trait, or all under "" where it does not tell them apart."""
    if len(rows) == 1:
        return {"": rows}
    groups: dict[str, list[Record]] = defaultdict(list)
    for row in rows:
        groups[trait(row)].append(row)
    # People state a name or a structure once, and not again beside each further ion.
    if len(groups.keys() - {""}) < 2:
        return {"": rows}
    return {stated or if_unstated: group for stated, group in groups.items()}


def _joined(rows: list[Record]) -> Record:
    if len(rows) == 1:
        return rows[0]
    ordered = sorted(rows, key=lambda row: repr(row[1:]))
    names = [row.name for row in ordered if row.name]
    names = list(dict.fromkeys(names + [name for row in ordered for name in row.synonyms]))
    single: dict[str, Any] = {
        field: value
        for row in reversed(ordered)
        for field in _SINGLE_FIELDS
        if (value := getattr(row, field))
    }
    return rows[0]._replace(
        name=names[0] if names else None,
        synonyms=tuple(names[1:]),
        xrefs=tuple(dict.fromkeys(xref for row in ordered for xref in row.xrefs)),
        ions=tuple(dict.fromkeys(ion for row in ordered for ion in row.ions)),
        migrations=_joined_migrations(each for row in ordered for each in row.migrations),
        cross_sections=tuple(sorted({each for row in rows for each in row.cross_sections})),
        **single,
    )


def _joined_migrations(migrations: Iterable[Migration]) -> tuple[Migration, ...]:
    """Rows that differ only in their fragments are one measurement."""
    fragments: dict[Migration, dict[Fragment, None]] = defaultdict(dict)
    for migration in migrations:
        fragments[migration._replace(fragments=())] |= dict.fromkeys(migration.fragments)
    return tuple(each._replace(fragments=tuple(found)) for each, found in fragments.items())


def _owner(record: Record) -> Xref | None:
    """The one record of another source that a standard can stand for."""
    for source in _DESCRIBED_SOURCES:
        if cited := [xref for xref in record.xrefs if xref.database == source]:
            return cited[0] if len(cited) == 1 else None
    return None


def _with_mass_or_owner(record: Record) -> Record:
    """With no chemistry of its own, a standard is the record that it cites, or its ion's mass."""
    if _has_chemistry(record):
        return record
    if owner := _owner(record):
        return record._replace(describes=owner)
    for ion in record.ions:
        if ion.adduct and ion.mz:
            with suppress(InputError):
                return record._replace(mass=round(mz_to_mass(ion.mz, ion.adduct), 6))
    return record
