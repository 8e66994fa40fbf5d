"""The names that `import mzdepot` offers."""

from annotate.inputs.query_spectrum import QuerySpectrum
from etl.pipeline.refreshing import RefreshError
from mzdepot.api.analyses import oxpc, pathways, quality
from mzdepot.api.annotation import (
    annotate,
    annotate_tables,
    cems,
    effective_mobility,
    in_source_fragments,
)
from mzdepot.api.chemistry import (
    add_formulas,
    contains_formula,
    formula_atoms,
    formula_mass,
    hill_formula,
    mass_to_mz,
    multiply_formula,
    mz_to_mass,
    subtract_formulas,
)
from mzdepot.api.compounds import browse, lipids, lookup, related, search, sql, translate
from mzdepot.api.database import dump, grant, restore, upgrade
from mzdepot.api.exports import export
from mzdepot.api.loading import load, refresh, setup
from mzdepot.api.maintenance import check, diff, prune, releases, rollback, status
from mzdepot.api.matching import (
    closest,
    correct_retention_index,
    isotopologues,
    match_values,
    retention_index,
)
from mzdepot.api.saved_studies import (
    decide,
    reannotate,
    remove_study,
    studies,
    study_candidates,
    study_features,
    study_report,
    study_standards,
)
from mzdepot.api.spectra import compare, fragments, join_peaks, mirror, msms, read_spectra
from mzdepot.output.exports.exporting import Export
from warehouse.chemistry.adducts import parse_adduct
from warehouse.errors import InputError, MzdepotError, UnavailableError, UsageError
from warehouse.releases import Release
from warehouse.version import __version__

__all__ = [
    "Export",
    "InputError",
    "MzdepotError",
    "QuerySpectrum",
    "RefreshError",
    "Release",
    "UnavailableError",
    "UsageError",
    "__version__",
    "add_formulas",
    "annotate",
    "annotate_tables",
    "browse",
    "cems",
    "check",
    "closest",
    "compare",
    "contains_formula",
    "correct_retention_index",
    "decide",
    "diff",
    "dump",
    "effective_mobility",
    "export",
    "formula_atoms",
    "formula_mass",
    "fragments",
    "grant",
    "hill_formula",
    "in_source_fragments",
    "isotopologues",
    "join_peaks",
    "lipids",
    "load",
    "lookup",
    "mass_to_mz",
    "match_values",
    "mirror",
    "msms",
    "multiply_formula",
    "mz_to_mass",
    "oxpc",
    "parse_adduct",
    "pathways",
    "prune",
    "quality",
    "read_spectra",
    "reannotate",
    "refresh",
    "related",
    "releases",
    "remove_study",
    "restore",
    "retention_index",
    "rollback",
    "search",
    "setup",
    "sql",
    "status",
    "studies",
    "study_candidates",
    "study_features",
    "study_report",
    "study_standards",
    "subtract_formulas",
    "translate",
    "upgrade",
]
