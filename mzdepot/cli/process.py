"""How the command behaves as a process: signals, its arguments and its streams."""

import io
import os
import signal
import socket
import sys
import threading
import time

from warehouse.addresses import without_password
from warehouse.connection import cancel_running_queries

_HIDDEN_URL = "MZDEPOT_HIDDEN_URL"


def hide_password() -> None:
    """Start anew with a password moved to the environment, where `ps` does not show it."""
    arguments, environment = list(sys.orig_argv), dict(os.environ)
    for position in reversed(range(1, len(arguments))):
        flag, equals, value = arguments[position].partition("=")
        width = 1 if equals else 2
        value = value if equals else "".join(arguments[position + 1 : position + 2])
        if without_password(value) == value:
            continue
        if flag == "--db":
            environment["MZDEPOT_URL"] = value
            del arguments[position : position + width]
        elif flag == "--url":
            environment[_HIDDEN_URL] = value
            arguments[position : position + width] = [flag, without_password(value)]
    if arguments != sys.orig_argv and os.name == "posix":
        os.execve(sys.executable, [sys.executable, *arguments[1:]], environment)


def with_hidden_password(url: str) -> str:
    """The value of --url as it was typed."""
    typed = os.environ.pop(_HIDDEN_URL, url)
    return typed if without_password(typed) == url else url


def use_utf8() -> None:
    """Names hold Greek letters, whatever the locale of a cron job says."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")


def cancel_queries_on_interrupt() -> None:
    """Python handles no signal while libpq waits for the server, so a thread ends the wait."""
    receiver, sender = socket.socketpair()
    sender.setblocking(False)
    signal.set_wakeup_fd(sender.detach(), warn_on_full_buffer=False)
    # A script that starts us in the background would leave SIGINT ignored, and a query running.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.default_int_handler)

    if sys.platform != "win32":
        signal.signal(signal.SIGURG, lambda number, frame: None)

    def wake_main_thread() -> None:
        """A signal that fell between two reads of a stalled pipe would wait for the next byte."""
        if sys.platform != "win32":
            time.sleep(0.2)
            signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGURG)

    def watch() -> None:
        while received := receiver.recv(1):
            if received[0] in (signal.SIGINT, signal.SIGTERM):
                cancel_running_queries()
                wake_main_thread()

    threading.Thread(target=watch, daemon=True).start()
