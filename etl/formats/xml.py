"""XML parsing that never expands an entity or fetches anything."""

import codecs
import re

from lxml import etree

from etl.formats.archives import Input
from etl.formats.text import detect_encoding, head_text
from warehouse.errors import InputError

Element = etree._Element

_DECLARED_ENCODING = re.compile(rb"\s*<\?xml[^>]*encoding\s*=\s*[\"']([\w.-]+)")
_POSITION = re.compile(r",? line \d+, column \d+.*", re.DOTALL)


def safe_parser() -> etree.XMLParser:
    """The one configuration of lxml. Its own limits on depth and text size stay on."""
    return etree.XMLParser(
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        collect_ids=False,
        remove_comments=True,
        remove_pis=True,
    )


def refuse_entities(file: Input) -> None:
    """Raise where the file declares entities: left unexpanded, they would leave holes in text."""
    if "<!ENTITY" in head_text(file):
        raise InputError(f"{file.name}: the file declares XML entities, which are never expanded.")


def xml_encoding(file: Input) -> str:
    """What the bytes show, else the declared code page, else UTF-8.

    An editor that saves a file in another encoding leaves its declaration as it was.
    """
    shown = detect_encoding(file.head)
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
    return {str(child.tag).rpartition("}")[2]: child for child in reversed(element)}


def text_of(element: Element | None) -> str | None:
    if element is None or (text := element.text) is None:
        return None
    return text.strip() or None
