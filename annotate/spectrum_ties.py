"""Ties a user's MS/MS spectra to the features of a table."""

import logging
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

from annotate.annotation_options import TieOptions
from annotate.declaration import given
from annotate.inputs.features.model import FeatureTable
from annotate.inputs.files import FILE_TYPES, File, name_of
from annotate.inputs.query_spectrum import QuerySpectrum, to_json
from annotate.inputs.spectra import numbered_entries, to_query
from annotate.options import Mode
from annotate.spectra import warn_if_no_library
from annotate.spectrum_options import TiedFileOptions
from warehouse import results
from warehouse.connection import Connection
from warehouse.errors import InputError
from warehouse.query import call

if TYPE_CHECKING:
    from etl.formats.spectra.entries import SpectrumEntry

MAX_TIED_PEAKS = 5_000_000
"""The spectra go to the server as one JSON value, which may have 256 MB."""

_SHOWN_CONTRADICTIONS = 3
# MS-DIAL writes titles such as "Unknown|ID=12|MZ=195.0877|RT=3.2".
_ID_IN_TITLE = re.compile(r"\|(?:PEAK)?ID=([^|]+)")
_RAW_SCAN_TITLE = re.compile(r"\b(?:scan|scanId|spectrum)=")
_log = logging.getLogger("mzdepot")


def tie(
    connection: Connection,
    spectra: File | Iterable[QuerySpectrum],
    table: FeatureTable,
    mode: Mode,
    options: TieOptions,
) -> list[QuerySpectrum]:
    """The spectra that `annotate` will find a feature for. Says what became of all."""
    if isinstance(spectra, FILE_TYPES):
        spectra = read_file(spectra, table, given(options, TiedFileOptions))
    numbered = [each._replace(query=each.query or n) for n, each in enumerate(spectra, 1)]
    ties = _find_ties(connection, numbered, table, mode, options)
    warn_if_no_library(connection)
    _report(ties)
    tied = [spectrum for spectrum, tie in zip(numbered, ties, strict=True) if tie["tied_by"]]
    if (peak_count := sum(len(spectrum.mz) for spectrum in tied)) > MAX_TIED_PEAKS:
        raise InputError(
            f"The features' spectra have {peak_count:,} peaks, and the limit is"
            f" {MAX_TIED_PEAKS:,}. Centroid them, or export one spectrum for each feature."
        )
    return tied


def numbers_by_feature(
    connection: Connection,
    tied: Iterable[QuerySpectrum],
    table: FeatureTable,
    mode: Mode,
    options: TieOptions,
) -> dict[int, list[int]]:
    """Where each feature's spectra stand in their file, from 1."""
    numbers: dict[int, list[int]] = {}
    for each in _find_ties(connection, tied, table, mode, options):
        numbers.setdefault(each["feature"], []).append(each["query"])
    return numbers


def _find_ties(
    connection: Connection,
    spectra: Iterable[QuerySpectrum],
    table: FeatureTable,
    mode: Mode,
    options: TieOptions,
) -> list[dict[str, Any]]:
    query = call(
        "tie_spectra",
        spectra=to_json(each._replace(mz=(), intensity=()) for each in spectra),
        mz=table.mz,
        mode=mode,
        mass_type=table.mass_type,
        **table.stated("rt", "feature_id", "feature", "stated_mode"),
        **given(options, TieOptions),
    )
    return list(results.fetch(connection, query).dicts())


def read_file(file: File, table: FeatureTable, options: dict[str, Any]) -> list[QuerySpectrum]:
    """The MS/MS spectra. Where one names a feature of the table, that id is its `query_id`."""
    feature_ids = set(table.feature_id)
    spectra = [
        to_query(entry, position)._replace(
            query_id=next((each for each in _ids(entry) if each in feature_ids), None)
        )
        for position, entry in numbered_entries(file, options, "spectra_")
        if entry.spectrum.ms_level != 1
    ]
    if not spectra:
        raise InputError(f"{name_of(file)}: no MS/MS spectrum could be read.")
    return spectra


def _ids(entry: "SpectrumEntry") -> Iterator[str]:
    """What may be the id of the spectrum's feature, the likeliest first."""
    title = entry.title or ""
    if entry.feature_id and entry.feature_id != entry.scan:
        yield entry.feature_id
    yield from _ID_IN_TITLE.findall(title)
    yield from filter(None, (title, entry.accession))
    # The scans of a raw run are numbered by the instrument, not by feature.
    if entry.scan and not _RAW_SCAN_TITLE.search(title):
        yield entry.scan


def _report(ties: Sequence[dict[str, Any]]) -> None:
    ways = Counter(tie["tied_by"] for tie in ties if tie["tied_by"])
    _log.log(
        logging.INFO if ways else logging.WARNING,
        "Tied %s of %s spectra to %s features%s.",
        f"{ways.total():,}",
        f"{len(ties):,}",
        f"{len({tie['feature'] for tie in ties} - {None}):,}",
        "".join(f", {count:,} by {way}" for way, count in ways.most_common()),
    )
    for note, count in Counter(tie["note"] for tie in ties if tie["note"]).most_common():
        _log.log(logging.INFO if ways else logging.WARNING, "Not tied %s: %s.", f"{count:,}", note)
    if contradicted := [tie for tie in ties if tie["is_id_contradicted"]]:
        _log.warning(
            "Did not trust the id of %s spectra, whose precursor is not that feature's m/z, such as"
            " %s. Are both files from one export?",
            f"{len(contradicted):,}",
            ", ".join(
                f"spectrum {tie['query']} (id {tie['query_id']}, m/z {tie['precursor_mz']:.4f})"
                for tie in contradicted[:_SHOWN_CONTRADICTIONS]
            ),
        )
