"""The way out that a message offers, which depends on the options that the command has."""

from typing import NamedTuple

from etl.formats.numbers import NAME_THE_MARK


class Advice(NamedTuple):
    decimal_mark: str
    separator: str


GIVE_AN_OPTION = Advice(NAME_THE_MARK, "Give --separator")
EDIT_THE_FILE = Advice("Save the numbers with a decimal point only", "Add a header")
