"""Clients are shown the names of files, and never the folders that they lie in."""

import re

from warehouse.query import Query, statement

_NAME_CHARACTERS = 200


def in_releases(releases: Query) -> Query:
    return statement("releases_without_folders", releases)


def in_rejects(rejects: Query) -> Query:
    return statement("rejects_without_folders", rejects)


def of_upload(name: str | None) -> str:
    base_name = re.split(r"[/\\]", name or "")[-1][-_NAME_CHARACTERS:]
    return "".join(filter(str.isprintable, base_name)) or "file"
