"""Plain reads of the views: choices, lists, and all that is known of one compound or spectrum."""

from typing import Any

from warehouse import results
from warehouse.connection import Connection
from warehouse.query import Query

Row = dict[str, Any]

_OF_COMPOUND = {
    "cross_section": "adduct, gas, is_predicted, source, ccs",
    "source_record": "source, accession",
    "synonym": "lower(synonym), synonym",
    "xref": "database, identifier",
    "conflict": "source, accession, kind, stated",
    "compound_description": "accession",
    "compound_protein": "gene, protein",
    "compound_disease": "disease",
    "compound_location": "kind desc, location",
    "compound_ontology": "path",
    "compound_concentration": "not is_normal, stated_value is null, biospecimen, condition",
    "compound_reference": "reference, pubmed_id",
}


def fetch(connection: Connection, query: Query) -> list[Row]:
    return list(results.fetch(connection, query).dicts())


def column(connection: Connection, query: Query) -> list[Any]:
    return [row[0] for row in results.fetch(connection, query).values]


def sources() -> Query:
    return Query("select source from mzdepot.source order by source")


def adducts() -> Query:
    return Query("select adduct, mode, is_default from mzdepot.adduct order by position")


def oxidations() -> Query:
    return Query("select oxidation, chain from mzdepot.oxidation order by chain, oxidation")


def migration_conditions() -> Query:
    return Query("""
        select distinct
            library, method, reference, buffer,
            buffer || ' ' || temperature_c || 'C' as buffer_at_temperature
        from mzdepot.migration
        """)


def of_compound(view: str, compound_id: int) -> Query:
    return Query(
        f"select * from mzdepot.{view} where compound_id = %(id)s order by {_OF_COMPOUND[view]}",
        {"id": compound_id},
    )


def pathways_of(compound_id: int) -> Query:
    return Query(
        """
        select distinct pathway_id, source, coalesce(name, pathway_id) as name
        from mzdepot_store.compound_pathway
        where compound_id = %(id)s and strpos(source, ':') = 0
        order by source desc, name, pathway_id
        """,
        {"id": compound_id},
    )


def spectra_of(compound_id: int) -> Query:
    return Query(
        """
        select
            spectrum_id, source, accession, mode, adduct, search_precursor_mz, collision_energy,
            instrument_type, is_predicted, peak_count
        from mzdepot.spectrum
        where compound_id = %(id)s
        order by is_predicted, mode desc, adduct, source, accession, spectrum_id
        """,
        {"id": compound_id},
    )


def newest_first(releases: Query) -> Query:
    return Query(f"select * from ({releases.text}) as release order by release_id desc")


def rejects(source: str | None, release_id: int | None) -> Query:
    """Without a release, those of the loads that are in effect."""
    return Query(
        """
        select *
        from mzdepot.reject
        where coalesce(source = %(source)s, true)
            and coalesce(release_id = %(release_id)s, is_current)
        order by release_id desc, position
        """,
        {"source": source, "release_id": release_id},
    )


def conflicts(source: str | None, kind: str | None) -> Query:
    return Query(
        """
        select *
        from mzdepot.conflict
        where coalesce(source = %(source)s, true) and coalesce(kind = %(kind)s, true)
        order by source, accession, kind, stated
        """,
        {"source": source, "kind": kind},
    )


def compound(compound_id: int) -> Query:
    """No row if it is withdrawn."""
    return Query("select * from mzdepot.compound where compound_id = %(id)s", {"id": compound_id})


def compound_lists(compound_id: int) -> Query:
    return Query("select * from mzdepot_internal.compound_lists(%(id)s)", {"id": compound_id})


def spectrum(spectrum_id: int) -> Query:
    return Query("select * from mzdepot.spectrum where spectrum_id = %(id)s", {"id": spectrum_id})


def describe_spectrum(spectrum_id: int) -> Query:
    return Query(
        """
        select name, source, accession, adduct, collision_energy, search_precursor_mz
        from mzdepot.spectrum
        left join mzdepot.compound using (compound_id)
        where spectrum_id = %(spectrum_id)s
        """,
        {"spectrum_id": int(spectrum_id)},
    )
