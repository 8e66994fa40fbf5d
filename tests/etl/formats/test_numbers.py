import pytest
from hypothesis import given
from hypothesis import strategies as st

from etl.formats.numbers import find_decimal_mark, read_numbers
from warehouse.errors import InputError


def read(cells, *args, **options):
    return read_numbers(cells, lambda index: f"row {index + 1}", *args, **options)


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["1.250", "2e3", "-4"], [1.25, 2000, -4]),
        (["1,250", "0,5"], [1.25, 0.5]),
        (["1,250", "1,234.5"], [1250, 1234.5]),
        (["1.250", "1.234,5"], [1250, 1234.5]),
        (["1\N{NO-BREAK SPACE}234,5", "1,5E+02"], [1234.5, 150]),
        (["1'234.5", "\N{MINUS SIGN}2"], [1234.5, -2]),
        (["195.0877", "180,0634"], [195.0877, 180.0634]),
        (["", "NA", "n/a", "#DIV/0!", "nan", "Inf", "-", "1"], [None] * 7 + [1]),
    ],
)
def test_spellings(cells, expected):
    assert read(cells) == expected


@pytest.mark.parametrize(
    ("cells", "hint"), [(["1,250"], None), (["1.250"], ","), (["1,250", "0.5", "0,5"], ".")]
)
def test_ambiguity_is_refused(cells, hint):
    with pytest.raises(InputError, match=r"row 1: .* may be 1.25 or 1250.*--decimal"):
        read(cells, hint=hint)


def test_the_user_or_the_other_columns_settle_ambiguity():
    assert read(["1,250"], ",") == read(["1,250"], hint=find_decimal_mark(["3,1"])) == [1.25]
    assert read(["1,250"], ".") == read(["1.250"], ",") == [1250]
    with pytest.raises(InputError, match="decimal mark"):
        read(["0.5"], ",")


@pytest.mark.parametrize("cell", ["ca. 5", "0.80_418", "1,2,3", "1e999"])
def test_text_is_an_error_unless_allowed(cell):
    with pytest.raises(InputError, match=r"row 2: .* is not a number"):
        read(["1", cell])
    assert read(["1", cell], allows_text=True) == [1, None]


@given(st.lists(st.integers(0, 10**12)), st.sampled_from([",.", ".,", " ,", "'."]))
def test_grouped_numbers_read_back(counts, marks):
    cells = [f"{count / 100:,.2f}".translate(str.maketrans(",.", marks)) for count in counts]
    assert read(cells) == [count / 100 for count in counts]
