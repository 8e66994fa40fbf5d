"""Wording that several reports share."""

from collections.abc import Sequence

_MAX_LISTED = 20
_MAX_CHARACTERS = 60


def listing(texts: Sequence[str]) -> str:
    """The first of a user's texts in quotes, and how many more there are."""
    shown = ", ".join(f'"{text[:_MAX_CHARACTERS]}"' for text in texts[:_MAX_LISTED])
    hidden_count = len(texts) - _MAX_LISTED
    return f"{shown} and {hidden_count:,} more" if hidden_count > 0 else shown


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
