import json

import pytest

import mzdepot
from etl.pipeline.refreshing import RefreshError
from tests.commands import finish, start
from tests.records import sdf_file
from tests.stand_ins import Answer


def names(db):
    return db.column("select name from mzdepot.source_record order by accession")


def latest(db):
    return db.value("select mzdepot.current_release()")


def lipids(path, count):
    return sdf_file(path, *({"LM_ID": f"LMFA0101{n:04}", "NAME": "Lipid"} for n in range(count)))


def test_each_source_is_refreshed_from_where_it_came(db, cli, kegg, mine, hmdb):
    kegg.fill(2)
    mine.fill(2)
    mzdepot.load("hmdb", hmdb([1]), db=db.url)
    mzdepot.load("kegg", url=kegg.url, db=db.url)
    mzdepot.load("mine", url=mine.url, mine_database="yeast", db=db.url)
    assert cli(db, "refresh", "-q") == (0, "", "")
    assert latest(db) == 3

    hmdb([1, 2])
    kegg.names["C00002"] = "Ethane"
    mine.fill(4)
    found = [(r.source, r.added_count, r.changed_count) for r in mzdepot.refresh(db=db.url)]
    assert found == [("hmdb", 1, 0), ("kegg", 0, 1), ("mine", 2, 0)]
    assert {r.path for r in mine.requests} == {"/get-ids/yeast/compounds", "/get-comps/yeast"}


def test_one_failure_does_not_stop_the_others(db, cli, site, hmdb, tmp_path):
    site.content = lipids(tmp_path / "lipids.sdf", 1).read_bytes()
    mzdepot.load("lipidmaps", url=site.url, db=db.url)
    mzdepot.load("hmdb", hmdb([1]), db=db.url)
    hmdb([1, 2])
    site.faults = [Answer(status=404)]
    finished = cli(db, "refresh", "-q")
    assert finished.status == 1 and "Not refreshed: lipidmaps." in finished.err
    assert names(db) == ["Compound 1", "Compound 2", "Lipid"]

    hmdb([]).unlink()
    with pytest.raises(RefreshError, match=r"hmdb: .*hmdb\.xml, which no longer exists") as raised:
        mzdepot.refresh(db=db.url)
    assert [release.source for release in raised.value.refreshed] == ["lipidmaps"]


def test_a_moved_file_is_followed_once_it_has_been_loaded_from_there(db, hmdb, tmp_path):
    mzdepot.load("hmdb", hmdb([1]), db=db.url)
    assert not mzdepot.load("hmdb", hmdb([1]).rename(tmp_path / "moved.xml"), db=db.url).is_new
    hmdb([1, 2], "moved.xml")
    assert mzdepot.refresh(db=db.url)[0].added_count == 1


def test_standard_input_cannot_be_read_again(db, cli, hmdb):
    process = start("--db", db.url, "load", "hmdb", "-", stdin=-1)
    assert finish(process, hmdb([1]).read_text()).status == 0
    finished = cli(db, "refresh")
    assert finished.status == 1 and "standard input" in finished.err


def test_the_config_chooses_sources_and_a_dry_run_makes_one_table(db, cli, hmdb, tmp_path):
    assert "No source has been loaded" in cli(db, "refresh").err
    hmdb([1])
    lipids(tmp_path / "lipids.sdf", 2)
    config = tmp_path / "home" / "config.toml"
    config.parent.mkdir(exist_ok=True)
    sections = "[sources.hmdb]\npath = '../hmdb.xml'\n[sources.lipidmaps]\npath = '../lipids.sdf'"
    config.write_text(sections)
    rows = json.loads(cli(db, "refresh", "--dry-run", "--format", "json").out)
    assert [row["source"] for row in rows] == ["hmdb", "lipidmaps", "lipidmaps"]
    assert latest(db) is None

    config.write_text(f"refresh = ['hmdb']\n{sections}")
    assert [release.source for release in mzdepot.refresh(db=db.url)] == ["hmdb"]
    assert [release.source for release in mzdepot.refresh("lipidmaps", db=db.url)] == ["lipidmaps"]


@pytest.fixture
def extended(db, hmdb):
    """Metabolites 1 to 3, and an addition that restates 3 and brings 4 and 5."""
    mzdepot.load("hmdb", hmdb([1, 2, 3]), db=db.url)
    mzdepot.load("hmdb", hmdb([3, 4, 5], "extra.xml", "Extra"), add=True, db=db.url)
    return db


def test_additions_survive_and_an_unchanged_source_is_left_alone(extended, cli, hmdb):
    assert "unchanged since release 2" in cli(extended, "refresh").err
    hmdb([2, 3, 6])
    changes = [(row["change"], row["name"]) for row in cli(extended, "refresh", "--dry-run").rows]
    assert changes == [("withdrawn", "Compound 1"), ("added", "Compound 6")]
    assert "1 added, 0 changed, 1 withdrawn, 4 unchanged" in cli(extended, "refresh").err
    assert names(extended) == ["Compound 2", "Extra 3", "Extra 4", "Extra 5", "Compound 6"]
    assert not mzdepot.refresh(db=extended.url)[0].is_new
    assert cli(extended, "check").status == 0


def test_a_source_with_additions_is_refreshed_whole_or_not_at_all(extended, cli, hmdb):
    hmdb([1, 2, 3, 6])
    hmdb([], "extra.xml").write_text("<hmdb><metabolite>")
    assert cli(extended, "refresh").status == 1
    hmdb([3], "extra.xml")
    assert "loses 2 of its 5 records" in cli(extended, "refresh").err
    assert latest(extended) == 2
    assert cli(extended, "refresh", "--allow-shrink").status == 0
    assert names(extended) == ["Compound 1", "Compound 2", "Compound 3", "Compound 6"]


def test_an_addition_that_was_rolled_back_stays_out(extended, hmdb):
    mzdepot.rollback(1, db=extended.url)
    hmdb([1, 2, 3, 6])
    mzdepot.refresh(db=extended.url)
    assert names(extended) == ["Compound 1", "Compound 2", "Compound 3", "Compound 6"]


def test_an_addition_made_during_the_download_is_not_lost(db, cli, site, hmdb):
    site.content = hmdb(range(1, 10)).read_bytes()
    mzdepot.load("hmdb", url=site.url, db=db.url)

    def add(answer):
        mzdepot.load("hmdb", hmdb([10], "extra.xml"), add=True, db=db.url)
        return answer

    site.faults = [add]
    assert "meanwhile" in cli(db, "refresh").err
    assert cli(db, "refresh").status == 0
    assert len(names(db)) == 10
