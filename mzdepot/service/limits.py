"""How much one request may ask for."""

from warehouse.errors import MzdepotError

MAX_BODY_BYTES = 64 * 2**20
MAX_HEAD_BYTES = 2**20
"""Of the URL and the headers together."""
MAX_FEATURES = 100_000
"""Of any list in a request: masses, ids, or the peaks of a spectrum."""
MAX_SPECTRA = 2_000
MAX_CHOICES = 200
"""Of the list in an option, such as the adducts."""
MAX_TEXT_CHARACTERS = 20_000

MAX_TABLE_LINES = 500_000
"""That hold a digit. It spares reading a table that has far more than MAX_FEATURES."""
MAX_FILE_SPECTRA = 100_000
MAX_FILE_PEAKS = 5_000_000
READER_BYTES = 2 * 2**30
READER_SECONDS = 300
"""The memory and the time that reading one upload may take."""

MAX_ROWS = 1_000_000
MAX_CANDIDATES = 5_000_000
"""Of an annotation that answers with only some of them."""
MAX_ANSWER_BYTES = 2 * 2**30

STATEMENT_SECONDS = 300
PATTERN_SECONDS = 10
"""A regular expression can take very long on few names, so a browse gets less time."""
HEALTH_SECONDS = 5

CONNECTIONS = 8
READERS = 4
THREADS = 256
"""A request that waits for a connection or a reader holds one, so there are far more of these."""
QUEUE_SECONDS = 600
"""How long a request waits for a free connection or reader."""


class LimitError(MzdepotError):
    """A request, its answer or its running time is beyond a limit."""
