import hashlib

import pytest

import mzdepot
from tests.records import ETHANOL, GLYCINE, alkane, hmdb_file, kegg_folder, metabolite

TEN = [metabolite(number, smiles=alkane(number)) for number in range(1, 11)]


@pytest.fixture
def load(db, tmp_path):
    def load_hmdb(*entries, **options):
        return mzdepot.load(
            "hmdb", hmdb_file(tmp_path / "hmdb.xml", *entries), db=db.url, **options
        )

    return load_hmdb


def counts(release):
    return release.added_count, release.changed_count, release.withdrawn_count


def ids(db):
    rows = db.rows("select accession, compound_id from mzdepot.source_record")
    return {row["accession"]: row["compound_id"] for row in rows}


def diff(db, *releases):
    rows = db.rows("select * from mzdepot.diff(%s, %s)", releases)
    return [(r["change"], r["accession"], r["field"], r["old_value"], r["new_value"]) for r in rows]


def test_a_release_records_what_was_loaded(db, load, tmp_path):
    load({"version": "5.0", **TEN[0]})
    [row] = db.rows("select * from mzdepot.release")
    assert (row["release_id"], row["source"], row["version"]) == (1, "hmdb", "5.0")
    assert row["checksum"] == hashlib.sha256((tmp_path / "hmdb.xml").read_bytes()).hexdigest()
    assert row["published_at"] and row["added_count"] == 1


def test_an_unchanged_input_makes_no_release(db, load):
    load(*TEN)
    again = load(*TEN)
    assert (again.is_new, again.release_id) == (False, 1)
    assert len(mzdepot.releases(db=db.url)) == 1


def test_the_same_input_loads_again_after_a_rollback_or_an_addition(db, load):
    load(*TEN[:9])
    load(*TEN)
    mzdepot.rollback(1, db=db.url)
    assert counts(load(*TEN)) == (1, 0, 0)
    load(metabolite(11), add=True)
    assert counts(load(metabolite(11), allow_shrink=True)) == (0, 0, 10)


def test_a_small_change_writes_only_its_own_rows(db, load):
    load(*TEN)
    load({**TEN[0], "name": "Methane"}, *TEN[1:])
    for table in ("compound", "mass_index", "synonym"):
        written = f"select count(*) from mzdepot_store.{table} group by xmin::text order by 1"
        assert db.column(written) == [1, 9]


def test_diff_lists_records_fields_and_structures(db, load):
    load(*TEN)
    renamed = {**TEN[1], "name": "Ethane", "synonyms": {"synonym": "Bimethyl"}}
    release = load(renamed, metabolite(3, inchi=ETHANOL), *TEN[3:], metabolite(11))
    assert counts(release) == (1, 2, 1)
    changes = diff(db, 1, 2)
    assert [each for each in changes if each[1] != "HMDB0000003"] == [
        ("withdrawn", "HMDB0000001", None, None, None),
        ("changed", "HMDB0000002", "name", "Compound 2", "Ethane"),
        ("changed", "HMDB0000002", "synonym", None, "Bimethyl"),
        ("added", "HMDB0000011", None, None, None),
    ]
    propane, ethanol = "ATUOYWHBWRKTHZ-UHFFFAOYSA-N", "LFQSCWFLJHTTHZ-UHFFFAOYSA-N"
    assert ("changed", "HMDB0000003", "inchikey", propane, ethanol) in changes
    assert ("changed", "HMDB0000003", "inchikey", ethanol, propane) in diff(db, 2, 1)
    assert diff(db, 2, 2) == [] and len(diff(db, 0, 1)) == 10


def test_a_changed_pathway_link_is_listed_with_the_versions(db, cli, tmp_path):
    for version, pathways in (("112", ["map00260"]), ("113", ["map00260", "map00480"])):
        folder = kegg_folder(tmp_path / "kegg", ("C00037", "Glycine", GLYCINE, pathways))
        mzdepot.load("kegg", folder, version=version, db=db.url)
    assert cli(db, "releases").column("version") == ["112", "113"]
    [row] = cli(db, "diff", 1, 2).rows
    assert (row["field"], row["old_value"], row["new_value"][:8]) == ("pathway", "", "map00480")


def test_ids_survive_withdrawal_and_rollback_and_are_not_reused(db, load):
    load(*TEN)
    before = ids(db)
    load(*TEN[1:], metabolite(11, inchi=ETHANOL))
    ethanol_id = ids(db)["HMDB0000011"]
    for query in ("HMDB0000001", f"mzdepot:{before['HMDB0000001']}"):
        [row] = db.rows("select * from mzdepot.lookup(%s)", [query])
        assert (row["compound_id"], row["is_withdrawn"]) == (before["HMDB0000001"], True)
    assert db.rows("select * from mzdepot.search_mz(16.0313, 'neutral')") == []

    release = mzdepot.rollback(1, db=db.url)
    assert (release.release_id, counts(release), ids(db)) == (3, (1, 0, 1), before)
    assert diff(db, 1, 3) == []
    load(*TEN, metabolite(12, inchi=GLYCINE), metabolite(13, inchi=ETHANOL))
    assert ids(db)["HMDB0000013"] == ethanol_id
    assert ids(db)["HMDB0000012"] not in (*before.values(), ethanol_id)


def test_status_follows_a_rollback(db, load, cli):
    load({"version": "4.0", **TEN[0]}, *TEN[1:], {"name": "no accession"})
    load({"version": "5.0", **TEN[0]}, *TEN[1:9])
    assert cli(db, "rollback", 1).status == 0
    [row] = cli(db, "status").rows
    assert (row["version"], row["record_count"], row["rejected_count"]) == ("4.0", "10", "1")
    assert "permission" in row["terms"]


def test_status_shows_the_overlap_on_a_terminal(shared_sample_db, cli):
    shared = shared_sample_db.value(
        "select count(*) from mzdepot.compound where sources @> '{hmdb,kegg}'"
    )
    shown = cli(shared_sample_db, "status", "--format", "table").out
    assert f"hmdb and kegg: {shared}" in shown and "Pathway Solutions" in shown


def test_losing_over_a_fifth_is_refused_unless_allowed(db, load):
    load(*TEN)
    with pytest.raises(mzdepot.MzdepotError, match=r"loses 3 of its 10 records.*--allow-shrink"):
        load(*TEN[:7])
    assert len(ids(db)) == 10
    assert counts(load(*TEN[:8])) == (0, 0, 2)
    assert counts(load(*TEN[:1], allow_shrink=True)) == (0, 0, 7)
    assert mzdepot.check(db=db.url)["is_ok"].all()


def test_a_load_that_is_mostly_rejects_is_refused(db, load):
    with pytest.raises(mzdepot.MzdepotError, match="2 of 3 entries"):
        load(TEN[0], {"name": "a"}, {"name": "b"})
    assert db.value("select mzdepot.current_release()") is None


def test_an_addition_updates_and_withdraws_none(db, load):
    load(*TEN)
    assert counts(load({**TEN[0], "name": "Methane"}, metabolite(11), add=True)) == (
        1,
        1,
        0,
    )
    assert len(ids(db)) == 11


def test_a_dry_run_shows_the_diff_and_publishes_nothing(db, load, cli, tmp_path):
    load(*TEN)
    done = cli(db, "load", "hmdb", hmdb_file(tmp_path / "next", *TEN[1:]), "--dry-run")
    assert [(row["change"], row["accession"]) for row in done.rows] == [
        ("withdrawn", "HMDB0000001")
    ]
    refused = cli(db, "load", "hmdb", hmdb_file(tmp_path / "next", TEN[0]), "--dry-run")
    assert refused.status == 1 and refused.out.count("withdrawn") == 9
    assert db.value("select mzdepot.current_release()") == 1 and len(ids(db)) == 10


def test_check_finds_a_damaged_mass_index_and_repairs_it(db, load, cli):
    load(*TEN)
    db.rows("update mzdepot_store.mass_index set search_mass = 1 where formula = 'CH4'")
    db.rows("delete from mzdepot_store.mass_index where formula = 'C2H6'")
    done = cli(db, "check")
    assert done.status == 1 and "2 compounds differ from the mass index" in done.err
    assert set(cli(db, "check", "--repair").column("is_ok")) == {"true"}


def test_pruning_keeps_the_present_and_the_withdrawn_ids(db, load, cli):
    load(*TEN)
    for name in ("Second", "Third", "Fourth"):
        load({**TEN[1], "name": name}, *TEN[2:])
    assert mzdepot.prune(2, db=db.url) == 2
    assert db.value("select count(*) from mzdepot_store.record") == 11
    assert db.value("select is_withdrawn from mzdepot.lookup('HMDB0000001')")
    for arguments in (("diff", 2, 4), ("rollback", 1)):
        done = cli(db, *arguments)
        assert done.status == 1 and "pruned. The oldest is 3" in done.err
    mzdepot.rollback(3, db=db.url)
    assert db.value("select name from mzdepot.lookup('HMDB0000002')") == "Third"


def test_an_unknown_release_is_named(db, load, cli):
    load(*TEN)
    done = cli(db, "rollback", 7)
    assert done.status == 1 and "no release 7. The latest is 1" in done.err
