"""Writes a small dump of this version and its SQL, which the tests of all later ones upgrade.

Run it once for each release: python tools/make_release_dump.py
The records and their history are made up. The structures are real.
"""

import contextlib
import lzma
import os
import tempfile
from pathlib import Path

import mzdepot
import queries
from mzdepot.demo import load_libraries
from warehouse.server import control
from warehouse.server.layout import Layout

DUMPS = Path(__file__).resolve().parent.parent / "tests/warehouse/operations/dumps"

_GLYCINE = (
    "<accession>HMDB0000123</accession><name>Glycine</name><smiles>NCC(=O)O</smiles>"
    "<secondary_accessions><accession>HMDB00123</accession></secondary_accessions>"
    "<kegg_id>C00037</kegg_id><chemical_formula>C2H4NO2</chemical_formula>"
)
_KEGG_GLYCINE = (
    "ENTRY       C00037  Compound\nNAME        Glycine\nPATHWAY     map00260  Glycine\n///\n"
)
_ETHANOL = "<accession>HMDB0000108</accession><name>Ethanol</name><smiles>CCO</smiles>"
_CHOLINE = "<accession>HMDB0000097</accession><name>Choline</name><smiles>C[N+](C)(C)CCO</smiles>"


def _hmdb(*metabolites: str) -> str:
    return (
        "<hmdb>" + "".join(f"<metabolite>{each}</metabolite>" for each in metabolites) + "</hmdb>"
    )


_LOADS = (
    ("hmdb", _hmdb(_GLYCINE, _CHOLINE, "<name>No accession</name>")),
    ("hmdb", _hmdb(_GLYCINE, _ETHANOL)),
    ("kegg", _KEGG_GLYCINE),
    ("library:standards", "name,smiles,adduct,rt (min)\nGlycine,NCC(=O)O,[M+H]+,1.5\n"),
)


def _fill() -> None:
    for position, (source, content) in enumerate(_LOADS):
        if position == 2:
            mzdepot.rollback(1)
        Path("input").write_text(content)
        mzdepot.load(source, "input", version="made up", allow_shrink=True)
    load_libraries("embedded")
    mzdepot.annotate([(76.0393, 1.5)], "positive", save="Made-up study")
    mzdepot.decide("Made-up study", 1, "confirmed", note="Made up.")
    mzdepot.reannotate("Made-up study")
    mzdepot.sql("select register_adduct('[M+Cs]+')")
    mzdepot.sql("update mzdepot_store.release set paths = '{}'")


def write_definitions(version: str, definitions: list[tuple[str, str]]) -> None:
    """As one script, which gives the tables of that version its types, views and functions."""
    script = "\n".join(f"-- queries/{path}.sql\n{text}" for path, text in definitions)
    (DUMPS / f"{version}.sql.xz").write_bytes(lzma.compress(script.encode()))


def main() -> None:
    os.environ.pop("MZDEPOT_URL", None)
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        os.environ["MZDEPOT_HOME"] = folder
        try:
            _fill()
            DUMPS.mkdir(exist_ok=True)
            mzdepot.dump(DUMPS / f"{mzdepot.__version__}.zip")
            write_definitions(mzdepot.__version__, queries.definitions())
        finally:
            control.stop(Layout())


if __name__ == "__main__":
    main()
