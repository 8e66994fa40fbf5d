"""Pictures for an <img>, in which a browser runs and fetches nothing."""

import base64
from collections.abc import Sequence

from mzdepot.output.plots.images import new_figure, to_image

MAX_DRAWN_CHARACTERS = 2000
"""Of a SMILES or InChI. Laying out a larger molecule takes seconds, and shows nothing."""

_STRUCTURE_PIXELS = (440, 320)


def to_url(svg: bytes) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(svg).decode()


def png_url(png: bytes | None) -> str | None:
    return None if png is None else "data:image/png;base64," + base64.b64encode(png).decode()


def structure(smiles: str | None, inchi: str | None) -> str | None:
    """The SMILES has the tautomer that the source drew, but the InChI says what the compound is."""
    from rdkit import Chem, rdBase
    from rdkit.Chem.Draw import rdMolDraw2D

    if max(len(smiles or ""), len(inchi or "")) > MAX_DRAWN_CHARACTERS:
        return None
    with rdBase.BlockLogs():
        molecule = Chem.MolFromSmiles(smiles) if smiles else None
        if inchi and (molecule is None or Chem.MolToInchi(molecule) != inchi):
            molecule = Chem.MolFromInchi(inchi)
    if molecule is None:
        return None
    drawing = rdMolDraw2D.MolDraw2DSVG(*_STRUCTURE_PIXELS)
    drawing.drawOptions().fixedBondLength = 40
    rdMolDraw2D.PrepareAndDrawMolecule(drawing, molecule)
    drawing.FinishDrawing()
    return to_url(drawing.GetDrawingText().encode())


def spectrum(mz: Sequence[float], intensity_percent: Sequence[float]) -> str:
    figure = new_figure(9, 3.4)
    axes = figure.subplots()
    axes.vlines(mz, 0, intensity_percent, color="#0072b2")
    axes.set_ylim(0, 105)
    axes.set_xlabel("m/z", style="italic")
    axes.set_ylabel("Intensity (% of base peak)")
    axes.spines[["top", "right"]].set_visible(False)
    return to_url(to_image(figure, "svg"))
