"""Commands that search, compare and plot MS/MS spectra."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from annotate import spectra
from annotate.inputs.query_spectrum import QuerySpectrum
from annotate.inputs.spectra import kind_of_search, read_spectra
from annotate.spectrum_options import CompareOptions, FragmentOptions, MsmsOptions
from mzdepot.cli.app import command, log
from mzdepot.cli.output import Output
from warehouse import results
from warehouse.connection import Connection, reading
from warehouse.errors import InputError, MzdepotError, UsageError
from warehouse.files import open_output
from warehouse.hosts import OneHost
from warehouse.results import Rows
from warehouse.spreading import reading_from_all
from warehouse.wording import counted

QueryFile = Annotated[
    Path,
    Argument(
        help="MGF, MSP, MassBank text, mzML, mzXML, GNPS JSON, SIRIUS .ms or a list of peaks;"
        " also a folder, an archive, or - for standard input."
    ),
]

_HIT_COLUMNS = (
    "query", "name", "score", "matched_peaks", "rank", "precursor_mz", "note", "spectrum_id",
    "formula", "accession",
)  # fmt: skip
_COLUMNS_OF_SEARCH = {
    "lipid": ("query", "name", "score", "adduct", "rank", "note", "other_chains", "evidence"),
    "ei": (
        "query", "name", "derivative", "score", "rank", "retention_index_error", "note",
        "accession",
    ),
}  # fmt: skip
_FRAGMENT_COLUMNS = ("name", "intensity_percent", "precursor_mz", "spectrum_id", "accession")


@command("msms")
def msms(file: QueryFile, options: MsmsOptions, output: Output, db: str | None) -> None:
    """Search the spectral libraries with MS/MS or EI spectra, or name lipids by rules."""
    kind = kind_of_search(options)
    with reading_from_all(db) as hosts:
        rows = spectra.search(hosts, file, options)
        tally = _QueryTally(rows)
        output.write(replace(rows, values=tally), _COLUMNS_OF_SEARCH.get(kind, _HIT_COLUMNS))
    for obstacle, count in tally.obstacles.items():
        log.warning("Not searched: %s with %s", f"{count:,}", obstacle)
    log.info(
        "Matched %s of %s spectra, with %s.",
        f"{tally.matched_count:,}",
        f"{tally.query_count:,}",
        counted(tally.hit_count, "hit"),
    )
    is_fruitless = not tally.hit_count and tally.query_count > tally.obstacles.total()
    if is_fruitless and kind not in _COLUMNS_OF_SEARCH:
        log.info(
            "No library spectrum passed the tolerances and filters. Try a wider --precursor-mda"
            " or --fragment-mda, or --search analogue."
        )


class _QueryTally:
    """Counts the queries in the rows that pass through it, and why some were not searched."""

    def __init__(self, rows: Rows) -> None:
        self._rows = rows
        self.obstacles: Counter[str] = Counter()
        self.query_count = self.matched_count = self.hit_count = 0

    def __iter__(self) -> Iterator[Sequence[Any]]:
        rank, note, precursor = map(self._rows.columns.index, ("rank", "note", "precursor_mz"))
        for row in self._rows.values:
            self.query_count += row[rank] in (None, 1)
            self.matched_count += row[rank] == 1
            self.hit_count += row[rank] is not None
            if row[note]:
                self.obstacles[_with_remedy(row[note], row[precursor])] += 1
            yield row


def _with_remedy(obstacle: str, precursor_mz: float | None) -> str:
    remedy = " Use --search open or, for a lone spectrum, --precursor-mz."
    return f"{obstacle}.{remedy if precursor_mz is None and 'index' not in obstacle else ''}"


@command("mirror")
def mirror(
    file: QueryFile,
    output: Annotated[Path, Option("--output", "-o", metavar="FILE", help="A .png or .svg file.")],
    options: MsmsOptions,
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
    if kind_of_search(options) == "lipid":
        raise UsageError("A lipid search has no library spectrum to draw.", option="search")
    queries = read_spectra(file, options)
    spectrum = next((each for each in queries if query in (None, each.query)), None)
    if spectrum is None:
        raise InputError(f"{file}: there is no MS/MS spectrum number {query}.")
    title = ""
    with reading(db) as connection:
        if spectrum_id is None:
            hit = _hit_of_rank(connection, spectrum, rank, options)
            spectrum_id = hit["spectrum_id"]
            title = f"Score {hit['score']:.3f}, {counted(hit['matched_peaks'], 'matched peak')}"
        image = plot_hit(connection, spectrum, spectrum_id, options, image_format, title)
    with open_output(output) as opened:
        opened.write(image)
    log.info("Wrote %s.", output)


def _hit_of_rank(
    connection: Connection, spectrum: QuerySpectrum, rank: int, options: MsmsOptions
) -> dict[str, Any]:
    *_, last = spectra.search(OneHost(connection), spectrum, {**options, "top": rank}).dicts()
    if last["note"]:
        obstacle = _with_remedy(last["note"], last["precursor_mz"])
        raise InputError(f"Spectrum {spectrum.query} has {obstacle}")
    if last["rank"] != rank:
        raise MzdepotError(f"Spectrum {spectrum.query} has {counted(last['rank'] or 0, 'hit')}.")
    return last


@command("fragments")
def fragments(
    options: FragmentOptions,
    output: Output,
    db: str | None,
    mz: Annotated[list[float] | None, Argument(metavar="[MZ]...", help="Fragments.")] = None,
    loss: Annotated[
        list[float] | None, Option(metavar="DA", help="A neutral loss. May be repeated.")
    ] = None,
) -> None:
    """Find the library spectra with given fragments or neutral losses."""
    query = spectra.search_fragments(mz, loss, options)
    with reading(db) as connection:
        spectra.warn_if_no_library(connection)
        written = output.write(results.stream(connection, query), _FRAGMENT_COLUMNS)
    log.info("Found %s.", counted(written.row_count, "hit"))


@command("compare")
def compare(
    file: Annotated[Path, Argument(help="Spectra, in any format that msms reads.")],
    options: CompareOptions,
    output: Output,
    db: str | None,
    other_file: Annotated[Path | None, Argument(help="Default: the same spectra.")] = None,
) -> None:
    """Score every spectrum of one file against every spectrum of another."""
    query = spectra.compare(file, other_file, options)
    with reading(db) as connection:
        written = output.write(results.stream(connection, query))
    log.info("Wrote %s.", counted(written.row_count, "pair"))
