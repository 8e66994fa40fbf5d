"""The spectra of a file in any format that is known."""

from collections.abc import Callable, Iterable, Iterator

from etl.formats.archives import Input
from etl.formats.massbank import read_massbank
from etl.formats.mgf import read_mgf
from etl.formats.msp import read_msp
from etl.formats.spectrum_blocks import RawItem
from etl.recognise import Format, recognise
from etl.spectra.entries import SpectrumItem, to_entries
from warehouse.errors import InputError

_READERS: dict[Format, Callable[[Input], Iterable[RawItem]]] = {
    "mgf": read_mgf,
    "msp": read_msp,
    "massbank": read_massbank,
}


def read_spectra(file: Input) -> Iterator[SpectrumItem]:
    """Yield each spectrum, or why it cannot be read. A spectrum with no peaks is yielded too."""
    content = recognise(file)
    if content.format not in _READERS:
        raise InputError(
            f"{file.name}: not a file of spectra. It looks like {content.description}."
        )
    return to_entries(_READERS[content.format](file))
