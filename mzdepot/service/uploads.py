"""Each kind of upload, read within the service's limits.

The private functions run in a reader's process, which is why this module imports no web framework.
"""

import logging
import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import islice
from typing import TYPE_CHECKING, Any

from annotate import spectrum_ties
from annotate.inputs.features.model import FeatureTable
from annotate.inputs.files import FileBytes, read_one
from annotate.inputs.options import LayoutOptions, QueryFileOptions
from annotate.inputs.query_spectrum import QuerySpectrum
from annotate.inputs.spectra import read_spectra
from annotate.inputs.tables import read_marker_table, read_table
from annotate.options import Mode
from etl.formats.archives import Input
from etl.formats.tables.sections import has_sections
from etl.formats.tables.workbooks import is_workbook
from etl.formats.text import head_text
from mzdepot.service import limits
from warehouse.errors import InputError, about

if TYPE_CHECKING:
    from mzdepot.service.readers import Readers

_LINE_WITH_DIGIT = re.compile(rb"\d[^\r\n]*")


def read_features(
    readers: "Readers", file: FileBytes, mode: Mode, options: dict[str, Any]
) -> FeatureTable:
    return readers.read(_features, file, mode, options)


def read_markers(readers: "Readers", file: FileBytes, options: LayoutOptions) -> FileBytes:
    """The markers as a plain table, in minutes."""
    with about("markers"):
        return readers.read(_markers, file, options, level=logging.INFO)


def read_queries(
    readers: "Readers", file: FileBytes, options: QueryFileOptions
) -> list[QuerySpectrum]:
    with about("spectra"):
        return readers.read(_queries, file, options, level=logging.INFO)


def read_feature_spectra(
    readers: "Readers", file: FileBytes, table: FeatureTable, options: dict[str, Any]
) -> list[QuerySpectrum]:
    with about("spectra"):
        return readers.read(_feature_spectra, file, table, options, level=logging.INFO)


def _features(file: FileBytes, mode: Mode, options: dict[str, Any]) -> FeatureTable:
    read_one(file, _check_length)
    table = read_table(file, mode, options)
    _check_count(file, len(table), "features")
    # No page shows the other columns, and those of a large table lie in this process's files.
    return replace(table, other_columns={}, sample_columns=[])


def _markers(file: FileBytes, options: LayoutOptions) -> FileBytes:
    read_one(file, _check_length)
    markers = read_marker_table(file, options)
    _check_count(file, len(markers.rt), "markers")
    rows = map("{},{}\n".format, markers.rt, markers.retention_index)
    return FileBytes(file.name, "".join(["rt,retention_index\n", *rows]).encode())


def _queries(file: FileBytes, options: QueryFileOptions) -> list[QuerySpectrum]:
    return _within_limits(file, read_spectra(file, options))


def _feature_spectra(
    file: FileBytes, table: FeatureTable, options: dict[str, Any]
) -> list[QuerySpectrum]:
    return _within_limits(file, spectrum_ties.read_file(file, table, options))


def _check_length(file: Input) -> None:
    """Only in a plain table does the number of lines tell that of the features."""
    if is_workbook(file) or head_text(file).lstrip().startswith("<") or has_sections(file):
        return
    lines = _LINE_WITH_DIGIT.finditer(file.stream.read())
    if next(islice(lines, limits.MAX_TABLE_LINES, None), None):
        raise InputError(
            f"{file.name} has over {limits.MAX_TABLE_LINES:,} lines, and this page takes"
            f" {limits.MAX_FEATURES:,} features. The command line takes more."
        )


def _check_count(file: FileBytes, count: int, subject: str) -> None:
    if count > limits.MAX_FEATURES:
        raise InputError(
            f"{file.name} has {count:,} {subject}, and this page takes {limits.MAX_FEATURES:,}."
            " The command line takes more."
        )


def _within_limits(file: FileBytes, spectra: Iterable[QuerySpectrum]) -> list[QuerySpectrum]:
    taken: list[QuerySpectrum] = []
    peak_count = 0
    for spectrum in spectra:
        taken.append(spectrum)
        peak_count += len(spectrum.mz)
        if len(taken) > limits.MAX_FILE_SPECTRA or peak_count > limits.MAX_FILE_PEAKS:
            raise InputError(
                f"{file.name}: the service takes {limits.MAX_FILE_SPECTRA:,} spectra with"
                f" {limits.MAX_FILE_PEAKS:,} peaks in all. The command line takes more."
            )
    return taken
