"""A dump of every release opens, whole. tools/make_release_dump.py says what each holds."""

import pytest

import mzdepot
from tests.warehouse.operations.releases import DUMPS


def test_this_version_has_its_dump():
    assert mzdepot.__version__ in [dump.stem for dump in DUMPS]
    assert all(dump.with_suffix(".sql.xz").exists() for dump in DUMPS)


@pytest.mark.parametrize("dump", DUMPS, ids=lambda dump: dump.stem)
def test_the_dump_opens_whole(server, dump):
    db = server.create()
    mzdepot.restore(dump, db=db.url)

    assert mzdepot.check(db=db.url)["is_ok"].all()
    actions = db.column("select action from mzdepot.release order by release_id")
    assert actions == ["load", "load", "rollback", "load", "load", "load", "load"]
    found = mzdepot.lookup(["HMDB00123", "HMDB0000097", "HMDB0000108"], db=db.url)
    assert found[["compound_id", "name", "is_withdrawn"]].values.tolist() == [
        [1, "Glycine", False],
        [2, "Choline", False],
        [3, "Ethanol", True],
    ]
    assert db.column("select reason from mzdepot.reject") == ["no accession"]
    assert db.column("select stated from mzdepot.conflict where source = 'hmdb'") == ["C2H4NO2"]
    assert (
        db.value("select pathway_id from mzdepot.compound_pathway where compound_id = 1")
        == "map00260"
    )
    assert db.value("select count(*) from mzdepot.adduct where adduct = '[M+Cs]+'") == 1

    [standard] = db.rows("select * from mzdepot.annotate('{76.0393}', '{1.5}', top => 1)")
    assert (standard["compound_id"], standard["evidence_level"]) == (1, "in-house standard")
    spectrum = "mzdepot.search_spectrum('{110.0713,138.0662}', '{28,100}', 195.0877, top => 1)"
    assert db.value(f"select name from {spectrum}") == "Caffeine"
    assert "L-Lysine" in db.column("select name from mzdepot.search_cems('{147.1128}', '{0.6}')")

    mzdepot.rollback(2, db=db.url)
    assert db.column("select compound_id from mzdepot.compound order by 1") == [1, 3]
