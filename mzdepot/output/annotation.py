"""An annotation as a file."""

from typing import BinaryIO

from annotate.annotation import Annotation
from annotate.spectrum_ties import numbers_by_feature
from mzdepot.output.answers import feature_ids
from mzdepot.output.cmm_workbook import write_cmm_workbook
from mzdepot.output.formats import write_rows
from mzdepot.output.mztab import write_mztab
from mzdepot.output.provenance import read_provenance
from mzdepot.output.tally import Tally, Written
from mzdepot.output.text import DELIMITERS
from warehouse import results
from warehouse.connection import Connection


def write_annotation(
    connection: Connection, annotation: Annotation, file: BinaryIO, format: str
) -> Written:
    """Write the candidates as csv, tsv, json, xlsx (in CMM's layout) or mztab."""
    if format in DELIMITERS and annotation.is_query_enough:
        query = annotation.query()
        return Written(*results.copy_delimited(connection, query, DELIMITERS[format], file.write))
    if format not in ("xlsx", "mztab"):
        tally = Tally(annotation.rows(connection))
        write_rows(tally.rows, file, format)
        return tally.written
    tally = Tally(annotation.rows(connection, has_details=True))
    rows, table = tally.rows, annotation.table
    kept = rows.columns[len(rows.columns) - len(annotation.kept_columns) :]
    provenance = read_provenance(connection, annotation.settings(connection))
    if format == "xlsx":
        ids = feature_ids(table) if annotation.has_probabilities else None
        write_cmm_workbook(results.read_ahead(rows), file, provenance, any(table.rt), kept, ids)
    else:
        intensities = dict(zip(table.feature, table.intensity, strict=True))
        numbers = {}
        if annotation.spectra:
            numbers = numbers_by_feature(
                connection, annotation.spectra, table, annotation.mode, annotation.options
            )
        write_mztab(rows, file, provenance, intensities, kept, numbers)
    return tally.written
