"""Any history of loads, rollbacks and pruning ends as a fresh load of its last inputs."""

from hypothesis import given, settings
from hypothesis import strategies as st

import mzdepot
from tests.records import (
    ETHANOL,
    FLAT_GLUCOSE,
    GLUCOSE,
    hmdb_file,
    kegg_folder,
    metabolite,
    sdf_file,
)

# Few values, so that records often meet in a structure, a name or a citation.
STRUCTURES = st.sampled_from([GLUCOSE, FLAT_GLUCOSE, ETHANOL, None])
NAMES = st.sampled_from(["Alpha", "Ala-Gly", "PC(16:0/18:1)"])
CITED = st.sampled_from([None, "C00001", "C00002"])
PATHWAYS = st.lists(st.sampled_from(["map00010", "map00020"]), unique=True)
RECORDS = st.dictionaries(
    st.integers(1, 3), st.tuples(NAMES, STRUCTURES, CITED, PATHWAYS), min_size=1
)
STEPS = st.one_of(
    st.tuples(
        st.sampled_from(["load", "load", "add"]),
        st.sampled_from(["hmdb", "kegg", "lipidmaps"]),
        RECORDS,
    ),
    st.tuples(st.sampled_from(["rollback", "rollback", "prune"]), st.integers(0, 20)),
)
CONTENT = (
    "mzdepot.compound",
    "mzdepot.source_record",
    "mzdepot.synonym",
    "mzdepot.xref",
    "mzdepot.compound_pathway",
    "mzdepot.conflict",
    "mzdepot_store.mass_index",
)


def write(source, records, path):
    if source == "kegg":
        return kegg_folder(path, *((f"C{n:05}", r[0], r[1], r[3]) for n, r in records.items()))
    if source == "hmdb":
        entries = (
            metabolite(n, r[0], inchi=r[1] or "", kegg_id=r[2] or "") for n, r in records.items()
        )
        return hmdb_file(path, *entries)
    fields = (
        {"LM_ID": f"LMGP0101000{n}", "NAME": r[0], "INCHI": r[1], "KEGG_ID": r[2]}
        for n, r in records.items()
    )
    return sdf_file(
        path, *({tag: value for tag, value in each.items() if value} for each in fields)
    )


def load(db, folder, source, records, **options):
    path = write(source, records, folder / source)
    return mzdepot.load(source, path, allow_shrink=True, db=db.url, **options)


def identities(db):
    """What each compound_id stands for."""
    rows = db.rows(
        "select compound_id, coalesce(inchikey, accession) as key from mzdepot.source_record"
    )
    return {row["compound_id"]: row["key"] for row in rows}


def content(db):
    keys = identities(db)
    tables = {
        table: sorted(
            repr(row | {"compound_id": keys[row["compound_id"]]})
            for row in db.rows(f"table {table}")
        )
        for table in CONTENT
    }
    return tables | {"pathways": db.rows("select * from mzdepot.pathway order by 1, 2")}


@settings(max_examples=6)
@given(steps=st.lists(STEPS, min_size=5, max_size=10))
def test_a_history_equals_a_fresh_load(server, empty_template, tmp_path_factory, steps):
    folder = tmp_path_factory.mktemp("history")
    lived, fresh = server.create(empty_template), server.create(empty_template)
    states, oldest, seen = [{}], 0, {}
    for action, *arguments in steps:
        if action == "prune":
            keep = arguments[0] % 3 + 1
            if mzdepot.prune(keep, db=lived.url):
                oldest = len(states) - keep
        elif action == "rollback":
            target = oldest + arguments[0] % (len(states) - oldest)
            mzdepot.rollback(target, db=lived.url)
            states.append(states[target])
            assert mzdepot.diff(target, db=lived.url).empty
        else:
            source, records = arguments
            kept = states[-1].get(source, {}) if action == "add" else {}
            after = states[-1] | {source: kept | records}
            if load(lived, folder, source, records, add=action == "add").is_new:
                states.append(after)
            assert after == states[-1]
        for compound_id, key in identities(lived).items():
            assert seen.setdefault(compound_id, key) == key
        assert len(set(seen.values())) == len(seen)

    for source, records in sorted(states[-1].items()):
        load(fresh, folder, source, records)
    assert content(lived) == content(fresh)
    assert mzdepot.check(db=lived.url)["is_ok"].all()
    server.drop(lived)
    server.drop(fresh)
