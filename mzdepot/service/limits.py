"""How much one request may ask for."""

from warehouse.errors import MzdepotError

MAX_BODY_BYTES = 64 * 2**20
MAX_FEATURES = 100_000
MAX_ROWS = 1_000_000
STATEMENT_SECONDS = 300
PATTERN_SECONDS = 10
"""A regular expression can take very long on few names, so a browse gets less time."""

CONNECTIONS = 8
QUEUE_SECONDS = 600
"""How long a request waits for a free connection."""


class LimitError(MzdepotError):
    """A request, its answer or its running time is beyond a limit."""
