"""One call of each public function that writes nothing. They suit the sample.

The tests of the read-only role and of the replica run them all.
"""

PEAKS = "array[110.0713, 138.0662], array[28, 100]"
SPECTRA = """'[{"mz": [110.0713, 138.0662], "intensity": [28, 100], "precursor_mz": 195.0877}]'"""
PUBLIC_CALLS = {
    "add_formulas": "select mzdepot.add_formulas('C6H12O6', 'H2O')",
    "annotate": "select * from mzdepot.annotate(array[400.3432, 422.3241], array[18.8, 18.8])",
    "annotate_species": "select * from mzdepot.annotate_species(array[400.3432], array[18.8])",
    "browse": "select * from mzdepot.browse('carnitine')",
    "check_warehouse": "select * from mzdepot.check_warehouse()",
    "compare_spectra": f"select * from mzdepot.compare_spectra({PEAKS}, {PEAKS})",
    "compare_spectra_batch": f"select * from mzdepot.compare_spectra_batch({SPECTRA}, {SPECTRA})",
    "contains_formula": "select mzdepot.contains_formula('C6H12O6', 'H2O')",
    "correct_retention_index": (
        "select mzdepot.correct_retention_index(150, '{98,205}', '{100,200}')"
    ),
    "current_release": "select mzdepot.current_release()",
    "detect_adducts": "select * from mzdepot.detect_adducts('{400.3421,422.3241}', '{18.8,18.8}')",
    "diff": "select * from mzdepot.diff(3, 4)",
    "export_selection": "select * from mzdepot.export_selection(max_mass => 200)",
    "final_score": "select * from mzdepot.final_score(1, 2, 1)",
    "search_in_source_fragments": (
        "select * from mzdepot.search_in_source_fragments('{195.0877,138.0662}', '{4.1,4.1}')"
    ),
    "formula_atoms": "select * from mzdepot.formula_atoms('C6H12O6')",
    "formula_mass": "select mzdepot.formula_mass('C6H12O6')",
    "group_by_rt": "select * from mzdepot.group_by_rt(array[1.0, 1.01, 5.0])",
    "hill_formula": "select mzdepot.hill_formula('O6C6H12')",
    "join_peaks": "select * from mzdepot.join_peaks(array[85.03, 144.1], array[85.03])",
    "lookup": "select * from mzdepot.lookup('C00031')",
    "lookup_batch": "select * from mzdepot.lookup_batch(array['C00031', 'HMDB0000222'])",
    "mass_to_mz": "select mzdepot.mass_to_mz(180.0634, 'M+H')",
    "mirror_peaks": (
        "select peak.* from mzdepot.spectrum,"
        f" mzdepot.mirror_peaks(spectrum_id, {PEAKS}, 400.3421) peak"
    ),
    "multiply_formula": "select mzdepot.multiply_formula('CH2', 3)",
    "mz_to_mass": "select mzdepot.mz_to_mass(181.0707, 'M+H')",
    "parse_adduct": "select * from mzdepot.parse_adduct('[2M+Na]+')",
    "parse_lipid": "select * from mzdepot.parse_lipid('PC 16:0/18:1')",
    "retention_index": "select mzdepot.retention_index(1.5, '{1,2}', '{100,200}')",
    "score_elution_order": (
        "select * from"
        " mzdepot.score_elution_order('{1,2}', '{10,12}', '{PC,PC}', '{32,34}', '{0,0}')"
    ),
    "search_mz_batch": "select * from mzdepot.search_mz_batch(array[400.3432, 181.0707])",
    "search_fragments": "select * from mzdepot.search_fragments(array[138.0662])",
    "search_mz": "select * from mzdepot.search_mz(400.3432)",
    "search_spectrum": f"select * from mzdepot.search_spectrum({PEAKS}, 195.0877)",
    "search_spectrum_batch": f"select * from mzdepot.search_spectrum_batch({SPECTRA})",
    "subtract_formulas": "select mzdepot.subtract_formulas('C6H12O6', 'H2O')",
    "tie_spectra": f"select * from mzdepot.tie_spectra({SPECTRA}, array[195.0877])",
    "closest": "select * from mzdepot.closest('{1.1}', '{1,2}', 0.5)",
    "effective_mobility": "select mzdepot.effective_mobility(8, '{10,5}', '{0,2000}')",
    "isotopologues": "select * from mzdepot.isotopologues('{195.0877,196.0910}', '{100,9}')",
    "match_values": "select * from mzdepot.match_values('{100}', target_mz => '{100.0001}')",
    "pathway_inputs": "select * from mzdepot.pathway_inputs(array['C00031'])",
    "rank_pathways": "select * from mzdepot.rank_pathways(array['C00031', 'C00022'])",
    "related_compounds": "select * from mzdepot.related_compounds('C00031')",
    "search_cems": "select * from mzdepot.search_cems('{147.1128}', rmt => '{0.6}')",
    "search_lipid": "select * from mzdepot.search_lipid('PC 34:1')",
    "search_oxpc": "select * from mzdepot.search_oxpc(842.5572, '{319.2285,255.233}')",
    "spectrum_quality": "select * from mzdepot.spectrum_quality(1e5, 1e5, 10, 7, 'none', 'none')",
    "translate_id": "select * from mzdepot.translate_id('C00031', 'hmdb')",
}
MAINTAINERS_CALLS = {
    "save_study": """select mzdepot.save_study('s', '[{"mz": 195.0877}]')""",
    "decide": "select * from mzdepot.decide('s', '1', 'confirmed')",
    "reannotate": "select * from mzdepot.reannotate('s')",
    "remove_study": "select mzdepot.remove_study('s')",
    "register_adduct": "select mzdepot.register_adduct('[M+Cs]+')",
}


def uncovered_functions(database):
    """The functions of the schema `mzdepot` that neither table has."""
    names = database.column(
        "select proname from pg_proc where pronamespace = 'mzdepot'::regnamespace"
    )
    return sorted(set(names) - PUBLIC_CALLS.keys() - MAINTAINERS_CALLS.keys())


def every_read(database):
    """The calls, and a select from each public view."""
    views = database.column("select viewname from pg_views where schemaname = 'mzdepot'")
    return [*PUBLIC_CALLS.values(), *(f'select * from mzdepot."{view}"' for view in views)]


def answers(database, statements):
    return {each: sorted(map(repr, database.rows(each))) for each in statements}
