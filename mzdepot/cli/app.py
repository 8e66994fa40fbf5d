"""The application, and how a command and its groups of options are declared."""

import dataclasses
import functools
import inspect
import logging
import sys
from collections.abc import Callable
from typing import Annotated, Any, is_typeddict

import typer

from annotate.declaration import declared, read_option
from annotate.options import IonMode
from mzdepot.cli.flags import read_flags, to_parameter
from warehouse.files import protecting_files
from warehouse.version import __version__

log = logging.getLogger("mzdepot")

app = typer.Typer(
    help="A PostgreSQL warehouse of metabolites. Start with `mzdepot demo`.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

Db = Annotated[
    str | None,
    typer.Option(
        "--db",
        metavar="URL",
        help='An external PostgreSQL, or "demo". Default: MZDEPOT_URL, else the embedded one.',
    ),
]
Quiet = Annotated[bool, typer.Option("--quiet", "-q", help="Show only warnings and errors.")]
Verbose = Annotated[bool, typer.Option("--verbose", help="Show every warning, and timings.")]
Command = Callable[..., None]


@dataclasses.dataclass
class Common:
    """The options that may stand before the command's name as well as after it."""

    db: Db = None
    quiet: Quiet = False
    verbose: Verbose = False


class _StandardError(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        # Looked up each time, since a progress bar swaps the stream while it is shown.
        text = "".join(c if c.isprintable() or c == "\n" else " " for c in record.getMessage())
        print(text, file=sys.stderr)


def _show_version(is_asked: bool) -> None:
    if is_asked:
        print(f"mzdepot {__version__}")
        raise typer.Exit


@app.callback()
def _before_any_command(
    context: typer.Context,
    db: Db = None,
    quiet: Quiet = False,
    verbose: Verbose = False,
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    context.obj = Common(db, quiet, verbose)


def command(name: str, parent: typer.Typer = app) -> Callable[[Command], Command]:
    """Register a command.

    A parameter whose type is a group of declared options, or a dataclass, stands for a flag for
    each of its members. A parameter named `db` receives --db.
    """

    def register(function: Command) -> Command:
        own = inspect.signature(function).parameters
        kinds: dict[str, Any] = {name: each.annotation for name, each in own.items()} | {
            "common": Common
        }
        groups = {name: declared(kind) for name, kind in kinds.items() if is_typeddict(kind)}
        classes: dict[str, Any] = {
            name: kind for name, kind in kinds.items() if dataclasses.is_dataclass(kind)
        }

        @functools.wraps(function)
        def run(context: typer.Context, **values: Any) -> None:
            for parameter, options in groups.items():
                values[parameter] = read_flags(options, values)
            for parameter, kind in classes.items():
                fields = (field.name for field in dataclasses.fields(kind))
                values[parameter] = kind(**{field: values.pop(field) for field in fields})
            before, after = context.obj, values.pop("common")
            _show_messages(before.quiet or after.quiet, before.verbose or after.verbose)
            if "db" in own:
                values["db"] = after.db or before.db
            with protecting_files():
                function(**values)

        parameters = [
            inspect.Parameter("context", inspect.Parameter.KEYWORD_ONLY, annotation=typer.Context)
        ]
        for parameter, kind in kinds.items():
            if parameter in groups:
                parameters += map(to_parameter, groups[parameter].values())
            elif parameter in classes:
                parameters += inspect.signature(kind).parameters.values()
            elif kind is IonMode:
                parameters.append(to_parameter(read_option(parameter, kind)))
            elif parameter != "db":
                parameters.append(own[parameter])
        parameters = [each.replace(kind=each.KEYWORD_ONLY) for each in parameters]
        run.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
        run.__annotations__ = {each.name: each.annotation for each in parameters}
        # Given like this, it is wrapped and not cut off in the list of commands.
        summary = (inspect.getdoc(function) or "").partition("\n\n")[0]
        parent.command(name, short_help=summary)(run)
        return function

    return register


def _show_messages(is_quiet: bool, is_verbose: bool) -> None:
    log.handlers = [_StandardError()]
    log.setLevel(logging.DEBUG if is_verbose else logging.WARNING if is_quiet else logging.INFO)
