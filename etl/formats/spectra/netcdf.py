"""The scans of an ANDI-MS run in netCDF, a format that holds only MS1."""

from bisect import bisect
from collections.abc import Iterator
from typing import Any

from etl.formats.archives import Input
from etl.formats.copies import Copy
from etl.formats.record import Reject
from etl.formats.spectra.blocks import Field, RawItem, RawSpectrum
from etl.formats.spectra.peaks import PeakError, check_peak_count, make_peaks
from warehouse.errors import InputError, MissingExtraError

_VARIABLES = (
    "scan_index",
    "point_count",
    "scan_acquisition_time",
    "mass_values",
    "intensity_values",
)
# SciPy checks nothing, so a damaged header shows as whichever error it first causes.
_DAMAGE = (ValueError, TypeError, OSError, LookupError, ArithmeticError, MemoryError, SyntaxError)


def read_netcdf(file: Input) -> Iterator[RawItem]:
    (starts, counts, times, mz, intensity), polarity = _read_run(file)
    boundaries = sorted({*starts[(counts > 0) & (starts < len(mz))].tolist(), len(mz)})
    for number, (start, count, time) in enumerate(zip(starts, counts, times, strict=True), 1):
        place = f"{file.name}, scan {number}"
        try:
            points = _points(start, count, boundaries) if count else slice(0)
            peaks = make_peaks(mz[points].tolist(), intensity[points].tolist())
        except PeakError as error:
            yield Reject(place, str(error))
            continue
        fields: list[Field] = [
            ("scan", str(number), None),
            ("title", f"scan={number}", None),
            ("MS level", "1", None),
            ("RTINSECONDS", str(time), None),
            ("polarity", polarity, None),
        ]
        yield RawSpectrum(file.name, place, peaks, fields)


def _points(start: float, count: float, boundaries: list[float]) -> slice:
    """A scan ends where the next starts: programs that trim a run leave its counts as they were."""
    if not (0 <= start < boundaries[-1] and count > 0):
        raise PeakError("the scan's points lie outside the file")
    points = slice(int(start), int(min(start + count, boundaries[bisect(boundaries, start)])))
    check_peak_count(points.stop - points.start)
    return points


def _read_run(file: Input) -> tuple[list[Any], str]:
    try:
        from scipy.io import netcdf_file
    except ImportError:
        raise MissingExtraError(f"{file.name}: reading netCDF", "raw") from None
    copy = Copy.of(file)
    try:
        run = netcdf_file(copy.file, mmap=False)
        missing = [name for name in _VARIABLES if name not in run.variables]
        columns = [] if missing else [_scaled(run.variables[name]) for name in _VARIABLES]
        polarity = bytes(getattr(run, "test_ionization_polarity", b"")).decode("latin-1").strip()
    except _DAMAGE as error:
        raise InputError(f"{file.name}: the netCDF file is cut short or damaged.") from error
    if missing:
        raise InputError(f"{file.name}: netCDF, but no ANDI-MS run: it has no {missing[0]}.")
    if len({len(column) for column in columns[:3]}) > 1:
        raise InputError(f"{file.name}: the lists of scans differ in length. The file is damaged.")
    return columns, polarity


def _scaled(variable: Any) -> Any:
    scale, offset = getattr(variable, "scale_factor", 1), getattr(variable, "add_offset", 0)
    return variable.data.astype(float).ravel() * float(scale) + float(offset)
