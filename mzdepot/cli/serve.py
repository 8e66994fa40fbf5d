"""The command that runs the HTTP service."""

import logging
from typing import Annotated

from typer import Option

from mzdepot.cli.app import command, log
from mzdepot.extras import require_serve


@command("serve")
def serve(
    db: str | None,
    host: Annotated[
        str, Option(help="The address to listen on. 0.0.0.0 lets other machines in.")
    ] = "127.0.0.1",
    port: Annotated[int, Option(min=0, max=65535, help="The port. 0 takes a free one.")] = 8000,
    allow_host: Annotated[
        list[str] | None,
        Option(metavar="NAME", help="A further name of the service, such as a proxy's."),
    ] = None,
    allow_origin: Annotated[
        list[str] | None,
        Option(metavar="URL", help="Another site whose pages may call the service."),
    ] = None,
) -> None:
    """Serve the pages, the HTTP API and CMM's REST routes. --verbose logs each request."""
    require_serve("Serving")
    from mzdepot.service.app import create_app
    from mzdepot.service.origins import is_loopback
    from mzdepot.service.server import listen, make_server, url_of

    with listen(host, port) as listener:
        is_on_loopback = is_loopback(listener.getsockname()[0])
        hosts = allow_host or []
        if is_on_loopback and not is_loopback(host):
            hosts.append(host)
        app = create_app(db, hosts, allow_origin or (), is_on_loopback)
        server = make_server(app, logs_requests=log.isEnabledFor(logging.DEBUG))
        log.info("Serving on %s (Ctrl+C stops it)", url_of(listener))
        server.run([listener])
