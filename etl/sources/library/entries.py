"""Each row of a library as a record of its own, before the rows of one compound are joined."""

import re
from collections.abc import Iterator

from etl.formats.archives import Input
from etl.formats.fields import (
    INCHIKEY,
    bare_inchikey,
    name_and_synonyms,
    prefixed_inchi,
    split_names,
)
from etl.formats.identifiers import make_xrefs
from etl.formats.record import Ion, Polarity, Record, Xref
from etl.formats.sdf import read_sdf
from etl.formats.tables.advice import EDIT_THE_FILE
from etl.formats.tables.grid import Grid
from etl.formats.tables.library_columns import DATABASES, LibraryColumns, positive
from etl.formats.tables.times import report_lone_window
from etl.formats.tables.vocabulary import TimeUnit
from etl.formats.tables.words import read_polarities, read_words
from etl.sources.library.electrophoresis import read_migrations, read_separation_polarities
from etl.sources.library.mobility import read_cross_sections
from warehouse.chemistry.adducts import parse_adduct
from warehouse.errors import InputError

_STATUSES = {each: each for each in ("quantified", "detected", "expected", "predicted")}
# An in-house id such as C00012 looks like KEGG's, but none looks like these by chance.
_UNMISTAKABLE_DATABASES = ("hmdb", "lipidmaps")
_PREFIXED_DATABASES = (*_UNMISTAKABLE_DATABASES, "kegg", "chebi", "pubchem", "chemspider")


def read_entries(grid: Grid, rt_unit: TimeUnit | None) -> Iterator[Record]:
    """The accession is the stated id, or empty."""
    columns = LibraryColumns(grid, EDIT_THE_FILE, rt_unit)
    ids = columns.text("id", "Id")
    names = columns.every_text("name", "Name")
    synonyms = columns.every_text("synonyms", "Synonyms")
    inchis = columns.first_text("inchi", "InChI")
    inchikeys = columns.first_text("inchikey", "InChIKey")
    molfiles = columns.first_text("molfile", "Molfile")
    smiles = columns.first_text("smiles", "SMILES")
    formulas = columns.first_text("formula", "Formula")
    masses = columns.masses("mass", "Neutral mass")
    abbreviations = columns.text("abbreviation", "Abbreviation")
    classes = columns.text("classes", "Classes")
    biospecimens = columns.text("biospecimens", "Biospecimens")
    statuses = read_words(columns, "status", "Status", _STATUSES, None)
    predictions = columns.text("is_predicted", "Predicted")
    xrefs = _read_xrefs(columns, ids)

    mz = _read_mz(columns)
    adducts = columns.text("adduct", "Adduct")
    polarities = read_separation_polarities(columns)
    modes = read_polarities(columns, adducts)
    ions = _read_ions(columns, adducts, mz, modes)
    migrations = read_migrations(columns, mz, modes, polarities)
    cross_sections = read_cross_sections(columns, adducts, modes)
    columns.report_unused()

    for row, line in enumerate(grid.lines):
        listed = (name for text in synonyms[row] for name in split_names(text))
        name, other_names = name_and_synonyms([*_without_numbers(names[row]), *listed])
        inchi, inchikey = prefixed_inchi(inchis[row]), bare_inchikey(inchikeys[row])
        # Many tables have the key in the column of the InChI.
        if inchi and INCHIKEY.fullmatch(misplaced := bare_inchikey(inchi) or ""):
            inchi, inchikey = None, inchikey or misplaced
        yield Record(
            place=grid.place(line),
            # Spreadsheets and pandas turn a whole number into 12.0.
            accession=re.sub(r"^(\d+)\.0$", r"\1", ids[row] or ""),
            name=name,
            synonyms=other_names,
            inchi=inchi,
            inchikey=inchikey,
            molfile=None if inchi else _with_header(molfiles[row]),
            smiles=smiles[row],
            formula=formulas[row],
            mass=masses[row],
            is_predicted=(predictions[row] or "").lower() in ("true", "t", "yes", "1"),
            status=statuses[row],
            classes=tuple(split_names(classes[row])),
            abbreviation=abbreviations[row],
            biospecimens=tuple(split_names(biospecimens[row])),
            xrefs=xrefs[row],
            # An m/z beside a migration belongs to that.
            ions=() if migrations[row] and ions[row] == (Ion(mz=mz[row]),) else ions[row],
            migrations=migrations[row],
            cross_sections=cross_sections[row],
        )


def _without_numbers(names: tuple[str, ...]) -> tuple[str, ...]:
    """Beside a name, a bare number is a label such as a nominal m/z."""
    return tuple(name for name in names if not name.isdigit()) or names


def _with_header(molfile: str | None) -> str | None:
    """Trimming a table's cell takes the blank lines that a molfile starts with."""
    if molfile and molfile.endswith("M  END"):
        return next(read_sdf(Input.from_bytes("molfile", molfile.encode()))).molfile
    return molfile


def _read_xrefs(columns: LibraryColumns, ids: list[str | None]) -> list[tuple[Xref, ...]]:
    cited = [(database, columns.text(database, f"{database} id")) for database in DATABASES]
    cited = [(database, texts) for database, texts in cited if any(texts)]
    for database, texts in cited:
        pairs = zip(columns.grid.lines, texts, strict=True)
        unread = [line for line, text in pairs if _is_unread_id(database, text)]
        columns.grid.warn(unread, f"the {database} id cannot be read, and is not used")
    cited += [(database, ids) for database in _UNMISTAKABLE_DATABASES]
    if any(mixed := columns.text("cited_id", "Ids of any database")):
        # A bare number could be an id of any of them.
        mixed = [text if text and not text[0].isdigit() else None for text in mixed]
        cited += [(database, mixed) for database in _PREFIXED_DATABASES]
    found = (
        make_xrefs((database, texts[row]) for database, texts in cited) for row in range(len(ids))
    )
    # People type "no" or "none yet" where there is no id.
    return [tuple(xref for xref in row if re.search(r"\d", xref.identifier)) for row in found]


def _is_unread_id(database: str, text: str | None) -> bool:
    return bool(text and re.search("[1-9]", text)) and not make_xrefs([(database, text)])


def _read_mz(columns: LibraryColumns) -> list[float | None]:
    grid, role = columns.grid, "mz"
    if columns.find("mz") is None and (column := columns.find("ambiguous_mz")) is not None:
        role = "ambiguous_mz"
        grid.notices.append(
            f"{grid.name}: {grid.label(column)} is compared with m/z as it stands, so its neutral"
            ' masses find nothing. Move them to a column "neutral mass".'
        )
    return columns.masses(role, "m/z")


def _read_ions(
    columns: LibraryColumns,
    adducts: list[str | None],
    mz: list[float | None],
    modes: list[Polarity | None],
) -> list[tuple[Ion, ...]]:
    rts = columns.times("rt", "RT")
    if not any(rts):
        report_lone_window(columns)
    indices = positive(columns.measure("retention_index", "Retention index"))
    unread_lines: list[int] = []

    def ions_of(row: int) -> Iterator[Ion]:
        listed = re.split(r"\s*[;|]\s*|,\s*(?=\[|\d?M)", adducts[row] or "")
        for spelling in listed:
            adduct = spelling or None
            try:
                adduct = adduct and parse_adduct(adduct, modes[row]).adduct
            except InputError:
                unread_lines.append(columns.grid.lines[row])
            # One m/z cannot be that of several adducts.
            yield Ion(adduct, mz[row] if len(listed) == 1 else None, rts[row], indices[row])

    ions = [tuple(filter(any, ions_of(row))) for row in range(len(adducts))]
    columns.grid.warn(unread_lines, "the adduct cannot be read, or is not of the row's ion mode")
    return ions
