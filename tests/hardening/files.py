"""Made-up files that are too large, too deep or never end."""

import gzip
import io
import zipfile

from etl.formats.archives import open_content

_KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
SDF_ENTRY = (
    b"a\n\n\n  0  0  0  0  0  0            999 V2000\nM  END\n> <LM_ID>\nLMFA01010001\n\n$$$$\n"
)


def endless(start, repeated):
    """A gzip file that unpacks to 2 GB."""
    return gzip.compress(start) + gzip.compress(repeated * (2**20 // len(repeated))) * 2048


def zipped(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return content.getvalue()


def workbook(cells, texts=(), prolog=""):
    """`cells` maps an address to a number, or to the position of a shared text in a tuple."""

    def relation(kind, target):
        link = f'<Relationship Id="a" Type="{_KINDS}/{kind}" Target="{target}"/>'
        return f"<Relationships>{link}</Relationships>"

    rows = "".join(
        f'<row><c r="{address}" t="s"><v>{value[0]}</v></c></row>'
        if isinstance(value, tuple)
        else f'<row><c r="{address}"><v>{value}</v></c></row>'
        for address, value in cells.items()
    )
    shared = "".join(f"<si><t>{text}</t></si>" for text in texts)
    sheets = '<sheets><sheet name="S" sheetId="1" r:id="a"/></sheets>'
    return zipped(
        {
            "_rels/.rels": relation("officeDocument", "xl/workbook.xml"),
            "xl/workbook.xml": f'{prolog}<workbook xmlns:r="{_KINDS}">{sheets}</workbook>',
            "xl/_rels/workbook.xml.rels": relation("worksheet", "worksheets/sheet1.xml"),
            "xl/worksheets/sheet1.xml": f"<worksheet><sheetData>{rows}</sheetData></worksheet>",
            "xl/sharedStrings.xml": f"{prolog}<sst>{shared}</sst>",
        }
    )


def open_document(rows):
    """An ods file. `rows` is XML in which `t:` stands for `table:`."""
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table")
    )
    table = f'<t:table t:name="S">{rows}</t:table>'.replace("t:", "table:")
    body = f"<office:body><office:spreadsheet>{table}</office:spreadsheet></office:body>"
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": f"<office:document-content {spaces}>{body}</office:document-content>",
        }
    )


def ods_row(*cells, repeated=1):
    """A cell is a float, or the number of empty cells."""
    written = "".join(
        f'<t:table-cell office:value-type="float" office:value="{cell}"/>'
        if isinstance(cell, float)
        else f'<t:table-cell t:number-columns-repeated="{cell}"/>'
        for cell in cells
    )
    return f'<t:table-row t:number-rows-repeated="{repeated}">{written}</t:table-row>'


STRAY_ODS = open_document(ods_row(195.0877) + ods_row(1, repeated=90_000) + ods_row(1000, 1.0))


def opened(content):
    return next(open_content("file", content if isinstance(content, bytes) else content.encode()))
