"""Loads real records of HMDB 5, repeated under new ids, beside a bare lxml pass."""

import argparse
import os
import re
import tempfile
import zipfile
from pathlib import Path

from benchmarks.measure import baseline, mzdepot, print_header, report, run

_ACCESSION = re.compile(rb"(</update_date>\s*<accession>HMDB)\d\d")
# Without a structure, each copy is a compound of its own.
_STRUCTURE = re.compile(rb"<(inchi|inchikey|smiles)>[^<]*</\1>")


def write_copies(records: Path, target: Path, count: int) -> None:
    with zipfile.ZipFile(records) as archive:
        start, mark, rest = archive.read(archive.namelist()[0]).partition(b"<metabolite>")
    body = _STRUCTURE.sub(b"", mark + rest.rpartition(b"</hmdb>")[0])
    with (
        zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("hmdb_metabolites.xml", "w", force_zip64=True) as file,
    ):
        file.write(start)
        for copy in range(10, 10 + count):
            file.write(_ACCESSION.sub(rb"\g<1>%d" % copy, body))
        file.write(b"</hmdb>")


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.hmdb5", description=__doc__)
    parser.add_argument("records", type=Path, help="a zip file of HMDB 5's XML")
    parser.add_argument("--copies", type=int, default=20, choices=range(1, 90), metavar="N")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="mzdepot-benchmark-") as folder:
        os.environ.pop("MZDEPOT_URL", None)
        os.environ["MZDEPOT_HOME"] = folder
        write_copies(arguments.records, archive := Path(folder, "hmdb.zip"), arguments.copies)
        run(mzdepot("db", "upgrade"))
        try:
            bare = run(baseline("bare_xml_pass.py", archive))
            ours = run(mzdepot("load", "hmdb", archive))
        finally:
            run(mzdepot("db", "stop"))
    print_header()
    report("`load hmdb`, real release 5 records", ours, "a bare lxml pass", bare, 1.5)


if __name__ == "__main__":
    main()
