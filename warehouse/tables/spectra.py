"""What the merge derives from the current spectra, for searching them.

A spectrum's rows depend on no other spectrum outside its segment, which is a range of
`spectrum_id`. So the tables can be partitioned, by `spectrum_id` and by `segment`.
"""

from sqlalchemy import REAL, BigInteger, Boolean, Column, Double, Index, Integer, Table, Text
from sqlalchemy.dialects.postgresql import ARRAY

from warehouse.tables.base import Code, metadata, required

spectrum_index = Table(
    "spectrum_index",
    metadata,
    Column("spectrum_id", BigInteger, primary_key=True, autoincrement=False),
    required("compound_id", BigInteger),
    # As stated, or else derived from the compound.
    Column("precursor_mz", Double),
    Column("rt", Double),
    # 1 or -1, and 0 where it is unknown.
    required("polarity", Integer),
    required("is_predicted", Boolean),
    required("is_compound_predicted", Boolean),
    required("source", Code),
    Column("energy_level", Text),
    # The peaks as the scores entropy and fragment_entropy take them.
    required("cleaned_mz", ARRAY(Double)),
    required("cleaned_weights", ARRAY(Double)),
    required("fragment_mz", ARRAY(Double)),
    required("fragment_weights", ARRAY(Double)),
    # Of the published intensities.
    required("norm", Double),
    Index("spectrum_index_precursor", "precursor_mz"),
    Index("spectrum_index_compound", "compound_id"),
)

# A row lists peaks of many spectra in one narrow bin, in rising m/z. Arrays take a fifth of the
# room that a row for each peak would, and are read faster. They are stored uncompressed.
peak_index = Table(
    "peak_index",
    metadata,
    required("segment", Integer),
    required("bin", Integer),
    required("polarity", Integer),
    # cleaned, fragment (as published) or loss (the precursor's m/z less the fragment's).
    required("kind", Code),
    required("mz", ARRAY(Double)),
    # A spectrum's id and the peak's weight in one number: see peak_entry.sql.
    required("entries", ARRAY(BigInteger)),
    Index("peak_index_bin", "segment", "kind", "bin", "polarity"),
)

ei_index = Table(
    "ei_index",
    metadata,
    Column("spectrum_id", BigInteger, primary_key=True, autoincrement=False),
    required("source", Code),
    required("is_predicted", Boolean),
    Column("retention_index", Double),
    required("masses", ARRAY(Integer)),
    required("heights", ARRAY(REAL)),
    required("main_masses", ARRAY(Integer)),
    Index("ei_index_main_masses", "main_masses", postgresql_using="gin"),
)
