import pytest
from hypothesis import given
from hypothesis import strategies as st

from etl.formats import sdf
from etl.formats.archives import Input
from warehouse.errors import InputError

TABLE = (
    "  1  0  0  0  0  0  0  0  0  0999 V2000\n"
    "    0.0000    0.0000    0.0000 O   0  0  0  0  0  0  0  0  0  0  0  0\n"
    "M  END\n"
)
MOLFILE = f"\n  program\n\n{TABLE}"
ENTRY = f"{MOLFILE}> <ID>\n1\n\n>  <TWO WORDS> (7)\na\nb\n\n$$$$\n"


def read(text, encoding="utf-8"):
    return list(sdf.read_sdf(Input.from_bytes("f.sdf", text.encode(encoding))))


def test_entries_have_place_molfile_and_fields():
    first, second = read(ENTRY + "water" + ENTRY)
    assert first == ("f.sdf, line 1", "", MOLFILE, {"ID": "1", "TWO WORDS": "a\nb"})
    assert (second.place, second.title) == ("f.sdf, line 15", "water")
    assert second.first_of("absent", "two_words") == "a\nb"


@pytest.mark.parametrize(
    "text",
    [
        ENTRY.replace("\n", "\r\n"),
        ENTRY.rstrip(),
        ENTRY + "\n\n\x1a",
        ENTRY[1:],
        "\n\n" + ENTRY,
        "\ufeff" + ENTRY,
        ENTRY.replace("\n\n$$$$", "\n$$$$ "),
        ENTRY.replace("M  END\n", "M  END\n\n"),
    ],
)
def test_as_editors_save_it(text):
    assert [entry[1:] for entry in read(text)] == [read(ENTRY)[0][1:]]


def test_entry_without_atoms_has_no_molfile():
    empty = "\n\n\n  0  0  0  0  0  0  0  0  0  0999 V2000\nM  END\n$$$$\n"
    assert [e.molfile for e in read(empty + "> <ID>\n1\n\n$$$$\n")] == [None, None]


def test_blank_entry_is_still_an_entry():
    assert [dict(e.fields) for e in read(ENTRY + "\n\n\n$$$$\n" + ENTRY)][1] == {}


def test_entries_without_a_separator_keep_their_own_fields():
    joined = ENTRY.removesuffix("$$$$\n") + "two" + ENTRY.replace("\n1\n", "\n2\n")
    assert [(e.title, e.fields["ID"]) for e in read(joined)] == [("", "1"), ("two", "2")]
    assert [e.title for e in read("a" + MOLFILE + "b" + MOLFILE)] == ["a", "b"]


def test_every_cut_inside_an_entry_is_an_error():
    for size in range(len("\n  p"), len(ENTRY) - 1):
        with pytest.raises(InputError, match=r"f\.sdf.*cut short"):
            read(ENTRY + ENTRY[:size])


def test_endless_entry_is_refused(monkeypatch):
    monkeypatch.setattr(sdf, "MAX_ENTRY_CHARACTERS", 100)
    with pytest.raises(InputError, match="over 100 characters"):
        read("x\n" * 100)


@given(st.lists(st.text("ab <é;$", min_size=1).filter(str.strip), max_size=4), st.integers(1, 90))
def test_values_survive_any_chunk_size(values, size):
    text = "".join(f"{MOLFILE}> <V>\n.{value}.\n\n$$$$\n" for value in values)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sdf, "_CHUNK_CHARACTERS", size)
        assert [entry.fields["V"] for entry in read(text)] == [f".{value}." for value in values]
