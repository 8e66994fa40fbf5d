"""The long lists of an HMDB record: its pathways, and what it says of the metabolite's life.

They are nine tenths of a record, and flat, so patterns read them faster than a tree can be walked.
"""

import html
import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache

from etl.formats.identifiers import kegg_pathway_id
from etl.formats.record import Biology

Sections = Mapping[str, str]
Row = tuple[object, ...]

TAGS = (
    "abnormal_concentrations", "applications", "biofunctions", "cellular_locations", "diseases",
    "general_references", "normal_concentrations", "origins", "pathways", "protein_associations",
    "root", "tissue_locations",
)  # fmt: skip
"""`root` is a tree of the ontology. Release 3 has three flat lists in its place."""

_FIELD = re.compile(r"<(\w+)[^>/]*>\s*+([^<]+)")
_CITATION = re.compile(
    r"<pu(?:b)?med_id>\s*+([^<\s]+)|<reference_text>([^<]++)</reference_text>(?!\s*+<pubmed_id>\s*+\w)"
)
_REFERENCES = r"(?:<references(?:/>|>((?:[^<]*+<(?!/references>))*+[^<]*+)</references>)\s*+)?+"
_TERM = re.compile(r"<term>([^<]*)|<(/?)descendants>")
_OLD_ONTOLOGY = {
    "origins": ("Disposition", "Source"),
    "biofunctions": ("Role", "Biological role"),
    "applications": ("Role", "Industrial application"),
}
_ORIGINS = {
    "endogenous": "endogenous",
    "exogenous": "exogenous",
    "food": "food",
    "plant": "plant",
    "animal": "animal",
    "microbe": "microbial",
    "microbial": "microbial",
    "fungi": "fungal",
    "saccharomyces cerevisiae": "fungal",
    "synthetic": "synthetic",
    "environmental": "environmental",
    "toxin/pollutant": "environmental",
    "cosmetic": "cosmetic",
    "personal care product": "cosmetic",
    "drug": "drug",
    "drug metabolite": "drug",
}


class _List:
    """Entries with some fields, each under one of several tags, and perhaps references."""

    def __init__(self, tag: str, *fields: str):
        self._end, self._fields = f"</{tag}>", [field.split("|") for field in fields]
        cells = (
            rf"(?:<(?:{each})(?:/>|>\s*+([^<]*+(?<!\s)|[^<]*[^<\s])\s*+</\w++>)\s*+)?+"
            for each in fields
        )
        self._usual = re.compile(rf"<{tag}>\s*+{''.join(cells)}{_REFERENCES}</{tag}>")

    def read(self, text: str) -> list[tuple[str, ...]]:
        """For each entry its fields, with "" for none, and last the XML of its references."""
        rows = self._usual.findall(text)
        if len(rows) != text.count(self._end):
            return list(map(self._in_any_order, text.split(self._end)[:-1]))
        if "&" in text:
            return [
                (*map(_plain, row[:-1]), row[-1]) if "&" in "".join(row) else row for row in rows
            ]
        return rows

    def _in_any_order(self, entry: str) -> tuple[str, ...]:
        before, _, rest = entry.partition("<references>")
        references, _, after = rest.rpartition("</references>")
        found = dict(_FIELD.findall(before + after))
        texts = (next(filter(None, map(found.get, tags)), "") for tags in self._fields)
        return (*map(_plain, texts), references)


_PATHWAYS = _List("pathway", "name", "smpdb_id", "kegg_map_id")
_PROTEINS = _List(
    "protein", "protein_accession", "name", "uniprot_id", "gene_name", "protein_type|type"
)
_DISEASES = _List("disease", "name", "omim_id")
_LITERATURE = _List("reference", "reference_text", "pubmed_id")
_CONCENTRATIONS = _List(
    "concentration", "biospecimen|biofluid", "concentration_value", "concentration_units",
    "subject_age|patient_age", "subject_sex|patient_sex", "subject_condition|patient_information",
    "comment",
)  # fmt: skip


def read_pathways(sections: Sections) -> tuple[tuple[str, str | None], ...]:
    pathways: dict[str, str | None] = {}
    for name, smpdb_id, kegg_map_id, _ in _PATHWAYS.read(sections.get("pathways", "")):
        if (key := smpdb_id or kegg_pathway_id(kegg_map_id) or name) and key not in pathways:
            pathways[key] = name or None
    return tuple(pathways.items())


def read_biology(sections: Sections, description: str | None, synthesis: str | None) -> Biology:
    return Biology(
        descriptions=_distinct([(description,)]),
        proteins=_distinct(
            row[:-1] for row in _PROTEINS.read(sections.get("protein_associations", ""))
        ),
        diseases=_distinct(
            (name, omim_id, _citations(references))
            for name, omim_id, references in _DISEASES.read(sections.get("diseases", ""))
            if name
        ),
        locations=_distinct(
            (kind, place)
            for kind, tag in (("tissue", "tissue_locations"), ("cell", "cellular_locations"))
            for place in _values(sections, tag)
        ),
        ontology=_distinct(_terms(sections)),
        concentrations=tuple(
            (tag == "normal_concentrations", *row[:-1], _citations(row[-1]))
            for tag in ("normal_concentrations", "abnormal_concentrations")
            for row in _CONCENTRATIONS.read(sections.get(tag, ""))
        ),
        references=_distinct([*_references(sections), (synthesis or "", "")]),
    )


def origins_of(biology: Biology) -> tuple[str, ...]:
    """From the terms under Source. Releases 4 and 5 have drugs under Role."""
    terms = (
        str(path[-1]).lower()
        for path in biology.ontology
        if path[1:2] == ("Source",) or (path[0], path[-1]) == ("Role", "Drug")
    )
    return tuple(sorted({_ORIGINS[term] for term in terms if term in _ORIGINS}))


def _plain(text: str) -> str:
    return html.unescape(text.strip()) if "&" in text else text.strip()


def _values(sections: Sections, section: str) -> list[str]:
    return [_plain(text) for _, text in _FIELD.findall(sections.get(section, ""))]


def _distinct(rows: Iterable[Row]) -> tuple[Row, ...]:
    return tuple(dict.fromkeys(row for row in rows if any(row)))


@lru_cache(maxsize=4096)
def _citations(references: str) -> tuple[str, ...]:
    """A reference's text is kept only where it has no PubMed id, since it recurs very often."""
    cited = _CITATION.findall(references)
    return tuple(f"PMID:{pubmed_id}" if pubmed_id else _plain(text) for pubmed_id, text in cited)


def _references(sections: Sections) -> list[Row]:
    """Release 3.0 has only the ids."""
    whole: list[Row] = [
        row[:-1] for row in _LITERATURE.read(sections.get("general_references", ""))
    ]
    return whole or [("", pubmed_id) for pubmed_id in _values(sections, "general_references")]


def _terms(sections: Sections) -> Iterator[Row]:
    """Each term, after the terms above it."""
    for tag, branch in _OLD_ONTOLOGY.items():
        yield from ((*branch, term) for term in _values(sections, tag))
    path: Row = ()
    above = [path]
    for term, slash in _TERM.findall(sections.get("root", "")):
        if term:
            yield (path := (*above[-1], _plain(term)))
        elif not slash:
            above.append(path)
        elif len(above) > 1:
            above.pop()
