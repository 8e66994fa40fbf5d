"""KEGG's flat file: a keyword in the first columns, indented continuations, `///` at the end."""

import re
from collections.abc import Iterator

from etl.formats.archives import Input
from etl.formats.fields import name_and_synonyms, parse_mass
from etl.formats.identifiers import database_name, kegg_pathway_id, make_xrefs
from etl.formats.record import Notice, Record, Reject, Skipped, StatedPathway
from etl.formats.text import PADDING, read_lines
from warehouse.chemistry.formulas import is_generic_formula
from warehouse.errors import InputError

MAX_ENTRY_LINES = 200_000

_KEYWORD = re.compile(r"([A-Z][A-Z_]*)(?:\s+|$)")
_OTHER_ENTRY = re.compile(r"[A-BD-Z]{1,2}\d{5}\b|[a-z]+\d{5}\b|EC ")
_PATHWAY = re.compile(r"(?:PATH: *)?(\S+)\s*(.*)")
_LIPID_CLASS = re.compile(r"([A-Z]{2}\d*) +(.+)")

Sections = dict[str, list[str]]


def read_entries(file: Input) -> Iterator[Record | Reject | Skipped | Notice]:
    """Yield each entry, as yet without a structure."""
    sections: Sections = {}
    lines: list[str] = []
    place, first_number = file.name, 0
    for number, line in read_lines(file):
        if not (text := line.strip(PADDING)):
            continue
        keyword = _KEYWORD.match(line)
        if text == "///":
            if sections:
                yield _to_record(place, sections)
            sections = {}
            continue
        if sections and keyword and keyword[1] == "ENTRY":
            is_whole = _has_all_bonds(sections)
            yield _to_record(place, sections) if is_whole else Reject(place, "no closing ///")
            sections = {}
        if not sections:
            place, first_number = f"{file.name}, line {number}", number
        if keyword or not sections:
            lines = sections.setdefault(keyword[1] if keyword else "", [])
        lines.append(line[keyword.end() :].strip(PADDING) if keyword else text)
        if number - first_number > MAX_ENTRY_LINES:
            raise InputError(f"{place}: the entry has over {MAX_ENTRY_LINES:,} lines.")
    if sections:
        if not _has_all_bonds(sections):
            raise InputError(
                f"{place}: the file ends inside this entry, with no /// line."
                " It is cut short: fetch it again."
            )
        yield Notice(place, "the last entry has no closing ///, but is whole")
        yield _to_record(place, sections)


def _has_all_bonds(sections: Sections) -> bool:
    """The bonds come last and are counted, so they show that an unclosed entry is whole."""
    count, *bonds = sections.get("BOND", [""])
    return count == str(len(bonds)) and all(len(bond.split()) >= 4 for bond in bonds)


def _to_record(place: str, sections: Sections) -> Record | Reject | Skipped:
    def first_line(keyword: str) -> str | None:
        return sections.get(keyword, [""])[0] or None

    entry = first_line("ENTRY")
    if entry is None:
        return Reject(place, "no ENTRY line")
    accession, *kinds = entry.split()
    if _OTHER_ENTRY.match(entry):
        return Skipped(place, "a KEGG entry that is not a compound")
    if not re.fullmatch(r"C[0-9]{5}", accession):
        return Reject(place, f'"{accession}" is no KEGG compound id', accession)
    name, synonyms = name_and_synonyms(_names(sections.get("NAME", [])))
    formula = first_line("FORMULA")
    is_generic = is_generic_formula(formula)
    return Record(
        place=place,
        accession=accession,
        name=name,
        synonyms=synonyms,
        formula=formula,
        mass=None if is_generic else parse_mass(first_line("EXACT_MASS") or first_line("MASS")),
        is_generic=is_generic,
        classes=("Peptides",) if "Peptide" in kinds else _lipid_classes(sections.get("BRITE", [])),
        xrefs=make_xrefs(_links(sections)),
        pathways=tuple(_pathways(sections.get("PATHWAY", []))),
    )


def _names(lines: list[str]) -> list[str]:
    """A name ends at the `;` that ends a line. Old files wrap long names, marked by `$`."""
    text = "\n".join(lines).replace("\n$", "").replace("-\n", "-")
    return re.split(r";(?:\n|$)", text) if ";\n" in text else text.removesuffix(";").split("\n")


def _links(sections: Sections) -> Iterator[tuple[str, str]]:
    database = None
    for line in sections.get("DBLINKS", []):
        label, colon, ids = line.partition(": ")
        if colon:
            database = link_database(label)
        if database:
            yield from ((database, identifier) for identifier in (ids if colon else line).split())
    for line in sections.get("REMARK", []):
        if line.startswith("Same as:"):
            yield "kegg", line.removeprefix("Same as:")


def link_database(label: str) -> str:
    """Our name for a database that KEGG links to. Its PubChem numbers are substances."""
    database = database_name(label)
    return "pubchem_sid" if database == "pubchem" else database


def _pathways(lines: list[str]) -> Iterator[StatedPathway]:
    for line in lines:
        if (match := _PATHWAY.match(line)) and (pathway_id := kegg_pathway_id(match[1])):
            yield StatedPathway(pathway_id, match[2] or None)


def _lipid_classes(lines: list[str]) -> tuple[str, ...]:
    """The first branch of KEGG's lipid hierarchy, whose codes are those of LIPID MAPS."""
    classes = []
    start = next((i + 1 for i, line in enumerate(lines) if "[BR:br08002]" in line), len(lines))
    for line in lines[start:]:
        if not (match := _LIPID_CLASS.fullmatch(line)):
            break
        classes.append(f"{match[2]} [{match[1]}]")
    return tuple(classes)
