"""How long-running work tells the front where it stands."""


class Progress:
    """Shows nothing. The command line has a subclass that does."""

    def start(self, activity: str, total: int | None = None) -> None:
        """A new step begins, with the amount of work in it if that is known."""

    def update(self, done: int) -> None:
        """So much of the current step's work is done."""
