import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from etl.formats import xml_records
from etl.formats.archives import Input, open_inputs
from etl.formats.record import Biology, Record, Reject, Version
from etl.hmdb.reader import read_records
from warehouse.errors import InputError

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
GLYCINE = """<metabolite>
  <version>5.0</version>
  <accession>HMDB0000123</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00123</accession></secondary_accessions>
  <name>Glycine</name>
  <description>A metabolite! Made up for this test.</description>
  <synonyms><synonym>Acide aminoacétique</synonym><synonym/></synonyms>
  <chemical_formula>C2H5NO2</chemical_formula>
  <monisotopic_molecular_weight>75.032</monisotopic_molecular_weight>
  <smiles/>
  <inchi>InChI=1S/C2H5NO2/c3-1-2(4)5/h1,3H2,(H,4,5)</inchi>
  <taxonomy><direct_parent>D</direct_parent><kingdom>K</kingdom><class>C</class></taxonomy>
  <spectra/>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
    <pathways>
      <pathway><name>A</name><smpdb_id>SMP1</smpdb_id><kegg_map_id>map00260</kegg_map_id></pathway>
      <pathway><name>B</name><smpdb_id/><kegg_map_id>map00480</kegg_map_id></pathway>
      <pathway><name>C</name><smpdb_id/><kegg_map_id/></pathway>
    </pathways>
  </biological_properties>
  <normal_concentrations>
    <concentration><biospecimen>Bile</biospecimen><metabolite>x</metabolite></concentration>
  </normal_concentrations>
  <kegg_id>c00037</kegg_id>
  <chebi_id>15428</chebi_id>
  <pubchem_compound_id>0</pubchem_compound_id>
</metabolite>
"""
EXPECTED = Record(
    place="f.xml, record 1",
    accession="HMDB0000123",
    name="Glycine",
    synonyms=("Acide aminoacétique",),
    secondary_accessions=("HMDB00123",),
    inchi="InChI=1S/C2H5NO2/c3-1-2(4)5/h1,3H2,(H,4,5)",
    formula="C2H5NO2",
    mass=75.032,
    status="quantified",
    classes=("K", "C", "D"),
    biospecimens=("Blood",),
    xrefs=(("kegg", "C00037"), ("chebi", "CHEBI:15428")),
    pathways=(("SMP1", "A"), ("map00480", "B"), ("C", "C")),
    biology=Biology(
        descriptions=(("A metabolite! Made up for this test.",),),
        concentrations=((True, "Bile", "", "", "", "", "", "", ()),),
    ),
)


def bulk(*records):
    return f'{DECLARATION}<hmdb xmlns="http://www.hmdb.ca">\n{"".join(records)}</hmdb>\n'


def read(content):
    content = content.encode() if isinstance(content, str) else content
    items = read_records([Input.from_bytes("f.xml", content)])
    return [item for item in items if not isinstance(item, Version)]


WHOLE = bulk(GLYCINE)
TRAP = "</normal_concentrations></metabolite><metabolite>"
LAYOUTS = {
    "bulk": WHOLE,
    "single": GLYCINE,
    "single with namespace": GLYCINE.replace(">", ' xmlns="http://www.hmdb.ca">', 1),
    "prefix": re.sub(r"<(/?)(?=\w)", r"<\1h:", WHOLE).replace("xmlns", "xmlns:h"),
    "attribute prefix": WHOLE.replace("<hmdb", '<hmdb xmlns:x="y"').replace(
        "<smiles", '<smiles x:nil="true"'
    ),
    "one line": WHOLE.replace("\n", ""),
    "windows": "\ufeff" + WHOLE.replace("\n", "\r\n"),
    "utf-16": WHOLE.encode("utf-16"),
    "stale declaration": WHOLE.replace("UTF-8", "UTF-16"),
    "declared code page": WHOLE.replace("UTF-8", "macintosh").encode("mac-roman"),
    "undeclared code page": WHOLE.encode("cp1252"),
    "doctype": WHOLE.replace("<hmdb", '<!DOCTYPE hmdb SYSTEM "absent.dtd"><hmdb'),
    "comments": WHOLE.replace("<hmdb", f"<!--{TRAP}--><hmdb").replace("Bile", f"Bile<!--{TRAP}-->"),
    "cdata": WHOLE.replace(">x<", f"><![CDATA[{TRAP}]]><").replace(">Gly", "><![CDATA[Gly]]>"),
    "spaces in tags": WHOLE.replace("metabolite>", "metabolite\n>").replace("ions>", "ions >"),
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("chunk_bytes", [1, 37, 100_000])
def test_layouts_give_the_same_record(layout, chunk_bytes, monkeypatch):
    monkeypatch.setattr(xml_records, "_CHUNK_BYTES", chunk_bytes)
    assert read(LAYOUTS[layout]) == [EXPECTED]


@given(st.text("ab<>&]!-é", min_size=1), st.integers(1, 3000))
def test_any_name_survives(name, chunk_bytes):
    element = etree.Element("name")
    element.text = name if "]]>" in name else etree.CDATA(name)
    record = GLYCINE.replace("<name>Glycine</name>", etree.tostring(element, encoding="unicode"))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(xml_records, "_CHUNK_BYTES", chunk_bytes)
        names = [item.name for item in read(bulk(record, record, record))]
    assert names == [EXPECTED.synonyms[0] if name == "-" else name] * 3


def test_joined_single_records_state_their_version_once():
    items = list(read_records([Input.from_bytes("f", (DECLARATION + GLYCINE).encode() * 2)]))
    assert [type(item) for item in items] == [Version, Record, Record]
    assert items[0].label == "5.0"


def test_release_3_spellings():
    (record,) = read(
        "<metabolite><accession>HMDB00123</accession><common_name>Glycine</common_name>"
        "<secoundary_accessions><accession>HMDB09999</accession></secoundary_accessions>"
        "<monisotopic_moleculate_weight>75.032</monisotopic_moleculate_weight>"
        "<inchkey>InChIKey=DHMQDGOQFOQNFH-UHFFFAOYSA-N</inchkey>"
        "<ontology><status>Detected and Quantified</status></ontology>"
        "<biofluid_locations><biofluid>Urine</biofluid></biofluid_locations></metabolite>"
    )
    assert record == Record(
        "f.xml, record 1",
        "HMDB0000123",
        "Glycine",
        secondary_accessions=("HMDB09999",),
        inchikey="DHMQDGOQFOQNFH-UHFFFAOYSA-N",
        mass=75.032,
        status="quantified",
        biospecimens=("Urine",),
    )


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("Glycine", "a & b", "malformed XML"),
        ("Glycine", "&unknown;", "malformed XML"),
        ("</name>", "", "malformed XML"),
        ("</normal_concentrations>", "", "malformed XML"),
        ("Bile", "\0\0\0", "malformed XML"),
        ("\n</metabolite>", "", "malformed XML"),
        ("<metabolite>\n", "", "no opening <metabolite> tag"),
        ("HMDB0000123", "", "no accession"),
        ("HMDB0000123", "YMDB00016", "is no HMDB accession"),
    ],
)
def test_bad_record_spoils_no_other(old, new, reason):
    without_inner = GLYCINE.replace("<metabolite>x</metabolite>", "")
    first, second, third = read(bulk(GLYCINE, without_inner.replace(old, new, 1), GLYCINE))
    assert (first, third) == (EXPECTED, EXPECTED._replace(place="f.xml, record 3"))
    assert isinstance(second, Reject)
    assert second.place == "f.xml, record 2"
    assert reason in second.reason


@pytest.mark.parametrize("text", [bulk(GLYCINE, GLYCINE), GLYCINE])
def test_every_cut_is_an_error(text):
    for size in range(len(text) - 2, 0, -7):
        with pytest.raises(InputError, match=r"f\.xml"):
            read(text[:size])


def test_entities_are_refused(tmp_path):
    doctype = f'<!DOCTYPE hmdb [<!ENTITY e SYSTEM "{(tmp_path / "secret").as_uri()}">]>'
    with pytest.raises(InputError, match="entities"):
        read(WHOLE.replace("<hmdb", doctype + "<hmdb").replace("Glycine", "&e;"))


def test_endless_record_is_refused(monkeypatch):
    monkeypatch.setattr(xml_records, "MAX_RECORD_BYTES", 1024**2)
    with pytest.raises(InputError, match="does not end within 1 MB"):
        read("<metabolite>" + "x" * 2 * 1024**2)


def test_structures_sdf():
    fields = "> <DATABASE_ID>\nHMDB00123\n\n> <GENERIC_NAME>\nGlycine\n\n> <SYNONYMS>\nGly; G\n\n"
    record, reject = read(f"\n\n\nM  END\n{fields}$$$$\n\n\n\nM  END\n$$$$\n")
    assert record == Record("f.xml, line 1", "HMDB0000123", "Glycine", ("Gly", "G"))
    assert reject == Reject("f.xml, line 15", "no HMDB_ID field")


def test_real_files_agree_with_a_plain_parse(reference):
    for path in sorted((reference / "data/sources/hmdb").glob("v*/*")):
        (root,) = (etree.parse(file.stream).getroot() for file in open_inputs([path]))
        expected = [
            (
                element.findtext("{*}name") or element.findtext("{*}common_name"),
                element.findtext("{*}inchi"),
                len(element.findall("{*}taxonomy/{*}kingdom")),
                {name.text for name in element.iterfind(".//{*}pathway/{*}smpdb_id")} - {None},
            )
            for element in (root.findall("{*}metabolite") or [root])
        ]
        found = [
            (r.name, r.inchi, min(len(r.classes), 1), {p for p, _ in r.pathways if p[:3] == "SMP"})
            for r in read_records(open_inputs([path]))
            if isinstance(r, Record)
        ]
        assert found == expected, path


def test_records_under_another_root():
    def read_text(text):
        items = read_records([Input.from_bytes("f.xml", text.encode())])
        return [item for item in items if isinstance(item, Record)]

    text = f"{DECLARATION}<!-- <saved> -->\n<metabolites>{GLYCINE}</metabolites>"
    assert read_text(text) == [EXPECTED]
    with pytest.raises(InputError, match="cut short"):
        read_text(text.removesuffix("</metabolites>"))
