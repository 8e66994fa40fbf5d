"""Real feature tables with their authors' identifications, and how to annotate them.

A folder of studies has MANIFEST.tsv, and for each study a folder with features.tsv, truth.tsv and
perhaps other_ions.tsv. docs/accuracy.md describes them.
"""

import csv
import logging
import re
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Self, TypeVar

from annotate.annotation import Annotation
from annotate.annotation_options import AnnotateOptions
from annotate.inputs.features.model import FeatureTable
from annotate.inputs.query_spectrum import QuerySpectrum
from annotate.inputs.spectra import numbered_entries, to_query
from annotate.inputs.tables import read_table
from warehouse.connection import reading

Row = dict[str, Any]
SKELETON_LENGTH = 14

_MATRICES = ("plasma", "serum", "urine", "stool")
_CARBON_13 = re.compile(r"\[M\+1\][+-]|\[13\]C1C")
"""As CAMERA and NetID write it."""
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Truth:
    skeletons: frozenset[str]
    lipid_species: str = ""

    def accepts(self, row: Row) -> bool:
        skeleton = (row["inchikey"] or "")[:SKELETON_LENGTH]
        return skeleton in self.skeletons or row["species"] == self.lipid_species


@dataclass(frozen=True)
class Study:
    name: str
    laboratory: str
    annotation: Annotation
    truths: Mapping[str, Truth]
    """By feature id, for the identifications that name a structure or a lipid species."""
    carbon_13_ids: frozenset[str] = frozenset()
    """The features that the authors call the first 13C peak of a singly charged ion."""

    def shifted(self) -> Self:
        """The same table with impossible masses, in which nothing is right."""
        return replace(self, annotation=self.annotation.shifted(), truths={})

    def reporting(self, ids: Iterable[str | None]) -> Self:
        wanted = set(ids)
        flags = [each in wanted for each in self.annotation.table.feature_id]
        return replace(self, annotation=self.annotation.with_lists(is_significant=flags))

    def rows(self, db: str | None, options: AnnotateOptions) -> list[Row]:
        with reading(db) as connection:
            return list(self.annotation.with_options(options).rows(connection).dicts())


def read_tsv(path: Path) -> list[dict[str, str]]:
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def read_studies(folder: Path) -> list[Study]:
    logging.getLogger("mzdepot").setLevel(logging.ERROR)
    return [_read_study(folder / row["name"], row) for row in read_tsv(folder / "MANIFEST.tsv")]


def _read_study(folder: Path, stated: dict[str, Any]) -> Study:
    options = AnnotateOptions(
        tolerance_ppm=float(stated["ppm"]),
        modifier=stated["modifier"],
        use_elution_order=stated["column"] != "HILIC",
        matrix=next((each for each in _MATRICES if each in stated["matrix"]), None),
    )
    table = read_table(folder / "features.tsv", stated["mode"], {"rt_unit": "min"})
    truths = {}
    for row in read_tsv(folder / "truth.tsv"):
        skeletons = row["also_right" if row["lipid_species"] else "inchikey"].split("|")
        if row["inchikey"] or row["lipid_species"]:
            truths[row["id"]] = Truth(frozenset(filter(None, skeletons)), row["lipid_species"])
    other_ions = folder / "other_ions.tsv"
    others = read_tsv(other_ions) if other_ions.exists() else []
    heavy = frozenset(row["id"] for row in others if _CARBON_13.search(row["name"] + row["what"]))
    annotation = Annotation(table, stated["mode"], options)
    return Study(stated["name"], stated["lab"], annotation, truths, heavy)


def read_spectrum_studies(path: Path) -> list[Study]:
    """Spectra of known compounds as features: one spectrum a compound, in two halves.

    The halves stand as laboratories, so that each can be scored with the other's weight.
    """
    chosen: dict[tuple[str, str], list[QuerySpectrum]] = {}
    for position, entry in numbered_entries(path):
        spectrum, key = to_query(entry, position), entry.compound.inchikey
        if key and spectrum.precursor_mz and spectrum.mode:
            chosen.setdefault((spectrum.mode, key[:SKELETON_LENGTH]), []).append(spectrum)
    studies = []
    for mode in ("positive", "negative"):
        for half in (0, 1):
            # The middle one has a middling collision energy.
            spectra = {
                skeleton: found[len(found) // 2]._replace(query_id=skeleton)
                for (found_mode, skeleton), found in chosen.items()
                if found_mode == mode and sum(skeleton.encode()) % 2 == half
            }
            masses = [each.precursor_mz or 0 for each in spectra.values()]
            table = FeatureTable.from_lists(masses, feature_id=list(spectra))
            annotation = Annotation(table, mode, {"tolerance_ppm": 5}, list(spectra.values()))
            truths = {skeleton: Truth(frozenset([skeleton])) for skeleton in spectra}
            studies.append(Study(f"spectra {mode} {half}", f"half {half}", annotation, truths))
    return studies


def side_by_side(work: Callable[[_Item], _Result], items: Iterable[_Item]) -> list[_Result]:
    """The work is the server's, so threads are enough."""
    with ThreadPoolExecutor(2) as pool:
        return list(pool.map(work, items))
