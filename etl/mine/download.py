"""A full pull from version 2 of MINE's API: all ids at once, for it has no paging, then batches.

The compounds are saved as sorted JSON lines, so an unchanged database gives the same bytes.
"""

import functools
import json
from typing import Any
from urllib.parse import urlsplit

from etl.download.client import Setback, endpoint
from etl.download.job import Download, Job
from etl.download.pull import Texts, name_ids, open_pull

DEFAULT_DATABASE = "kegg_lte600_500mcy_2_1_0"
BATCH_SIZE = 200
LISTING_SECONDS = 900
"""The server stays silent until it has gathered every id."""


def download(job: Job) -> Download:
    """The URL's fragment names the database."""
    database = urlsplit(job.url).fragment or DEFAULT_DATABASE
    job.progress.start("Listing mine")
    with job.client.waiting_at_least(LISTING_SECONDS):
        ids = job.client.ask(endpoint(job.url, f"get-ids/{database}/compounds"), _parse_ids)
    fetch = functools.partial(_fetch_compounds, job, endpoint(job.url, f"get-comps/{database}"))
    with open_pull(job, " ".join(ids)) as pull:
        path = pull.folder / "compounds.jsonl"
        with path.open("wb") as file:
            for _, line in pull.listed_batches("compounds", ids, BATCH_SIZE, fetch):
                file.write(f"{line}\n".encode())
    return Download(path, database)


def _fetch_compounds(job: Job, url: str, ids: list[str]) -> Texts:
    found: Texts = {}
    while ids:
        request = {"id_list": ids, "return_extra_info": True}
        given, unknown = job.client.ask(url, functools.partial(_parse_compounds, ids), json=request)
        # One null makes the server leave out the formula, mass and names of all the others.
        if not unknown:
            found |= given
        ids = [each for each in ids if each not in found and each not in unknown]
    return found


def _parse_array(body: bytes) -> list[Any]:
    try:
        array = json.loads(body)
    except (ValueError, RecursionError):
        raise Setback("the answer is cut short or no JSON") from None
    if not isinstance(array, list):
        raise Setback("the answer is no JSON array")
    return array


def _parse_ids(body: bytes) -> list[str]:
    ids = _parse_array(body)
    if not ids or not all(isinstance(each, str) for each in ids):
        raise Setback("the answer holds no ids, as for a database that does not exist")
    return sorted(set(ids))


def _parse_compounds(asked: list[str], body: bytes) -> tuple[Texts, set[str]]:
    """The compounds as lines of JSON, and the ids that have a null in their place."""
    answer = _parse_array(body)
    documents = {str(each.get("_id")): each for each in answer if isinstance(each, dict)}
    given = {each: _to_line(documents[each]) for each in asked if each in documents}
    unknown = set(asked[: len(answer)]) - given.keys() if None in answer else set()
    if len(unknown) != answer.count(None) or not (given or unknown):
        lacking = [each for each in asked if each not in given]
        raise Setback(f"the answer does not account for these ids: {name_ids(lacking)}")
    return given, unknown


def _to_line(document: dict[str, Any]) -> str:
    """Predicted spectra are most of a document, and are not loaded."""
    kept = {key: value for key, value in document.items() if "spectra" not in key.lower()}
    if isinstance(kept.get("Names"), list):
        kept["Names"].sort(key=str)
    return json.dumps(kept, sort_keys=True)
