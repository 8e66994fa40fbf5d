"""The formats of an export. A new one is a function that writes it, and a line here."""

import importlib
from pathlib import Path
from typing import BinaryIO, NamedTuple

from mzdepot.output.exports.contents import Contents
from warehouse.errors import UsageError

GZIP_SUFFIX = ".gz"


class Format(NamedTuple):
    module: str
    """Imported only when it is used, with its libraries."""
    function: str
    suffixes: tuple[str, ...]
    has_spectra: bool = False
    has_only_spectra: bool = False
    has_ions: bool = False
    is_binary: bool = False

    def write(self, contents: Contents, file: BinaryIO) -> None:
        module = importlib.import_module(f"mzdepot.output.exports.{self.module}")
        getattr(module, self.function)(contents, file)


FORMATS = {
    "compdb": Format(
        "compdb",
        "write_compdb",
        (".sqlite", ".sqlite3", ".db", ".compdb"),
        has_spectra=True,
        has_ions=True,
        is_binary=True,
    ),
    "parquet": Format("parquet", "write_parquet", (".parquet", ".pq"), is_binary=True),
    "tsv": Format("delimited", "write_tsv", (".tsv", ".tab", ".txt")),
    "csv": Format("delimited", "write_csv", (".csv",)),
    "sdf": Format("sdf", "write_sdf", (".sdf", ".sd")),
    "msp": Format("spectra", "write_msp", (".msp",), has_spectra=True, has_only_spectra=True),
    "mgf": Format("spectra", "write_mgf", (".mgf",), has_spectra=True, has_only_spectra=True),
}


def choose_format(path: Path, name: str | None) -> Format:
    choices = f"--format {'|'.join(FORMATS)}"
    if name is not None:
        if name.lower() not in FORMATS:
            raise UsageError(f'There is no export format "{name}". Use {choices}.')
        return FORMATS[name.lower()]
    plain_name = path.name.lower().removesuffix(GZIP_SUFFIX)
    for format in FORMATS.values():
        if plain_name.endswith(format.suffixes):
            return format
    raise UsageError(f"{path}: the name does not show a format. Use {choices}.")
