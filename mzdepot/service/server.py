"""The socket, and the server that runs the application on it."""

import errno
import socket

import uvicorn
from fastapi import FastAPI

from mzdepot.service import limits
from warehouse.errors import MzdepotError

_SHUTDOWN_SECONDS = 5
_KEEP_ALIVE_SECONDS = 75


def listen(host: str, port: int) -> socket.socket:
    """Port 0 takes any free one."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=socket.SOMAXCONN)
    except (OSError, TypeError) as error:
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            raise MzdepotError(f"Port {port} is taken. Choose another with --port.") from None
        raise MzdepotError(f"Cannot listen on {host}, port {port}: {error}.") from None
    # Otherwise the body of each answer waits 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def url_of(listener: socket.socket) -> str:
    host, port, *_ = listener.getsockname()
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def make_server(app: FastAPI, logs_requests: bool = False) -> uvicorn.Server:
    config = uvicorn.Config(
        app,
        log_level="info" if logs_requests else "warning",
        h11_max_incomplete_event_size=limits.MAX_HEAD_BYTES,
        server_header=False,
        timeout_keep_alive=_KEEP_ALIVE_SECONDS,
        timeout_graceful_shutdown=_SHUTDOWN_SECONDS,
    )
    return uvicorn.Server(config)
