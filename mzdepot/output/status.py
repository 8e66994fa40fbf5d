"""The state of the warehouse at a glance, for a terminal."""

from dataclasses import replace

from rich.console import Console

from mzdepot.output.terminal import plain, print_table
from warehouse.results import Rows

_HEADINGS = {
    "source": "source",
    "version": "version",
    "release_id": "release",
    "record_count": "records",
    "compound_count": "compounds",
    "spectrum_count": "spectra",
    "rejected_count": "rejects",
    "conflict_count": "conflicts",
}


def print_status(release_id: int | None, sources: Rows, overlap: Rows) -> None:
    console = Console(highlight=False)
    console.print(f"Release {release_id}\n", style="bold")
    headings = [_HEADINGS.get(column, column) for column in sources.columns]
    print_table(replace(sources, columns=headings), list(_HEADINGS.values()))
    if overlap.values:
        console.print("\nShared compounds", style="bold")
    for row in overlap.dicts():
        console.print(
            plain(f"{row['source']} and {row['other_source']}: {row['compound_count']:,}")
        )
    console.print("\nTerms", style="bold")
    for row in sources.dicts():
        console.print(plain(f"{row['source']}: {row['terms']}"))
