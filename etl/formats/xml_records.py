"""Cuts a large XML file into its records by searching bytes, several times faster than parsing.

Each record is then parsed alone, without the sections that the caller has no use for. So a
malformed record spoils no other.
"""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from lxml import etree

from etl.formats.archives import Input
from etl.formats.record import Reject
from etl.formats.text import decode, head_text, open_text
from etl.formats.xml import (
    MAX_RECORD_BYTES,
    MAX_RECORD_TAGS,
    Element,
    describe_syntax_error,
    refuse_entities,
    safe_parser,
    xml_encoding,
)
from warehouse.errors import InputError

MAX_COMMENT_BYTES = 4 * 1024 * 1024
_CHUNK_BYTES = 256 * 1024
_LOOKAHEAD_BYTES = 256

_PREFIX = rb"(?:[\w.-]+:)?"
_COMMENT_OR_CDATA = re.compile(rb"<!(?:--.*?(-->|\Z)|\[CDATA\[(.*?)(\]\]>|\Z))", re.DOTALL)
_SPACE_IN_TAG = re.compile(rb"(?<=\w)\s+>(?=\s*+<)")
_FIRST_TAG = re.compile(r"\A(?:<!--.*?-->|<[?!]|[^<])*+<(?:[\w.-]+:)?([\w.-]+)", re.DOTALL)
_NAMESPACE = re.compile(r"""\sxmlns:([\w.-]+)\s*=\s*("[^"<]*"|'[^'<]*')""")


class XmlLayout(NamedTuple):
    """Local names of the elements of one kind of file."""

    root: str
    """What usually wraps the records. Another element may, or none."""
    record: str
    first_child: str
    """Tells the next record from an inner element of the same name."""
    id_child: str
    """Names a malformed record in its Reject."""
    unused: tuple[str, ...]
    """Bulky elements, at any depth, that are not parsed."""
    unparsed: tuple[str, ...] = ()
    """Those whose content the caller wants as text."""


class XmlRecord(NamedTuple):
    place: str
    element: Element
    sections: dict[str, str]
    """The content of the unparsed elements of each name, without the prefixes of tags."""


def read_xml_records(file: Input, layout: XmlLayout) -> Iterator[XmlRecord | Reject]:
    """Yield each record, or why it is not well-formed. Raise where the file is cut short."""
    refuse_entities(file.name, head_text(file))
    parser = safe_parser()
    namespaces = dict(_NAMESPACE.findall(head_text(file)))
    wrapper = "".join(f" xmlns:{prefix}={uri}" for prefix, uri in namespaces.items())
    for number, content in enumerate(_Cutter(file, layout).cut(), 1):
        place = f"{file.name}, record {number}"
        if content is None:
            yield Reject(place, f"no opening <{layout.record}> tag")
            continue
        # A stretch of zeros can hide the end of one record and the start of the next.
        kept, taken = (content, {}) if b"\x00" in content else _take_out(content, layout)
        sections = {name: decode(file, place, b"".join(parts)) for name, parts in taken.items()}
        if len(kept) > MAX_RECORD_TAGS and kept.count(b"<") > MAX_RECORD_TAGS:
            raise InputError(f"{place}: the record has over {MAX_RECORD_TAGS:,} tags.")
        text = decode(file, place, kept)
        try:
            element = etree.fromstring(f"<file{wrapper}>{text}</file>", parser)[0]
            yield XmlRecord(place, element, sections)
        except etree.XMLSyntaxError as error:
            stated_id = re.search(rf"[<:]{layout.id_child}>\s*([\w.:-]+)", text)
            reason = f"malformed XML: {describe_syntax_error(error)}"
            yield Reject(place, reason, stated_id[1] if stated_id else None)


@cache
def _opening_tag(prefix: bytes, names: tuple[str, ...]) -> re.Pattern[bytes]:
    choices = "|".join(names).encode()
    return re.compile(rb"<(%b(?:%b))(?:\s[^<>]*)?(?<!/)>" % (re.escape(prefix), choices))


def _take_out(content: bytes, layout: XmlLayout) -> tuple[bytes, dict[str, list[bytes]]]:
    """What is left to parse, and the content of the unparsed elements."""
    match = re.match(_PREFIX, content[1:_LOOKAHEAD_BYTES])
    prefix = match[0] if match else b""
    opening_tag = _opening_tag(prefix, layout.unused + layout.unparsed)
    kept = []
    taken: dict[str, list[bytes]] = {}
    start = 0
    while opening := opening_tag.search(content, start):
        closing_tag = b"</%b>" % opening[1]
        end = content.find(closing_tag, opening.end())
        if end < 0:
            tight = _SPACE_IN_TAG.sub(b">", content)
            if tight != content:
                return _take_out(tight, layout)
            break
        kept.append(content[start : opening.start()])
        if (name := opening[1].removeprefix(prefix).decode()) in layout.unparsed:
            inner = content[opening.end() : end]
            if prefix:
                inner = inner.replace(b"<" + prefix, b"<").replace(b"</" + prefix, b"</")
            taken.setdefault(name, []).append(inner)
        start = end + len(closing_tag)
    return b"".join([*kept, content[start:]]), taken


def _read_utf8(file: Input) -> Iterator[bytes]:
    encoding = xml_encoding(file)
    if encoding == "utf-8-sig":
        while chunk := file.stream.read(_CHUNK_BYTES):
            yield chunk
    else:
        stream = open_text(file, encoding)
        while text := stream.read(_CHUNK_BYTES):
            yield text.encode()


def _read_plain(file: Input) -> Iterator[bytes]:
    """Yield the file without comments and with CDATA as text, so that every `<` opens a tag."""
    rest = b""
    for chunk in _read_utf8(file):
        data = rest + chunk
        # A single byte is found many times faster than two.
        plain, rest = _replace_sections(data) if b"!" in data else (data, b"")
        if not rest and (last := plain.rfind(b"<", -len(b"<![CDATA["))) >= 0:
            plain, rest = plain[:last], plain[last:]
        if len(rest) > MAX_COMMENT_BYTES:
            raise InputError(f"{file.name}: a comment or a CDATA section does not end.")
        yield plain
    yield rest


def _replace_sections(data: bytes) -> tuple[bytes, bytes]:
    """The plain text, and the unfinished comment or CDATA section that follows it."""
    parts = []
    start = 0
    for section in _COMMENT_OR_CDATA.finditer(data):
        parts.append(data[start : section.start()])
        if not (section[1] or section[3]):
            return b"".join(parts), section[0]
        text = section[2] or b""
        parts.append(text.replace(b"&", b"&amp;").replace(b"<", b"&lt;").replace(b">", b"&gt;"))
        start = section.end()
    return b"".join([*parts, data[start:]]), b""


class _Cutter:
    """Follows the opening and closing tags of the records through a buffer."""

    def __init__(self, file: Input, layout: XmlLayout):
        self._name = file.name
        self._chunks = _read_plain(file)
        self._word = layout.record.encode()
        self._record_tag = re.compile(rb"<(/?)%b%b(?:\s[^<>]*?)?(/?)>" % (_PREFIX, self._word))
        first_tags = _FIRST_TAG.findall(head_text(file))
        roots = "|".join(map(re.escape, {layout.root, *first_tags} - {layout.record}))
        self._root_tag = re.compile(
            rb"<(/?)%b(?:%b)(?:\s[^<>]*)?(?<!/)>" % (_PREFIX, roots.encode())
        )
        self._first_child = re.compile(rb"\s*<%b%b[\s/>]" % (_PREFIX, layout.first_child.encode()))
        self._buffer = bytearray()
        self._position = 0
        self._count = 0
        self._open_roots = 0

    def cut(self) -> Iterator[bytes | None]:
        """Yield the bytes of each record, or None for one that has only its closing tag."""
        depth = 0
        while tag := self._next_tag():
            start, end, is_closing, is_empty = tag
            is_next_record = not is_closing and self._first_child.match(self._buffer, end)
            if depth and is_next_record:
                yield self._take_record(start)
                start, end, depth = 0, end - start, 0
            if depth == 0:
                self._pass_gap(start)
                end -= start
            if not is_empty:
                depth += -1 if is_closing else 1
            if depth <= 0:
                content = self._take_record(end)
                yield content if depth == 0 else None
                depth = 0
        ends_inside_tag = self._buffer.rfind(b"<") > self._buffer.rfind(b">")
        self._pass_gap(len(self._buffer))
        if depth or ends_inside_tag or self._open_roots > 0:
            raise InputError(
                f"{self._name}: the XML breaks off after {self._count:,} whole records."
                " The file is cut short: fetch it again."
            )

    def _take_record(self, size: int) -> bytes:
        self._count += 1
        return self._take(size)

    def _pass_gap(self, size: int) -> None:
        for slash in self._root_tag.findall(self._take(size)):
            self._open_roots += -1 if slash else 1

    def _take(self, size: int) -> bytes:
        with memoryview(self._buffer) as view:
            content = bytes(view[:size])
        del self._buffer[:size]
        self._position = max(self._position - size, 0)
        return content

    def _next_tag(self) -> tuple[int, int, bool, bool] | None:
        """Start and end of the next tag named as a record, and whether it closes or is empty."""
        buffer = self._buffer
        while (found := buffer.find(self._word, self._position)) >= 0 or self._search_on():
            if found < 0:
                continue
            while len(buffer) < found + 4 * _LOOKAHEAD_BYTES and self._fill():
                pass
            self._position = found + len(self._word)
            start = buffer.rfind(b"<", max(found - _LOOKAHEAD_BYTES, 0), found)
            if start >= 0 and (tag := self._record_tag.match(buffer, start)) and tag.end() > found:
                self._position = tag.end()
                return start, tag.end(), bool(tag[1]), bool(tag[2])
        return None

    def _search_on(self) -> bool:
        self._position = max(self._position, len(self._buffer) - len(self._word))
        return self._fill()

    def _fill(self) -> bool:
        if len(self._buffer) > MAX_RECORD_BYTES:
            raise InputError(
                f"{self._name}, record {self._count + 1}: the record does not end"
                f" within {MAX_RECORD_BYTES // 1024**2} MB."
            )
        chunk = next(self._chunks, None)
        self._buffer += chunk or b""
        return chunk is not None
