"""CMM's other routes. The expected values are the manual's, corrected where it miscalculates."""

import pytest

MAP = "http://www.genome.jp/kegg-bin/show_pathway?"
GLUTAMINE = {
    "ion_mass": 147.0,
    "ms_ms_peaks": [
        {"mz": mz, "intensity": intensity}
        for mz, intensity in [
            *[(40.948, 0.174), (56.022, 0.424), (84.37, 53.488), (101.5, 8.285)],
            *[(102.401, 0.775), (129.67, 100), (146.966, 20.07)],
        ]
    ],
    "precursor_ion_tolerance": 100,
    "precursor_ion_tolerance_mode": "mDa",
    "precursor_mz_tolerance": 500,
    "precursor_mz_tolerance_mode": "mDa",
}


def test_browse_finds_choline(service):
    [row] = service.ask("/api/browsesearch", name="choline", formula="C5H14NO", exactFormula=True)[
        "results"
    ]
    databases = ("hmdb", "metlin", "lipidmaps", "kegg", "pubchem")
    links = [f"{each}_{key}" for each in databases for key in ("compound", "uri")]
    head = ["identifier", "name", "formula", "molecular_weight", "cas"]
    assert list(row) == [*head, *links, "inChiKey", "pathways"]
    assert row["molecular_weight"] == pytest.approx(104.107539075, abs=1e-6)
    assert row["inChiKey"] == "OEYIOHPDSNJKLS-UHFFFAOYSA-N"
    assert row["kegg_uri"] == "http://www.genome.jp/dbget-bin/www_bget?cpd:C00114"
    assert row["lipidmaps_uri"] == ""


def test_browse_takes_patterns_and_exact_names(service):
    def names(**fields):
        return [row["name"] for row in service.ask("/api/browsesearch", **fields)["results"]]

    assert names(name="choline", exactName=True) == ["Choline"]
    assert "Acetylcholine" in names(name="choline")
    assert "PC(16:0/18:2(9Z,12Z))" in names(name="^PC(..:0/..:2")


@pytest.mark.parametrize(
    "fields",
    [{}, {"ionization_voltage": "all", "spectra_types": ["experimental", "predicted"]}],
    ids=["manual", "cmmr"],
)
def test_msms_gives_cmms_score(service, fields):
    [row] = service.ask("/mediator/api/msmssearch", **GLUTAMINE, **fields)["results"]
    assert list(row.items()) == [
        ("spectral_display_tools", "Experimental"),
        ("identifier", row["identifier"]),
        ("hmdb_compound", "HMDB0000641"),
        ("hmdb_uri", "http://www.hmdb.ca/metabolites/HMDB0000641"),
        ("name", "L-Glutamine"),
        ("formula", "C5H10N2O3"),
        ("mass", pytest.approx(146.069142196, abs=1e-6)),
        ("score", pytest.approx(0.87285, abs=1e-5)),
    ]


@pytest.mark.parametrize(
    ("fields", "kinds"),
    [
        ({"ionization_voltage": "med", "spectra_types": "predicted"}, ["Predicted"]),
        ({"Ionization_voltage": "Medium", "spectra_types": "predicted"}, ["Predicted"]),
        ({"spectra_types": "predicted"}, []),
        ({"ionization_voltage": "med"}, []),
    ],
)
def test_msms_keeps_to_voltage_and_type(service, fields, kinds):
    peaks = [{"mz": 85.028, "intensity": 1}]
    rows = service.ask("/api/msmssearch", ion_mass=181.0707, ms_ms_peaks=peaks, **fields)["results"]
    assert [row["spectral_display_tools"] for row in rows] == kinds


@pytest.mark.parametrize("second_acid", [{"fatty_acid_2_mz": 255.233}, {}])
def test_long_chain_oxidation(service, second_acid):
    asked = {"fatty_acid_1_mz": 319.2285, "precursor_mz_negative": 842.5572, **second_acid}
    ketone, alcohol = service.ask("/api/oxidationlong", **asked)["results"][:2]
    assert (ketone["name"], alcohol["name"]) == ("PC(16:0/20:3[O])", "PC(16:0/20:4[OH])")
    assert list(alcohol) == [
        *("oxidized_FA_mass", "non_oxidized_FA_mass", "precursor_mass", "adduct_type"),
        *("oxidation_type", "name", "formula", "molecular_weight", "error_ppm"),
        *("mz_precursor_positive_M_H", "neutral_losses_positive", "neutral_losses_negative"),
        *("putative_annotations_oxidized", "putative_annotations_non_oxidized"),
    ]
    assert "mz_precursor_positive_M_H" not in ketone
    assert (alcohol["adduct_type"], alcohol["error_ppm"]) == ("M+FA-H", 2)
    assert alcohol["mz_precursor_positive_M_H"] == pytest.approx(798.5663, abs=1e-4)
    assert alcohol["neutral_losses_positive"] == pytest.approx([-18.0106], abs=1e-4)
    [native] = alcohol["putative_annotations_non_oxidized"]
    assert native["name"] == "PC(16:0/20:4(5Z,8Z,11Z,14Z))"
    assert list(native) == ["name", "uri"]


@pytest.mark.parametrize("oxidations", [["allOxidations"], [], "CO", ["coh"]])
def test_short_chain_oxidation(service, oxidations):
    asked = {"fatty_acid_mz": 255.233, "precursor_mz_negative": 638.3675, "oxidations": oxidations}
    [row] = service.ask("/api/oxidationshort", **asked)["results"]
    assert (row["name"], row["formula"], row["error_ppm"]) == ("PC(16:0/5:0[COH])", "C29H56NO9P", 0)
    assert row["mz_precursor_negative_M_HCOO"] == 638.3675
    assert row["neutral_losses_negative"] == pytest.approx([-59.0735], abs=1e-4)


def test_spectral_quality(service):
    scores = service.ask(
        "/api/spectralquality",
        averageSignal=50000,
        intensity=80000,
        noise=10,
        scans=3,
        samples=1,
        coelution="with-known-compound",
        crosstalk="Soft",
    )
    assert list(scores) == ["overallScore", "intensity", "noise", "scans", "coelution", "crosstalk"]
    assert list(scores.values()) == pytest.approx([35 / 12, 1, 2 / 3, 0.25, 0.5, 0.5], abs=1e-6)


def test_pathway_displayer_takes_the_rows_of_a_search(service):
    rows = service.ask("/api/advancedbatch", masses=[175.119, 148.0604, 400.3432])["results"]
    shown = service.ask("/api/pathwaydisplayer", compounds=rows)["pathways"]
    ranked = service.ask("/v1/pathways", ids=[row["inChiKey"] for row in rows])["rows"]
    assert [each["identifier"] for each in shown] == [each["pathway_id"] for each in ranked] != []
    for pathway in shown:
        link = {"name": pathway["name"], "uri": pathway["uri"]}
        assert pathway["compounds_found"] == [row for row in rows if link in row["pathways"]]
        assert pathway["compounds_not_found"] == [r for r in rows if link not in r["pathways"]]


def test_pathway_displayer_keeps_stated_pathways(service):
    stated = {"identifier": "map0513", "name": "Salmonella infection", "uri": f"{MAP}map05132"}
    row = {"identifier": 139243, "RTScore": 0.0, "kegg_compound": "C00062", "pathways": [stated]}
    assert service.ask("/api/pathwaydisplayer", compounds=[row])["pathways"] == [
        stated | {"identifier": "map05132", "compounds_found": [row], "compounds_not_found": []}
    ]


def test_pathway_displayer_never_takes_cmms_identifier_for_ours(service):
    def maps(**row):
        shown = service.ask("/api/pathwaydisplayer", compounds=[row])["pathways"]
        return {each["identifier"] for each in shown}

    arginine = service.get("/v1/compounds/C00062").json()["compound_id"]
    assert maps(identifier=arginine) == maps(hmdb_compound="HMDB0000517") != set()
    assert maps(identifier=arginine, kegg_compound="", inChiKey="") == set()
    assert maps(identifier=arginine, name="Another compound") == set()
