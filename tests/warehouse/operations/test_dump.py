import json
import re
import shutil
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest

import migrations
from mzdepot import dump, restore
from tests.commands import finish, start
from tests.records import hmdb_file, metabolite
from tests.warehouse.operations.public_calls import PUBLIC_CALLS, answers
from tests.warehouse.operations.scenes import (
    addition,
    content,
    holding,
    made_up_count,
    wait_for_blocked,
)

NEXT_ID = "select nextval(pg_get_serial_sequence('mzdepot_store.identity', 'compound_id'))"


@pytest.fixture(scope="module")
def sample_dump(shared_sample_db, tmp_path_factory):
    path = tmp_path_factory.mktemp("dump") / "sample.zip"
    dump(path, db=shared_sample_db.url)
    return path


def edited(source, target, member, change):
    with zipfile.ZipFile(source) as original, zipfile.ZipFile(target, "w") as copy:
        for name in original.namelist():
            data = original.read(name)
            copy.writestr(name, change(data) if name == member else data)
    return target


def stating(**fields):
    return "manifest.json", lambda data: json.dumps(json.loads(data) | fields)


def test_everything_comes_back_in_an_empty_database(server, sample_db, tmp_path, cli):
    odd = metabolite(9_000_009, 'tab\there \\N \\. "β"', chemical_formula="CH4")
    path = hmdb_file(tmp_path / "odd.xml", odd, metabolite(9_000_008), {"name": "no accession"})
    assert cli(sample_db, "load", "hmdb", path, "--add").status == 0
    assert cli(sample_db, "rollback", 4).status == 0
    assert cli(sample_db, *addition(tmp_path), "--dry-run").status == 0
    sample_db.rows("select mzdepot.register_adduct('[M+Cs]+', true)")
    sample_db.rows("delete from mzdepot_store.adduct_alias where alias = 'M+K'")
    sample_db.rows(f"alter database {sample_db.name} set extra_float_digits = -9")
    sample_db.rows(f"alter database {sample_db.name} set datestyle = 'SQL, DMY'")
    assert sample_db.value("select count(*) from mzdepot.reject") > 0
    target = server.create()

    assert cli(sample_db, "db", "dump", "-o", tmp_path / "all.zip").err.startswith("Dumped 6 ")
    assert cli(target, "db", "restore", tmp_path / "all.zip").err.startswith("Restored 6 ")

    assert content(target) == content(sample_db)
    assert target.value(NEXT_ID) == sample_db.value(NEXT_ID)
    assert target.value("select count(*) from pg_stats where tablename = 'mass_index'") > 0
    assert cli(target, "rollback", 5).status == 0
    assert cli(target, "check").status == 0


def test_from_the_embedded_server_to_another(tcp_db, db, tmp_path):
    dump(tmp_path / "move.zip", db=tcp_db.url)
    db.rows("create view public.mine as select name from mzdepot.compound")
    restore(tmp_path / "move.zip", db=db.url)
    assert content(db) == content(tcp_db)
    assert db.value("select count(*) from public.mine") > 300
    search = [PUBLIC_CALLS["search_mz_batch"], PUBLIC_CALLS["lookup_batch"]]
    assert answers(db, search) == answers(tcp_db, search)


def test_a_dump_shows_one_release_while_a_load_commits(sample_db, db, tmp_path, cli):
    # Sequences are read after the snapshot is taken, and before any table.
    sample_db.rows("create sequence mzdepot_store.held")
    before = content(sample_db)
    with ThreadPoolExecutor() as pool:
        with holding(sample_db, "drop sequence mzdepot_store.held"):
            dumping = pool.submit(dump, tmp_path / "d.zip", db=sample_db.url)
            wait_for_blocked(sample_db)
            assert cli(sample_db, *addition(tmp_path)).status == 0
        dumping.result()
    restore(tmp_path / "d.zip", db=db.url)
    assert content(db) == before


def test_releases_go_only_with_replace(sample_db, shared_sample_db, sample_dump, tmp_path, cli):
    cli(sample_db, *addition(tmp_path))
    highest_id = sample_db.value("select max(compound_id) from mzdepot.compound")
    ids = content(sample_db)["identity"]
    refused = cli(sample_db, "db", "restore", sample_dump)
    assert (refused.status, made_up_count(sample_db)) == (1, 3)
    assert "--replace" in refused.err
    with holding(sample_db, "select from mzdepot.compound, mzdepot.release limit 1"):
        assert cli(sample_db, "db", "restore", sample_dump, "--replace").status == 0
    assert content(sample_db) == content(shared_sample_db) | {"identity": ids}
    assert sample_db.value(NEXT_ID) > highest_id


@pytest.mark.parametrize(
    ("member", "change", "message"),
    [
        (*stating(mzdepot_dump_format=2), "newer than this program"),
        (*stating(revision="9999"), "newer than this program"),
        (*stating(program_version="99.0.0"), "newer than this program"),
        (*stating(tables=7), "damaged"),
        (*stating(tables={}), "is not in the dump"),
        ("manifest.json", lambda data: data[:99], "damaged"),
        ("manifest.json", lambda data: data.replace(b'"accession"', b'"x"'), "other columns"),
        ("manifest.json", lambda data: b"{}", "not a file that `mzdepot db dump` wrote"),
        ("tables/xref.copy", lambda data: data.partition(b"\n")[2], "damaged (xref has"),
        ("tables/xref.copy", lambda data: data + b"x\n", "damaged (xref: "),
    ],
)
def test_an_unfit_dump_changes_nothing(db, sample_dump, tmp_path, cli, member, change, message):
    before = content(db)
    done = cli(db, "db", "restore", edited(sample_dump, tmp_path / "bad.zip", member, change))
    assert done.status == 1
    assert "bad.zip" in done.err
    assert message in done.err
    assert content(db) == before
    assert db.value(NEXT_ID) == 1


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda data: data[: len(data) // 2], "cut short"),
        (lambda data: data[:9000] + bytes(50) + data[9050:], "damaged"),
        (lambda data: b"", "not a file that"),
        (lambda data: b"PGDMP" + data, "not a file that"),
        (lambda data: b"PK\x05\x06" + bytes(18), "not a file that"),
    ],
)
def test_a_broken_file_is_refused_before_any_server_starts(
    sample_dump, tmp_path, cli, change, message
):
    (tmp_path / "bad.zip").write_bytes(change(sample_dump.read_bytes()))
    done = cli(None, "db", "restore", tmp_path / "bad.zip")
    assert done.status == 1
    assert message in done.err
    assert not (tmp_path / "home").exists()


def test_a_failed_dump_keeps_the_last_one(server, tmp_path, cli):
    (tmp_path / "last.zip").write_text("the last backup")
    assert "holds no warehouse" in cli(server.admin, "db", "dump", tmp_path / "last.zip").err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["the last backup"]
    assert cli(server.admin, "db", "dump").status == 2


def test_a_dump_through_a_pipe(shared_sample_db, db, tmp_path):
    piped = finish(start("--db", shared_sample_db.url, "db", "dump", "-", encoding=None))
    (tmp_path / "piped.zip").write_bytes(piped.out)
    restore(tmp_path / "piped.zip", db=db.url)
    assert content(db) == content(shared_sample_db)


def test_what_is_left_out_is_named(db, tmp_path, cli):
    db.rows("""
        create table public.batches ();
        create view mzdepot."My view" as select 1;
        create table mzdepot_store.stray ()
    """)
    warning = cli(db, "db", "dump", tmp_path / "d.zip").err
    assert 'no part of mzdepot: mzdepot."My view", public.batches. ' in warning
    assert re.search(r"pg_dump \d+ or newer, such as .*pg_dump\.", warning)
    db.rows("insert into mzdepot_store.stray default values")
    assert "Not restored: mzdepot_store.stray" in cli(db, "db", "restore", tmp_path / "d.zip").err
    assert db.value("select count(*) from mzdepot_store.stray") == 1


def test_an_older_dump_is_migrated(db, shared_sample_db, sample_dump, tmp_path, monkeypatch):
    folder = shutil.copytree(migrations.FOLDER, tmp_path / "migrations")
    (folder / "versions" / "r9000_later.py").write_text(
        "from alembic import op\n"
        f"revision, down_revision = '9000', '{migrations.revisions()[-1]}'\n"
        "def upgrade():\n"
        "    op.execute('create table mzdepot_store.later as table mzdepot_store.identity')\n"
    )
    monkeypatch.setattr(migrations, "FOLDER", folder)
    db.rows("create view public.mine as select name from mzdepot.compound")
    restore(sample_dump, db=db.url)
    restored, original = content(db), content(shared_sample_db)
    assert restored.pop("later") == original["identity"]
    assert restored.pop("alembic_version") != original.pop("alembic_version")
    assert restored == original
    assert db.value("select count(*) from public.mine") > 300
    assert db.value(NEXT_ID) > db.value("select max(compound_id) from mzdepot.compound")
