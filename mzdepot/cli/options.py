"""The groups of options that the searching commands share."""

from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Annotated, Literal

from typer import Option

from annotate.options import FilterOptions, MassOptions, MassType, Mode
from warehouse.errors import UsageError

if TYPE_CHECKING:
    from annotate.inputs.features import TableOptions


def split(values: list[str] | None) -> list[str] | None:
    """An option may be repeated, or hold several values with commas between them."""
    return [part.strip() for value in values or () for part in value.split(",") if part] or None


@dataclass
class Filters:
    sources: Annotated[
        list[str] | None,
        Option(
            "--sources",
            "--source",
            metavar="LIST",
            help="Only compounds in one of these: a loaded source, metlin, in-house or all.",
        ),
    ] = None
    kind: Annotated[
        list[str] | None, Option(metavar="LIST", help="Only these: metabolite, lipid, peptide.")
    ] = None
    alphabet: Annotated[
        str | None, Option(metavar="NAME", help="Only these elements: CHNOPS, CHNOPSCl or all.")
    ] = None
    deuterium: Annotated[
        bool | None,
        Option(
            "--deuterium/--no-deuterium",
            help="Deuterated compounds. They are in unless an alphabet is chosen.",
        ),
    ] = None
    biospecimen: Annotated[
        list[str] | None, Option(metavar="LIST", help="Only compounds that HMDB has in these.")
    ] = None
    predicted: Annotated[
        bool | None,
        Option(
            "--predicted/--no-predicted",
            help="Predicted compounds. They are out unless --sources names mine or all.",
        ),
    ] = None

    def options(self) -> FilterOptions:
        return FilterOptions(
            sources=split(self.sources),
            kinds=split(self.kind),
            alphabet=self.alphabet,
            include_deuterium=self.deuterium,
            biospecimens=split(self.biospecimen),
            include_predicted=self.predicted,
        )


@dataclass
class Window:
    mode: Annotated[Mode, Option(case_sensitive=False, help="The ion mode.")]
    ppm: Annotated[float | None, Option(min=0, help="Tolerance in ppm. Default: 10.")] = None
    mda: Annotated[float | None, Option(min=0, help="Tolerance in mDa.")] = None
    adduct: Annotated[
        list[str] | None,
        Option(
            "--adduct",
            "--adducts",
            metavar="LIST",
            help="Any adducts, as M+H or [M+H]+, or all. Default: the mode's usual ones.",
        ),
    ] = None
    mass_type: Annotated[
        MassType | None,
        Option(
            case_sensitive=False,
            help="What the values are. derived: neutral masses worked out from [M+H]+ or [M-H]-.",
        ),
    ] = None

    def options(self, filters: Filters) -> MassOptions:
        if self.ppm is not None and self.mda is not None:
            raise UsageError("Give --ppm or --mda, not both.")
        return {
            **filters.options(),
            "tolerance_ppm": self.ppm,
            "tolerance_mda": self.mda,
            "adducts": split(self.adduct),
            "mass_type": self.mass_type,
            "tolerance_on": None,
        }


def _column(content: str) -> object:
    return Option(metavar="COLUMN", help=f"The column of {content}, by name or number.")


@dataclass
class TableLayout:
    mz_column: Annotated[str | None, _column("m/z values")] = None
    mass_column: Annotated[str | None, _column("neutral masses")] = None
    rt_column: Annotated[str | None, _column("retention times")] = None
    id_column: Annotated[str | None, _column("feature ids")] = None
    intensity_column: Annotated[str | None, _column("intensities")] = None
    rt_unit: Annotated[Literal["min", "s"] | None, Option(help="The unit of the times.")] = None
    separator: Annotated[str | None, Option(help="What stands between the cells.")] = None
    decimal: Annotated[Literal[".", ","] | None, Option(help="The decimal mark.")] = None
    encoding: Annotated[str | None, Option(help="The text encoding.")] = None
    sheet: Annotated[str | None, Option(help="The sheet of a workbook.")] = None
    header_row: Annotated[int | None, Option(help="The header's row, or 0 for none.")] = None

    def options(self, window: Window) -> "TableOptions":
        from annotate.inputs.features import TableOptions

        return TableOptions(**asdict(self), mode=window.mode, mass_type=window.mass_type)
