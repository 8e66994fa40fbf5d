"""HMDB's metabolite XML. Where several tags are named for one value, releases differ."""

from collections.abc import Iterator

from etl.formats.archives import Input
from etl.formats.fields import (
    MISSING_MARKS,
    bare_inchikey,
    name_and_synonyms,
    parse_mass,
    prefixed_inchi,
)
from etl.formats.identifiers import make_xrefs, normalise_id
from etl.formats.record import Record, Reject, Version
from etl.formats.xml import Element, children_by_name, text_of
from etl.formats.xml_records import XmlLayout, read_xml_records
from etl.hmdb import lists

_LAYOUT = XmlLayout(
    root="hmdb",
    record="metabolite",
    first_child="version",
    id_child="accession",
    unused=(
        "alternative_parents",
        "experimental_properties",
        "external_descriptors",
        "predicted_properties",
        "spectra",
        "substituents",
    ),
    unparsed=lists.TAGS,
)
_XREF_DATABASES = {
    "kegg_id": "kegg",
    "chebi_id": "chebi",
    "pubchem_compound_id": "pubchem",
    "cas_registry_number": "cas",
    "metlin_id": "metlin",
    "chemspider_id": "chemspider",
    "drugbank_id": "drugbank",
    "foodb_id": "foodb",
    "pdb_id": "pdb",
    "het_id": "pdb",
    "biocyc_id": "biocyc",
    "bigg_id": "bigg",
    "vmh_id": "vmh",
    "knapsack_id": "knapsack",
    "phenol_explorer_compound_id": "phenolexplorer",
    "phenol_explorer_metabolite_id": "phenolexplorer_metabolite",
    "drugbank_metabolite_id": "drugbank_metabolite",
    "fbonto_id": "fobi",
    "wikipedia_id": "wikipedia",
    "wikipidia": "wikipedia",
}
_MASS_TAGS = (
    "monisotopic_molecular_weight",
    "monisotopic_moleculate_weight",
    "monoisotopic_molecular_weight",
)
_CLASS_TAGS = ("kingdom", "super_class", "class", "sub_class", "direct_parent")
_OLD_STATUSES = {
    "detected and quantified": "quantified",
    "detected but not quantified": "detected",
    "detected and not quantified": "detected",
    "expected but not quantified": "expected",
    "expected and not quantified": "expected",
}

Children = dict[str, Element]


def read_metabolites(file: Input) -> Iterator[Record | Reject | Version]:
    for entry in read_xml_records(file, _LAYOUT):
        if isinstance(entry, Reject):
            yield entry
            continue
        children = children_by_name(entry.element)
        if version := _text(children, "version"):
            yield Version(version)
        yield _to_record(entry.place, children, entry.sections)


def _to_record(place: str, children: Children, sections: lists.Sections) -> Record | Reject:
    stated_id = _text(children, "accession")
    accession = normalise_id("hmdb", stated_id)
    if accession is None:
        reason = f'"{stated_id}" is no HMDB accession' if stated_id else "no accession"
        return Reject(place, reason, stated_id)
    name, synonyms = name_and_synonyms(
        [
            _text(children, "name", "common_name"),
            *_texts(children, "synonyms"),
            _text(children, "iupac_name"),
            _text(children, "traditional_iupac"),
        ]
    )
    taxonomy = children_by_name(children.get("taxonomy"))
    properties = children | children_by_name(children.get("biological_properties"))
    description = _text(children, "description", "cs_description")
    biology = lists.read_biology(sections, description, _text(children, "synthesis_reference"))
    return Record(
        place=place,
        accession=accession,
        name=name,
        synonyms=synonyms,
        # Not padded: HMDB04935 belongs to HMDB0000001, and HMDB0004935 may be another compound.
        secondary_accessions=_texts(children, "secondary_accessions", "secoundary_accessions"),
        inchi=prefixed_inchi(_text(children, "inchi")),
        inchikey=bare_inchikey(_text(children, "inchikey", "inchkey")),
        smiles=_text(children, "smiles"),
        formula=_text(children, "chemical_formula"),
        mass=parse_mass(_text(children, *_MASS_TAGS)),
        status=_status(children),
        classes=tuple(filter(None, (text_of(taxonomy.get(tag)) for tag in _CLASS_TAGS))),
        biospecimens=_texts(properties, "biospecimen_locations", "biofluid_locations"),
        xrefs=make_xrefs(
            (database, text_of(children[tag]))
            for tag, database in _XREF_DATABASES.items()
            if tag in children
        ),
        pathways=lists.read_pathways(sections),
        origins=lists.origins_of(biology),
        biology=biology if any(biology) else None,
    )


def _text(children: Children, *tags: str) -> str | None:
    for tag in tags:
        if tag in children and (text := text_of(children[tag])) and text not in MISSING_MARKS:
            return text
    return None


def _texts(children: Children, *tags: str) -> tuple[str, ...]:
    """The distinct texts in a list element."""
    for tag in tags:
        if tag in children:
            return tuple(dict.fromkeys(filter(None, map(text_of, children[tag]))))
    return ()


def _status(children: Children) -> str | None:
    stated = _text(children, "status") or _text(
        children_by_name(children.get("ontology")), "status"
    )
    return _OLD_STATUSES.get(stated.lower(), stated.lower()) if stated else None
