"""An analyst's filter on the view `compound` can use an index."""

import pytest


@pytest.mark.parametrize(
    "condition",
    [
        "monoisotopic_mass between 180.06 and 180.07",
        "search_mass between 180.06 and 180.07",
        "formula = mzdepot.hill_formula('H12C6O6')",
        "inchikey = 'RYYVLZVUVIJVGH-UHFFFAOYSA-N'",
        "compound_id = 1",
        *(
            f"{name}_id = 'x'"
            for name in ("hmdb", "kegg", "lipidmaps", "chebi", "pubchem", "metlin")
        ),
        "cas in ('58-08-2', '50-99-7')",
    ],
)
def test_the_filter_is_an_index_condition(shared_sample_db, condition):
    statement = f"explain select name from mzdepot.compound where {condition}"
    plan = shared_sample_db.rows(f"set local enable_seqscan = off; {statement}")
    conditions = [line["QUERY PLAN"] for line in plan if "Index Cond" in line["QUERY PLAN"]]
    assert condition.split()[0] in "".join(conditions)
