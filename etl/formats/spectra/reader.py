"""The spectra of a file in any format that is known."""

import pkgutil
from collections.abc import Iterator

from etl.formats.archives import Input
from etl.formats.faults import refuse_endless_faults
from etl.formats.recognise import Format, is_companion, recognise
from etl.formats.record import Skipped
from etl.formats.spectra.entries import SpectrumItem, to_entries
from etl.formats.spectra.peaks import starts_with_peak
from etl.formats.text import head_text
from warehouse.errors import InputError

# Modules of this package with their readers. Only the one in use is imported, with its libraries.
_READERS: dict[Format | tuple[Format, str | None], str] = {
    "mgf": "mgf:read_mgf",
    "msp": "msp:read_msp",
    "massbank": "massbank:read_massbank",
    "mzml": "mzml:read_mzml",
    "mzxml": "mzxml:read_mzxml",
    "netcdf": "netcdf:read_netcdf",
    ("xml", "hmdb-spectra"): "hmdb:read_hmdb_spectra",
    ("json", "mona"): "mona:read_mona_json",
    ("sdf", "mona"): "mona:read_mona_sdf",
}
_PEAK_LIST = "peak_list:read_peak_list"


def read_spectra(file: Input) -> Iterator[SpectrumItem]:
    """Yield each spectrum, or why it cannot be read. A spectrum with no peaks is yielded too."""
    content = recognise(file)
    reader = _READERS.get(content.format) or _READERS.get((content.format, content.source))
    if reader is None:
        has_peaks = content.is_plain_text and any(
            map(starts_with_peak, head_text(file).split("\n"))
        )
        if not has_peaks and content.format != "no-hits" and is_companion(file, content):
            return iter([Skipped(file.name, "not a data file")])
        if not content.is_plain_text:
            raise InputError(f"{file.name}: no spectra. It looks like {content.description}.")
    read = pkgutil.resolve_name(f"etl.formats.spectra.{reader or _PEAK_LIST}")
    return to_entries(refuse_endless_faults(read(file)))
