"""Commands that search, compare and plot MS/MS spectra."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from annotate import spectra
from annotate.spectra import QuerySpectrum, SearchOptions
from mzdepot.cli.app import command, log
from mzdepot.cli.output import Output
from mzdepot.cli.spectrum_options import (
    FragmentTolerance,
    IncludeMs1,
    LibraryFilters,
    LibrarySearch,
    MinScore,
    QueryFile,
    Scoring,
)
from warehouse import results
from warehouse.connection import Connection, reading
from warehouse.errors import InputError, MzdepotError
from warehouse.files import open_output
from warehouse.results import Rows
from warehouse.wording import counted

_HIT_COLUMNS = (
    "query", "name", "score", "matched_peaks", "rank", "precursor_mz", "note", "spectrum_id",
    "formula", "accession",
)  # fmt: skip
_FRAGMENT_COLUMNS = ("name", "intensity_percent", "precursor_mz", "spectrum_id", "accession")
_REMEDIES = {"no precursor m/z": " Use --search open or, for a lone spectrum, --precursor-mz."}


@command("msms")
def msms(
    queries: QueryFile,
    search: LibrarySearch,
    scoring: Scoring,
    filters: LibraryFilters,
    output: Output,
    db: str | None,
) -> None:
    """Search the spectral libraries with MS/MS spectra."""
    options = search.options(scoring, filters)
    with reading(db) as connection:
        _warn_if_no_library(connection)
        rows = spectra.search_in_batches(connection, queries.read(), **options)
        tally = _Tally(rows)
        written = output.write(replace(rows, values=tally), _HIT_COLUMNS)
    tally.report()
    log.info(
        "Matched %s of %s spectra, with %s.",
        f"{tally.query_count - written.unmatched_count:,}",
        f"{tally.query_count:,}",
        counted(written.row_count - written.unmatched_count, "hit"),
    )


class _Tally:
    """Counts the queries in the rows that pass through it, and why some were not searched."""

    def __init__(self, rows: Rows) -> None:
        self._rows = rows
        self._notes: Counter[str] = Counter()
        self.query_count = 0

    def __iter__(self) -> Iterator[Sequence[Any]]:
        rank, note = map(self._rows.columns.index, ("rank", "note"))
        for row in self._rows.values:
            self.query_count += row[rank] in (None, 1)
            if row[note]:
                self._notes[row[note]] += 1
            yield row

    def report(self) -> None:
        for note, count in self._notes.items():
            log.warning("Not searched: %s with %s.%s", f"{count:,}", note, _REMEDIES.get(note, ""))


def _warn_if_no_library(connection: Connection) -> None:
    if not spectra.has_library(connection):
        log.warning(
            "The warehouse holds no MS/MS spectra. Add some with `mzdepot load`"
            " massbank, mona, hmdb-spectra or library."
        )


@command("mirror")
def mirror(
    queries: QueryFile,
    output: Annotated[Path, Option("--output", "-o", metavar="FILE", help="A .png or .svg file.")],
    search: LibrarySearch,
    scoring: Scoring,
    filters: LibraryFilters,
    db: str | None,
    query: Annotated[
        int | None, Option(min=1, help="The query's number. Default: the first.")
    ] = None,
    rank: Annotated[int, Option(min=1, help="Which of its hits.")] = 1,
    spectrum_id: Annotated[
        int | None, Option(help="This library spectrum, instead of a search.")
    ] = None,
) -> None:
    """Draw a query against one of its hits."""
    from mzdepot.output.plots.images import format_of
    from mzdepot.output.plots.mirror import plot_hit

    image_format = format_of(output)
    spectrum = next((each for each in queries.read() if query in (None, each.query)), None)
    if spectrum is None:
        raise InputError(f"{queries.file}: there is no MS/MS spectrum number {query}.")
    title = ""
    with reading(db) as connection:
        if spectrum_id is None:
            _warn_if_no_library(connection)
            hit = _hit_of_rank(connection, spectrum, rank, search.options(scoring, filters))
            spectrum_id = hit["spectrum_id"]
            title = f"Score {hit['score']:.3f}, {counted(hit['matched_peaks'], 'matched peak')}"
        image = plot_hit(
            connection, spectrum, spectrum_id, image_format, title,
            search=search.search, **scoring.options(),
        )  # fmt: skip
    with open_output(output) as file:
        file.write(image)
    log.info("Wrote %s.", output)


def _hit_of_rank(
    connection: Connection, spectrum: QuerySpectrum, rank: int, options: SearchOptions
) -> dict[str, Any]:
    deep_enough: SearchOptions = {**options, "top": rank}
    query = spectra.search_spectrum_batch([spectrum], **deep_enough)
    *_, last = results.fetch(connection, query).dicts()
    if note := last["note"]:
        raise InputError(f"Spectrum {spectrum.query} has {note}.{_REMEDIES.get(note, '')}")
    if last["rank"] != rank:
        raise MzdepotError(f"Spectrum {spectrum.query} has {counted(last['rank'] or 0, 'hit')}.")
    return last


@command("fragments")
def fragments(
    tolerance: FragmentTolerance,
    filters: LibraryFilters,
    output: Output,
    db: str | None,
    mz: Annotated[list[float] | None, Argument(metavar="[MZ]...", help="Fragments.")] = None,
    loss: Annotated[
        list[float] | None, Option(metavar="DA", help="A neutral loss. May be repeated.")
    ] = None,
    is_any_enough: Annotated[bool, Option("--any", help="One of them is enough.")] = False,
    min_intensity_percent: Annotated[
        float | None, Option(min=0, max=100, help="Ignore peaks below this share of the base peak.")
    ] = None,
) -> None:
    """Find the library spectra with given fragments or neutral losses."""
    query = spectra.search_fragments(
        mz,
        loss,
        min_intensity_percent=min_intensity_percent,
        require_all=not is_any_enough,
        **tolerance.tolerance(),
        **filters.options(),
    )
    with reading(db) as connection:
        _warn_if_no_library(connection)
        written = output.write(results.stream(connection, query), _FRAGMENT_COLUMNS)
    log.info("Found %s.", counted(written.row_count, "hit"))


@command("compare")
def compare(
    file: Annotated[Path, Argument(help="Spectra, in any format that msms reads.")],
    scoring: Scoring,
    output: Output,
    db: str | None,
    other_file: Annotated[Path | None, Argument(help="Default: the same spectra.")] = None,
    min_score: MinScore = None,
    merge_mda: Annotated[
        float | None, Option(min=0, help="Entropy: merge closer peaks. Default: 2 tolerances.")
    ] = None,
    noise_fraction: Annotated[
        float | None, Option(min=0, max=1, help="Entropy: drop weaker peaks. Default: 0.01.")
    ] = None,
    include_ms1: IncludeMs1 = False,
) -> None:
    """Score every spectrum of one file against every spectrum of another."""
    own = list(QueryFile(file, include_ms1=include_ms1).read())
    other = own if other_file is None else QueryFile(other_file, include_ms1=include_ms1).read()
    query = spectra.compare_spectra_batch(
        own,
        other,
        min_score=min_score,
        merge_mda=merge_mda,
        noise_fraction=noise_fraction,
        **scoring.options(),
    )
    with reading(db) as connection:
        written = output.write(results.stream(connection, query))
    log.info("Wrote %s.", counted(written.row_count, "pair"))
