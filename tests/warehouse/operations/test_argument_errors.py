"""An error of a public function names the argument that is at fault."""

import re

import psycopg2
import pytest

from mzdepot.demo import load_libraries

SPECTRA = """'[{"mz": [100], "intensity": [1], "precursor_mz": 200}]'"""
UNEVEN = """'[{"mz": [100], "intensity": [1, 2], "precursor_mz": 200}]'"""
SIDEWAYS = """'[{"mz": [100], "intensity": [1], "precursor_mz": 200, "mode": "sideways"}]'"""

FILTER = ["sources => '{x}'", "kinds => '{x}'", "alphabet => 'x'", "biospecimens => '{x}'"]
IONS = [
    "mode => 'x'",
    "mass_type => 'x'",
    "tolerance_ppm => -1",
    "tolerance_mda => 1e9",
    *(f"adducts => '{{{bad}}}'" for bad in ("x", "M+Xx", "M+R", "M-H", "M+H2+", "M+0H", "NULL")),
]
MASS = [*IONS, *FILTER, "tolerance_on => 'x'"]
LISTS = ["mz => '{-1}'", "feature_id => '{a,b}'", "feature => '{1,2}'"]
TABLE = [*LISTS, "rt => '{1,2}'", "rt => '{1e7}'", "stated_mode => '{x}'"]
FRAGMENTS = ["fragment_ppm => -1", "fragment_mda => -1"]
PRECURSOR = ["precursor_ppm => -1", "precursor_mda => -1"]
SCORE = [*FRAGMENTS, "score => 'x'", "mz_power => 1", "intensity_power => 1"]
CLEANING = ["merge_mda => -1", "noise_fraction => 2"]
LIBRARY = ["mode => 'x'", "sources => '{x}'", "energy_levels => '{x}'", "spectrum_types => '{x}'"]
SEARCH = [
    *SCORE,
    *LIBRARY,
    *PRECURSOR,
    *("search => 'x'", "tolerance_on => 'x'", "max_shift_da => 1", "top => -1", "min_score => 2"),
    *("min_matched_peaks => -1", "rt_tolerance => 'nan'", "rt_tolerance_percent => -1"),
]
SPECTRUM = ["mz => '{-1}'", "intensity => '{1,2}'", "intensity => '{-1}'", "precursor_mz => -1"]
ONE_SPECTRUM = "mz => '{100}'; intensity => '{1}'; precursor_mz => 200"
TIES = [*PRECURSOR, "spectrum_rt_tolerance => -1", "mode => 'neutral'", "mass_type => 'neutral'"]
ANNOTATION = [
    *MASS,
    *TABLE,
    *("intensity => '{1,2}'", "is_significant => '{t,t}'", "stated_adduct => '{a,b}'"),
    *("retention_index => '{1,2}'", "composite_spectrum => '{1}'", "modifier => 'x'", "top => 0"),
    *("ionization_weight => -1", "adduct_weight => -1", "rt_weight => -1", "rt_window => 0"),
    *("narrow_by => '{x}'", "libraries => '{x}'", "rt_tolerance => -1"),
    "retention_index_tolerance => -1",
]
FORMULAS = "formula => 'C'; other => 'C'", ["formula => 'Xx'", "other => 'C('", "other => 'CR'"]
FORMULA = "formula => 'C'", ["formula => 'Xx'"]
MARKERS = "marker_time => '{10,5}'; marker_mobility => '{0,2000}'"

# A function, arguments that it accepts, and arguments of which each makes it fail.
CASES = [
    ("search_mz", "mz => 100", ["mz => -1", *MASS]),
    ("search_mz_batch", "mz => '{100}'", [*MASS, *LISTS, "rt => '{1,2}'"]),
    ("annotate", "mz => '{100}'", ANNOTATION),
    ("annotate_species", "mz => '{100}'", ["top => 0", "kinds => '{x}'"]),
    (
        "annotate",
        f"mz => '{{200}}'; spectra => {SPECTRA}",
        [
            *TIES,
            *FRAGMENTS,
            *("spectra => '1'", f"spectra => {UNEVEN}", f"spectra => {SIDEWAYS}"),
            *("min_spectrum_score => 2", "min_matched_peaks => 0", "spectrum_types => '{x}'"),
        ],
    ),
    ("tie_spectra", f"mz => '{{200}}'; spectra => {SPECTRA}", [*TIES, *TABLE, "spectra => '1'"]),
    ("detect_adducts", "mz => '{100}'", [*IONS, "rt => '{1,2}'", "rt_window => 0"]),
    ("group_by_rt", "rt => '{1}'", ["rt_window => 0"]),
    (
        "final_score",
        "ionization_score => 1; adduct_score => 1; rt_score => 1",
        ["ionization_score => -1", "rt_score => -1", "rt_weight => -1", "compared_count => -1"],
    ),
    (
        "search_in_source_fragments",
        "mz => '{100}'; rt => '{1}'",
        [
            *(*MASS, *TABLE, *FRAGMENTS, "mode => 'neutral'", "mass_type => 'neutral'"),
            *("rt => '{0}'", "narrow_by => '{x}'", "min_intensity_percent => 101"),
        ],
    ),
    ("browse", "pattern => 'a'", [*FILTER, "pattern => '*['", "pattern => ''", "max_rows => -1"]),
    ("browse", "formula => 'C'", ["formula => '*['", "formula => repeat('C', 1001)"]),
    ("translate_id", "query => 'C00031'; target => 'hmdb'", ["target => 'x'"]),
    ("diff", "from_release => 1", ["from_release => 99", "to_release => 99"]),
    ("pathway_inputs", "ids => '{C00031}'", ["source => 'x'"]),
    ("rank_pathways", "ids => '{C00031}'", ["source => 'x'", "order_by => 'x'"]),
    (
        "export_selection",
        "min_mass => 100",
        [*FILTER, *LIBRARY, "libraries => '{x}'", "min_mass => -1", "max_mass => 99"],
    ),
    ("search_spectrum", ONE_SPECTRUM, [*SEARCH, *SPECTRUM, "precursor_mz => null"]),
    ("search_spectrum", f"{ONE_SPECTRUM}; rt => 1; rt_tolerance => 1", ["rt => null"]),
    (
        "search_spectrum",
        f"{ONE_SPECTRUM}; search => 'analogue'",
        ["score => 'cosine'", "mz_power => 9"],
    ),
    ("search_spectrum", f"{ONE_SPECTRUM}; search => 'open'", ["tolerance_on => 'mass'"]),
    (
        "search_spectrum_batch",
        f"spectra => {SPECTRA}",
        ["spectra => '1'", f"spectra => {SIDEWAYS}"],
    ),
    ("mirror_peaks", f"{ONE_SPECTRUM}; spectrum_id => 1", [*SPECTRUM, *SCORE, "spectrum_id => 0"]),
    (
        "compare_spectra",
        f"{ONE_SPECTRUM}; other_mz => '{{100}}'; other_intensity => '{{1}}'",
        [*SPECTRUM, *(f"other_{bad}" for bad in SPECTRUM), *SCORE, *CLEANING],
    ),
    (
        "compare_spectra_batch",
        f"spectra => {SPECTRA}; other_spectra => {SPECTRA}; score => 'cosine'",
        [f"spectra => {UNEVEN}", f"other_spectra => {UNEVEN}", "other_spectra => '1'", *CLEANING],
    ),
    (
        "join_peaks",
        "mz => '{1}'; other_mz => '{1}'",
        ["mz => '{-1}'", "other_mz => '{-1}'", "join_type => 'x'", *FRAGMENTS],
    ),
    (
        "search_fragments",
        "fragments => '{100}'",
        [*LIBRARY, "fragments => null", "neutral_losses => '{0}'", "min_intensity_percent => -1"],
    ),
    (
        "spectrum_quality",
        "average_signal => 1; intensity => 1; noise_percent => 1; scans => 1;"
        " coelution => 'no'; crosstalk => 'no'",
        [
            *("average_signal => 'nan'", "intensity => -1", "noise_percent => 101", "scans => -1"),
            *("samples => -1", "coelution => 'x'", "crosstalk => 'x'"),
        ],
    ),
    (
        "search_oxpc",
        "precursor_mz => 842.5572; fatty_acid_mz => '{319.2285}'",
        [
            *("precursor_mz => -1", "precursor_mz => 300", "precursor_mz => null", *PRECURSOR),
            *("fatty_acid_mz => '{-1}'", "fatty_acid_mz => '{}'", "fatty_acid_ppm => -1"),
            *("fatty_acid_mda => -1", "chain => 'x'", "oxidations => '{x}'"),
        ],
    ),
    (
        "search_cems",
        "mz => '{147.1128}'; rmt => '{0.6}'",
        [
            *(*MASS, *LISTS, "rmt => null", "rmt => '{1,2}'", "migration_time => '{1}'"),
            *("reference_time => 1", "marker_time => '{1}'", "tolerance_percent => 101"),
            *("mobility_tolerance => -1", "libraries => '{x}'", "libraries => '{hmdb}'"),
            *("polarity => 'x'", "reference => 'x'"),
        ],
    ),
    (
        "effective_mobility",
        f"migration_time => 8; {MARKERS}",
        [
            *("marker_time => '{5,5}'", "marker_time => '{0,5}'", "marker_time => '{}'"),
            *("marker_mobility => '{1,1}'", "marker_mobility => '{1}'", "ramp_time => -1"),
        ],
    ),
    (
        "effective_mobility",
        "migration_time => 8; marker_time => '{5}'; marker_mobility => '{0}';"
        " capillary_length_mm => 800; voltage_kv => 30",
        ["capillary_length_mm => null", "voltage_kv => 0"],
    ),
    (
        "retention_index",
        "rt => 1; marker_rt => '{1,2}'; marker_index => '{1,2}'",
        ["marker_rt => '{1,1}'", "marker_index => '{1}'"],
    ),
    (
        "correct_retention_index",
        "retention_index => 1; measured_index => '{1,2}'; reference_index => '{1,2}'",
        ["measured_index => '{1,1}'", "reference_index => '{1}'"],
    ),
    (
        "closest",
        "queries => '{1}'; targets => '{1}'",
        [
            *("tolerance => -1", "tolerance_ppm => -1", "duplicates => 'x'"),
            *("tolerances => '{-1}'", "tolerances => '{1,1}'"),
        ],
    ),
    (
        "match_values",
        "mz => '{1}'; target_mz => '{1}'; rt => '{1}'; target_rt => '{1}'; rt_tolerance => 1",
        [
            *("target_mz => null", "tolerance_ppm => -1", "tolerance_mda => -1", "rt => null"),
            *("rt_tolerance => -1", "rt_tolerance => null", "rt => '{1,2}'", "adducts => '{M+H}'"),
            *("target_rt => '{1,2}'", "query_adducts => '{x}'", "mass_multipliers => '{1}'"),
        ],
    ),
    ("match_values", "mz => '{1}'; target_mass => '{1}'", ["adducts => '{x}'"]),
    (
        "isotopologues",
        "mz => '{100}'; intensity => '{1}'",
        [
            *("mz => '{-1}'", "intensity => '{}'", "rt => '{1,2}'", "charge => 0"),
            *("tolerance_ppm => -1", "tolerance_mda => -1", "rt_tolerance => -1"),
            "substitutions => '[{}]'",
        ],
    ),
    *((name, *FORMULAS) for name in ("add_formulas", "subtract_formulas", "contains_formula")),
    *((name, *FORMULA) for name in ("formula_atoms", "formula_mass", "hill_formula")),
    ("multiply_formula", "formula => 'C'; factor => 2", ["formula => 'Xx'", "factor => 0"]),
    ("parse_adduct", "spelling => 'M+H'", ["spelling => 'x'", "spelling => 'M+Xx'", "mode => 'x'"]),
    ("register_adduct", "spelling => 'M+H'", ["spelling => 'x'"]),
    ("mass_to_mz", "mass => 100; adduct => 'M+H'", ["adduct => 'x'", "adduct => 'M+Xx'"]),
    ("mz_to_mass", "mz => 100; adduct => 'M+H'", ["adduct => 'x'"]),
]


@pytest.fixture(scope="module")
def libraries_db(server, sample_template):
    database = server.create(sample_template)
    load_libraries(database.url)
    return database


def name_of(argument):
    return re.search(r"\w+", argument)[0]


def call(function, arguments):
    """Of two arguments with one name, the later counts."""
    by_name = {name_of(argument): argument for argument in arguments}
    return f"select * from mzdepot.{function}({', '.join(by_name.values())})"


@pytest.mark.parametrize(("function", "good", "faults"), CASES, ids=[case[0] for case in CASES])
def test_an_error_names_its_argument(libraries_db, function, good, faults):
    libraries_db.rows(call(function, good.split(";")))
    named = {}
    for fault in faults:
        with pytest.raises(psycopg2.DataError) as raised:
            libraries_db.rows(call(function, [*good.split(";"), fault]))
        named[fault] = raised.value.diag.column_name
    assert named == {fault: name_of(fault) for fault in faults}
