"""MassBank of North America: its exports in MSP, SDF and JSON."""

from collections.abc import Iterable, Iterator

from etl.formats.archives import Input
from etl.formats.recognise import read_source, recognise, wrong_source
from etl.formats.record import Item, Record
from etl.formats.spectra.reader import read_spectra
from etl.sources.spectrum_records import to_records


def read_records(inputs: Iterable[Input]) -> Iterator[Item]:
    """Yield one record for each spectrum."""
    return read_source(inputs, "mona", {"msp": _read_file, "sdf": _read_file, "json": _read_file})


def _read_file(file: Input) -> Iterator[Item]:
    if recognise(file).source != "mona":
        raise wrong_source(file, "mona")
    for item in to_records(read_spectra(file)):
        if isinstance(item, Record) and item.spectra[0].is_predicted:
            # Libraries such as LipidBlast generate the compounds as well as their spectra.
            item = item._replace(is_predicted=True)
        yield item
