"""The lipid search. The spectra are made up, from m/z values that lipid handbooks list."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mzdepot
from benchmarks.lipid_spectra import tally
from mzdepot import QuerySpectrum
from tests.records import hmdb_file, metabolite

POPC = {744.5549: 100, 281.2486: 60, 255.2330: 30, 168.0431: 3}


def query(precursor_mz, peaks, mode=None):
    return QuerySpectrum(list(peaks), list(peaks.values()), precursor_mz, mode)


def search(db, *queries, **options):
    return mzdepot.msms(queries, search="lipid", db=db.url, **options)


KNOWN = [
    ("PC 34:1", "[M+H]+", 760.5851, {184.0733: 100}),
    ("PC 16:0_18:1", "[M+H]+", 760.5851, {184.0733: 100, 496.3398: 1, 522.3554: 1}),
    ("PC 34:1", "[M+H]+", 760.5851, {184.0733: 100, 496.3398: 1}),
    ("PC 16:0_18:1", "[M+FA-H]-", 804.5760, POPC),
    ("PC 16:0_18:1", "[M+Hac-H]-", 818.5917, POPC),
    ("PC 34:1", "[M+Na]+", 782.5670, {723.4935: 100, 599.5010: 60, 146.9818: 40}),
    ("PC 36:4", "[M+H]+", 782.5694, {184.0733: 100}),
    ("LPC 16:0", "[M+H]+", 496.3398, {184.0733: 100, 104.1070: 70, 478.3292: 20}),
    ("LPC O-16:0", "[M+H]+", 482.3605, {184.0733: 30, 104.1070: 100}),
    ("PE 37:1", "[M+H]+", 760.5851, {619.5660: 100}),
    ("PE O-16:1_20:4", "[M-H]-", 722.5130, {303.2330: 100, 436.2834: 25}),
    ("PS 18:0_18:1", "[M-H]-", 788.5447, {701.5127: 100, 283.2643: 50, 281.2486: 20}),
    ("PI 18:0_20:4", "[M-H]-", 885.5499, {241.0119: 40, 283.2643: 100, 303.2330: 60}),
    ("PG 16:0_18:1", "[M-H]-", 747.5182, {255.2330: 40, 281.2486: 100}),
    ("LPA 18:1", "[M-H]-", 435.2517, {152.9958: 100, 78.9591: 20}),
    ("SM 18:1;O2/16:0", "[M+H]+", 703.5749, {184.0733: 100, 264.2686: 1}),
    ("Cer 18:1;O2/24:1", "[M+H]+", 648.6289, {630.6184: 40, 264.2686: 100, 282.2791: 10}),
    ("HexCer 18:1;O2/16:0", "[M+H]+", 700.5722, {520.5088: 40, 264.2686: 100}),
    ("TG 16:0_18:1_18:2", "[M+NH4]+", 874.7858, {601.5190: 90, 575.5034: 100, 577.5190: 80}),
    ("DG 16:0_18:1", "[M+NH4]+", 612.5562, {313.2737: 100, 339.2894: 80, 577.5190: 30}),
    ("CE 18:2", "[M+NH4]+", 666.6184, {369.3516: 100}),
    ("CAR 16:0", "[M+H]+", 400.3421, {85.0284: 100, 341.2686: 20}),
]


def test_a_name_goes_as_far_as_the_peaks_prove(shared_db):
    hits = search(shared_db, *(query(mz, peaks) for _, _, mz, peaks in KNOWN), top=1)
    assert list(zip(hits["name"], hits["adduct"], strict=True)) == [row[:2] for row in KNOWN]
    assert list(hits["library_precursor_mz"]) == pytest.approx([row[2] for row in KNOWN], abs=2e-4)
    assert hits["formula"][0] == "C42H82NO8P"
    assert hits["compound_id"].isna().all()
    for name, species in zip(hits["name"], hits["species"], strict=True):
        assert shared_db.rows("select * from mzdepot.parse_lipid(%s)", [name]) == [
            {"lipid_species": species, "lipid_key": name}
        ]


def test_the_proof_and_the_lipids_isolated_with_it(shared_db):
    mixed = POPC | {253.2173: 10, 283.2643: 8, 227.2017: 1, 309.2799: 1}
    [hit] = search(shared_db, query(804.576, mixed)).to_dict("records")
    assert (hit["name"], hit["other_chains"]) == ("PC 16:0_18:1", ["PC 16:1_18:0"])
    assert hit["score"] == pytest.approx(211 / 213)
    assert "255.2330 carboxylate (16:0)" in hit["evidence"]
    assert "744.5549 loss of methyl" in hit["evidence"]


def test_what_proves_no_lipid_gets_no_name(shared_db):
    hits = search(
        shared_db,
        query(760.5851, {760.5851: 100}),
        query(760.5851, {184.0733: 5, 300.1: 100}),
        query(760.65, {184.0733: 100}),
        query(760.5851, {184.0733: 100}, "negative"),
        query(195.0877, {138.066: 100, 110.071: 20}),
        # PC O-16:0/HETE, which has the formula of PC 36:3.
        query(842.5917, {768.5549: 60, 319.2279: 100}),
        query(None, {184.0733: 100}),
    )
    assert hits["rank"].isna().all()
    assert list(hits["note"].dropna()) == ["no precursor m/z"]


@given(st.integers(2, 72), st.integers(0, 20), st.floats(-0.02, 0.02))
def test_a_mass_gives_its_chains_back(shared_db, carbons, double_bonds, error):
    mass = 12 * carbons + 1.00782503 * 2 * (carbons - double_bonds) + error
    fit = "select * from mzdepot_internal.fit_chains(%s, %s)"
    expected = {"carbons": carbons, "double_bonds": double_bonds}
    assert shared_db.rows(fit, [mass, double_bonds // 7]) == [expected]


def test_in_annotate_it_chooses_the_species_and_the_chains(db, tmp_path, cli):
    def lipid(number, name, formula="C42H82NO8P"):
        return metabolite(number, name, chemical_formula=formula)

    listed = lipid(1, "PC(16:0/18:1(9Z))"), lipid(2, "PC(16:1(9Z)/18:0)"), lipid(3, "PE(19:0/18:1)")
    mzdepot.load("hmdb", hmdb_file(tmp_path / "h.xml", *listed), db=db.url)

    def annotated(spectrum, **options):
        return mzdepot.annotate(
            [spectrum.precursor_mz], mode="positive", spectra=[spectrum], db=db.url, **options
        )

    rows = annotated(query(760.5851, {184.0733: 100, 494.3241: 1, 524.3711: 1}))
    assert list(rows["hmdb_id"].str[-1]) == ["2", "1", "3"]
    assert list(rows["lipid_name"].fillna("")) == ["PC 16:1_18:0", "PC 16:1_18:0", ""]
    assert list(rows["evidence_level"]) == ["lipid rules", "lipid rules", "mass only"]
    assert "another lipid, PC 16:1_18:0" in rows["explanation"][2]

    rows = annotated(query(760.5851, {619.5660: 100}), include_terms=True)
    assert rows["species"][0] == "PE 37:1"
    assert rows["terms"][0]["lipid_rules"] == rows["terms"][1]["other_lipid"] == 1
    assert list(annotated(query(666.6184, {369.3516: 100}))["lipid_name"]) == ["CE 18:2"]

    (tmp_path / "peaks.txt").write_text("184.0733 100\n104.107 5\n")
    done = cli(db, "msms", tmp_path / "peaks.txt", "--search", "lipid", "--precursor-mz", 760.585)
    assert "PC 34:1" in done.out
    assert "Matched 1 of 1" in done.err
    assert "No spectral library" not in done.err


def test_real_standards(reference, shared_db):
    counts = tally([reference / "data/lipid-spectra/massbank_Antwerp_lipids.tar.xz"], shared_db.url)
    count = counts["held out"]
    assert count["right"] > 0.8 * count["spectra"] > 50
    assert count["wrong"] < 0.03 * count["spectra"]
