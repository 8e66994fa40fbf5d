"""CMM's mass searches, as its manual and its R client cmmr call them."""

import csv
import math

import pytest

PREFIXES = ["/api", "/api/v3", "/mediator/api", "/mediator/api/v3"]
BATCH_KEYS = [
    *("identifier", "EM", "name", "formula", "adduct", "molecular_weight", "error_ppm"),
    *("ionizationScore", "finalScore", "cas", "kegg_compound", "kegg_uri", "hmdb_compound"),
    *("hmdb_uri", "lipidmaps_compound", "lipidmaps_uri", "metlin_compound", "metlin_uri"),
    *("pubchem_compound", "pubchem_uri", "inChiKey", "pathways"),
]
ADVANCED_KEYS = ["RT", "adductRelationScore", "RTscore", *BATCH_KEYS]
SCORES = ("ionizationScore", "adductRelationScore", "RTscore", "finalScore")
PROTON = 1.00727646
ARGININE = 174.11167570
PE_WITH_H, PE_WITH_NA = 716.5225, 738.5044


@pytest.fixture
def batch(service):
    return lambda **fields: service.ask("/api/v3/batch", **fields)["results"]


@pytest.fixture
def advanced(service):
    return lambda **fields: service.ask("/api/v3/advancedbatch", **fields)["results"]


def column(rows, key):
    return [row[key] for row in rows]


@pytest.mark.parametrize("prefix", PREFIXES)
def test_the_manuals_palmitoylcarnitine(service, prefix):
    assert service.get(f"{prefix}/test").json() == {"debug": "on"}
    asked = {"databases": ["hmdb"], "adducts": ["all"]}
    rows = service.ask(f"{prefix}/batch", masses=[400.3432], **asked)["results"]
    assert service.ask(f"{prefix}/simplesearch", mass=400.3432, **asked)["results"] == rows
    expected = {
        "EM": 400.3432,
        "name": "Palmitoylcarnitine",
        "formula": "C23H45NO4",
        "adduct": "M+H",
        "molecular_weight": pytest.approx(399.334858933, abs=1e-6),
        "error_ppm": 3,
        "ionizationScore": -2,
        "finalScore": -2,
        "hmdb_uri": "http://www.hmdb.ca/metabolites/HMDB0000222",
        "metlin_compound": "",
        "metlin_uri": "",
    }
    assert list(rows[0]) == BATCH_KEYS
    assert {key: rows[0][key] for key in expected} == expected
    assert type(rows[0]["error_ppm"]) is type(rows[0]["identifier"]) is int


@pytest.mark.parametrize(
    ("mass", "adduct", "formula", "error_ppm"),
    [
        (495.3352, "M+H", "C24H50NO7P", 5),
        (838.5571, "2M+Na", "C24H40O5", 0),
        (174.1109, "M+H", "C6H14N4O2", 4),
    ],
)
def test_the_manuals_neutral_masses(service, mass, adduct, formula, error_ppm):
    asked = {"masses": [mass], "masses_mode": "neutral", "adducts": [adduct]}
    old, new = (service.ask(f"{each}/batch", **asked)["results"][0] for each in PREFIXES[:2])
    assert (new["adduct"], new["formula"], new["error_ppm"]) == (adduct, formula, error_ppm)
    assert (old["EM"], new["EM"]) == (mass, pytest.approx(mass + PROTON, abs=1e-6))


def test_the_manuals_monoglyceride(advanced):
    rows = advanced(masses=[338.2299], retention_times=[8.144917], adducts=["all"])
    [row] = (row for row in rows if row["hmdb_compound"] == "HMDB0072858")
    assert (row["RT"], row["adduct"], row["error_ppm"]) == (8.144917, "M+ACN+Na", 1)
    assert (row["ionizationScore"], row["adductRelationScore"]) == (-2, -2)


@pytest.mark.parametrize("ppm", [-10.2, -9.8, 2.48, 2.52, 9.8, 10.2])
@pytest.mark.parametrize(
    ("adduct", "scale", "shift"),
    [("M+K", 1, 38.9631579), ("M+2H", 0.5, PROTON), ("2M+H", 2, PROTON)],
)
def test_window_and_error_are_on_the_neutral_mass(batch, ppm, adduct, scale, shift):
    rows = batch(masses=ARGININE * (1 + ppm / 1e6) * scale + shift, adducts=adduct)
    assert column(rows, "error_ppm") == ([math.floor(abs(ppm) + 0.5)] if abs(ppm) < 10 else [])


def test_true_neutral_masses_and_permanent_ions(batch):
    [row] = batch(masses=[174.1117], masses_mode="neutral", ion_mode="neutral")
    assert (row["EM"], row["adduct"], row["name"]) == (174.1117, "M", "L-Arginine")
    [row] = batch(masses=[104.107])
    assert (row["name"], row["adduct"], row["error_ppm"]) == ("Choline", "M+", 0)


def test_rows_follow_the_masses_and_then_the_adducts_of_the_request(batch, advanced):
    asked = {"masses": [400.3, 175.1, 400.3], "tolerance": 2000, "tolerance_mode": "mDa"}
    for search in (batch, advanced):
        rows = search(adducts=["M+Na", "M+NH4"], **asked)
        order = [(-row["EM"], row["adduct"] != "M+Na", row["error_ppm"]) for row in rows]
        assert order == sorted(order)
        assert len({each[:2] for each in order}) == 4
        assert len({(row["EM"], row["adduct"], row["identifier"]) for row in rows}) == len(rows)


def test_all_means_cmms_adducts_and_others_can_be_named(batch):
    without_ammonia = ARGININE + PROTON - 17.026549
    assert "L-Arginine" not in column(batch(masses=without_ammonia, adducts="allPositives"), "name")
    [row] = batch(masses=without_ammonia, adducts="[M+H-NH3]+")
    assert (row["name"], row["adduct"]) == ("L-Arginine", "M+H-NH3")


def test_spellings_and_letter_case(advanced):
    [row] = advanced(
        masses=[ARGININE - 19.017841],
        ion_mode="NEGATIVE",
        adducts=["m-h2o-h"],
        tolerance_mode="MDA",
        tolerance=1,
        databases=["HMDB", "LipidMaps", "Kegg", "Metlin"],
        chemical_alphabet="CHNOPSCL",
        modifiers_type="HCOONH4",
        all_masses=None,
        unknown_key=1,
    )
    assert (row["name"], row["adduct"]) == ("L-Arginine", "M-H-H2O")


def test_filters(batch, advanced, served_db):
    def is_found(search, condition, **fields):
        [compound, *_] = served_db.rows(f"select * from mzdepot.compound where {condition}")
        rows = search(masses=compound["search_mass"], ion_mode="neutral", **fields)
        return compound["compound_id"] in column(rows, "identifier")

    assert not is_found(batch, "kind = 'peptide'")
    assert is_found(batch, "kind = 'peptide'", metabolites_type="all-including-peptides")
    assert not is_found(batch, "name = 'L-Arginine'", metabolites_type="only-lipids")
    assert not is_found(batch, "name = 'L-Arginine'", databases="lipidmaps")
    assert not is_found(batch, "is_predicted")
    assert is_found(batch, "is_predicted", databases=["all-except-mine", "mine"])
    assert is_found(batch, "formula ~ 'Se'")
    assert not is_found(advanced, "formula ~ 'Se'")
    assert is_found(advanced, "formula ~ 'Se'", chemical_alphabet="ALL")


def test_no_hit_is_an_empty_list(service):
    assert service.ask("/api/batch", masses=[9999]) == {"results": []}


def test_pathways_are_filled(batch, served_db):
    [row] = batch(masses=[ARGININE + PROTON])
    maps = served_db.column(
        "select pathway_id from mzdepot.compound_pathway where accession = 'C00062' order by 1"
    )
    prefix = "http://www.genome.jp/kegg-bin/show_pathway?"
    assert column(row["pathways"], "uri") == [prefix + each for each in maps] != []


@pytest.mark.parametrize("prefix", PREFIXES)
def test_all_masses_serve_as_evidence(service, prefix):
    def scores(**fields):
        asked = {"masses": [PE_WITH_NA], "retention_times": [20], **fields}
        rows = service.ask(f"{prefix}/advancedbatch", **asked)["results"]
        assert set(column(rows, "EM")) == {PE_WITH_NA}
        [row] = (row for row in rows if row["hmdb_compound"] == "HMDB0008928")
        return pytest.approx([row[key] for key in SCORES], abs=1e-4)

    both = [PE_WITH_H, PE_WITH_NA]
    assert scores() == [1, -2, -2, 1]
    assert scores(all_masses=both, all_retention_times=[20, 20]) == [1, 2, -2, 1.4142]
    assert scores(all_masses=both, all_retention_times=[3, 20]) == [1, 0.2, -2, 0.4472]


def test_a_composite_spectrum_settles_the_adduct(service):
    asked = {"mass": 757.5667, "masses_mode": "neutral", "tolerance": 3000, "retention_time": 27.8}
    peaks = [{"mz": 758.574, "intensity": 2e6}, {"mz": 780.5511, "intensity": 4e4}]
    assert set(column(service.ask("/api/advancedsearch", **asked)["results"], "adduct")) > {"M+H"}
    rows = service.ask("/api/advancedsearch", composite_spectrum=peaks, **asked)["results"]
    assert set(column(rows, "adduct")) == {"M+H"}
    assert (rows[0]["formula"], rows[0]["error_ppm"], rows[0]["RT"]) == ("C42H80NO8P", 6, 27.8)


@pytest.mark.parametrize(
    ("masses", "times", "shown_time"),
    [
        ([400.3432, 422.3234, 316.2495, 338.2299, 281.2477], [18.8, 18.8, 8.1, 8.1, 28, 4], 18.8),
        (400.3432, 18.8, 18.8),
        ([175.119, 400.3432], [1.2], 0),
        ([175.119, 400.3432], [1.2, "NA"], 0),
    ],
)
def test_cmmrs_advanced_call_gets_every_key_in_order(service, masses, times, shown_time):
    empty = ("composite_spectra", "all_masses", "all_retention_times", "all_composite_spectra")
    rows = service.ask(
        "/mediator/api/v3/advancedbatch",
        chemical_alphabet="all",
        modifiers_type="none",
        metabolites_type="all-except-peptides",
        databases=["hmdb"],
        masses_mode="mz",
        ion_mode="positive",
        adducts=["all"],
        deuterium=False,
        tolerance=10,
        tolerance_mode="ppm",
        masses=masses,
        retention_times=times,
        **{key: [] for key in empty},
    )["results"]
    assert {row["RT"] for row in rows if row["EM"] == 400.3432} == {shown_time}
    assert all(list(row) == ADVANCED_KEYS and None not in row.values() for row in rows)


def test_every_adduct_of_cmm_is_taken_and_named_as_there(batch, reference):
    with (reference / "reference/cmm/adducts.tsv").open() as file:
        adducts = [row for row in csv.DictReader(file, delimiter="\t") if row["adduct"] != "M+F+H"]
    for adduct in adducts:
        scale = int(adduct["n_molecules"]) / (abs(int(adduct["charge"])) or 1)
        mass = ARGININE * scale + float(adduct["exact_mz_shift"])
        for spelling in {"all", adduct["adduct"], *adduct["aliases"].split(",")} - {"-"}:
            rows = batch(masses=mass, ion_mode=adduct["ion_mode"], adducts=spelling)
            found = [(row["name"], row["adduct"], row["error_ppm"]) for row in rows]
            assert ("L-Arginine", adduct["adduct"], 0) in found, spelling
