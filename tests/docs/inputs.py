"""Small made-up files, under the names that the pages use."""

import shutil
import zipfile

import xlsxwriter

from mzdepot.demo import FEATURES, SAMPLE

_MGF = "".join(
    f"BEGIN IONS\nFEATURE_ID={number}\nPEPMASS={mz}\nCHARGE=1+\n{peaks}\nEND IONS\n"
    for number, mz, peaks in [
        (1, 195.0877, "110.0713 25\n138.0662 100\n195.0877 60"),
        (2, 166.0863, "103.0542 20\n120.0808 100"),
        (3, 132.1019, "44.0495 15\n69.0699 10\n86.0964 100"),
    ]
)
_MASSBANK_RECORD = """\
ACCESSION: MSBNK-Made_up-XX000001
RECORD_TITLE: Choline; made up; MS2
CH$NAME: Choline
CH$SMILES: C[N+](C)(C)CCO
AC$MASS_SPECTROMETRY: MS_TYPE MS2
AC$MASS_SPECTROMETRY: ION_MODE POSITIVE
MS$FOCUSED_ION: PRECURSOR_M/Z 104.1070
PK$NUM_PEAK: 2
PK$PEAK: m/z int. rel.int.
  45.0335 30 300
  60.0808 100 999
//
"""
_TEXTS = {
    "ce-features.csv": "mz,RMT\n132.1019,0.87\n",
    "markers.csv": "rt,retention_index\n1,100\n5,500\n30,3000\n",
    "mirrors.toml": '[sources.kegg]\npath = "new_entries"\n',
    "peaks.csv": "mz,intensity\n301.1410,1000\n301.6427,310\n",
    "peaks.txt": "110.071 20\n138.066 100\n195.088 60\n",
    "quant.csv": "row ID,row m/z,row retention time\n1,195.0877,4.15\n2,166.0863,2.35\n",
    "queries.mgf": _MGF,
    "samples.mgf": _MGF,
    "spectra.mgf": _MGF,
    "table.txt": "249 195.0877\n141 166.0863\n",
}
_COPIES = {
    "ce.csv": SAMPLE / "made-up-ce.csv",
    "features.csv": FEATURES,
    "queries.msp": SAMPLE / "made-up-spectra.msp",
    "standards.msp": SAMPLE / "made-up-spectra.msp",
}
_STANDARDS = [
    ("name", "SMILES", "adduct", "RT (min)", "retention index"),
    ("Caffeine", "Cn1c(=O)c2c(ncn2C)n(C)c1=O", "[M+H]+", 4.15, 415),
    ("L-Leucine", "CC(C)C[C@H](N)C(=O)O", "[M+H]+", 1.6, 160),
]


def write_inputs(folder):
    for name, text in _TEXTS.items():
        (folder / name).write_text(text)
    for name, original in _COPIES.items():
        shutil.copy(original, folder / name)
    shutil.copytree(SAMPLE / "kegg", folder / "new_entries")
    for name, member, content in [
        ("hmdb_metabolites.zip", "hmdb.xml", (SAMPLE / "hmdb/metabolites.xml").read_bytes()),
        ("LMSD.sdf.zip", "structures.sdf", (SAMPLE / "lipidmaps/structures.sdf").read_bytes()),
        ("MassBank-data.zip", "record.txt", _MASSBANK_RECORD),
    ]:
        with zipfile.ZipFile(folder / name, "w") as archive:
            archive.writestr(member, content)
    with xlsxwriter.Workbook(folder / "standards.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        for number, row in enumerate(_STANDARDS):
            sheet.write_row(number, 0, row)
