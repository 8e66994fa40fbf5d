"""XML parsing that never expands an entity or fetches anything."""

import codecs
import re
from collections.abc import Iterable, Iterator
from typing import Any

from lxml import etree

from etl.formats.archives import Input
from etl.formats.text import encoding_of, open_text
from warehouse.errors import InputError

Element = etree._Element

MAX_RECORD_BYTES = 96 * 1024 * 1024
"""HMDB's largest records, with tens of thousands of pathways, take several MB."""
MAX_RECORD_TAGS = 2_000_000

_SAFE_OPTIONS: dict[str, Any] = {
    "resolve_entities": False,
    "load_dtd": False,
    "no_network": True,
    "collect_ids": False,
    "remove_comments": True,
    "remove_pis": True,
}
_CHUNK_CHARACTERS = 256 * 1024
_ENTITY = "<!ENTITY"
_DECLARED_ENCODING = re.compile(rb"\s*<\?xml[^>]*encoding\s*=\s*[\"']([\w.-]+)")
_POSITION = re.compile(r",? line \d+, column \d+.*", re.DOTALL)


def safe_parser() -> etree.XMLParser:
    """A parser of whole documents. Its own limits on depth and text size stay on."""
    parser: etree.XMLParser = etree.XMLParser(**_SAFE_OPTIONS)
    return parser


def stream_elements(file: Input, names: Iterable[str]) -> Iterator[Element]:
    """Yield each element with one of these local names as it ends. `discard` frees one."""
    # One array of a profile-mode scan can be longer than lxml otherwise lets a text be.
    parser = etree.XMLPullParser(
        tag=[f"{{*}}{name}" for name in names], huge_tree=True, encoding="utf-8", **_SAFE_OPTIONS
    )
    text = open_text(file, xml_encoding(file))
    chunk, previous = text.read(_CHUNK_CHARACTERS).lstrip(), ""
    size = tag_count = 0
    try:
        while chunk:
            # A declaration may stand behind a comment of any length.
            refuse_entities(file.name, previous[-len(_ENTITY) :] + chunk)
            size, tag_count = size + len(chunk), tag_count + chunk.count("<")
            if size > MAX_RECORD_BYTES or tag_count > MAX_RECORD_TAGS:
                raise InputError(
                    f"{file.name}: a record does not end within {MAX_RECORD_BYTES // 1024**2} MB"
                    f" or {MAX_RECORD_TAGS:,} tags."
                )
            parser.feed(chunk.encode(errors="replace"))
            for _, element in parser.read_events():
                size = tag_count = 0
                yield element
            chunk, previous = text.read(_CHUNK_CHARACTERS), chunk
        parser.close()
    except etree.XMLSyntaxError as error:
        raise InputError(
            f"{file.name}, line {error.lineno}: malformed XML ({describe_syntax_error(error)})."
            " The file is cut short or damaged."
        ) from None
    yield from (element for _, element in parser.read_events())


def discard(element: Element) -> None:
    """Free an element that has been read, and its siblings before it."""
    element.clear(keep_tail=True)
    if (parent := element.getparent()) is not None:
        del parent[: parent.index(element)]


def local_name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def refuse_entities(file_name: str, text: str) -> None:
    """Raise where the file declares entities: left unexpanded, they would leave holes in text."""
    if _ENTITY in text:
        raise InputError(f"{file_name}: the file declares XML entities, which are never expanded.")


def xml_encoding(file: Input) -> str:
    """What the bytes show or the user says, else the declared code page, else UTF-8.

    An editor that saves a file in another encoding leaves its declaration as it was.
    """
    shown = encoding_of(file)
    declared = _DECLARED_ENCODING.match(file.head)
    if shown != "utf-8-sig" or not declared:
        return shown
    try:
        encoding = codecs.lookup(declared[1].decode()).name
        is_possible = b"<?xml".decode(encoding, "replace") == "<?xml"
    except (LookupError, UnicodeError):
        raise InputError(f"{file.name}: unknown encoding {declared[1].decode()}.") from None
    return encoding if is_possible and encoding not in ("utf-8", "ascii") else shown


def describe_syntax_error(error: etree.XMLSyntaxError) -> str:
    """The cause without lxml's position, which counts from the start of a fragment."""
    return re.sub(r" line \d+", "", _POSITION.sub("", error.msg or "")).strip()


def children_by_name(element: Element | None) -> dict[str, Element]:
    """The first direct child of each local name."""
    if element is None:
        return {}
    return {local_name(child): child for child in reversed(element)}


def text_of(element: Element | None) -> str | None:
    if element is None or (text := element.text) is None:
        return None
    return text.strip() or None
