"""The bundled sample, loaded through the real importers."""

from pathlib import Path

from etl.load import Load
from etl.sources import find_source
from mzdepot import publishing
from warehouse.releases import Release

SAMPLE = Path(__file__).parent / "sample"
FEATURES = SAMPLE / "features.csv"
SOURCES = ("hmdb", "lipidmaps", "kegg", "mine")


def load_sample(db: str) -> list[Release]:
    requests = (
        Load(find_source(name), [SAMPLE / name], is_shrink_allowed=True, version="sample")
        for name in SOURCES
    )
    return [publishing.load(request, db).release for request in requests]
