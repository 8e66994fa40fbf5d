"""ChEBI, PubChem and CompoundDb. The files here are made up."""

import sqlite3
from contextlib import closing

import pytest

from etl.formats.archives import Input
from etl.formats.record import Ion, Record, Reject, Spectrum, Version
from etl.sources.registry import find_source
from warehouse.errors import InputError

INCHI = "InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3"
COMPDB = f"""
create table metadata (name, value);
insert into metadata values ('source', 'Lab'), ('source_version', '1.2');
create table ms_compound (compound_id text, name, inchi, exactmass, hmdb_id, is_predicted);
insert into ms_compound values ('1', 'Ethanol', '{INCHI}', 46.04, 'HMDB00108', 1),
    (null, 'Nameless', null, null, null, null);
create table synonym (compound_id, synonym);
insert into synonym values (1, 'Alcohol'), ('1', null);
create table msms_spectrum (spectrum_id, compound_id, polarity, predicted, adduct, rtime, licence);
insert into msms_spectrum values (1, '1', 0, 1, 'M-H', 90, 'CC0'), (2, '1', 1, 0, null, 1, null),
    (3, '9', 1, 0, null, null, null);
create table msms_spectrum_peak (spectrum_id, mz, intensity);
insert into msms_spectrum_peak values (1, 45.03, 9), (1, 29.04, 5), (2, null, 1);
create table ms_ion (compound_id, ion_adduct, ion_mz, ion_rt);
insert into ms_ion values ('1', '[M+H]+', 47.05, 120);
"""


def read(source, content):
    return list(find_source(source).read_records([Input.from_bytes("f", content)]))


def sdf(*entries):
    drawing = "\n\n\n  0  0  0  0  0  0  0  0  0  0999 V2000\nM  END\n"
    return "".join(
        drawing + "".join(f"> <{tag}>\n{value}\n\n" for tag, value in entry.items()) + "$$$$\n"
        for entry in entries
    ).encode()


def sqlite(tmp_path, script):
    with closing(sqlite3.connect(tmp_path / "db")) as connection:
        connection.executescript(script)
    return (tmp_path / "db").read_bytes()


@pytest.mark.parametrize(
    "tags",
    [
        {
            "ChEBI Name": "ethanol",
            "Synonyms": "alcohol\nFOH 2:0;O",
            "Secondary ChEBI ID": "CHEBI:1\nCHEBI:2",
            "InChI": INCHI,
            "PubChem Database Links": "CID: 702\nSID: 5",
        },
        {
            "ChEBI NAME": "<i>ethanol</i>",
            "SYNONYM": "alcohol;FOH 2:0;O",
            "SECONDARY_ID": "CHEBI:1;CHEBI:2",
            "INCHI": INCHI,
            "PubChem Compound Database Links": "702",
            "PubChem Substance Database Links": "5",
        },
    ],
)
def test_chebi_tags(tags):
    (record,) = read("chebi", sdf({"ChEBI ID": "CHEBI:16236"} | tags))
    assert record == Record(
        "f, line 1",
        "CHEBI:16236",
        "ethanol",
        ("alcohol", "FOH 2:0;O"),
        ("CHEBI:1", "CHEBI:2"),
        INCHI,
        xrefs=(("pubchem", "702"), ("pubchem_sid", "5")),
    )


def test_chebi_generic_entry_and_missing_id():
    generic, reject = read(
        "chebi", sdf({"ChEBI ID": "CHEBI:5", "SMILES": "O[*]", "Monoisotopic Mass": 17}, {"a": 1})
    )
    assert (generic.is_generic, generic.mass, type(reject)) == (True, None, Reject)


def test_pubchem():
    tags = {"PUBCHEM_COMPOUND_CID": 702, "PUBCHEM_IUPAC_INCHI": INCHI, "PUBCHEM_SMILES": "CCO"}
    record, reject = read("pubchem", sdf(tags, {"PUBCHEM_COMPOUND_CID": 0}))
    assert record == Record("f, line 1", "702", inchi=INCHI, smiles="CCO")
    assert reject.reason == '"0" is no CID'


def test_compdb(tmp_path):
    version, bad_peak, record, no_id, orphan = read("compdb", sqlite(tmp_path, COMPDB))
    assert version == Version("Lab 1.2")
    spectrum = Spectrum((29.04, 45.03), (5, 9), None, "negative", "[M-H]-", rt=1.5, licence="CC0")
    assert record == Record(
        "f, ms_compound row 1",
        "1",
        "Ethanol",
        ("Alcohol",),
        inchi=INCHI,
        mass=46.04,
        is_predicted=True,
        xrefs=(("hmdb", "HMDB0000108"),),
        spectra=(spectrum._replace(is_predicted=True),),
        ions=(Ion("[M+H]+", 47.05, 2.0),),
    )
    assert bad_peak.place == "f, ms_compound row 1, spectrum 2"
    assert no_id.reason == "no compound_id"
    assert orphan.reason == 'a spectrum of "9", which is not in ms_compound'


def test_sqlite_that_is_no_compdb_or_is_cut(tmp_path):
    with pytest.raises(InputError, match="no table ms_compound"):
        read("compdb", sqlite(tmp_path, "create table other (a)"))
    with pytest.raises(InputError, match="cannot be read"):
        read("compdb", sqlite(tmp_path, COMPDB)[:9000])
