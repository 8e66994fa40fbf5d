"""Opens an output file so that a failure leaves what was there before."""

import contextlib
import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from warehouse.errors import MzdepotError

_BUFFER_BYTES = 256 * 1024


@contextlib.contextmanager
def open_output(path: Path | None) -> Iterator[BinaryIO]:
    """None and `-` stand for standard output."""
    if path is None or str(path) == "-":
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    # A device or a named pipe cannot be replaced, only written to.
    is_replaceable = path.is_file() or not path.exists()
    target = path.resolve() if is_replaceable else path
    draft = target.with_name(f".{target.name}.{os.getpid()}.part") if is_replaceable else target
    try:
        with draft.open("wb", buffering=_BUFFER_BYTES) as file:
            yield file
        if is_replaceable:
            draft.replace(target)
    except OSError as error:
        raise MzdepotError(f"Cannot write {path}: {error.strerror}.") from error
    finally:
        if is_replaceable:
            with contextlib.suppress(OSError):
                draft.unlink()
