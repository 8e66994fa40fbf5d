"""The `mzdepot` command."""

import importlib
import os
import sys
from collections.abc import Sequence

from typer import Typer

from mzdepot.cli.app import app
from mzdepot.cli.process import cancel_queries_on_interrupt, hide_password, use_utf8
from warehouse.errors import MzdepotError, UsageError

# Importing a module registers its commands, and --help lists them in this order.
COMMANDS_BY_MODULE = {
    "demo": "demo",
    "annotation": "annotate",
    "studies": "studies reannotate",
    "compounds": "search browse lookup sql",
    "relations": "translate related lipids",
    "spectra": "msms mirror fragments compare",
    "pathways": "pathways",
    "fragments": "in-source-fragments",
    "oxidation": "oxpc",
    "quality": "quality",
    "cems": "cems",
    "peaks": "isotopologues",
    "exports": "export",
    "serve": "serve",
    "loading": "setup load refresh",
    "releases": "status releases diff rollback prune check",
    "database": "db",
}
_INTERRUPTED = 130


def program(arguments: Sequence[str] = ()) -> Typer:
    """The application with all commands, or with the one that the arguments start with.

    Making all of them would take a third of a quick command's time.
    """
    name = next((each for each in arguments if each not in ("-q", "--quiet", "--verbose")), None)
    needed = [module for module, names in COMMANDS_BY_MODULE.items() if name in names.split()]
    for module in needed or COMMANDS_BY_MODULE:
        importlib.import_module(f"{__name__}.{module}")
    return app


def main() -> None:
    hide_password()
    use_utf8()
    cancel_queries_on_interrupt()
    try:
        status = run(sys.argv[1:])
    except KeyboardInterrupt:
        status = _INTERRUPTED
    if status == _INTERRUPTED:
        print("Interrupted.", file=sys.stderr)
    sys.exit(status)


def run(arguments: list[str]) -> int:
    """Run a command, and return its exit status."""
    try:
        program(arguments)(arguments, prog_name="mzdepot")
    except SystemExit as finished:
        return int(finished.code or 0)
    except MzdepotError as error:
        print(f"Error: {error}", file=sys.stderr)
        return 2 if isinstance(error, UsageError) else 1
    except BrokenPipeError:
        # The reader has seen enough. Python must not try to flush again on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        print(f"Error: {error.filename or 'system'}: {error.strerror or error}.", file=sys.stderr)
        return 1
    except MemoryError:
        print("Error: out of memory. Split the input.", file=sys.stderr)
        return 1
    return 0
