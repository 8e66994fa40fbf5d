"""A live warehouse of every earlier release is upgraded under the feet of its analysts."""

import uuid

import pytest
from psycopg2.errors import InsufficientPrivilege
from psycopg2.extensions import make_dsn

import mzdepot
from tests.databases import Database
from tests.warehouse.operations.public_calls import PUBLIC_CALLS
from tests.warehouse.operations.releases import DUMPS, definitions, install_release, old_versions
from warehouse import roles
from warehouse.connection import connect

EARLIER = [dump for dump in DUMPS if dump.stem != mzdepot.__version__]
ANALYSTS_OBJECTS = """
    create view public.ranked as select * from mzdepot.annotate('{76.0393}', '{1.5}', top => 3);
    create view public.hits as select * from mzdepot.search_mz(76.0393, tolerance_ppm => 5);
    create materialized view public.kept as
        select hit.adduct, hit.error_ppm, candidate.name, candidate.evidence_level
        from mzdepot.search_mz(76.0393) as hit
        join mzdepot.annotate('{76.0393}') as candidate using (compound_id);
    create function public.names(mz float8) returns setof text language sql
    begin atomic
        select name from mzdepot.search_mz(mz)
        union all
        select name from mzdepot.annotate(array[mz]);
    end;
    create function public.best(mz float8) returns text language sql
    as 'select name from mzdepot.annotate(array[mz], top => 1)';
    grant select on all tables in schema public to public
"""
ANALYSTS_READS = [
    "table ranked",
    "table hits",
    "table kept",
    "select names(76.0393), best(76.0393)",
]
# Version 0.1.0 ranked by rules. These now rank by evidence, and explain their rows in its terms.
BY_RULES = {
    "table ranked": (
        "select * from mzdepot.annotate('{76.0393}', '{1.5}', top => 3, rank_by => 'rules')"
    ),
    **{
        PUBLIC_CALLS[name]: PUBLIC_CALLS[name].removesuffix(")") + ", rank_by => 'rules')"
        for name in ("annotate", "annotate_species")
    },
}
# Version 0.1.0 let the precursor's peak count in full, which put more wrong isomers first.
BY_ENTROPY = {
    PUBLIC_CALLS[name]: PUBLIC_CALLS[name].removesuffix(")") + ", score => 'entropy')"
    for name in ("search_spectrum", "search_spectrum_batch")
}


@pytest.fixture
def role(server):
    """A role of no rights, and a database that goes before it does."""
    name = f"role_{uuid.uuid4().hex[:8]}"
    server.admin.rows(f"create role {name} login password 'for-tests'")
    owner = server.create()
    other = Database(make_dsn(owner.url, user=name, password="for-tests"), name)
    yield owner, other
    other.close()
    server.drop(owner)
    server.admin.rows(f"drop role {name}")


def fitting(rows, former_rows):
    """The rows without the columns that they have gained."""
    return [
        {name: row[name] for name in former} for row, former in zip(rows, former_rows, strict=True)
    ]


def to_12_decimals(row):
    """As the scores of spectra are rounded."""
    scores = {name: row[name] for name in ("score", "reverse_score") if row.get(name)}
    return row | {name: pytest.approx(score, abs=1e-12) for name, score in scores.items()}


def check_answers(database, before):
    """Each statement gives its former rows. One of BY_RULES needs that ranking for its wording."""
    for statement, former in before.items():
        rows = fitting(database.rows((BY_RULES | BY_ENTROPY).get(statement, statement)), former)
        assert rows == list(map(to_12_decimals, former))
        if statement in BY_ENTROPY:
            assert database.rows(statement)[0]["name"] == former[0]["name"]
        if statement in BY_RULES:
            rows = fitting(database.rows(statement), former)
            unexplained = {"explanation": None}
            assert [row | unexplained for row in rows] == [row | unexplained for row in former]


@pytest.mark.parametrize("dump", EARLIER, ids=lambda dump: dump.stem)
def test_analysts_find_everything_as_it_was(role, shared_db, dump, tmp_path, caplog):
    db, reader = role
    install_release(db, dump)
    with connect(db.url) as connection:
        roles.grant_reading(connection, reader.name)
    db.rows(ANALYSTS_OBJECTS)
    released = db.column("select proname from pg_proc where pronamespace = 'mzdepot'::regnamespace")
    calls = [call for name, call in PUBLIC_CALLS.items() if name in released]
    before = {each: reader.rows(each) for each in ANALYSTS_READS + calls}
    assert all("Glycine" in str(before[each]) for each in ANALYSTS_READS)

    assert mzdepot.upgrade(db=db.url)

    db.rows("refresh materialized view kept")
    check_answers(reader, before)
    assert definitions(db) == definitions(shared_db)
    assert old_versions(db) == ["mzdepot_compat.annotate__1", "mzdepot_compat.search_mz__1"]
    assert mzdepot.check(db=db.url)["is_ok"].all()
    assert mzdepot.annotate([76.0393], "positive", save="later", db=db.url)["name"][0] == "Glycine"
    mzdepot.dump(tmp_path / "d.zip", db=reader.url)
    assert caplog.messages[-1].startswith(
        "Not in the dump, since they are no part of mzdepot:"
        " public.best, public.hits, public.kept, public.names, public.ranked."
    )
    assert "internal objects" not in caplog.text


def test_grants_and_revocations_hold_for_the_wrapper_and_the_new_function(role):
    db, reader = role
    install_release(db, DUMPS[0])
    with connect(db.url) as connection:
        roles.grant_reading(connection, reader.name)
    db.rows(ANALYSTS_OBJECTS)
    db.rows(f"""
        revoke execute on function mzdepot.annotate, mzdepot.search_mz, mzdepot.browse from public;
        grant execute on function mzdepot.search_mz to {reader.name}
    """)
    mzdepot.upgrade(db=db.url)
    for allowed in ("table hits", "select * from mzdepot.search_mz(76.0393)"):
        assert reader.rows(allowed)[0]["name"] == "Glycine"
    for refused in ("table ranked", PUBLIC_CALLS["annotate"], PUBLIC_CALLS["browse"]):
        with pytest.raises(InsufficientPrivilege, match="for function"):
            reader.rows(refused)


def test_an_owner_who_may_not_create_schemas(role):
    administrator, owner = role
    for name in ("mzdepot", "mzdepot_internal", "mzdepot_store"):
        administrator.rows(f"create schema {name}")
    administrator.rows(f"""
        grant all on schema mzdepot, mzdepot_internal, mzdepot_store, public to {owner.name};
        create extension pg_trgm schema mzdepot_internal
    """)
    install_release(owner, DUMPS[0])
    owner.rows(ANALYSTS_OBJECTS)
    before = {each: owner.rows(each) for each in ANALYSTS_READS}
    assert mzdepot.upgrade(db=owner.url)
    check_answers(owner, before)
    assert owner.rows("table ranked")[0].keys() == before["table ranked"][0].keys()
    assert old_versions(owner) == ["mzdepot_internal.annotate__1", "mzdepot_internal.search_mz__1"]
