"""Commands for the studies that `annotate --save` keeps."""

from dataclasses import dataclass
from typing import Annotated, Any, ClassVar

import typer
from typer import Argument, Option
from typer.core import TyperGroup

from annotate import studies
from mzdepot.cli.app import app, command, log
from mzdepot.cli.output import Output, format_option
from mzdepot.extras import require_serve
from warehouse.connection import reading
from warehouse.errors import UsageError
from warehouse.files import open_output
from warehouse.wording import counted

Name = Annotated[str, Argument(metavar="NAME", help="The study.")]
Feature = Annotated[str, Argument(metavar="FEATURE", help="Its id, or its number as in #12.")]
Compound = Annotated[
    str | None,
    Argument(help="A name, compound_id, InChIKey, species or source id. Default: the first."),
]
Note = Annotated[str | None, Option(metavar="TEXT", help="Why.")]

_STUDY_COLUMNS = ("study", "feature_count", "decision_count", "version", "release_id", "owner")
_CHANGE_COLUMNS = (
    "feature_id",
    "before",
    "after",
    "sources",
    "after_probability",
    "cause",
    "study",
    "feature",
    "mz",
)
_MAIN_COLUMNS: dict[studies.View, tuple[str, ...]] = {
    "study_feature": (
        "answer",
        "mz",
        "probability",
        "feature",
        "feature_id",
        "decision",
        "adduct",
        "rt",
    ),
    "study_candidate": (
        "feature",
        "rank",
        "name",
        "probability",
        "decision",
        "compound_id",
        "adduct",
    ),
    "study_decision": ("feature", "feature_id", "decision", "name", "note", "decided_by"),
    "study_change": ("version", *_CHANGE_COLUMNS),
    "study_standard": ("name", "adduct", "rt_minutes", "formula", "note"),
}


class _ListingGroup(TyperGroup):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        if not args or (args[0].startswith("-") and args[0] not in ctx.help_option_names):
            args = ["list", *args]
        return super().parse_args(ctx, args)


group = typer.Typer(cls=_ListingGroup, help="List, show, judge and remove saved studies.")
app.add_typer(group, name="studies")


@dataclass
class StudyOutput(Output):
    formats: ClassVar[tuple[str, ...]] = (*Output.formats, "html")

    format: Annotated[str | None, format_option(formats)] = None


@command("list", group)
def list_studies(output: Output, db: str | None) -> None:
    """List the studies. This is the default."""
    if not output.show(db, studies.listed(), _STUDY_COLUMNS).row_count:
        log.info("There is no study yet. Save one with `mzdepot annotate FILE --save NAME`.")


@command("show", group)
def show(
    name: Name,
    output: StudyOutput,
    db: str | None,
    candidates: Annotated[bool, Option("--candidates", help="Every candidate.")] = False,
    decisions: Annotated[
        bool, Option("--decisions", help="What was confirmed or rejected.")
    ] = False,
    changes: Annotated[bool, Option("--changes", help="What each reannotation changed.")] = False,
) -> None:
    """Show each feature with its best answer. As html, the study's page in one file."""
    flags: dict[studies.View, bool] = {
        "study_candidate": candidates,
        "study_decision": decisions,
        "study_change": changes,
    }
    views = [view for view, is_wanted in flags.items() if is_wanted]
    if len(views) + (output.format == "html") > 1:
        raise UsageError("Choose one of --candidates, --decisions, --changes and html.")
    if output.format != "html":
        _write(views[0] if views else "study_feature", name, output, db)
        return
    require_serve("A report")
    from mzdepot.pages.study_report import write_study_report

    with reading(db) as connection, open_output(output.output) as file:
        write_study_report(connection, name, file)


def _write(view: studies.View, name: str, output: Output, db: str | None) -> int:
    with reading(db) as connection:
        query = studies.rows_of(connection, view, name)
        return output.write_query(connection, query, _MAIN_COLUMNS[view]).row_count


@command("confirm", group)
def confirm(
    name: Name, feature: Feature, db: str | None, compound: Compound = None, note: Note = None
) -> None:
    """Put a candidate first, whatever the evidence says now or later."""
    _decide(db, name, feature, "confirmed", compound, note)


@command("reject", group)
def reject(
    name: Name, feature: Feature, db: str | None, compound: Compound = None, note: Note = None
) -> None:
    """Put a candidate last, with the other forms of its skeleton."""
    _decide(db, name, feature, "rejected", compound, note)


@command("undo", group)
def undo(
    name: Name,
    feature: Feature,
    db: str | None,
    compound: Annotated[
        str | None, Argument(help="A name, compound_id or InChIKey. Default: all.")
    ] = None,
) -> None:
    """Take back the decisions on a feature."""
    _decide(db, name, feature, "none", compound, None)


def _decide(
    db: str | None,
    name: str,
    feature: str,
    decision: studies.Decision,
    compound: str | None,
    note: str | None,
) -> None:
    rows = studies.decide(db, name, feature, decision, compound, note).dicts()
    standing = "; ".join(f"{row['decision']} {row['name']}" for row in rows)
    log.info("Feature %s: %s.", feature, standing or "no decision")


@command("export", group)
def export(name: Name, output: Output, db: str | None) -> None:
    """Write the confirmed compounds as a library of standards, for `mzdepot load library`."""
    log.info("Wrote %s.", counted(_write("study_standard", name, output, db), "standard"))


@command("remove", group)
def remove(
    name: Name,
    db: str | None,
    keep_latest: Annotated[bool, Option("--keep-latest", help="Only its earlier results.")] = False,
) -> None:
    """Remove a study, with its results and decisions."""
    count = counted(studies.remove(db, name, keep_latest), "result")
    log.info("Removed %s.", count if keep_latest else f'the study "{name}" and {count}')


@command("reannotate")
def reannotate(
    output: Output,
    db: str | None,
    name: Annotated[str | None, Argument(help="The study.")] = None,
    is_all: Annotated[bool, Option("--all", help="Every study of an earlier release.")] = False,
) -> None:
    """Annotate a saved study again, and list the features whose best answer changed."""
    if (name is not None) == is_all:
        raise UsageError("Name one study, or give --all.")
    changes, failed = (
        studies.reannotate_outdated(db) if name is None else (studies.reannotate(db, name), [])
    )
    output.write(changes, _CHANGE_COLUMNS)
    studies.refuse_failures(failed)
