"""Small source files made up for a test. The structures are real."""

from xml.sax.saxutils import escape

GLUCOSE = "InChI=1S/C6H12O6/c7-1-2-3(8)4(9)5(10)6(11)12-2/h2-11H,1H2/t2-,3-,4+,5-,6?/m1/s1"
FLAT_GLUCOSE = "InChI=1S/C6H12O6/c7-1-2-3(8)4(9)5(10)6(11)12-2/h2-11H,1H2"
ETHANOL = "InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3"
GLYCINE = "InChI=1S/C2H5NO2/c3-1-2(4)5/h1,3H2,(H,4,5)"


def alkane(carbons):
    return "C" * carbons


def _xml(tag, value):
    if isinstance(value, dict):
        return f"<{tag}>{''.join(_xml(*item) for item in value.items())}</{tag}>"
    if isinstance(value, list):
        return "".join(_xml(tag, each) for each in value)
    return f"<{tag}>{escape(str(value))}</{tag}>"


def hmdb_file(path, *metabolites):
    """Each metabolite is a dict of tags; a dict nests, and a list repeats its tag."""
    body = "\n".join(_xml("metabolite", each) for each in metabolites)
    path.write_text(f'<hmdb xmlns="http://www.hmdb.ca">\n{body}\n</hmdb>\n', encoding="utf-8")
    return path


def metabolite(number, name=None, **tags):
    return {"accession": f"HMDB{number:07}", "name": name or f"Compound {number}", **tags}


def sdf_file(path, *entries):
    """Each entry is a dict of fields, and has a drawing without atoms."""
    drawing = "\n\n\n  0  0  0  0  0  0  0  0  0  0999 V2000\nM  END\n"
    path.write_text(
        "".join(
            drawing + "".join(f"> <{tag}>\n{value}\n\n" for tag, value in entry.items()) + "$$$$\n"
            for entry in entries
        ),
        encoding="utf-8",
    )
    return path


def kegg_folder(folder, *entries):
    """Each entry is (id, name, SMILES or None, pathway ids)."""
    from rdkit import Chem

    folder.mkdir(exist_ok=True)
    flat = drawings = ""
    for accession, name, smiles, pathways in entries:
        flat += f"ENTRY       {accession}                      Compound\nNAME        {name}\n"
        for position, pathway in enumerate(pathways):
            flat += f"{'' if position else 'PATHWAY':12}{pathway}  Pathway {pathway}\n"
        flat += "///\n"
        if smiles:
            molecule = (
                Chem.MolFromInchi(smiles) if "InChI" in smiles else Chem.MolFromSmiles(smiles)
            )
            drawings += f"{Chem.MolToMolBlock(molecule)}\n> <ENTRY>\ncpd:{accession}\n\n$$$$\n"
    (folder / "entries.txt").write_text(flat)
    (folder / "drawings.mol").unlink(missing_ok=True)
    if drawings:
        (folder / "drawings.mol").write_text(drawings)
    return folder
