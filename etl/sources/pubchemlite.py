"""PubChemLite's table: one compound for each skeleton, with the counts of all its forms."""

import re
from collections.abc import Iterable, Iterator

from etl.formats.archives import Input
from etl.formats.cross_sections import adduct_of_column, cross_section
from etl.formats.identifiers import make_xrefs, normalise_id
from etl.formats.numbers import is_missing
from etl.formats.recognise import read_source
from etl.formats.record import CrossSection, Item, Notice, Record, Reject
from etl.formats.sdf import SdfEntry
from etl.formats.structure_entries import StructureTags, structure_record
from etl.formats.tables.entries import read_table_entries
from warehouse.errors import InputError

_STRUCTURE_TAGS = StructureTags(
    inchi=("InChI",), formula=("MolecularFormula",), mass=("MonoisotopicMass",)
)
# R writes 100000 as 1e+05.
_WHOLE_NUMBER = re.compile(r"[0-9]{1,9}(?:\.0*)?|[0-9](?:\.[0-9]+)?[eE]\+?0?[0-8]")


def read_records(inputs: Iterable[Input]) -> Iterator[Item]:
    """Yield the compounds, each under its CID."""
    return read_source(inputs, "pubchemlite", {"table": _read_table})


def _read_table(file: Input) -> Iterator[Item]:
    for entry in read_table_entries(file, "pubchemlite", ["FirstBlock"]):
        if isinstance(entry, Reject):
            yield entry
            continue
        record = _to_record(entry)
        if isinstance(record, Record):
            predicted = list(_read_cross_sections(entry))
            yield from (each for each in predicted if isinstance(each, Notice))
            sections = tuple(each for each in predicted if isinstance(each, CrossSection))
            record = record._replace(cross_sections=sections)
        yield record


def _read_cross_sections(entry: SdfEntry) -> Iterator[CrossSection | Notice]:
    for column, text in entry.fields.items():
        if (adduct := adduct_of_column(column)) and not is_missing(text):
            try:
                ccs = float(text.replace(",", "."))
                yield cross_section(adduct, ccs)._replace(is_predicted=True)
            except (ValueError, InputError):
                yield Notice(entry.place, f'{column} is left out: "{text[:60]}" is no CCS')


def _to_record(entry: SdfEntry) -> Record | Reject:
    numbers = []
    for column in ("Identifier", "PubMed_Count", "Patent_Count"):
        text = entry.first_of(column) or "0"
        if not _WHOLE_NUMBER.fullmatch(text):
            reason = f'{column} is "{text}", which is no whole number'
            return Reject(entry.place, reason, entry.first_of("Identifier"))
        numbers.append(round(float(text)))
    cid, pubmed_count, patent_count = numbers
    accession = normalise_id("pubchem", str(cid)) if cid else None
    if accession is None:
        return Reject(entry.place, "no CID in the column Identifier")
    names = map(entry.first_of, ("CompoundName", "Synonym"))
    # Related_CIDs are salts and stereoisomers, so they are not this compound's ids.
    return structure_record(entry, accession, names, _STRUCTURE_TAGS)._replace(
        xrefs=make_xrefs([("pubchem", accession)]),
        pubmed_count=pubmed_count,
        patent_count=patent_count,
    )
