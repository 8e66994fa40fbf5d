"""ChEBI's SDF, with the tags of ChEBI 2.0 or the older ones."""

import html
import re
from collections.abc import Iterable, Iterator

from etl.formats.archives import Input
from etl.formats.fields import bare_inchikey, name_and_synonyms, parse_mass
from etl.formats.identifiers import make_xrefs, normalise_id
from etl.formats.recognise import read_source
from etl.formats.record import Item, Record, Reject
from etl.formats.sdf import SdfEntry, read_sdf

_XREF_TAGS = (
    ("kegg", "KEGG COMPOUND Database Links"),
    ("hmdb", "HMDB Database Links"),
    ("lipidmaps", "LIPID MAPS instance Database Links"),
    ("lipidmaps", "LIPID MAPS Database Links"),
    ("pubchem", "PubChem Compound Database Links"),
    ("pubchem_sid", "PubChem Substance Database Links"),
    ("cas", "CAS Registry Numbers"),
    ("chemspider", "ChemSpider Database Links"),
    ("drugbank", "DrugBank Database Links"),
)
_OLD_PUBCHEM_LINK = re.compile(r"([CS])ID: *([0-9]+)")
_MARKUP = re.compile(r"</?(?:i|b|em|sub|su[pb]|small|smallsu[pb]|stereo|ital|greek|element)>")
# A semicolon inside brackets is part of a name, as in Cer(d18:1;O).
_NAME_SEPARATOR = re.compile(r";(?![^()\[\]]{0,500}+[)\]])(?![0-9]?O[0-9]?(?:$|[;/_]))")


def read_records(inputs: Iterable[Input]) -> Iterator[Item]:
    """Yield ChEBI's entries. One that stands for a class or a polymer is generic."""
    return read_source(inputs, "chebi", {"sdf": _read_sdf})


def _read_sdf(file: Input) -> Iterator[Record | Reject]:
    return map(_to_record, read_sdf(file))


def _to_record(entry: SdfEntry) -> Record | Reject:
    stated_id = entry.first_of("ChEBI ID")
    accession = normalise_id("chebi", stated_id)
    if accession is None:
        reason = f'"{stated_id}" is no ChEBI id' if stated_id else "no ChEBI ID field"
        return Reject(entry.place, reason, stated_id)
    name, synonyms = name_and_synonyms(map(_plain, _names(entry)))
    secondary = make_xrefs([("chebi", entry.first_of("Secondary ChEBI ID", "SECONDARY_ID"))])
    inchi, smiles = entry.first_of("InChI"), entry.first_of("SMILES")
    is_generic = not inchi and "*" in (smiles or "")
    return Record(
        place=entry.place,
        accession=accession,
        name=name,
        synonyms=synonyms,
        secondary_accessions=tuple(x.identifier for x in secondary if x.identifier != accession),
        inchi=inchi,
        inchikey=bare_inchikey(entry.first_of("InChIKey")),
        molfile=None if inchi or is_generic else entry.molfile,
        smiles=smiles,
        formula=next(iter(_values(entry.first_of("Formulae", "FORMULA"))), None),
        mass=None if is_generic else parse_mass(entry.first_of("Monoisotopic Mass")),
        is_generic=is_generic,
        xrefs=make_xrefs(_links(entry)),
    )


def _names(entry: SdfEntry) -> Iterator[str]:
    """The old tags hold one name a line, and the new ones join them with semicolons."""
    yield entry.first_of("ChEBI Name") or ""
    for tag in ("Synonyms", "IUPAC Names"):
        yield from (entry.first_of(tag) or "").split("\n")
    for tag in ("SYNONYM", "IUPAC_NAME", "INN"):
        for line in html.unescape(entry.first_of(tag) or "").split("\n"):
            yield from _NAME_SEPARATOR.split(line)


def _plain(name: str) -> str:
    return html.unescape(_MARKUP.sub("", name))


def _values(text: str | None) -> list[str]:
    return re.split(r"[;\n]", text) if text else []


def _links(entry: SdfEntry) -> Iterator[tuple[str, str]]:
    for database, tag in _XREF_TAGS:
        yield from ((database, text) for text in _values(entry.first_of(tag)))
    for kind, number in _OLD_PUBCHEM_LINK.findall(entry.first_of("PubChem Database Links") or ""):
        yield "pubchem" if kind == "C" else "pubchem_sid", number
