"""Runs the benchmarks in a warehouse of their own, and prints a Markdown table."""

import argparse
import os
import tempfile
from pathlib import Path

from benchmarks import loads, msms, scale, searches
from benchmarks.measure import mzdepot, print_header, run


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    parser.add_argument(
        "corpus",
        type=Path,
        help="folder with hmdb_metabolites.zip, LMSD.sdf.zip, kegg/, features.tsv",
    )
    parser.add_argument(
        "--massbank", type=Path, help="folder with library.tar.xz and queries-ufz.tar.xz"
    )
    parser.add_argument("--scale", action="store_true", help="also measure at ten times the size")
    arguments = parser.parse_args()
    corpus = arguments.corpus.resolve()

    with tempfile.TemporaryDirectory(prefix="mzdepot-benchmark-") as folder:
        scratch = Path(folder)
        os.environ.pop("MZDEPOT_URL", None)
        os.environ["MZDEPOT_HOME"] = folder
        run(mzdepot("db", "start"))
        try:
            print_header()
            loads.measure(corpus)
            searches.measure(corpus, scratch)
            rates = msms.measure(arguments.massbank.resolve()) if arguments.massbank else []
            if arguments.scale:
                scale.measure(corpus, scratch)
            print("", *rates, sep="\n")
        finally:
            run(mzdepot("db", "stop"))


main()
