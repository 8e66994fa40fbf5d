"""Pictures for an <img>, in which a browser runs and fetches nothing."""

import base64
from collections.abc import Sequence

from mzdepot.plots.images import new_figure, to_image

MAX_DRAWN_CHARACTERS = 2000
"""Of a SMILES or InChI. Laying out a larger molecule takes seconds, and shows nothing."""

_STRUCTURE_PIXELS = (440, 320)


def to_url(svg: bytes) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(svg).decode()


def structure(smiles: str | None, inchi: str | None) -> str | None:
    """The SMILES has the tautomer that the source drew, so it comes first."""
    from rdkit import Chem, rdBase
    from rdkit.Chem.Draw import rdMolDraw2D

    for text, read in ((smiles, Chem.MolFromSmiles), (inchi, Chem.MolFromInchi)):
        if not text or len(text) > MAX_DRAWN_CHARACTERS:
            continue
        with rdBase.BlockLogs():
            molecule = read(text)
        if molecule is not None:
            drawing = rdMolDraw2D.MolDraw2DSVG(*_STRUCTURE_PIXELS)
            drawing.drawOptions().fixedBondLength = 40
            rdMolDraw2D.PrepareAndDrawMolecule(drawing, molecule)
            drawing.FinishDrawing()
            return to_url(drawing.GetDrawingText().encode())
    return None


def spectrum(mz: Sequence[float], intensity_percent: Sequence[float]) -> str:
    figure = new_figure(9, 3.4)
    axes = figure.subplots()
    axes.vlines(mz, 0, intensity_percent, color="#0072b2")
    axes.set_ylim(0, 105)
    axes.set_xlabel("m/z", style="italic")
    axes.set_ylabel("Intensity (% of base peak)")
    axes.spines[["top", "right"]].set_visible(False)
    return to_url(to_image(figure, "svg"))
