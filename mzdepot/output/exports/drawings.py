"""2D molfiles that are known to show the stated structure."""

from typing import Any

from rdkit import Chem, rdBase
from rdkit.Chem import rdDepictor, rdinchi

MAX_DRAWN_ATOMS = 999
"""What a V2000 molfile can count."""


def draw(inchikey: str | None, inchi: str | None, smiles: str | None) -> str | None:
    """A molfile with an empty title, or None if no drawing gives the key."""
    if not inchikey:
        return None
    with rdBase.BlockLogs():
        # A SMILES keeps the source's tautomer and charges, but may disagree with its InChI.
        for text, read in ((smiles, Chem.MolFromSmiles), (inchi, Chem.MolFromInchi)):
            try:
                molfile = _lay_out(read(text)) if text else None
                if molfile and _has_key(molfile, inchikey):
                    return molfile
            except (ValueError, RuntimeError):
                continue
    return None


def _lay_out(molecule: Any) -> str | None:
    if molecule is None or molecule.GetNumAtoms() > MAX_DRAWN_ATOMS:
        return None
    molecule.ClearProp("_Name")
    rdDepictor.Compute2DCoords(molecule)
    return str(Chem.MolToMolBlock(molecule))


def _has_key(molfile: str, inchikey: str) -> bool:
    """RDKit and InChI read crowded wedges differently, and a reader may use either."""
    inchi = rdinchi.MolBlockToInchi(molfile, "")[0]
    if not inchi or rdinchi.InchiToInchiKey(inchi) != inchikey:
        return False
    molecule = Chem.MolFromMolBlock(molfile)
    return molecule is not None and rdinchi.MolToInchi(molecule, "")[0] == inchi
