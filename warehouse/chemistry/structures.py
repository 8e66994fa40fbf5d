"""Standard InChI and InChIKey from an InChI, a molfile or SMILES."""

import re
from functools import lru_cache
from typing import Any, NamedTuple

from rdkit import Chem, rdBase
from rdkit.Chem import rdinchi

from warehouse.chemistry.inchi import describe_inchi
from warehouse.chemistry.substances import Description
from warehouse.errors import InputError

MAX_SMILES_LENGTH = 20_000

_STANDARD_KEY = re.compile(r"[A-Z]{14}-[A-Z]{8}SA-[A-Z]")
_DATIVE_BOND = Chem.MolFromSmarts("*->*")
_GENERIC_INCHI = re.compile(r"/z|Zz")
_GENERIC_SMILES = re.compile(r"\*|\[(?:R[0-9]*|X)\]|\|.*Sg:")
_GENERIC_MOLFILE = re.compile(
    r"^M  STY.*(?:SRU|MON|COP|MER|GEN|ANY)|^M  V30 [0-9]+ (?:SRU|MON|COP|MER|GEN|ANY) "
    r"|^(?: *-?[0-9]+\.[0-9]+){3} +(?:R[0-9#]*|[XAQL*]) |^A +[0-9]+\s+(?:R[0-9]*|X)\s",
    re.MULTILINE,
)


class StructureError(InputError):
    """Text that is not a structure."""


class GenericStructureError(StructureError):
    """A structure with a wildcard, an R group or a repeating unit."""


class EmptyStructureError(StructureError):
    """A sound molfile with no atoms, which is how an SDF says that it has no structure."""


class Structure(NamedTuple):
    inchi: str
    inchikey: str
    smiles: str | None
    """Known only where a molecule had to be built."""
    description: Description


def standard_inchikey(text: str) -> str | None:
    """A stated key without its prefix, or None unless it is a well-formed standard key."""
    key = text.strip().upper().removeprefix("INCHIKEY=")
    return key if _STANDARD_KEY.fullmatch(key) else None


def from_inchi(text: str) -> Structure:
    """Accepts an InChI without its prefix, one wrapped over lines, and a non-standard one."""
    inchi = "".join(text.split())
    if inchi[:6].lower() == "inchi=":
        inchi = inchi[6:]
    inchi = f"InChI={inchi}"
    if _GENERIC_INCHI.search(inchi):
        raise GenericStructureError("the InChI is that of a polymer")
    if inchi.startswith("InChI=1S/"):
        return _from_standard_inchi(inchi)
    if not (inchi.isascii() and inchi.startswith(("InChI=1/", "InChI=1B/"))):
        raise StructureError("the InChI does not start with InChI=1S/")
    with rdBase.BlockLogs():
        try:
            molecule = rdinchi.InchiToMol(inchi, True, True)[0]
        except ValueError:
            molecule = None
        return _from_molecule(molecule, "the non-standard InChI")


def from_molfile(molfile: str) -> Structure:
    if _GENERIC_MOLFILE.search(molfile):
        raise GenericStructureError("the molfile has an R group or a repeating unit")
    # Titles may be in any encoding, and mean nothing to the structure.
    text = molfile.encode("ascii", "replace").decode()
    if "M  END" not in text:
        # MoNA leaves the closing line out.
        text = f"{text.rstrip()}\nM  END\n"
    with rdBase.BlockLogs():
        molecule = Chem.MolFromMolBlock(text, strictParsing=False)
        if molecule is None:
            # InChI accepts valences that RDKit refuses, as in metal complexes.
            molecule = Chem.MolFromMolBlock(text, sanitize=False, strictParsing=False)
        structure = _from_molecule(molecule, "the molfile")
        inchi = rdinchi.MolBlockToInchi(text, "")[0]
    # RDKit and InChI read ambiguous wedges differently, and sources publish InChI's reading.
    return _from_standard_inchi(inchi) if inchi and inchi != structure.inchi else structure


def from_smiles(smiles: str) -> Structure:
    if _GENERIC_SMILES.search(smiles):
        raise GenericStructureError("the SMILES has a wildcard or a repeating unit")
    # RDKit would read the words after a space as a name, and "No data" or "C C" as a molecule.
    is_one_word = len(smiles.partition(" |")[0].split()) == 1
    if len(smiles) > MAX_SMILES_LENGTH or not (smiles.isascii() and is_one_word):
        raise StructureError("the SMILES cannot be read")
    with rdBase.BlockLogs():
        return _from_molecule(Chem.MolFromSmiles(smiles.strip()), "the SMILES")


def _from_molecule(molecule: Any, origin: str) -> Structure:
    if molecule is None:
        raise StructureError(f"{origin} cannot be read")
    if not molecule.GetNumAtoms():
        raise EmptyStructureError(f"{origin} has no atoms")
    if any(not atom.GetAtomicNum() or atom.HasQuery() for atom in molecule.GetAtoms()):
        raise GenericStructureError(f"{origin} has a wildcard atom")
    try:
        molecule.UpdatePropertyCache(strict=False)
        inchi, _, message, *_ = rdinchi.MolToInchi(_without_dative_bonds(molecule), "")
        smiles = Chem.MolToSmiles(molecule) if inchi else None
    except (ValueError, RuntimeError) as error:
        raise StructureError(f"{origin} gives no InChI: {error}") from None
    if not inchi:
        raise StructureError(f"{origin} gives no InChI: {message}")
    return _from_standard_inchi(inchi, smiles)


def _without_dative_bonds(molecule: Any) -> Any:
    """InChI has no such bond type, and disconnects a metal from its ligands in any case."""
    dative = molecule.GetSubstructMatches(_DATIVE_BOND)
    if not dative:
        return molecule
    edited = Chem.RWMol(molecule)
    for atoms in dative:
        edited.RemoveBond(*atoms)
    edited.UpdatePropertyCache(strict=False)
    return edited


# A library states the InChI anew with each spectrum.
@lru_cache(maxsize=256)
def _from_standard_inchi(inchi: str, smiles: str | None = None) -> Structure:
    try:
        description = describe_inchi(inchi)
    except InputError as error:
        raise StructureError(f"the InChI cannot be read: {error}") from None
    inchikey = rdinchi.InchiToInchiKey(inchi)
    if not inchikey:
        raise StructureError("the InChI gives no key")
    return Structure(inchi, inchikey, smiles, description)
