"""Editing a file in queries/ is all it takes to change a warehouse that is in use."""

import pytest

import queries
from mzdepot import upgrade
from mzdepot.demo import load_libraries
from tests.warehouse.operations.public_calls import PUBLIC_CALLS, answers
from tests.warehouse.operations.releases import definitions, old_versions
from tests.warehouse.operations.scenes import content, edit_program, newer_program
from warehouse.errors import MzdepotError

PEAK_BIN = "spectra/indexed_peaks", ("1e8), -1e8) * 10)", "1e8), -1e8) * 20)")
LATER_COLUMN = "chemistry/element_count", ("integer\n", "integer, place bigint\n")
FILLED_COLUMN = "chemistry/formula_atoms", ("count::int", "count::int, place")
LATER_FIELD = "search/mass_search", ("    mode text,\n", "    later text,\n    mode text,\n")


def test_internal_objects_become_those_of_a_fresh_install(server, sample_db, monkeypatch):
    calls = [PUBLIC_CALLS[name] for name in ("annotate", "search_mz", "search_oxpc")]
    before = answers(sample_db, calls)
    sample_db.rows("""
        create type mzdepot_internal.bygone_pair as (a integer, b integer);
        create function mzdepot_internal.bygone(pair mzdepot_internal.bygone_pair) returns integer
            return pair.a;
        create view mzdepot_internal.bygone_view as select mzdepot_internal.bygone((1, 2));
        create aggregate mzdepot_internal.bygone_sum(integer) (sfunc = int4pl, stype = integer)
    """)
    edit_program(monkeypatch, "annotation/check_top", ("integer)", "integer, most int default 9)"))
    edit_program(monkeypatch, *LATER_FIELD)
    # The public views ion and migration stand on this one.
    edit_program(monkeypatch, "standards/standard", ("select\n", "select\n    1 as later,\n"))
    fresh = server.create()
    assert upgrade(db=sample_db.url) and upgrade(db=fresh.url)

    assert definitions(sample_db) == definitions(fresh)
    assert answers(sample_db, calls) == before
    assert sample_db.value("select mzdepot_internal.check_top(3, most => 5)") == 3
    assert sample_db.value("select to_regnamespace('mzdepot_compat')") is None


def test_open_search_finds_its_hit_after_an_edit_to_peak_bin(sample_db, monkeypatch):
    load_libraries(sample_db.url)
    edit_program(monkeypatch, *PEAK_BIN)
    upgrade(db=sample_db.url)
    assert sample_db.value("select mzdepot_internal.peak_bin(100)") == 2000
    search = "mzdepot.search_spectrum('{110.0713,138.0662}', '{28,100}', search => 'open')"
    assert sample_db.value(f"select name from {search} where rank = 1") == "Caffeine"


@pytest.mark.parametrize(
    ("path", "replacement", "is_derived_anew"),
    [
        (*PEAK_BIN, True),
        ("merge/derive/50_mass_index", ("is_predicted, search_mass", "search_mass"), True),
        ("compounds/merged_sets", ("order by 1", "order by 1 desc"), True),
        ("chemistry/read_charge", ("then -1", "then -2"), True),
        ("spectra/mz_tolerance", ("fraction float8);", "fraction real);"), True),
        ("spectra/indexed_peaks", ("- 1e-9", "- 1e-8"), False),
        ("spectra/indexed_peaks", ("The bin of", "The slot of"), False),
        ("spectra/indexed_peaks", ("    select floor", "  -- It's; so.\n select\n floor"), False),
        ("merge/derive/50_mass_index", ("-- In order", "-- Sorted in order"), False),
        ("annotation/check_top", ("2147483647", "1000"), False),
    ],
)
def test_only_what_the_merge_steps_use_counts(monkeypatch, path, replacement, is_derived_anew):
    before = queries.merge_fingerprint()
    edit_program(monkeypatch, path, replacement)
    assert (queries.merge_fingerprint() != before) == is_derived_anew


def test_a_public_function_grows_twice_under_analysts_views(sample_db, monkeypatch):
    sample_db.rows("""
        create view public.oldest as select * from mzdepot.search_mz(400.3432, tolerance_ppm => 5);
        create view public.mass as select mzdepot.formula_mass('C2') as value;
        create view public.species as select * from mzdepot.annotate_species('{400.3432}')
    """)
    hits, species = sample_db.rows("table oldest"), sample_db.rows("table species")
    assert hits and species
    # A rebuild would repair this, and none of these edits calls for one.
    sample_db.rows("update mzdepot_store.compound set smiles = 'untouched'")

    edit_program(monkeypatch, "search/search_mz", ("null\n)", "null, tag text default 'a'\n)"))
    edit_program(monkeypatch, "chemistry/formula_mass", ("text)", "text, n float8 default 1)"))
    edit_program(monkeypatch, "annotation/annotate", ("null\n)", "null, later int default 0\n)"))
    upgrade(db=sample_db.url)
    sample_db.rows(
        "create view public.older as select * from mzdepot.search_mz(400.3432, tag => 'b')"
    )
    assert sample_db.value("table mass") == 24
    assert sample_db.rows("table species") == species
    assert (
        sample_db.rows("select * from mzdepot.annotate_species('{400.3432}', later => 1)")
        == species
    )

    sample_db.rows("drop view mass, species")
    edit_program(monkeypatch, "search/mz_hit", ("text\n)", "text, label text\n)"))
    edit_program(
        monkeypatch,
        "search/search_mz",
        ("'a'\n)", "'a', mark text default '!'\n)"),
        ("adduct, compound_id, name,", "adduct, compound_id, tag || name,"),
        ("lipidmaps_id\n", "lipidmaps_id, tag || mark\n"),
    )
    upgrade(db=sample_db.url)
    assert sample_db.rows("table oldest") == [hit | {"name": "a" + hit["name"]} for hit in hits]
    assert sample_db.column("select name from older")[0] == "b" + hits[0]["name"]
    assert set(sample_db.column("select label from mzdepot.search_mz(400.3432)")) == {"a!"}
    assert old_versions(sample_db) == ["mzdepot_compat.search_mz__1", "mzdepot_compat.search_mz__2"]
    assert sample_db.value("select min(smiles) from mzdepot.compound") == "untouched"


def test_a_public_type_gains_a_column_under_a_view_and_a_table(db, monkeypatch):
    db.rows("""
        create view public.atoms as select * from mzdepot.formula_atoms('H2');
        create table public.kept as select atom from mzdepot.formula_atoms('H2') as atom
    """)
    edit_program(monkeypatch, *LATER_COLUMN)
    edit_program(monkeypatch, *FILLED_COLUMN)
    upgrade(db=db.url)
    assert db.rows("table atoms") == [{"symbol": "H", "count": 2}]
    assert db.value("select atom::text from kept") == "(H,2,)"
    assert db.column("select place from mzdepot.formula_atoms('H2O')") == [1, 2]
    assert old_versions(db) == []


def test_a_wrapper_keeps_the_columns_of_a_function_that_had_no_named_type(db, monkeypatch):
    db.rows("""
        drop function mzdepot.formula_atoms;
        create function mzdepot.formula_atoms(formula text) returns table (symbol text, count int)
            language sql as 'select null::text, 0';
        create view public.atoms as select * from mzdepot.formula_atoms('H2O')
    """)
    edit_program(monkeypatch, *LATER_COLUMN)
    edit_program(monkeypatch, *FILLED_COLUMN)
    upgrade(db=db.url)
    assert db.rows("table atoms") == [{"symbol": "H", "count": 2}, {"symbol": "O", "count": 1}]
    assert db.column("select place from mzdepot.formula_atoms('H2O')") == [1, 2]


def test_what_an_analyst_needs_of_internal_objects_is_kept(sample_db, monkeypatch, caplog):
    sample_db.rows("""
        create view public.prying as
        select name from mzdepot_internal.match_mz(
            400.3432,
            mzdepot_internal.make_mass_search('positive', 5, null, null, 'mz', 'mz'),
            mzdepot_internal.make_compound_filter(null, null, null, null, null, null)
        );
        create view mzdepot.lookup as select 'mine'
    """)
    before = sample_db.rows("table prying")
    edit_program(monkeypatch, *LATER_FIELD)
    upgrade(db=sample_db.url)
    assert "view public.prying depends on function mzdepot_compat.match_mz__1" in caplog.text
    assert sample_db.rows("table prying") == before != []
    assert sample_db.value("table mzdepot.lookup") == "mine"

    sample_db.rows("drop view prying")
    newer_program(
        monkeypatch, "compounds/later", "create or replace view mzdepot.later as select 7"
    )
    upgrade(db=sample_db.url)
    assert old_versions(sample_db) == []
    assert sample_db.value("select to_regnamespace('mzdepot_compat')") is None


@pytest.mark.parametrize(
    ("path", "replacement"),
    [
        ("chemistry/element_count", ("count integer", "count bigint")),
        ("search/mz_hit", ("    adduct text,", "    later text,\n    adduct text,")),
        ("search/search_mz", ("    mode text", "    later text default '',\n    mode text")),
        ("search/search_mz", ("    kinds text[]", "    kind text[]")),
        ("search/search_mz", ("mode text default 'positive'", "mode text")),
        ("search/search_mz", ("setof mzdepot.mz_hit", "setof mzdepot.mz_batch_hit")),
        ("chemistry/hill_formula", ("(formula text)", "(formula text, required text)")),
        ("chemistry/formula_mass", ("returns float8", "returns numeric")),
        ("compounds/synonym", ("compound_id, synonym,", "synonym, compound_id,")),
    ],
)
def test_an_edit_that_would_break_analysts_changes_nothing(db, monkeypatch, path, replacement):
    before = definitions(db), content(db)
    edit_program(monkeypatch, path, replacement)
    with pytest.raises(MzdepotError, match=f"^queries/{path}.sql"):
        upgrade(db=db.url)
    assert (definitions(db), content(db)) == before
