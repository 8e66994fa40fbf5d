"""How often a name, as a laboratory wrote it, gives the skeleton of the id that it came with.

Run `python -m benchmarks.names FOLDER` on a loaded warehouse. FOLDER holds gut_studies_names.tsv
(from the Borenstein laboratory's curated studies) and broad_2022.csv (from MetLinkR).
"""

import csv
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from warehouse.connection import Connection, reading
from warehouse.query import Query
from warehouse.results import fetch

# The rules were written with these in view. No laboratory is on both sides.
DEVELOPMENT = ("ERAWIJANTARI", "YACHIDA", "KIM", "SINHA", "HE", "JACOBS", "KANG")
LEADING_ID = re.compile(r"^(?:C\d{5}|HMDB\d+)[_ :]+")
SKELETONS = """
    select array(
        select left(inchikey, 14) from mzdepot.lookup(query) where compound_id is not null
    )
    from unnest(%(texts)s::text[]) as query
"""


class Case(NamedTuple):
    part: str
    name: str
    ids: list[str]


def read_cases(folder: Path) -> Iterator[Case]:
    with (folder / "gut_studies_names.tsv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file, delimiter="\t"):
            part = "development" if row["study"].split("_")[0] in DEVELOPMENT else "held out"
            yield Case(part, row["name"], [row["hmdb"], row["kegg"]])
    with (folder / "broad_2022.csv").open(encoding="utf-8-sig", errors="replace") as file:
        for row in csv.DictReader(file):
            yield Case("Broad 2022", row["name"], [row["hmdbId"]])


def skeletons(connection: Connection, texts: set[str]) -> dict[str, list[str | None]]:
    listed = list(texts)
    rows = fetch(connection, Query(SKELETONS, {"texts": listed})).values
    return {text: found for text, (found,) in zip(listed, rows, strict=True)}


def without_id(name: str) -> str:
    return LEADING_ID.sub("", name)


def measure(connection: Connection, cases: list[Case]) -> Iterator[str]:
    known = skeletons(connection, {id for case in cases for id in case.ids})
    keyed = [(case, {key for id in case.ids for key in known[id] if key}) for case in cases]
    keyed = [(case, keys) for case, keys in keyed if keys]
    names = {name for case, _ in keyed for name in (case.name, without_id(case.name))}
    found = skeletons(connection, names)
    seen = {without_id(case.name).lower() for case in cases if case.part == "development"}
    for part in dict.fromkeys(case.part for case in cases):
        written = [(case.name, keys) for case, keys in keyed if case.part == part]
        bare = [(without_id(name), keys) for name, keys in written]
        new = [(name, keys) for name, keys in bare if name.lower() not in seen]
        for label, pairs in (("as written", written), ("no leading id", bare), ("new names", new)):
            if answers := [found[name][0] in keys for name, keys in pairs if found[name]]:
                yield (
                    f"{part}, {label}: {len(pairs)} names, {sum(answers) / len(pairs):.1%} right, "
                    f"{answers.count(False) / len(answers):.1%} of the answers wrong"
                )


if __name__ == "__main__":
    with reading(None) as opened:
        sys.stdout.writelines(
            f"{line}\n" for line in measure(opened, [*read_cases(Path(sys.argv[1]))])
        )
