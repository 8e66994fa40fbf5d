"""The `mzdepot` command."""

import importlib
import os
import sys

from mzdepot.cli.app import app
from mzdepot.cli.process import cancel_queries_on_interrupt, hide_password, use_utf8
from warehouse.errors import MzdepotError, UsageError

_COMMAND_MODULES = (
    "demo", "annotation", "compounds", "relations", "spectra", "pathways", "fragments", "oxidation",
    "quality", "cems", "peaks", "exports", "serve", "loading", "releases", "database",
)  # fmt: skip
_INTERRUPTED = 130

# Importing a module registers its commands, and --help lists them in this order.
for module in _COMMAND_MODULES:
    importlib.import_module(f"{__name__}.{module}")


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
        app(arguments, prog_name="mzdepot")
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
