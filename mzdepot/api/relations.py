"""From a compound to its other ids, its stereoisomers and the lipids of its shorthand."""

from collections.abc import Iterable

import pandas as pd

from annotate import relations
from mzdepot.api.arguments import listed
from mzdepot.api.frames import frame

OneOrMore = str | int | Iterable[str | int]


def translate(
    queries: OneOrMore, target: str, *, database: str | None = None, db: str | None = None
) -> pd.DataFrame:
    """The ids in the `target` database for any ids, InChIKeys or names.

    `basis` tells a record of the same compound from a cross-reference. `database` says what bare
    numbers are. A query without a translation gets one row without `target_id`.
    """
    return frame(relations.translate_ids(listed(queries), target, database), db)


def related(
    queries: OneOrMore, *, database: str | None = None, db: str | None = None
) -> pd.DataFrame:
    """The other compounds of the same skeleton, with the layers in which they differ."""
    return frame(relations.related_compounds(listed(queries), database), db)


def lipids(
    queries: str | Iterable[str], *, include_isomers: bool = False, db: str | None = None
) -> pd.DataFrame:
    """The lipids that shorthand covers. `include_isomers` adds the rest of its sum composition."""
    return frame(relations.search_lipids(listed(queries), include_isomers), db)
