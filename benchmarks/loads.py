"""Loading the sources."""

from pathlib import Path

from benchmarks.measure import baseline, mzdepot, report, run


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
