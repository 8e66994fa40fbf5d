"""Write the bundled sample in each source's format, from the sample_*.tsv tables beside this file.

Usage: python tools/make_sample.py [FOLDER]
"""

import csv
import hashlib
import json
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from xml.sax.saxutils import escape

from rdkit import Chem, RDLogger
from rdkit.Chem import rdDepictor, rdMolDescriptors

TOOLS = Path(__file__).parent
ELECTRON_MASS = 0.00054858
ADDUCT_SHIFTS = {"M+": 0.0, "H": 1.00782503, "Na": 22.98976928, "NH4": 18.03437413}
EMPTY_DRAWING = "  0  0  0  0  0  0  0  0  0  0999 V2000\nM  END\n"
FROM_FOOD = ("Caffeine", "Theobromine", "Sucrose", "Trigonelline", "beta-Carotene")
ORIGINS = {"drug": "Drug"} | dict.fromkeys(("acid", "amine", "nucleotide"), "Endogenous")

# Compound, what it gains, retention time in minutes, intensity, error in ppm.
FEATURES = [
    ("Choline", "M+", 0.62, 2_400_000, 0.9),
    ("L-Carnitine", "H", 0.68, 3_100_000, -0.6),
    ("D-Glucose", "Na", 0.71, 880_000, 1.2),
    ("Betaine", "H", 0.73, 1_900_000, 0.4),
    ("Creatinine", "H", 0.78, 2_700_000, -1.1),
    ("Acetylcarnitine", "H", 0.95, 1_200_000, 0.7),
    ("Uric acid", "H", 1.10, 640_000, -0.3),
    ("L-Phenylalanine", "H", 2.35, 1_500_000, 1.0),
    ("L-Tryptophan", "H", 3.20, 1_100_000, -0.8),
    ("Caffeine", "H", 4.15, 950_000, 0.5),
    ("Caffeine", "Na", 4.15, 110_000, 1.4),
    ("Hippuric acid", "H", 4.40, 320_000, -1.3),
    ("Cortisol", "H", 7.90, 86_000, 0.8),
    ("Glycocholic acid", "H", 9.60, 74_000, -0.9),
    ("Palmitoylcarnitine", "H", 12.80, 210_000, 0.6),
    ("LPC(16:0/0:0)", "H", 13.40, 8_800_000, -0.4),
    ("LPC(16:0/0:0)", "Na", 13.40, 1_300_000, 0.9),
    ("LPC(18:0/0:0)", "H", 15.10, 4_200_000, 1.1),
    ("LPC(18:0/0:0)", "Na", 15.10, 610_000, -0.7),
    ("SM(d18:1/16:0)", "H", 20.30, 3_600_000, 0.3),
    ("PC(16:0/18:2(9Z,12Z))", "H", 21.20, 9_500_000, -1.0),
    ("PC(16:0/18:1(9Z))", "H", 22.10, 7_200_000, 0.8),
    ("PC(16:0/18:1(9Z))", "Na", 22.10, 980_000, -0.5),
    ("TG(16:0/18:1(9Z)/18:1(9Z))", "NH4", 27.60, 2_900_000, 1.3),
]
UNMATCHED_FEATURE = ("301.7512", "10.45", "23000")
# Plausible products of enzymes on compounds of the sample, without stereo, as MINE has them.
PREDICTED = {
    "Hydroxycaffeine": "Cn1c(=O)c2c(ncn2CO)n(C)c1=O",
    "Hydroxyhippuric acid": "O=C(O)CNC(=O)c1cccc(O)c1",
    "N-Methyltryptophan": "CNC(Cc1c[nH]c2ccccc12)C(=O)O",
    "Hydroxypalmitoylcarnitine": "CCCCCCCCCCCCCC(O)CC(=O)OC(CC(=O)[O-])C[N+](C)(C)C",
    "Kynurenic acid sulfate": "O=C(O)c1cc(OS(=O)(=O)O)c2ccccc2n1",
    "Phenylalanine": "NC(Cc1ccccc1)C(=O)O",
}

Row = dict[str, str]


def read_table(name: str) -> list[Row]:
    with (TOOLS / f"sample_{name}.tsv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


GROUPS = {row["group"]: row for row in read_table("groups")}
TERMS = {row["code"]: row["name"] for row in read_table("terms")}


@dataclass
class Structure:
    smiles: str

    def __post_init__(self) -> None:
        self.molecule = Chem.MolFromSmiles(self.smiles)
        self.inchi: str = Chem.MolToInchi(self.molecule)
        self.inchikey: str = Chem.InchiToInchiKey(self.inchi)
        # The sources write an ion with no sign, and its mass as the plain sum of its atoms.
        self.formula: str = rdMolDescriptors.CalcMolFormula(self.molecule).rstrip("+-")
        charge = Chem.GetFormalCharge(self.molecule)
        self.mass: float = rdMolDescriptors.CalcExactMolWt(self.molecule) + charge * ELECTRON_MASS

    def drawing(self) -> str:
        rdDepictor.Compute2DCoords(self.molecule)
        return str(Chem.MolToMolBlock(self.molecule).split("\n", 3)[3])


def listed(text: str) -> list[str]:
    return text.split("; ") if text else []


def element(tag: str, text: str) -> str:
    return f"<{tag}>{escape(text)}</{tag}>" if text else f"<{tag}/>"


def elements(tag: str, member: str, texts: Iterable[str]) -> str:
    return f"<{tag}>{''.join(element(member, text) for text in texts)}</{tag}>"


def made_up_biology(row: Row) -> list[str]:
    """The origins are common knowledge. The rest is made up, and says so."""
    origin = "Food" if row["name"] in FROM_FOOD else ORIGINS.get(row["group"])
    lines = [f"<ontology>{elements('origins', 'origin', [origin])}</ontology>"] if origin else []
    if row["group"] != "amino acid":
        return lines
    protein = element("name", "Made-up transporter") + element("gene_name", "MADEUP1")
    concentration = (
        element("biospecimen", "Blood")
        + element("concentration_value", f"{10 * len(row['name'])} +/- 10")
        + element("concentration_units", "uM")
        + element("subject_condition", "Made up")
    )
    return [
        *lines,
        element("description", f"{row['name']} is an amino acid. Its biology here is made up."),
        f"<protein_associations><protein>{protein}</protein></protein_associations>",
        f"<diseases><disease>{element('name', 'Made-up aminoaciduria')}</disease></diseases>",
        f"<normal_concentrations><concentration>{concentration}</concentration>"
        "</normal_concentrations>",
    ]


def hmdb_record(row: Row, structure: Structure) -> str:
    group = GROUPS[row["group"]]
    lines = [
        element("version", "sample"),
        element("accession", row["hmdb"]),
        element("status", "quantified" if row["kegg"] else "detected"),
        elements("secondary_accessions", "accession", row["secondary"].split()),
        element("name", row["name"]),
        elements("synonyms", "synonym", listed(row["synonyms"])),
        element("chemical_formula", structure.formula),
        element("monisotopic_molecular_weight", f"{structure.mass:.6f}"),
        element("smiles", structure.smiles),
        element("inchi", structure.inchi),
        element("inchikey", structure.inchikey),
        "<taxonomy>",
        "  " + element("kingdom", "Organic compounds"),
        "  " + element("super_class", group["super_class"]),
        "  " + element("class", group["class"]),
        "</taxonomy>",
        "<biological_properties>",
        "  " + elements("biospecimen_locations", "biospecimen", listed(group["biospecimens"])),
        "</biological_properties>",
        *made_up_biology(row),
        element("kegg_id", row["kegg"]),
        element("chebi_id", row["chebi"]),
        element("pubchem_compound_id", row["pubchem"]),
    ]
    return "<metabolite>\n" + "".join(f"  {line}\n" for line in lines) + "</metabolite>\n"


def lipidmaps_record(row: Row, structure: Structure) -> str:
    lm_id = row["lipidmaps"]
    codes = {"CATEGORY": lm_id[2:4], "MAIN_CLASS": lm_id[2:6], "SUB_CLASS": lm_id[2:8]}
    fields = {
        "LM_ID": lm_id,
        "NAME": row["name"],
        **{tag: f"{TERMS[code]} [{code}]" for tag, code in codes.items() if code in TERMS},
        "EXACT_MASS": f"{structure.mass:.6f}",
        "FORMULA": structure.formula,
        "INCHI_KEY": structure.inchikey,
        "INCHI": structure.inchi,
        "SMILES": structure.smiles,
        "ABBREVIATION": row["abbreviation"],
        "SYNONYMS": row["synonyms"],
        "KEGG_ID": row["kegg"],
        "HMDB_ID": row["hmdb"],
    }
    data = "".join(f"> <{tag}>\n{value}\n\n" for tag, value in fields.items() if value)
    return f"{lm_id}\n  mzdepot sample\n\n{EMPTY_DRAWING}{data}$$$$\n"


def kegg_entry(row: Row, structure: Structure) -> str:
    sections = {
        "ENTRY": [f"{row['kegg']:28}Compound"],
        "NAME": ";\n".join([row["name"], *listed(row["synonyms"])]).split("\n"),
        "FORMULA": [structure.formula],
        "EXACT_MASS": [f"{structure.mass:.4f}"],
        "PATHWAY": [f"{code}  {TERMS[code]}" for code in row["pathways"].split()],
        "DBLINKS": [f"LIPIDMAPS: {lm_id}" for lm_id in row["lipidmaps"].split()],
    }
    lines = [
        f"{'' if index else keyword:12}{text}\n"
        for keyword, texts in sections.items()
        for index, text in enumerate(texts)
    ]
    return "".join(lines) + "///\n"


def kegg_molfile(row: Row, structure: Structure) -> str:
    return f" \n \n \n{structure.drawing()}\n> <ENTRY>\ncpd:{row['kegg']}\n\n$$$$\n"


def mine_document(number: int, name: str, structure: Structure) -> dict[str, object]:
    return {
        "_id": "C" + hashlib.sha256(structure.inchikey.encode()).hexdigest()[:40],
        "MINE_id": 990_000_000 + number,
        "Names": [name],
        "Generation": 1,
        "Formula": structure.formula,
        "Mass": round(structure.mass, 6),
        "Inchikey": structure.inchikey,
        "SMILES": structure.smiles,
    }


def features(masses: dict[str, float]) -> str:
    rows = [UNMATCHED_FEATURE]
    for name, gain, rt, intensity, error_ppm in FEATURES:
        mz = (masses[name] + ADDUCT_SHIFTS[gain] - ELECTRON_MASS) * (1 + error_ppm / 1e6)
        rows.append((f"{mz:.4f}", f"{rt:.2f}", str(intensity)))
    rows.sort(key=lambda row: float(row[1]))
    lines = [f"F{number:02},{','.join(row)}\n" for number, row in enumerate(rows, 1)]
    return "id,mz,rt,intensity\n" + "".join(lines)


def make_files() -> dict[str, str]:
    compounds = [(row, Structure(row["smiles"])) for row in read_table("compounds")]
    in_hmdb, in_lipidmaps, in_kegg = (
        sorted((pair for pair in compounds if pair[0][source]), key=lambda pair: pair[0][source])
        for source in ("hmdb", "lipidmaps", "kegg")
    )
    documents = [
        mine_document(number, name, Structure(smiles))
        for number, (name, smiles) in enumerate(PREDICTED.items(), 1)
    ]
    return {
        "hmdb/metabolites.xml": '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<hmdb xmlns="http://www.hmdb.ca">\n'
        + "".join(hmdb_record(*pair) for pair in in_hmdb)
        + "</hmdb>\n",
        "lipidmaps/structures.sdf": "".join(lipidmaps_record(*pair) for pair in in_lipidmaps),
        "kegg/compounds.txt": "".join(kegg_entry(*pair) for pair in in_kegg),
        "kegg/compounds.mol": "".join(kegg_molfile(*pair) for pair in in_kegg),
        "kegg/pathways.tsv": "".join(
            f"{code}\t{name}\n" for code, name in TERMS.items() if code.startswith("map")
        ),
        "mine/compounds.json": json.dumps(documents, indent=1) + "\n",
        "features.csv": features({row["name"]: structure.mass for row, structure in compounds}),
    }


def main() -> None:
    RDLogger.DisableLog("rdApp.warning")
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else TOOLS.parent / "mzdepot" / "sample"
    for name, text in make_files().items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
