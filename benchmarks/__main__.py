"""Runs the benchmarks in a warehouse of their own, and prints a Markdown table."""

import argparse
import os
import tempfile
from pathlib import Path

from benchmarks import analysts, loads, msms, outputs, scale, searches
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
    parser.add_argument(
        "--earlier", type=Path, help="checkout of version 0.1.0, to load MassBank with as well"
    )
    parser.add_argument("--scale", action="store_true", help="also annotate ten times the features")
    parser.add_argument(
        "--compounds", type=int, metavar="N", help="also load N made-up compounds, and search them"
    )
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
            analysts.measure()
            outputs.measure(corpus, scratch)
            remarks = []
            if arguments.massbank:
                massbank = arguments.massbank.resolve()
                loads.measure_massbank(massbank / "library.tar.xz", arguments.earlier)
                remarks += msms.measure(massbank)
            if arguments.scale:
                scale.measure_features(corpus, scratch)
            if arguments.compounds:
                remarks.append(scale.measure_compounds(corpus, scratch, arguments.compounds))
            print("", *remarks, sep="\n")
        finally:
            run(mzdepot("db", "stop"))


main()
