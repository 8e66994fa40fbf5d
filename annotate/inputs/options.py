"""What a user can say about a file, in place of what would be detected."""

from typing import Annotated, Literal, TypedDict

from annotate.declaration import Option, Texts
from annotate.options import IdKindOptions


def _column(label: str, content: str) -> Option:
    return Option(f"{label} column", f"The column of {content}, by name or number.")


class _TableFileOptions(TypedDict, total=False):
    id_column: Annotated[str | None, _column("Id", "ids")]
    sheet: Annotated[str | int | None, Option("Sheet", "A workbook's sheet, by name or number.")]
    encoding: Annotated[str | None, Option("Encoding", "The text encoding.", unset="detect")]


class _ColumnOptions(TypedDict, total=False):
    mz_column: Annotated[str | None, _column("m/z", "m/z values")]
    mass_column: Annotated[str | None, _column("Neutral mass", "neutral masses")]
    rt_column: Annotated[str | None, _column("RT", "retention times")]
    intensity_column: Annotated[str | None, _column("Intensity", "intensities")]


class LayoutOptions(_ColumnOptions, _TableFileOptions, total=False):
    sample_columns: Annotated[
        Texts,
        Option(
            "Sample columns",
            "The samples' columns: names, numbers, a range such as 5:20, a pattern such as QC*,"
            " or none.",
            unset="detect",
        ),
    ]
    rt_unit: Annotated[
        Literal["min", "s"] | None,
        Option(
            "RT unit",
            "The unit of the times.",
            unset="detect",
            choices={"min": "Minutes", "s": "Seconds"},
        ),
    ]
    separator: Annotated[
        str | None,
        Option(
            "Separator",
            "What stands between the cells.",
            unset="detect",
            choices=("comma", "tab", "semicolon", "pipe", "whitespace", "none"),
        ),
    ]
    decimal: Annotated[
        Literal[".", ","] | None,
        Option(
            "Decimal mark",
            "The decimal mark.",
            unset="detect",
            choices={".": "Point", ",": "Comma"},
        ),
    ]
    header_row: Annotated[
        int | None, Option("Header row", "The header's row, or 0 for none.", unset="detect")
    ]


class IdOptions(IdKindOptions, _TableFileOptions, total=False):
    max_rank: Annotated[
        int | None,
        Option(
            "Candidates up to rank",
            "Of a ranked result, only the candidates up to this rank.",
            unset="all",
            min=1,
        ),
    ]


class SpectrumFileOptions(TypedDict, total=False):
    include_ms1: Annotated[
        bool | None, Option("Use MS1 spectra too", "Use a file's MS1 spectra too.", default=False)
    ]
    rt_unit: Annotated[
        Literal["min", "s"] | None,
        Option(
            "RT unit",
            "The unit of the retention times that state none.",
            unset="detect",
            choices={"min": "Minutes", "s": "Seconds"},
        ),
    ]
    encoding: Annotated[str | None, Option("Encoding", "The text encoding.", unset="detect")]


class QueryFileOptions(SpectrumFileOptions, total=False):
    precursor_mz: Annotated[
        float | None,
        Option("Precursor m/z", "The precursor of a lone spectrum, such as a list of peaks."),
    ]
    retention_index: Annotated[
        float | None,
        Option("Retention index", "The retention index of a lone spectrum, for an EI search."),
    ]
