"""What a warehouse holds, in a form that does not depend on its ids."""

import re
from collections import Counter

AWKWARD_NAMES = (
    "$$$$",
    "> <NAME>",
    "M  END",
    "tab\tinside",
    '"quoted", and 5\' more',
    "β-Ölsäure 🧪",
    "one; two",
    "back\\slash\\; end\\",
    "NA",
    "unknown",
    "# hash",
    "Acid [M+H]+",
    "line\n$$$$\nEND IONS",
)

_COMPOUNDS = """
    select
        compound_id, inchikey, inchi, smiles, name, formula, monoisotopic_mass, charge, kind,
        is_predicted, hmdb_id, kegg_id, lipidmaps_id, chebi_id, pubchem_id, metlin_id, cas, status,
        biospecimens, mass_basis, search_mass, search_charge, is_salt,
        array(
            select synonym from mzdepot.synonym
            where synonym.compound_id = compound.compound_id and synonym <> compound.name
            order by synonym collate "C"
        ) as synonyms
    from mzdepot.compound
"""
_SPECTRA = """
    select
        compound_id, precursor_mz, search_precursor_mz, mode, adduct, ms_level, collision_energy,
        energy_level, instrument, instrument_type, rt, is_predicted, licence, authors, splash, mz,
        intensity
    from mzdepot.spectrum where compound_id is not null
"""


def _frozen(row):
    return tuple(
        (column, tuple(value) if isinstance(value, list) else value)
        for column, value in row.items()
        if column != "compound_id"
    )


def _compounds_by_id(database, is_one_line=False):
    rows = database.rows(_COMPOUNDS)
    if is_one_line:
        rows = [row | {"name": re.sub("\n", " ", row["name"])} for row in rows]
    return {row["compound_id"]: _frozen(row) for row in rows}


def compounds(database, is_one_line=False):
    return Counter(_compounds_by_id(database, is_one_line).values())


def spectra(database):
    """Each compound that has spectra, with all of them."""
    owners, found = _compounds_by_id(database), {}
    for row in database.rows(_SPECTRA):
        found.setdefault(row["compound_id"], Counter())[_frozen(row)] += 1
    return Counter((owners[id], frozenset(rows.items())) for id, rows in found.items())


def load_export(cli, database, path):
    source = ["compdb"] if ".sqlite" in path.name else ["library", "--name", "copy"]
    finished = cli(database, "load", *source, path)
    assert finished.status == 0, finished.err
    assert database.rows("select * from mzdepot.reject") == []
