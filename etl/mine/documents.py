"""MINE's JSON: the answers of both versions of its API, and exports of its Mongo database."""

from collections.abc import Iterator
from typing import Any

from etl.formats.archives import Input
from etl.formats.fields import Fields
from etl.formats.identifiers import database_name
from etl.formats.json import read_json
from etl.formats.recognise import recognise, wrong_source
from etl.formats.record import Item, Notice, Record, Reject, Skipped
from etl.formats.spectra.peaks import PeakError
from etl.mine.compounds import to_record
from etl.mine.spectra import predicted_spectrum

_TEXT_KEYS = (
    "_id",
    "ID",
    "MINE_id",
    "KEGG_id",
    "Inchi",
    "InChI",
    "Inchikey",
    "InChI_key",
    "InChIKey",
    "SMILES",
    "Formula",
    "Mass",
    "Names",
)
# The server passes on MetaNetX's labels.
_LINK_DATABASES = {
    "keggc": "kegg",
    "keggd": "kegg",
    "keggdrug": "kegg",
    "keggg": "kegg",
    "keggglycan": "kegg",
    "lipidmapsm": "lipidmaps",
    "seedm": "modelseed",
    "seedcompound": "modelseed",
    "metacycm": "metacyc",
    "metacyccompound": "metacyc",
    "slm": "swisslipids",
    "biggm": "bigg",
    "biggmetabolite": "bigg",
    "reactomem": "reactome",
    "sabiorkm": "sabiork",
    "sabiorkcompound": "sabiork",
    "envipathm": "envipath",
}
_MODES = ("Positive", "Negative")
_WRAPPER_KEYS = ("result", "compounds")
_NOT_COMPOUND_KEYS = {"Reactants", "Products", "SMILES_rxn", "SMARTS"}
_MONGO_WRAPPERS = {"$numberInt", "$numberLong", "$numberDouble", "$numberDecimal", "$oid"}


def read_documents(file: Input) -> Iterator[Item]:
    if recognise(file).source != "mine":
        raise wrong_source(file, "mine")
    for item in read_json(file):
        if isinstance(item, Reject):
            yield item
        else:
            yield from _read_value(item.place, item.value)


def _read_value(place: str, value: Any) -> Iterator[Item]:
    if value is None:
        yield Skipped(place, "an id that the server does not know")
    elif isinstance(value, str):
        yield Skipped(place, "an id without its compound")
    elif isinstance(value, list):
        for number, member in enumerate(value, 1):
            yield from _read_value(f"{place}.{number}", member)
    elif not isinstance(value, dict):
        yield Reject(place, "not a JSON object")
    elif wrapper := next((key for key in _WRAPPER_KEYS if isinstance(value.get(key), list)), None):
        yield from _read_value(place, value[wrapper])
    elif _NOT_COMPOUND_KEYS.intersection(value):
        yield Skipped(place, "a reaction or a reaction rule")
    else:
        fields = Fields((key, "\n".join(_texts(value[key]))) for key in _TEXT_KEYS if key in value)
        record = to_record(place, fields, links=_links(value), has_name_order="DB_links" in value)
        yield from _with_spectra(record, value) if isinstance(record, Record) else [record]


def _with_spectra(record: Record, document: dict[str, Any]) -> Iterator[Record | Notice]:
    by_mode = document.get("Spectra")
    if not isinstance(by_mode, dict):
        by_mode = {mode: document.get(f"{mode[:3]}_CFM_spectra") for mode in _MODES}
    spectra = []
    for mode in _MODES:
        by_energy = by_mode.get(mode)
        for energy, pairs in by_energy.items() if isinstance(by_energy, dict) else ():
            listed = pairs if isinstance(pairs, list) else [pairs]
            try:
                spectra.append(
                    predicted_spectrum(mode, energy, (" ".join(_texts(p)) for p in listed))
                )
            except PeakError as error:
                yield Notice(record.place, f"the spectrum {mode} {energy} is left out: {error}")
    yield record._replace(spectra=tuple(spectrum for spectrum in spectra if spectrum.mz))


def _texts(value: Any) -> list[str]:
    """A value or a list of values as text, out of Mongo's `{"$numberInt": "1"}` wrappers."""
    if isinstance(value, list):
        return [text for member in value for text in _texts(member)]
    if isinstance(value, dict):
        return [str(value[key]) for key in _MONGO_WRAPPERS.intersection(value)]
    return [] if value is None else [str(value).strip()]


def _links(document: dict[str, Any]) -> Iterator[tuple[str, str]]:
    for key in ("DB_links", "Cross_References"):
        links = document.get(key)
        for label, ids in links.items() if isinstance(links, dict) else ():
            # Under this one label MINE mixes CIDs with the SIDs that it took over from KEGG.
            if label != "PubChem":
                database = database_name(label.removesuffix("_id"))
                database = _LINK_DATABASES.get(database, database)
                yield from ((database, _with_prefix(database, text)) for text in _texts(ids))


def _with_prefix(database: str, text: str) -> str:
    """As LIPID MAPS cites SwissLipids."""
    return f"SLM:{text}" if database == "swisslipids" and text.isdecimal() else text
