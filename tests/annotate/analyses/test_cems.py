"""CE-MS searches. The library is made up, apart from its formulas."""

import pandas as pd
import pytest

from mzdepot import cems, effective_mobility, load
from warehouse.errors import MzdepotError

LIBRARY = """\
name,formula,m/z,buffer,temperature,polarity,ion mode,RMT MetS,RMT paracetamol,mobility,fragments
Leucine,C6H13NO2,,Formic acid 1 M,20,direct,positive,0.88,0.55,1000,86.0964:100 44.0495:20
Norleucine,C6H13NO2,,Formic acid 1 M,20,direct,positive,0.70,0.44,1400,86.0964
Leucine,C6H13NO2,,Acetic acid 10%,25,direct,positive,0.95,,700,
Leucine,C6H13NO2,,Ammonium acetate,20,reverse,negative,1.2,,-400,
Paracetamol,C8H9NO2,,Formic acid 1 M,20,direct,positive,1.6,1,0,
Unknown 7,,250.1234,Formic acid 1 M,20,direct,positive,0.5,0.31,2000,
"""
LEUCINE_MZ = 132.1019
FORMIC = {"buffer": "formic-acid-1m-20c"}


@pytest.fixture(scope="module")
def library(server, empty_template, tmp_path_factory):
    database = server.create(empty_template)
    path = tmp_path_factory.mktemp("cems") / "library.csv"
    path.write_text(LIBRARY)
    load("library", path, name="ce", db=database.url)
    return database


@pytest.fixture
def search(library):
    def search_one(column, value, mz=LEUCINE_MZ, mode="positive", **options):
        features = pd.DataFrame({"mz": [mz], column: [value]})
        return cems(features, mode, db=library.url, **options)

    return search_one


@pytest.mark.parametrize(
    ("column", "value", "options", "names"),
    [
        ("RMT", 0.87, {"reference": "L-methionine sulfone"}, ["Leucine"]),
        ("RMT", 0.45, {"reference": "acetaminophen"}, ["Norleucine"]),
        # The window is a share of the feature's value, and holds its ends.
        ("RMT", 0.8, {"reference": "MetS"}, ["Leucine"]),
        ("RMT", 0.799, {"reference": "MetS"}, []),
        ("RMT", 0.75, {"reference": "MetS", "tolerance_percent": 20}, ["Norleucine", "Leucine"]),
        ("mobility", 1350, {}, ["Norleucine"]),
        ("mobility", 1000, {"adducts": "M+Na"}, []),
        ("mobility", 1000, {"kinds": "lipid"}, []),
        ("mobility", 800, {"mobility_tolerance": 120}, ["Leucine"]),
        ("MT", 8.8, {"reference": "MetS", "reference_time": 10}, ["Leucine"]),
        ("RT", 10, {"marker_time": [20, 8], "marker_mobility": [0, 1500]}, ["Leucine"]),
    ],
)
def test_migration_tells_isomers_apart(search, column, value, options, names):
    assert list(search(column, value, **FORMIC, **options).name.dropna()) == names


def test_a_fragment_is_found_where_its_parent_migrates(search):
    [row] = search("mobility", 1050, mz=86.0966, **FORMIC).itertuples()
    assert (row.matched_by, row.name, row.theoretical_mz) == ("fragment", "Leucine", 86.0964)
    assert (row.error_ppm, row.error_percent) == pytest.approx((2.323, 5), abs=1e-3)


def test_a_standard_with_no_mass_is_found_by_its_stated_mz(search):
    [row] = search("mobility", 2000, mz=250.124, **FORMIC).itertuples()
    assert (row.matched_by, row.name) == ("stated_mz", "Unknown 7")


def test_conditions_need_naming_only_where_the_library_has_several(search):
    [row] = search("mobility", -420, mz=130.0874, mode="negative").itertuples()
    assert (row.adduct, row.buffer, row.error_percent) == ("[M-H]-", "Ammonium acetate", -5)
    mixed = search("mobility", 850, buffer="all", tolerance_percent=20)
    assert list(mixed.library_mobility) == [1000, 700]


@pytest.mark.parametrize(
    ("column", "options", "cause"),
    [
        ("mobility", {}, "more than one buffer. Name yours: Acetic acid 10%, Formic acid 1 M"),
        ("RMT", FORMIC, "more than one reference"),
        ("RMT", {**FORMIC, "reference": "water"}, "Choose from: MetS, paracetamol"),
        ("RMT", {"libraries": "other"}, 'no source "other"'),
        ("RMT", {"by": "mobility"}, "no effective mobility"),
        ("MT", FORMIC, "Migration times need"),
        ("MT", {**FORMIC, "marker_time": 20, "marker_mobility": 0}, "length of the capillary"),
        ("MT", {**FORMIC, "marker_time": 20, "marker_name": "water"}, 'the marker "water"'),
        ("MT", {**FORMIC, "marker_time": [9, 9], "marker_mobility": [0, 1]}, "must differ"),
    ],
)
def test_what_cannot_be_compared_is_refused(search, column, options, cause):
    with pytest.raises(MzdepotError, match=cause):
        search(column, 1, **options)


def test_the_command_takes_a_marker_by_name(cli, library, tmp_path):
    path = tmp_path / "features.csv"
    path.write_text(f"id,mz,MT\na,{LEUCINE_MZ},10\nb,300,10\n")
    run = ["cems", path, "--mode", "positive", "--buffer", "formic acid 1M", "--capillary-mm", 800]
    finished = cli(library, *run, "--voltage-kv", 32, "--marker", "20:paracetamol")
    assert finished.column("name") == ["Leucine", ""]
    assert float(finished.column("mobility")[0]) == pytest.approx(800**2 / 32 * (1 / 10 - 1 / 20))
    assert cli(library, *run, "--marker", "20").status == 2


def test_mobilities_agree_with_the_answer_key(shared_db, answer_key):
    for case in answer_key("convert_mtime")["cases"]:
        found = effective_mobility(
            case["x"],
            case["rtime"],
            case["mobility"],
            capillary_length_mm=case.get("L"),
            voltage_kv=case.get("U"),
            ramp_time=case["tR"],
            db=shared_db.url,
        )
        assert list(found) == pytest.approx(case["result"], rel=1e-9, abs=1e-9)


def test_the_demonstration_of_cmm(cli, db, tmp_path):
    """CEU Mass Mediator's library is not published, so this one holds what its answer shows."""
    (tmp_path / "ce.csv").write_text(
        "name,formula,library_rmt,library_mt,buffer,rmt_reference,polarity\n"
        + "".join(
            f"{standard},formic acid 1 M,l-methionine-sulfone,direct\n"
            for standard in (
                "Argininosuccinic acid,C10H18N4O6,0.85,11.556",
                "Methylthioadenosine,C11H15N5O3S,0.86,13.543",
                "Glutathione,C10H17N3O6S,1.075773,15.617",
            )
        )
    )
    load("library", tmp_path / "ce.csv", name="ce", db=db.url)
    (tmp_path / "in.csv").write_text("mz,RMT\n291.1299,0.85\n298.098,0.86\n308.094,1.07\n55,0.4\n")

    *hits, miss = cli(
        db,
        *("cems", tmp_path / "in.csv", "--mode", "positive", "--ppm", 10, "--percent", 10),
        *("--adduct", "M+H,M+2H,M+Na,M+K,M+NH4,M+H-H2O", "--reference", "l-methionine-sulfone"),
        *("--buffer", "formic-acid-1m-20c", "--polarity", "direct"),
    ).rows
    assert miss["name"] == ""
    assert [(row["name"], row["adduct"], row["library_migration_time"]) for row in hits] == [
        ("Argininosuccinic acid", "[M+H]+", "11.556"),
        ("Methylthioadenosine", "[M+H]+", "13.543"),
        ("Glutathione", "[M+H]+", "15.617"),
    ]
    assert [round(abs(float(row["error_percent"]))) for row in hits] == [0, 0, 1]
    # CMM's error is that of the neutral mass, rounded.
    assert [abs(float(row["error_ppm"])) for row in hits] == pytest.approx([0, 4, 10], abs=0.6)


def test_the_real_measurements_can_be_searched(db, reference):
    folder = reference / "data/cmm"
    files = [folder / "cems_measurements.tsv", folder / "cems_conditions.json"]
    load("library", *files, name="ce", db=db.url)
    features = pd.DataFrame({"mz": [76.0393], "RMT": [0.56]})
    found = cems(features, "positive", reference="Cl-Tyr", db=db.url)
    assert set(found.name) == {"Glycine"}
    assert set(found.buffer) == {"FORMIC_ACID_1M_ACN_15PERCENT"}
