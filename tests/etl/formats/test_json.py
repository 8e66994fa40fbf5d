import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from etl.formats import json as json_format
from etl.formats.archives import Input
from etl.formats.record import Reject
from warehouse.errors import InputError

SCALARS = st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False) | st.text()
ITEMS = st.lists(SCALARS | st.dictionaries(st.text(), SCALARS | st.lists(SCALARS)), max_size=5)


def read(text):
    return list(json_format.read_json(Input.from_bytes("f.json", text.encode())))


@given(ITEMS, st.integers(1, 50), st.sampled_from([None, 1]))
def test_arrays_and_lines_give_their_items(items, size, indent):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(json_format, "_CHUNK_CHARACTERS", size)
        for text in (json.dumps([items], indent=indent), "\n".join(map(json.dumps, items))):
            assert [item.value for item in read(text)] == items


def test_stray_final_bracket_and_places():
    assert read('[\n{"a": 1},\n{"a": 2}\n]\n]') == [
        ("f.json, line 2, item 1", {"a": 1}),
        ("f.json, line 3, item 2", {"a": 2}),
    ]


def test_every_cut_of_an_array_is_an_error():
    text = '[{"a": "b"},\n{"c": [1.5, null]}\n]'
    for size in range(1, len(text)):
        with pytest.raises(InputError, match=r"f\.json.*cut short"):
            read(text[:size])


def test_bad_line_is_rejected_but_a_cut_last_line_is_an_error():
    first, second, third = read('{"a": 1}\n{"a": oops\n{"a": 3}\n')
    assert (first.value, third.value) == ({"a": 1}, {"a": 3})
    assert second == Reject("f.json, line 2, item 2", "malformed JSON (expecting value)")
    with pytest.raises(InputError, match="line 2"):
        read('{"a": 1}\n{"a": "b')


def test_limits(monkeypatch):
    with pytest.raises(InputError, match="nested too deep"):
        read('{"a":' * 200_000)
    monkeypatch.setattr(json_format, "MAX_ITEM_CHARACTERS", 1000)
    with pytest.raises(InputError, match="over 1,000 characters"):
        read('{"a": "' + "x" * 1_000_000 + '"}')
