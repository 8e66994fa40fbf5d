"""The same answers in a database of any locale."""

# ruff: noqa: RUF001

import psycopg2
import pytest

import mzdepot
from mzdepot.demo import load_libraries, load_sample
from tests.records import hmdb_file, metabolite
from tests.warehouse.operations.public_calls import PUBLIC_CALLS

MADE_UP = ["α-Madeupol", "Δ9-MADEUPIC ACID", "Acide écrit", "Выдумин", "INVENTIN"]
SPELLINGS = ["Α-MADEUPOL", "δ9-madeupic acid", "ACIDE ÉCRIT", "ВЫДУМИН", "inventin"]
PATTERNS = [r"^\w-MADEUP", r"\bδ\d", "É[a-z]+T$", "^[А-Я]+$", "^inven.in"]
CALLS = [
    *PUBLIC_CALLS.values(),
    "select * from mzdepot.lookup_batch('{chebi:16347,cid 5793,CITRIC ACID,l-isoleucine}')",
    "select * from mzdepot.lookup('krknybchxyngox-uhfffaoysa-n')",
    "select * from mzdepot.lookup('inchikey=PHIQHXFUZVPYII')",
    "select * from mzdepot.lookup('16347', 'CHEBI')",
    "select * from mzdepot.browse('INE$')",
    "select * from mzdepot.search_mz(400.3421, 'POSITIVE', sources => '{LIPIDMAPS}')",
    "select * from mzdepot.search_mz(162.1125, kinds => '{METABOLITE}', biospecimens => '{URINE}')",
    "select * from mzdepot.browse(formula => 'c6h12o6', is_exact => true)",
    "select * from mzdepot.rank_pathways('{CITRIC ACID,L-ALANINE,chebi:16347}'::text[])",
]


def filled(database, folder):
    load_libraries(database.url)
    records = (metabolite(9_000_000 + n, name) for n, name in enumerate(MADE_UP))
    mzdepot.load("hmdb", hmdb_file(folder / "h.xml", *records), add=True, db=database.url)
    return database


@pytest.fixture(
    scope="module",
    params=["locale_provider libc locale 'C'", "locale_provider icu icu_locale 'tr-TR' locale 'C'"],
    ids=["C", "Turkish"],
)
def abroad(server, request, tmp_path_factory):
    try:
        database = server.create(locale=request.param)
    except psycopg2.errors.FeatureNotSupported:
        pytest.skip("this server has no ICU")
    load_sample(database.url)
    return filled(database, tmp_path_factory.mktemp("abroad"))


def test_the_public_calls_give_the_same_rows_in_the_same_order(abroad, sample_db, tmp_path):
    filled(sample_db, tmp_path)
    assert [call for call in CALLS if abroad.rows(call) != sample_db.rows(call)] == []


def test_names_match_in_any_case(abroad):
    for name, spelling, pattern in zip(MADE_UP, SPELLINGS, PATTERNS, strict=True):
        assert abroad.column("select name from mzdepot.lookup(%s)", [spelling]) == [name]
        assert abroad.column("select name from mzdepot.browse(%s)", [spelling]) == [name]
        assert abroad.column("select name from mzdepot.browse(%s)", [pattern]) == [name]


def test_letters_fold_as_in_unicode(shared_db):
    points = [*range(0x20, 0x180), *range(0x386, 0x3D0), *range(0x400, 0x460)]
    # Turkish aside, and letters that Unicode folds into several.
    text = "".join(c for c in map(chr, points) if len(c.casefold()) == 1 and c != "ı")
    assert shared_db.value("select mzdepot_internal.fold_name(%s)", [text]) == text.casefold()
