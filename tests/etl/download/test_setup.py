import contextlib
import json
import math

import pytest

import mzdepot
from etl.download.client import DownloadError
from etl.formats.archives import Input
from etl.sources import pubchemlite
from tests.records import FLAT_GLUCOSE, GLUCOSE, GLYCINE, sdf_file
from tests.stand_ins import Answer, FileServer, cut

HEADER = "Identifier,FirstBlock,PubMed_Count,Patent_Count,InChI,CompoundName\n"
HEXOSE = f'206,WQZGKKKJIJFFOK,99,1e+05,"{FLAT_GLUCOSE}",Hexopyranose\n'
AMINO_ACID = f'750,DHMQDGOQFOQNFH,0,0,"{GLYCINE}",Glycine\n'


def zenodo(version, url):
    files = [{"key": f"PubChemLite_exposomics_{version}.csv", "links": {"self": url}}]
    return json.dumps({"metadata": {"version": version}, "files": files}).encode()


def github(*names, url=""):
    assets = [{"name": name, "browser_download_url": f"{url}/{name}"} for name in names]
    return json.dumps({"tag_name": "2025.10", "assets": assets}).encode()


@pytest.fixture
def api(clock):
    with FileServer(clock) as server:
        yield server


@pytest.mark.parametrize(
    "name", ["MassBank_NIST.msp", "MassBank.msp_NIST", "MassBank_NISTformat.msp"]
)
def test_massbanks_file_is_found_and_resumed_whatever_its_name(fetch, api, site, name):
    api.content = github("MassBank.sql", "MassBank_RIKEN.msp", f"{name}.md5", name, url=site.url)
    site.content, site.faults = b"Name: made up\n" * 10_000, [cut(100_000)]
    path, version = fetch("massbank", api.url)
    assert (path.name, path.read_bytes(), version) == (name, site.content, "2025.10")
    assert site.answers[-1].status == 206


def test_a_release_without_the_file_says_what_it_has(fetch, api):
    api.content = github("MassBank.sql")
    with pytest.raises(DownloadError, match=r"It lists: MassBank\.sql"):
        fetch("massbank", api.url)


def test_setup_survives_a_failure_and_refresh_finds_the_new_address(db, cli, api, site, tmp_path):
    config = tmp_path / "stand-ins.toml"
    config.write_text(
        f'[sources.chebi]\nurl = "{site.url}/chebi"\n[sources.pubchemlite]\nurl = "{api.url}"'
    )
    api.content, site.content = zenodo("1", f"{site.url}/1"), (HEADER + HEXOSE).encode()
    arguments = ("setup", "chebi", "pubchemlite", "--config", str(config))
    planned = cli(db, *arguments, "--dry-run")
    assert planned.status == 0 and "PubChemLite is under CC BY 4.0" in planned.err
    assert not api.requests and not site.requests

    site.faults = [Answer(status=404)]
    finished = cli(db, *arguments)
    assert finished.status == 1 and "Not set up: chebi." in finished.err
    assert "mzdepot load hmdb" in finished.err and "mzdepot load kegg" in finished.err
    assert not mzdepot.setup("pubchemlite", config=config, db=db.url)[0].is_new
    assert site.answers[-1].status == 304

    api.content = zenodo("2", f"{site.url}/2")
    site.content += AMINO_ACID.encode()
    [release] = mzdepot.refresh(db=db.url)
    assert (release.version, release.added_count, site.requests[-1].path) == ("2", 1, "/2")


def test_counts_weigh_for_the_skeleton_until_they_are_rolled_back(db, site, hmdb):
    def literature_terms():
        return db.column(
            "select (terms ->> 'literature')::float8 from mzdepot.annotate("
            "array[181.0707], mode => 'positive', include_terms => true) where name = 'Compound 1'"
        )

    mzdepot.load("hmdb", hmdb([1], inchi=GLUCOSE), db=db.url)
    site.content = (HEADER + HEXOSE).encode()
    mzdepot.load("pubchemlite", url=site.url, db=db.url)
    assert literature_terms() == [pytest.approx((math.log(100) + math.log(100_001)) / 2)]
    mzdepot.rollback(1, db=db.url)
    assert literature_terms() == [None]


def test_a_count_that_is_no_number_costs_only_its_row():
    content = HEADER + HEXOSE.replace("99", "many") + AMINO_ACID
    reject, record = pubchemlite.read_records([Input.from_bytes("a.csv", content.encode())])
    assert reject.reason == 'PubMed_Count is "many", which is no whole number'
    assert (record.accession, record.name, record.pubmed_count) == ("750", "Glycine", 0)


def test_setup_loads_all_five_sources(db, cli, tmp_path, clock):
    sdf = sdf_file(tmp_path / "c.sdf", {"ChEBI ID": "CHEBI:15428", "InChI": GLYCINE})
    lipids = sdf_file(tmp_path / "l.sdf", {"LM_ID": "LMFA01010001", "FORMULA": "C16H32O2"})
    contents = {
        "chebi": sdf.read_text(),
        "lipidmaps": lipids.read_text(),
        "pubchemlite": HEADER + AMINO_ACID,
        "massbank": "Name: x\nDB#: MSBNK-Madeup-XX000001\nNum Peaks: 1\n30.03 999\n",
        "reactome": "15428\tR-HSA-1\turl\tMade-up pathway\tTAS\tHomo sapiens\n",
    }
    config = tmp_path / "stand-ins.toml"
    with contextlib.ExitStack() as stack, config.open("w", buffering=1) as settings:
        for source, content in contents.items():
            site = stack.enter_context(FileServer(clock))
            site.content = content.encode()
            settings.write(f'[sources.{source}]\nurl = "{site.url}"\n')
        assert cli(db, "setup", "--config", config).status == 0
    assert set(db.column("select source from mzdepot.source")) == set(contents)
    assert mzdepot.pathways(["glycine"], db=db.url)["name"].tolist() == ["Made-up pathway"]
