"""Loading the sources."""

from pathlib import Path

from benchmarks.measure import ROOT, Measured, baseline, mzdepot, report, run
from warehouse.server.layout import Layout


def measure(corpus: Path) -> None:
    archive = corpus / "hmdb_metabolites.zip"
    bare = run(baseline("bare_xml_pass.py", archive))
    first = run(mzdepot("load", "hmdb", archive))
    report("`load hmdb`", first, "a bare lxml pass", bare, 1.25)
    report(
        "the same file again", run(mzdepot("load", "hmdb", archive)), "the first load", first, 0.15
    )
    for source, name in (("lipidmaps", "LMSD.sdf.zip"), ("kegg", "kegg")):
        report(f"`load {source}`", run(mzdepot("load", source, corpus / name)))


def measure_massbank(library: Path, earlier: Path | None) -> None:
    """Each version loads it into an empty warehouse. `earlier` is a checkout of version 0.1.0."""

    def load(checkout: Path, database: str) -> Measured:
        run(mzdepot("sql", f"create database {database}", "--db", Layout().url("postgres")))
        run(mzdepot("db", "upgrade", "--db", Layout().url(database)), checkout)
        return run(mzdepot("load", "massbank", library, "--db", Layout().url(database)), checkout)

    before = load(earlier, "massbank_before") if earlier else None
    against = "version 0.1.0" if earlier else ""
    report("`load massbank`", load(ROOT, "massbank_now"), against, before, 0.5)
