"""Clients are shown the names of files, and never the folders that they lie in."""

import re

from warehouse.query import Query

_NAME_CHARACTERS = 200

_RELEASES = r"""
    select
        release_id, action, source, version, published_at, added_count, changed_count,
        withdrawn_count, unchanged_count, rejected_count, rolled_back_to, is_pruned, checksum,
        array(select regexp_replace(path, '^.*[/\\]', '') from unnest(paths) as path) as paths,
        url, program_version
    from ({}) as release
"""
# A quoted sheet or column may hold a slash, and so may a reason, as in an InChI.
_REJECTS = r"""
    select
        release_id, source, position, substr(place, length(folder) + 1) as place, accession,
        replace(
            regexp_replace(reason, '(?<=other content, in )[^"]*[/\\]', ''), folder, ''
        ) as reason,
        is_current
    from (
        select *, coalesce(substring(place from '^[^"]*[/\\]'), '') as folder from ({}) as listed
    ) as reject
"""


def in_releases(releases: Query) -> Query:
    return Query(_RELEASES.format(releases.text), releases.parameters)


def in_rejects(rejects: Query) -> Query:
    return Query(_REJECTS.format(rejects.text), rejects.parameters)


def of_upload(name: str | None) -> str:
    base_name = re.split(r"[/\\]", name or "")[-1][-_NAME_CHARACTERS:]
    return "".join(filter(str.isprintable, base_name)) or "file"
