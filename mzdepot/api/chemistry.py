"""Formulas and adducts. As in SQL, a missing argument gives a missing result."""

import functools
import math
from collections.abc import Callable
from typing import Any, TypeVar, cast

from mzdepot.api.frames import cell
from warehouse.chemistry import adducts, formulas

_Function = TypeVar("_Function", bound=Callable[..., Any])


def _strict(function: _Function, missing: float | None = None) -> _Function:
    @functools.wraps(function)
    def call(*arguments: object, **keywords: object) -> object:
        if any(cell(value) is None for value in (*arguments, *keywords.values())):
            return missing
        return function(*arguments, **keywords)

    return cast(_Function, call)


add_formulas = _strict(formulas.add_formulas)
contains_formula = _strict(formulas.contains_formula)
formula_atoms = _strict(formulas.formula_atoms)
formula_mass = _strict(formulas.formula_mass, math.nan)
hill_formula = _strict(formulas.hill_formula)
multiply_formula = _strict(formulas.multiply_formula)
subtract_formulas = _strict(formulas.subtract_formulas)
mass_to_mz = _strict(adducts.mass_to_mz, math.nan)
mz_to_mass = _strict(adducts.mz_to_mass, math.nan)
