"""The names that `import mzdepot` offers."""

from mzdepot.api.annotation import annotate
from mzdepot.api.compounds import browse, lookup, search, sql
from mzdepot.api.loading import load, refresh
from mzdepot.api.maintenance import check, diff, prune, releases, rollback, status
from mzdepot.refreshing import RefreshError
from warehouse.chemistry.adducts import mass_to_mz, mz_to_mass, parse_adduct
from warehouse.chemistry.formulas import (
    add_formulas,
    contains_formula,
    formula_atoms,
    formula_mass,
    hill_formula,
    multiply_formula,
    subtract_formulas,
)
from warehouse.errors import InputError, MzdepotError, UnavailableError, UsageError
from warehouse.releases import Release
from warehouse.version import __version__

__all__ = [
    "InputError",
    "MzdepotError",
    "RefreshError",
    "Release",
    "UnavailableError",
    "UsageError",
    "__version__",
    "add_formulas",
    "annotate",
    "browse",
    "check",
    "contains_formula",
    "diff",
    "formula_atoms",
    "formula_mass",
    "hill_formula",
    "load",
    "lookup",
    "mass_to_mz",
    "multiply_formula",
    "mz_to_mass",
    "parse_adduct",
    "prune",
    "refresh",
    "releases",
    "rollback",
    "search",
    "sql",
    "status",
    "subtract_formulas",
]
