"""Commands for the database itself."""

import typer

from mzdepot.cli.app import app, command, log
from warehouse import addresses
from warehouse.connection import connect, writing
from warehouse.errors import UsageError
from warehouse.server.layout import Layout

group = typer.Typer(help="Reach, start, stop and upgrade the database.", no_args_is_help=True)
app.add_typer(group, name="db")


@command("url", group)
def url(db: str | None) -> None:
    """Print the address for psql and other clients, starting the embedded server if need be."""
    if addresses.embedded_database(db):
        start(db)
    print(addresses.without_password(addresses.to_url(db)))


@command("start", group)
def start(db: str | None) -> None:
    """Start the embedded server. Other commands do so when they need it."""
    _require_embedded(db)
    with writing(db):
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
    from warehouse import schema

    with connect(db) as connection:
        schema.upgrade(connection)
    log.info("The warehouse is up to date.")
