"""Commands for the database itself."""

import sys
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from mzdepot.cli.app import app, command, log
from warehouse import addresses
from warehouse.connection import reading
from warehouse.errors import UsageError
from warehouse.server.layout import Layout
from warehouse.wording import counted

group = typer.Typer(help="Reach, upgrade, share and back up the database.", no_args_is_help=True)
app.add_typer(group, name="db")


@command("url", group)
def url(db: str | None) -> None:
    """Print the address for psql and other clients, starting the embedded server if need be."""
    if addresses.embedded_database(db):
        start(db)
    address = addresses.to_url(db)
    addresses.parse(address)
    print(addresses.without_password(address))


@command("start", group)
def start(db: str | None) -> None:
    """Start the embedded server. Other commands do so when they need it."""
    _require_embedded(db)
    with reading(db):
        log.debug("The server runs in %s.", Layout().home)


@command("stop", group)
def stop(db: str | None) -> None:
    """Stop the embedded server."""
    from warehouse.server import control

    _require_embedded(db)
    log.info("Stopped." if control.stop(Layout()) else "The server was not running.")


def _require_embedded(db: str | None) -> None:
    if not addresses.embedded_database(db):
        raise UsageError("This is for the embedded server. Add `--db embedded` if you mean that.")


@command("upgrade", group)
def upgrade(db: str | None) -> None:
    """Create the warehouse, or bring its tables, views and functions up to this version."""
    from warehouse import administration

    is_changed = administration.upgrade(db)
    log.info("The warehouse is %s up to date.", "now" if is_changed else "already")


@command("dump", group)
def dump(
    db: str | None,
    file: Annotated[
        Path | None, Argument(metavar="FILE", help="The dump to write; - is standard output.")
    ] = None,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FILE", help="The same as FILE.")
    ] = None,
) -> None:
    """Write the whole warehouse, history and ids included, to one file."""
    from warehouse import administration

    path = file or output
    if path is None or (file and output):
        raise UsageError("Name one file to write, as in `mzdepot db dump warehouse.zip`.")
    if str(path) == "-" and sys.stdout.isatty():
        raise UsageError("A dump is not for the terminal. Name a file.")
    manifest = administration.dump(path, db)
    log.info("Dumped %s to %s.", counted(manifest.release_count, "release"), path)


@command("restore", group)
def restore(
    file: Annotated[Path, Argument(metavar="FILE", help="What `mzdepot db dump` wrote.")],
    db: str | None,
    replace: Annotated[
        bool, Option("--replace", help="Discard the releases that the warehouse holds.")
    ] = False,
    discard_studies: Annotated[
        bool, Option("--discard-studies", help="Discard the studies that the warehouse holds.")
    ] = False,
) -> None:
    """Fill a database from a dump, entirely or not at all."""
    from warehouse import administration

    manifest = administration.restore(file, db, replace, discard_studies)
    log.info("Restored %s from %s.", counted(manifest.release_count, "release"), file)


@command("grant", group)
def grant(
    role: Annotated[str, Argument(metavar="ROLE", help="Created if it does not exist.")],
    db: str | None,
    studies: Annotated[
        bool, Option("--studies", help="Also let it save studies, and keep tables of its own.")
    ] = False,
) -> None:
    """Let a role read and search the warehouse, now and after upgrades, but not change it."""
    from warehouse import administration

    address = administration.grant(role, db, studies)
    log.info("%s may read the warehouse%s.", role, " and save studies" if studies else "")
    if address:
        print(address)
