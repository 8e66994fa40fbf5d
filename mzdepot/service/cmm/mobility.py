"""CMM's search by m/z and collision cross section."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Annotated, Any, Literal

from fastapi import Response
from pydantic import BaseModel, Field

from annotate import cmm
from annotate.annotation import Annotation
from annotate.annotation_options import AnnotateOptions
from annotate.inputs.features.model import FeatureTable
from annotate.options import Polarity
from mzdepot.service.answers import as_json, check_candidates, list_answer
from mzdepot.service.cmm.fields import (
    CmmRequest,
    Mass,
    OneOrMany,
    OneOrSeveral,
    Tolerance,
    Unit,
    choice,
    in_unit,
    of_tolerance,
)
from mzdepot.service.cmm.masses import Masses, RetentionTime
from mzdepot.service.errors import Refusal
from mzdepot.service.pool import Warehouse
from mzdepot.service.routing import example, make_router
from mzdepot.service.values import Text
from warehouse import results
from warehouse.chemistry.adducts import parse_adduct
from warehouse.errors import InputError

router = make_router("CEU Mass Mediator")

_CcsUnit = Literal["percentage", "absolute"]
_Gas = Literal["N2", "He"]
_FormulaType = Literal["all", "allD", "CHNOPS", "CHNOPSD", "CHNOPSCl", "CHNOPSClD"]


class CcsSearch(CmmRequest):
    model_config = example(mzValues=[400.3432], ccsValues=[202.881], adducts=["[M+H]+"])
    fields_of_options = of_tolerance("tolerance", "mzTolerance") | {"mode": "ionizationMode"}

    mz: Masses = Field(alias="mzValues")
    ccs: OneOrMany[Mass] = Field(alias="ccsValues")
    rt: OneOrMany[RetentionTime] | None = Field(None, alias="rtValues")
    mz_tolerance: Tolerance = Field(10, alias="mzTolerance")
    mz_unit: Unit = Field("ppm", alias="mzToleranceMode")
    ccs_tolerance: Tolerance = Field(2, alias="ccsTolerance")
    ccs_unit: Annotated[_CcsUnit, choice(_CcsUnit)] = Field("percentage", alias="ccsToleranceMode")
    mode: Annotated[Polarity, choice(Polarity)] = Field("positive", alias="ionizationMode")
    gas: Annotated[_Gas, choice(_Gas)] = Field("N2", alias="bufferGas")
    adducts: OneOrSeveral[Text] = Field(default=[])
    formula_type: Annotated[_FormulaType, choice(_FormulaType)] = Field("all", alias="formulaType")

    def annotation(self) -> Annotation:
        lists = {"ccs": self.ccs} | ({"rt": self.rt} if self.rt else {})
        for name, values in lists.items():
            if len(values) != len(self.mz):
                raise Refusal(f"{name}Values", "There should be one value for each of mzValues.")
        options = AnnotateOptions(
            adducts=self.adducts or None,
            alphabet=self.formula_type.removesuffix("D"),
            include_deuterium=self.formula_type.endswith("D"),
            ccs_gas=self.gas,
            rank_by="rules",
        )
        options |= in_unit("tolerance", self.mz_tolerance, self.mz_unit)
        return Annotation(FeatureTable.from_lists(self.mz, None, **lists), self.mode, options)


class CcsAnswer(BaseModel):
    features: list[dict[str, Any]] = Field(alias="imFeatures")


@router.post("/ccs", response_model=CcsAnswer)
def ccs_search(asked: CcsSearch, warehouse: Warehouse) -> Response:
    """The compounds with a known CCS near each feature's. With rtValues, also their scores."""
    annotation = asked.annotation()
    query = cmm.ccs_hits(annotation.query(), asked.ccs_tolerance, asked.ccs_unit == "percentage")
    found: dict[int, dict[str, list[object]]] = defaultdict(lambda: defaultdict(list))
    with warehouse.reading() as connection:
        check_candidates(connection, annotation.query())
        for row in results.fetch(connection, query).dicts():
            found[row["feature"]][row["adduct"]].append(_annotation(row, bool(asked.rt)))
        release_id = results.current_release(connection)
    table = annotation.table
    adducts = list(_canonical(asked.adducts, asked.mode))
    features = (
        {
            "feature": {"mzValue": mz, "ccsValue": ccs, "intensity": None}
            | ({"rtValue": rt, "retentionTime": rt} if asked.rt else {}),
            "annotationsByAdducts": [
                {"adduct": adduct, "annotations": found[feature].get(adduct, [])}
                for adduct in dict.fromkeys([*adducts, *found[feature]])
            ],
        }
        for feature, mz, ccs, rt in zip(table.feature, table.mz, table.ccs, table.rt, strict=True)
    )
    return list_answer(release_id, "imFeatures", map(as_json, features))


def _canonical(spellings: Iterable[str], mode: Polarity) -> Iterator[str]:
    """Each adduct that was asked for gets an entry. A word such as "all" gets none."""
    for spelling in spellings:
        with suppress(InputError):
            yield parse_adduct(spelling, mode).adduct


def _annotation(row: dict[str, Any], is_scored: bool) -> dict[str, object]:
    scores = {
        "ionizationScore": row["ionization_score"],
        "adductRelationScore": row["adduct_score"],
        "rtScore": row["rt_score"],
    }
    return {
        "compound": row["compound"],
        "scores": [scores] if is_scored else [],
        "massErrorPpm": row["error_ppm"],
    }
