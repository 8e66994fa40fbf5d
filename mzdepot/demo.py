"""The bundled sample, loaded through the real importers."""

from pathlib import Path

from etl.pipeline import publishing
from etl.pipeline.load import Load
from etl.sources.registry import find_source
from warehouse.releases import Release

SAMPLE = Path(__file__).parent / "sample"
FEATURES = SAMPLE / "features.csv"
SOURCES = ("hmdb", "lipidmaps", "kegg", "mine")
LIBRARIES = (SAMPLE / "made-up-spectra.msp", SAMPLE / "made-up-ce.csv")


def load_sample(db: str) -> list[Release]:
    requests = (
        Load(find_source(name), [SAMPLE / name], allow_shrink=True, version="sample")
        for name in SOURCES
    )
    return [publishing.load(request, db).release for request in requests]


def load_libraries(db: str) -> list[Release]:
    """Made-up spectra and CE-MS standards, so that those searches have something to find."""
    requests = (
        Load(find_source("library", path.stem), [path], allow_shrink=True, version="made up")
        for path in LIBRARIES
    )
    return [publishing.load(request, db).release for request in requests]
