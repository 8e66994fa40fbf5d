"""What a reader yields. A reader knows its source and nothing of the database."""

from typing import Literal, NamedTuple

Polarity = Literal["positive", "negative"]


class Xref(NamedTuple):
    """An id in another database, spelt as that database's own records spell it.

    `database` is in lower case: hmdb (HMDB0000122), kegg (C00031), lipidmaps (LMFA01010001),
    chebi (CHEBI:4167), pubchem (a CID), pubchem_sid, cas, metlin, chemspider, mine and so on.
    """

    database: str
    identifier: str


class StatedPathway(NamedTuple):
    pathway_id: str
    name: str | None = None


class Spectrum(NamedTuple):
    """A spectrum with its peaks as published, in rising m/z."""

    mz: tuple[float, ...]
    intensity: tuple[float, ...]
    precursor_mz: float | None = None
    polarity: Polarity | None = None
    adduct: str | None = None
    ms_level: int | None = None
    collision_energy: str | None = None
    """As the source words it."""
    energy_level: Literal["low", "medium", "high"] | None = None
    instrument: str | None = None
    instrument_type: str | None = None
    rt: float | None = None
    """In minutes."""
    is_predicted: bool = False
    licence: str | None = None
    authors: str | None = None
    splash: str | None = None
    retention_index: float | None = None
    derivative: str | None = None
    """What was made of the compound for GC-MS, such as `3 TMS`."""


class Ion(NamedTuple):
    """How a laboratory sees one of its standards. With no adduct and no m/z, any adduct fits."""

    adduct: str | None = None
    mz: float | None = None
    rt: float | None = None
    """In minutes."""
    retention_index: float | None = None


class CrossSection(NamedTuple):
    """The collision cross section of one ion."""

    adduct: str
    """By its canonical name."""
    ccs: float
    """In Å²."""
    gas: str = "N2"
    is_predicted: bool = False


class Fragment(NamedTuple):
    """An ion that a compound breaks into in the source."""

    mz: float
    intensity: float | None = None
    name: str | None = None


class Migration(NamedTuple):
    """How a compound moves in capillary electrophoresis, under one set of conditions."""

    rmt: float | None = None
    """The migration time divided by that of `reference`."""
    mobility: float | None = None
    """Effective mobility, in mm²/(kV·min)."""
    migration_time: float | None = None
    """In minutes."""
    mz: float | None = None
    reference: str | None = None
    method: str | None = None
    """The laboratory's label for the conditions."""
    buffer: str | None = None
    temperature_c: float | None = None
    polarity: Literal["direct", "reverse"] | None = None
    mode: Polarity | None = None
    source_voltage_v: float | None = None
    fragments: tuple[Fragment, ...] = ()


Entries = tuple[tuple[object, ...], ...]


class Biology(NamedTuple):
    """Each list is stored as JSON, and the view of its name in `queries/biology/` reads it.

    A missing text is empty.
    """

    descriptions: Entries = ()
    proteins: Entries = ()
    """HMDB's id, name, UniProt id, gene, type."""
    diseases: Entries = ()
    """Name, OMIM id, citations."""
    locations: Entries = ()
    """`tissue` or `cell`, and the place."""
    ontology: Entries = ()
    """The terms from the root down."""
    concentrations: Entries = ()
    """Whether normal, biospecimen, value, unit, age, sex, condition, comment, citations."""
    references: Entries = ()
    """Text, PubMed id."""


class Record(NamedTuple):
    """One entry, as its source states it. The loader derives key, formula and mass.

    A missing value is None, never an empty string. The structure is taken from the first of
    `inchi`, `molfile` and `smiles` that gives one.
    """

    place: str
    """File and position, such as `structures.sdf, line 120`."""
    accession: str
    """Unique within the source."""
    name: str | None = None
    synonyms: tuple[str, ...] = ()
    secondary_accessions: tuple[str, ...] = ()
    inchi: str | None = None
    inchikey: str | None = None
    molfile: str | None = None
    """Give it only where there is no InChI: it is bulky, and it is not stored."""
    smiles: str | None = None
    formula: str | None = None
    mass: float | None = None
    is_generic: bool = False
    """Stands for a family of molecules or a polymer, so it has neither a key nor a mass."""
    is_predicted: bool = False
    status: str | None = None
    """HMDB's quantified, detected, expected or predicted."""
    kind: str | None = None
    """metabolite, lipid or peptide. Where it is not stated, the classes and the name decide."""
    classes: tuple[str, ...] = ()
    """The source's classification, broadest first. LIPID MAPS classes keep their `[code]`."""
    abbreviation: str | None = None
    """A lipid's shorthand, such as `PC 34:1`."""
    biospecimens: tuple[str, ...] = ()
    xrefs: tuple[Xref, ...] = ()
    pathways: tuple[tuple[str, str | None], ...] = ()
    """As `StatedPathway`. Plain pairs reach a worker process several times faster."""
    describes: Xref | None = None
    """Set where the entry states no compound, and only adds its parts to another's record."""
    spectra: tuple[Spectrum, ...] = ()
    ions: tuple[Ion, ...] = ()
    migrations: tuple[Migration, ...] = ()
    pubmed_count: int | None = None
    """With `patent_count`, of the whole skeleton."""
    patent_count: int | None = None
    origins: tuple[str, ...] = ()
    """Such as endogenous, food or drug."""
    biology: Biology | None = None
    cross_sections: tuple[CrossSection, ...] = ()


class Reject(NamedTuple):
    """An entry that cannot be loaded."""

    place: str
    reason: str
    accession: str | None = None


class Skipped(NamedTuple):
    """A file or entry that is sound but not for this reader, such as an NMR spectrum.

    The load counts them by reason, so the reason names no single file.
    """

    place: str
    reason: str


class Notice(NamedTuple):
    """A warning about something that was loaded all the same."""

    place: str
    message: str


class Version(NamedTuple):
    """The source's own name for its release, where the files state one."""

    label: str


Item = Record | Reject | Skipped | Notice | Version
