"""Where the public databases show an entry."""

from urllib.parse import quote

_PREFIXES = {
    "hmdb_id": "https://hmdb.ca/metabolites/",
    "kegg_id": "https://www.genome.jp/dbget-bin/www_bget?cpd:",
    "lipidmaps_id": "https://www.lipidmaps.org/data/LMSDRecord.php?LMID=",
    "metlin_id": "https://metlin.scripps.edu/metabo_info.php?molid=",
    "pubchem_id": "https://pubchem.ncbi.nlm.nih.gov/compound/",
    "pathway_id": "https://www.genome.jp/kegg-bin/show_pathway?",
}
LINKED_COLUMNS = tuple(_PREFIXES)


def link(column: str, identifier: str | None) -> str | None:
    """None if the column holds no id that has a page."""
    if column not in _PREFIXES or not identifier:
        return None
    return _PREFIXES[column] + (identifier if _is_plain(identifier) else quote(identifier, safe=""))


def _is_plain(identifier: str) -> bool:
    """Nearly all are, and a workbook has a million."""
    return identifier.isascii() and identifier.isalnum()
