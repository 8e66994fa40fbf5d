"""KEGG's `list`, `find`, `link` and `conv` answers, and its hierarchy of pathways."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from etl.formats.archives import Input
from etl.formats.fields import name_and_synonyms, parse_mass, split_names
from etl.formats.identifiers import kegg_pathway_id, normalise_id
from etl.formats.json import JsonItem, read_json
from etl.formats.recognise import wrong_source
from etl.formats.record import Record, Reject, Skipped
from etl.formats.text import PADDING, read_lines
from etl.kegg.entries import link_database
from warehouse.errors import InputError

_RELEASE = re.compile(r"\bRelease +(.*\S)")
_COMPOUND_DATE = re.compile(r"^\s*compound\s.*\b([0-9]{4}/[0-9]{2}/[0-9]{2})", re.MULTILINE)
_LINKED_ID = re.compile(r"([a-z]+):([\w.-]*)")
_OTHER_ID = re.compile(r"[a-z]+:[\w.-]+|[A-Z]{1,2}[0-9]{5}")
_REFERENCE_MAP = re.compile(r"(?:path:)?(?:map|ko|ec|rn)[0-9]{5}")
_FORMULA = re.compile(r"C[0-9]+H[0-9]+(?:[A-Z][a-z]?[0-9]*)*")
_HIERARCHY_LEAF = re.compile(r"([0-9]{5}) +(.+)")
_CONVERTED_DATABASES = ("pubchem", "chebi")


def find_release(info: str) -> str | None:
    """In the answer to `info`, which since September 2026 has only a date for each database."""
    found = _RELEASE.search(info) or _COMPOUND_DATE.search(info)
    return found[1] if found else None


class Lists:
    """What the lists say, by compound id and by pathway id."""

    def __init__(self) -> None:
        self.compounds: dict[str, Record] = {}
        self.pathway_ids: defaultdict[str, list[str]] = defaultdict(list)
        self.links: defaultdict[str, list[tuple[str, str]]] = defaultdict(list)
        self.pathway_names: dict[str, str] = {}

    def read_rows(self, file: Input) -> Iterator[Reject | Skipped]:
        last = None
        for number, line in read_lines(file):
            if line.strip(PADDING):
                left, _, right = line.partition("\t")
                last = self._add_row(f"{file.name}, line {number}", left.strip(), right.strip())
                if last:
                    yield last
        if isinstance(last, Reject):
            raise InputError(f"{last.place}: {last.reason}. The file is cut short or damaged.")

    def read_hierarchy(self, file: Input) -> Iterator[Reject]:
        for item in read_json(file):
            if not isinstance(item, JsonItem):
                yield item
            elif isinstance(item.value, dict) and item.value.get("name") == "br08901":
                self._add_branch(item.value)
            else:
                raise wrong_source(file, "kegg")

    def _add_branch(self, node: Any) -> None:
        if isinstance(node, dict):
            if leaf := _HIERARCHY_LEAF.fullmatch(str(node.get("name"))):
                self.pathway_names[f"map{leaf[1]}"] = leaf[2]
            children = node.get("children")
            for child in children if isinstance(children, list) else ():
                self._add_branch(child)

    def _add_row(self, place: str, left: str, right: str) -> Reject | Skipped | None:
        pathway_id = kegg_pathway_id(left)
        if not right or not (pathway_id or _OTHER_ID.fullmatch(left)):
            return Reject(place, "not a KEGG id, a tab and a value")
        is_link = _LINKED_ID.fullmatch(right) or (pathway_id and _compound_id(right))
        if is_link or kegg_pathway_id(right) or right in ("cpd", "path"):
            return self._add_link(place, left, right)
        if accession := _compound_id(left):
            self._add_compound(Record(place, accession), right)
        elif pathway_id and _REFERENCE_MAP.fullmatch(left):
            self.pathway_names[pathway_id] = right
        elif pathway_id:
            # An organism's list adds " - Homo sapiens (human)" to each name.
            self.pathway_names.setdefault(pathway_id, right.rsplit(" - ", 1)[0])
        else:
            return Skipped(place, "a row about neither a compound nor a pathway")
        return None

    def _add_compound(self, blank: Record, text: str) -> None:
        """`find` answers with a mass or a formula where it was asked for one."""
        record = self.compounds.get(blank.accession, blank)
        if parse_mass(text):
            # It may be the average mass, and nothing in the answer says which.
            self.compounds[blank.accession] = record
        elif _FORMULA.fullmatch(text):
            self.compounds[blank.accession] = record._replace(formula=text)
        elif record.name is None:
            name, synonyms = name_and_synonyms(split_names(text))
            self.compounds[blank.accession] = record._replace(name=name, synonyms=synonyms)

    def _add_link(self, place: str, left: str, right: str) -> Reject | Skipped | None:
        accession, other = _compound_id(left), right
        if accession is None:
            accession, other = _compound_id(right), left
        prefix, _, identifier = other.partition(":")
        if accession and (pathway_id := kegg_pathway_id(other)):
            self.pathway_ids[accession].append(pathway_id)
        elif accession and prefix in _CONVERTED_DATABASES:
            self.links[accession].append((link_database(prefix), identifier))
        elif right.startswith("path" if accession else "cpd"):
            return Reject(place, f'"{right}" is no whole KEGG id')
        else:
            return Skipped(place, "a link that is not from a compound to a pathway or a database")
        return None


def _compound_id(text: str) -> str | None:
    accession = normalise_id("kegg", text)
    return accession if accession and accession.startswith("C") else None
