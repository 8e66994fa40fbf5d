import bz2
import gzip
import io
import lzma
import tarfile
import zipfile

import pytest

from etl.formats import archives
from etl.formats.archives import Input, open_content, open_inputs
from etl.formats.text import head_text, read_lines
from warehouse.errors import InputError

CONTENT = b"".join(b"line %d\n" % number for number in range(12_000))


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def tarred(members):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w") as archive:
        for name, content in members.items():
            member = tarfile.TarInfo(name)
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
    return buffer.getvalue()


def unpack(content):
    return [(file.name, file.stream.read()) for file in open_content("f", content)]


PACKINGS = {
    "gz": gzip.compress,
    "xz": lzma.compress,
    "bz2": bz2.compress,
    "zip": lambda content: zipped({"a/b": content}),
    "tar": lambda content: tarred({"./a/b": content}),
    "tar.gz": lambda content: gzip.compress(tarred({"a": content})),
    "zip in tar": lambda content: tarred({"a": zipped({"b": gzip.compress(content)})}),
}


@pytest.mark.parametrize("packing", PACKINGS)
def test_packing_is_found_by_content(packing):
    assert [content for _, content in unpack(PACKINGS[packing](CONTENT))] == [CONTENT]


@pytest.mark.parametrize("packing", ["gz", "xz", "bz2", "zip", "tar", "tar.gz"])
def test_truncated_archive_is_an_error(packing):
    packed = PACKINGS[packing](CONTENT)
    with pytest.raises(InputError, match=r"^f.*cut short or damaged"):
        unpack(packed[: len(packed) // 2])


@pytest.mark.parametrize("packing", ["gz", "xz", "bz2", "zip", "tar.gz"])
def test_changed_byte_is_an_error(packing):
    packed = bytearray(PACKINGS[packing](CONTENT))
    packed[len(packed) // 2] ^= 0xFF
    with pytest.raises(InputError, match="damaged"):
        unpack(bytes(packed))


def test_tar_cut_between_members_is_an_error():
    with pytest.raises(InputError, match="cut short"):
        unpack(tarred({"a": b"1", "b": b"2"})[:1024])


@pytest.mark.parametrize("pack", [zipped, tarred])
def test_members_may_be_left_unread_and_clutter_is_passed_over(pack):
    members = {"a": CONTENT, "__MACOSX/._a": b"x", ".DS_Store": b"x", "b/c": b""}
    assert [file.name for file in open_content("f", pack(members))] == ["f/a", "f/b/c"]


def test_folder_is_read_in_order_with_progress(tmp_path):
    (tmp_path / "sub").mkdir()
    for name in ("sub/b", "a", ".hidden"):
        (tmp_path / name).write_bytes(b"12345")
    progress = []
    files = [(f.base_name, f.stream.read()) for f in open_inputs([tmp_path], progress.append)]
    assert files == [("a", b"12345"), ("b", b"12345")]
    assert progress[-1] == 10


def test_small_files_count_for_progress_and_limits_though_only_their_heads_are_read(
    tmp_path, monkeypatch
):
    (tmp_path / "a").write_bytes(b"12345")
    progress = []
    assert [file.head for file in open_inputs([tmp_path], progress.append)] == [b"12345"]
    assert progress[-1] == 5
    monkeypatch.setattr(archives, "FREE_EXPANSION_BYTES", 100_000)
    bomb = gzip.compress(zipped({str(number): bytes(60_000) for number in range(50)}))
    with pytest.raises(InputError, match="times its size"):
        list(open_content("f", bomb))


def test_missing_path_and_empty_folder(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        list(open_inputs([tmp_path / "absent"]))
    with pytest.raises(InputError, match="holds no files"):
        list(open_inputs([tmp_path]))


def test_limits(monkeypatch):
    nested = b"x"
    for _ in range(archives.MAX_NESTING + 1):
        nested = gzip.compress(nested)
    with pytest.raises(InputError, match="nested"):
        unpack(nested)
    monkeypatch.setattr(archives, "FREE_EXPANSION_BYTES", 1000)
    with pytest.raises(InputError, match="times its size"):
        unpack(gzip.compress(gzip.compress(bytes(5_000_000))))


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_text_in_any_encoding(encoding, line_end):
    file = Input.from_bytes("f", f"café{line_end}5 µg{line_end}".encode(encoding))
    assert head_text(file) == "café\n5 µg\n"
    assert list(read_lines(file)) == [(1, "café"), (2, "5 µg")]
