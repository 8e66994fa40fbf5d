"""A full pull from KEGG's REST API, saved as the files that the reader takes.

The files are sorted, so an unchanged KEGG gives the same bytes. The list of compounds is not
among them, or a withdrawn id would load as a bare name.
"""

import logging
import re
from collections.abc import Callable, Container, Sequence

from etl.download.client import DownloadError, Setback, endpoint
from etl.download.job import Download, Job
from etl.download.pull import Pull, Texts, name_ids, open_pull
from etl.formats.archives import Input
from etl.formats.identifiers import normalise_id
from etl.formats.sdf import read_sdf
from etl.formats.text import open_text
from etl.kegg.lists import find_release
from warehouse.addresses import without_password
from warehouse.errors import InputError

REQUESTS_PER_SECOND = 3
BATCH_SIZE = 10

_ABSENT_STATUSES = (400, 404, 405, 501)
_COMPOUND_ROW = re.compile(r"(?:cpd:)?(C[0-9]{5})(?:\t.*)?")
_PATHWAY = r"(?:path:)?[a-z]{2,4}[0-9]{5}"
_COMPOUND = r"(?:cpd:)?C[0-9]{5}"
_PATHWAY_LISTS = {
    "list/pathway": ("pathways.tsv", re.compile(rf"{_PATHWAY}\t.+")),
    # The short name, link/cpd/pathway, is no longer understood.
    "link/compound/pathway": (
        "pathway_links.tsv",
        re.compile(rf"{_PATHWAY}\t{_COMPOUND}|{_COMPOUND}\t{_PATHWAY}"),
    ),
}
_ENTRY_START = re.compile(r"^ENTRY +(\S+)", re.MULTILINE)
_ENTRY_END = re.compile(r"^///[ \t]*$", re.MULTILINE)
_log = logging.getLogger("mzdepot")


def download(job: Job) -> Download:
    job.client.limit_rate(REQUESTS_PER_SECOND)
    job.progress.start("Listing kegg")
    api = _Api(job)
    ids = api.compound_ids()
    release = api.release()
    with open_pull(job, release or "") as pull:
        for path, (file_name, row) in _PATHWAY_LISTS.items():
            if rows := api.rows(path, row, _ABSENT_STATUSES):
                (pull.folder / file_name).write_bytes("".join(f"{r}\n" for r in rows).encode())
            else:
                _log.warning("KEGG has no %s, so pathways are as the entries state them.", path)
        entries = dict(pull.listed_batches("entries", ids, BATCH_SIZE, api.entries))
        (pull.folder / "entries.txt").write_bytes("".join(entries.values()).encode())
        _save_molfiles(pull, api, entries)
    return Download(pull.folder, release)


def _save_molfiles(pull: Pull, api: "_Api", entries: Texts) -> None:
    likely_drawn = {each for each, text in entries.items() if re.search("\n(ATOM|FORMULA) ", text)}
    molfiles = pull.batches(
        "molfiles", list(entries), BATCH_SIZE, lambda batch: api.molfiles(batch, likely_drawn)
    )
    path = pull.folder / "molfiles.sdf"
    lacking = []
    with path.open("wb") as file:
        for accession, molfile in molfiles:
            if molfile:
                file.write(f"{molfile}\n> <ENTRY>\ncpd:{accession}\n\n$$$$\n".encode())
            elif "\nATOM " in entries[accession]:
                lacking.append(accession)
    if not path.stat().st_size:
        path.unlink()
    if lacking:
        _log.warning("KEGG states atoms but gives no molfile for: %s.", name_ids(lacking))


class _Api:
    def __init__(self, job: Job):
        self._client, self._base_url = job.client, job.url

    def compound_ids(self) -> list[str]:
        rows = self.rows("list/compound", _COMPOUND_ROW)
        if not rows:
            raise DownloadError(f"{without_password(self._base_url)}: the list is empty.")
        return sorted({_COMPOUND_ROW.sub(r"\1", row) for row in rows})

    def release(self) -> str | None:
        for path in ("info/kegg", "info/compound"):
            note = self._client.ask(endpoint(self._base_url, path), _decode, _ABSENT_STATUSES)
            if release := find_release(note):
                return release
        return None

    def rows(
        self, path: str, row: re.Pattern[str], absent_statuses: Sequence[int] = ()
    ) -> list[str]:
        unended: set[bytes] = set()

        def parse(body: bytes) -> list[str]:
            # KEGG ends its last line. A mirror may not, but then it says the same twice.
            if body and not body.endswith(b"\n") and body not in unended:
                unended.add(body)
                raise Setback("the last line has no end, so the answer may be cut short")
            rows = sorted({line.strip() for line in _decode(body).split("\n")} - {""})
            if odd := next((line for line in rows if not row.fullmatch(line)), None):
                raise Setback(f'the answer is cut short or no KEGG list, at "{odd[:40]}"')
            return rows

        return self._client.ask(endpoint(self._base_url, path), parse, absent_statuses)

    def entries(self, ids: list[str]) -> Texts:
        """An id counts as missing only when it has been asked for alone."""
        found = self._get(ids, "", _parse_entries)
        for each in ids:
            if each not in found and len(ids) > 1:
                found |= self._get([each], "", _parse_entries)
        return found

    def molfiles(self, ids: list[str], likely_drawn: Container[str]) -> Texts:
        """Many compounds have no drawing, so those left out are asked for again together."""
        found: Texts = {}
        while (rest := [each for each in ids if each not in found]) and (
            more := self._get(rest, "/mol", _parse_molfiles)
        ):
            found |= more
        if len(rest) > 1:
            # One id with no drawing may have spoilt the answer for the others.
            for each in filter(likely_drawn.__contains__, rest):
                found |= self._get([each], "/mol", _parse_molfiles)
        return found

    def _get(
        self, ids: list[str], suffix: str, parse: Callable[[bytes, list[str]], Texts]
    ) -> Texts:
        def parse_asked(body: bytes) -> Texts:
            given = parse(body, ids)
            if given and given.keys().isdisjoint(ids):
                raise Setback(f"the answer is about other ids: {name_ids(list(given))}")
            return {each: given[each] for each in ids if each in given}

        url = endpoint(self._base_url, f"get/{'+'.join(ids)}{suffix}")
        return self._client.ask(url, parse_asked, absent_statuses=(404,))


def _decode(body: bytes) -> str:
    return open_text(Input.from_bytes("the answer", body)).read()


def _parse_entries(body: bytes, asked: list[str]) -> Texts:
    *blocks, rest = _ENTRY_END.split(_decode(body))
    entries = {}
    for block in blocks:
        stated_ids = _ENTRY_START.findall(block)
        if len(stated_ids) != 1 or not block.lstrip().startswith("ENTRY"):
            raise Setback("the answer is not a series of KEGG entries")
        entries[stated_ids[0]] = f"{block.strip()}\n///\n"
    if rest.strip():
        raise Setback("the answer is cut short or holds no KEGG entry")
    return entries


def _parse_molfiles(body: bytes, asked: list[str]) -> Texts:
    """Never matched by position: an answer leaves out the compounds that have no drawing."""
    try:
        drawings = list(read_sdf(Input.from_bytes("the answer", body)))
    except InputError:
        raise Setback("the answer is cut short or holds no molfile") from None
    only_id = asked[0] if len(asked) == len(drawings) == 1 else None
    molfiles = {}
    for drawing in drawings:
        accession = normalise_id("kegg", drawing.first_of("ENTRY") or drawing.title) or only_id
        if accession and drawing.molfile:
            molfiles[accession] = drawing.molfile
    return molfiles
