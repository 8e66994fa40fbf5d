"""Tells what a file holds from its first bytes, and hands it to the reader of that format."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from typing import Literal, NamedTuple

from etl.formats.archives import Input
from etl.formats.faults import refuse_endless_faults
from etl.formats.record import Item, Record, Reject, Skipped
from etl.formats.text import PADDING, head_text
from warehouse.errors import InputError

Format = Literal[
    "hmdb-xml",
    "xml",
    "sdf",
    "json",
    "msp",
    "mgf",
    "massbank",
    "sirius",
    "spectra-json",
    "mzml",
    "mzxml",
    "netcdf",
    "sqlite",
    "table",
    "parquet",
    "kegg-entries",
    "kegg-rows",
    "kegg-info",
    "mine-reactions",
    "reactome",
    "reactome-relations",
    "no-hits",
    "other",
]
FileReader = Callable[[Input], Iterable[Item]]

_TABLE_OR_TEXT = "a table or text of no known source"
_TEXT = "text of no known source"
_XML, _JSON = "XML of no known source", "JSON of no known source"
_LIBRARY_FORMATS = ("msp", "mgf", "massbank", "sirius", "spectra-json")
_RUN_FORMATS = ("mzml", "mzxml", "netcdf")
TABLE_COMMANDS = (
    "For a table of features use `mzdepot annotate FILE`, and for ids `mzdepot pathways FILE`."
)


class Content(NamedTuple):
    format: Format
    description: str
    source: str | None = None
    """The source that loads it, where the content shows one."""

    @property
    def is_plain_text(self) -> bool:
        return self.description in (_TABLE_OR_TEXT, _TEXT)

    @property
    def may_be_table(self) -> bool:
        """False where the content is known to be something else than a user's table or list."""
        # A header, or a list of ids and names, can look like one of KEGG's files.
        is_table = self.format in ("table", "kegg-rows", "kegg-info", "no-hits")
        return is_table or self.description in (_TEXT, _XML, _JSON)

    @property
    def is_spectrum_library(self) -> bool:
        """Whether it holds spectra that name their compounds, which the scans of a run do not."""
        return self.format in _LIBRARY_FORMATS or self.source == "mona"


HTML_PAGE = Content("other", "an HTML page, such as a site sends in place of a refused download")
MASSBANK_RECORD = Content("massbank", "a MassBank record", "massbank")


class _Sign(NamedTuple):
    """A pattern to search the head for, and what it shows."""

    pattern: str
    description: str
    source: str | None = None
    format: Format | None = None
    """Where it is narrower than the format that the sign is listed under."""


_TO_MZML = "which must be converted to mzML"
_TO_MSP = "which must be converted to MSP or MGF"
_R_DATA = Content("other", "an R data file, which must be written out as CSV or MGF")
_BINARY = {
    b"SQLite format 3": Content("sqlite", "an SQLite database", "compdb"),
    b"PK\x03\x04": Content("table", "a workbook"),
    b"\xd0\xcf\x11\xe0": Content("table", "a workbook"),
    # A table's first column may well be called PAR1, but no text goes on with this byte.
    b"PAR1\x15": Content("parquet", "a Parquet table", "library"),
    b"CDF\x01": Content("netcdf", "a run in netCDF"),
    b"CDF\x02": Content("netcdf", "a run in netCDF"),
    b"\x89HDF": Content("other", "HDF5, which must be converted to mzML or classic netCDF"),
    b"\x01\xa1F\x00i\x00": Content("other", f"a Thermo raw file, {_TO_MZML}"),
    b"X\n\x00\x00\x00": _R_DATA,
    b"RDX2\n": _R_DATA,
    b"RDX3\n": _R_DATA,
    b"\x80\x04\x95": Content("other", "a Python pickle, which is never opened"),
    b"\x80\x05\x95": Content("other", "a Python pickle, which is never opened"),
    b"7z\xbc\xaf": Content("other", "a 7z archive, which must be unpacked first"),
    b"Rar!": Content("other", "a RAR archive, which must be unpacked first"),
    b"\x28\xb5\x2f\xfd": Content("other", "a Zstandard file, which must be unpacked first"),
    b"%PDF": Content("other", "a PDF document"),
}
# Vendors use containers that others use too, and folders of many files, so only names tell.
_VENDOR_NAMES = {
    r"\.wiff2?(?:\.scan)?$": f"a SCIEX raw file, {_TO_MZML}",
    r"\.(?:lcd|qgd)$": f"a Shimadzu raw file, {_TO_MZML}",
    r"\.(?:baf|yep|t[ds]f(?:_bin)?)$|\.d/\d+\.m/": f"part of a Bruker run, {_TO_MZML}",
    r"\.d/(?:AcqData/|data\.ms$)": f"part of an Agilent run, {_TO_MZML}",
    r"\.raw/_\w+\.(?:dat|idx|inf|sts|txt)$": f"part of a Waters run, {_TO_MZML}",
    r"\.(?:lbm2?|msp2)$": f"a binary library of MS-DIAL, {_TO_MSP}",
}
_VENDOR_NAME = re.compile("|".join(f"({name})" for name in _VENDOR_NAMES), re.IGNORECASE)
_SQLITE_TABLES = {
    b"RefSpectraPeaks": f"a BiblioSpec library (.blib), {_TO_MSP}",
    b"SpectrumTable": f"an mzVault library, {_TO_MSP}",
}
_PROLOG = r"\A(?:\s|<\?.*?\?>|<!--(?s:.*?)-->|<!DOCTYPE[^>\[]*(?:\[[^\]]*\]\s*)?>)*+"
_OPEN = r"<(?:[\w.-]+:)?"
_TAG = r"^>[^<\n]*<"
_HMDB_RECORD = rf"{_OPEN}metabolite\b[^>]*>(?s:.{{0,2000}}?){_OPEN}accession>\s*HMDB\d"
_MINE_ID = r"[CX][0-9a-f]{40}"
_MSP_WITHOUT_COUNT = r"\A(?:#.*\n|\s)*+Name:.*\n(?:[a-z][^:\n]*+:.*\n)*+[0-9.]+[ \t]+[0-9]"
_KEGG_ROW = r"(?:[a-z]+:[\w.-]+|[A-Z]\d{5}|[a-z]{2,4}\d{5})\t[^\t\n]*$"
_REACTOME_ID = r"R-[A-Z]{3}-\d+(?:\.\d+)?"

# These would pass for one of the formats below.
_LOOKALIKES = [
    _Sign(r"\A#METABOLOMICS WORKBENCH", "a Metabolomics Workbench table (mwTab)", format="table"),
    _Sign(r"\A<mzSpecLib\b", f"a library in mzSpecLib text, {_TO_MSP}"),
    _Sign(r"\A##TITLE=.*\n+##JCAMP", f"spectra in JCAMP-DX, {_TO_MSP}"),
    _Sign(r"\A(?:H\t.*\n)+S\t\d", f"spectra in the MS1 or MS2 text format, {_TO_MSP}"),
]
# The first format that fits is taken, and then the first of its signs.
_FORMATS: dict[Format, list[_Sign]] = {
    # First, since a release has over 100,000 of them.
    "massbank": [
        _Sign(
            r"\AACCESSION:(?=.*\Z|(?s:.*)^(?:RECORD_TITLE|[A-Z]{2}\$[A-Z_]+):)",
            MASSBANK_RECORD.description,
            MASSBANK_RECORD.source,
        )
    ],
    "no-hits": [_Sign(r"\A(?:\[\s*\])?\Z", "an answer with no hits")],
    "xml": [
        _Sign(r"\A<", _XML),
        _Sign(
            rf"(?i)\A<!doctype html|{_PROLOG}<(?:html|head|body|title|meta|script|div|h1|p)\b",
            HTML_PAGE.description,
            format=HTML_PAGE.format,
        ),
        _Sign(rf"{_PROLOG}(?:{_OPEN}hmdb\b[^>]*>\s*)?{_OPEN}protein\b", "HMDB's protein XML"),
        _Sign(
            rf"{_PROLOG}{_OPEN}(?:hmdb|metabolite)\b|{_HMDB_RECORD}",
            "HMDB's metabolite XML",
            "hmdb",
            "hmdb-xml",
        ),
        _Sign(rf"{_PROLOG}{_OPEN}(?:[a-z]+-ms|nmr-\w+-d)\b", "an HMDB spectrum", "hmdb-spectra"),
        _Sign(rf"{_PROLOG}{_OPEN}(?:indexed)?mzML\b", "a run in mzML", format="mzml"),
        _Sign(rf"{_PROLOG}{_OPEN}(?:mzXML|msRun)\b", "a run in mzXML", format="mzxml"),
        _Sign(rf"{_PROLOG}{_OPEN}mzData\b", f"a run in mzData, {_TO_MZML}"),
        _Sign(
            rf"{_PROLOG}{_OPEN}(?:featureMap|consensusXML)\b",
            "OpenMS's XML, which must be exported as text",
        ),
    ],
    "json": [
        _Sign(r'\A(?:\[\s*)*(?:\{\s*["}]|(?<=[\[\s])(?:"|null))', _JSON),
        _Sign(r'"(?:PK\$PEAK|CH\$NAME)"\s*:', "MassBank's JSON", "massbank", "spectra-json"),
        _Sign(
            r'"peaks_json"\s*:|"peaks"\s*:\s*\[\s*\[',
            "spectra in GNPS's JSON",
            "library",
            "spectra-json",
        ),
        _Sign(
            r'"MS:100318[68]"|"spectrum_attribute_sets"',
            f"a library in mzSpecLib JSON, {_TO_MSP}",
            format="other",
        ),
        _Sign(
            r'"@(?:id|type)"\s*:.{0,99}(?:MSBNK-|massbank\.eu)',
            "MassBank's JSON-LD, which has no peaks",
        ),
        _Sign(r'"name"\s*:\s*"br08901"', "KEGG's pathway hierarchy", "kegg"),
        _Sign(rf'"MINE_id"|"SMILES_rxn"|"InChI_key"|"{_MINE_ID}', "MINE's JSON", "mine"),
        _Sign(r'"compound"\s*:\s*\[|"spectrum"\s*:\s*"', "MoNA's JSON", "mona"),
    ],
    "sdf": [
        _Sign(r"^M  END|^[ \d]{6,}[vV][23]000|^\$\$\$\$", "a molfile"),
        _Sign(rf"(?i){_TAG}LM_ID>", "a LIPID MAPS SDF", "lipidmaps"),
        _Sign(rf"(?i){_TAG}ChEBI (?:ID|Name)>", "a ChEBI SDF", "chebi"),
        _Sign(rf"{_TAG}DATABASE_ID>.*\nHMDB", "an HMDB SDF", "hmdb"),
        _Sign(rf"{_TAG}ENTRY>.*\n(?:\w+:)?[CDG]\d{{5}}", "KEGG molfiles", "kegg"),
        _Sign(rf"{_TAG}(?:_id|MINE_id|Product_of)>", "a MINE SDF", "mine"),
        _Sign(rf"{_TAG}MASS SPECTRAL PEAKS>", "a MoNA SDF", "mona"),
        _Sign(rf"{_TAG}PUBCHEM_COMPOUND_CID>", "a PubChem SDF", "pubchem"),
        _Sign(rf"{_TAG}HMDB_ID>", "an HMDB SDF", "hmdb"),
        _Sign(_TAG, "an SDF of no known source", "library"),
        _Sign(r"\ALM[A-Z]{2}\w{8}", "a LIPID MAPS molfile", "lipidmaps"),
        _Sign(r"\AHMDB\d{5}", "an HMDB molfile", "hmdb"),
        _Sign(r"\A(?:cpd:)?C\d{5}\b", "a KEGG molfile", "kegg"),
    ],
    "kegg-entries": [_Sign(r"\A(?:///\s*)*ENTRY\s+\S", "KEGG entries", "kegg")],
    "kegg-info": [
        _Sign(
            r"\A\w+(?: +KEGG|[ \t]+(?:KEGG \()?Kyoto Enc|\tKEGG \w+ Database).*\n",
            "KEGG's release note",
            "kegg",
        )
    ],
    "reactome": [_Sign(rf"\A(?:CHEBI:)?\d+\t{_REACTOME_ID}\t", "Reactome's pathways", "reactome")],
    "reactome-relations": [
        _Sign(rf"\A{_REACTOME_ID}\t{_REACTOME_ID}\s*$", "Reactome's hierarchy", "reactome")
    ],
    "kegg-rows": [_Sign(rf"\A{_KEGG_ROW}", "a KEGG list", "kegg")],
    "sirius": [
        _Sign(
            r"(?i)^[ \t]*+>(?:compound|parentmass|ms2(?:peaks)?)\b",
            "spectra in SIRIUS's format",
            "library",
        )
    ],
    "mgf": [_Sign(r"(?i)^[ \t]*+BEGIN IONS", "spectra in MGF", "library")],
    "msp": [
        _Sign(rf"(?i)^[ \t]*+Num[ _]?Peaks *:|{_MSP_WITHOUT_COUNT}", "spectra in MSP", "library"),
        _Sign(r"^MINE_id:", "MINE's spectra in MSP", "mine"),
        _Sign(r'^DB#:.*\n(?:.+\n){0,200}?Comments: "', "MoNA's spectra in MSP", "mona"),
        _Sign(
            r"DB#[:=] ?MSBNK-|^Comments: Parent=.*\nSplash:"
            r"|^Comment: DB#=\w+; origin=MassBank(?:;|$)",
            "MassBank's spectra in MSP",
            "massbank",
        ),
    ],
    "table": [
        _Sign(r"\A[^\x00]{0,2000}?[\t,;]", _TABLE_OR_TEXT),
        _Sign(r'(?i)(?:^|[\t,;])"?LM_ID"? *(?:[\t,;]|$)', "a LIPID MAPS table", "lipidmaps"),
        _Sign(r'(?i)(?:^|[\t,;])"?(?:MINE_id|Type\W+Generation)\b', "a MINE table", "mine"),
        _Sign(r"\A(?=.*\bFirstBlock\b).*\bPubMed_Count\b", "PubChemLite's table", "pubchemlite"),
        _Sign(r"\tSMILES equation\t", "Pickaxe's reactions", "mine", "mine-reactions"),
    ],
}
_COMPANION_NAME = re.compile(
    r"(?:read_?me|licen[cs]e|copying|copyright|notice|notes?|terms|change(?:s|log)|citation"
    r"|manifest|version|checksums?|md5(?:sums?)?|sha\d+(?:sums?)?)(?:[._ -].*)?"
    r"|.*\.(?:md|rst|pdf|docx?|png|jpe?g|log|md5|sha\d+)",
    re.IGNORECASE,
)


def recognise(file: Input) -> Content:
    """What the file holds, judged by its head alone. The stream is left untouched."""
    if not file.head:
        return Content("other", "an empty file")
    vendor = _VENDOR_NAME.search(file.name.replace("\\", "/"))
    # Outside a run's folder, text with such an ending is a user's own.
    if vendor and ("/" in vendor[0] or b"\x00" in file.head):
        return Content("other", list(_VENDOR_NAMES.values())[(vendor.lastindex or 1) - 1])
    for table, description in _SQLITE_TABLES.items():
        if file.head.startswith(b"SQLite") and table in file.head:
            return Content("other", description)
    for magic, content in _BINARY.items():
        if file.head.startswith(magic):
            return content
    head = head_text(file).strip(PADDING)
    if not head and b"\x00\x00\x00\x00" in file.head:
        return Content("other", "a file filled with zeros, as a failed download leaves")
    if sign := next((sign for sign in _LOOKALIKES if _shows(sign, head)), None):
        return Content(sign.format or "other", sign.description)
    for general_format, (general, *narrower) in _FORMATS.items():
        if _shows(general, head):
            sign = next((sign for sign in narrower if _shows(sign, head)), general)
            return Content(sign.format or general_format, sign.description, sign.source)
    return Content("other", "binary data" if "\x00" in head else _TEXT)


def _shows(sign: _Sign, head: str) -> bool:
    return _compiled(sign.pattern).search(head) is not None


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.MULTILINE)


def wrong_source(file: Input, source: str) -> InputError:
    """The error for a file that `mzdepot load SOURCE` cannot read, with the command that can."""
    content = recognise(file)
    message = f"{file.name}: not a file that `load {source}` reads."
    message += f" It looks like {content.description}."
    if content.source not in (None, source):
        message += f" Load it with `mzdepot load {content.source} PATH`."
    elif content.format in _RUN_FORMATS:
        message += " Search with it by `mzdepot msms FILE`."
    return InputError(message)


def wrong_command(file: Input, wanted: str) -> InputError:
    """The error for a file without the `wanted` features, say, with the commands that read it."""
    content = recognise(file)
    message = f"{file.name}: no {wanted}. It looks like {content.description}."
    if content.is_spectrum_library or content.format in _RUN_FORMATS:
        message += " Search with it by `mzdepot msms FILE`, or give it to `annotate` as --spectra."
    if content.source:
        message += f" Load it with `mzdepot load {content.source} PATH`."
    elif content.format == "table":
        message += f" {TABLE_COMMANDS}"
    return InputError(message)


def is_companion(file: Input, content: Content) -> bool:
    """Whether this is what lies harmlessly beside data: a README, a licence, an empty answer."""
    if content.format == "no-hits":
        return True
    return content.source is None and _COMPANION_NAME.fullmatch(file.base_name) is not None


def read_source(
    inputs: Iterable[Input],
    source: str,
    readers: Mapping[Format, FileReader],
    finish: Callable[[], Iterable[Item]] = tuple,
) -> Iterator[Item]:
    """Read each file with the reader of its format. Skip companions, and refuse anything else.

    `finish` yields what a source can only put together once all its files are read. Input with
    no entry at all, not even a rejected one, is refused.
    """
    first_file: str | None = None

    def read_files() -> Iterator[Item]:
        nonlocal first_file
        for file in inputs:
            content = recognise(file)
            first_file = first_file or f"{file.name} looks like {content.description}"
            if is_companion(file, content):
                is_answer = content.format == "no-hits"
                yield Skipped(file.name, content.description if is_answer else "not a data file")
            elif content.format in readers and content.source in (source, None):
                yield from readers[content.format](file)
            else:
                raise wrong_source(file, source)
        yield from finish()

    has_entries = False
    for item in refuse_endless_faults(read_files()):
        has_entries = has_entries or isinstance(item, Record | Reject)
        yield item
    if not has_entries:
        cause = first_file or "there is no file in it"
        raise InputError(f"The input holds no compounds for `load {source}`: {cause}.")
