"""The rows of our searches, with the keys and conventions of CEU Mass Mediator (CMM).

Its R client names the columns by position, so their order is part of the interface.
"""

from collections.abc import Iterable

from annotate.options import Mode
from warehouse.query import Query

_NO_SCORE = -2


def adducts(mode: Mode) -> Query:
    """CMM's adducts in its order, each with all its spellings."""
    return Query(
        "select cmm_name, cmm_name || aliases || adduct from mzdepot.adduct"
        " where mode = %(mode)s and cmm_name is not null order by position",
        {"mode": mode},
    )


def annotations(search: Query, is_scored: bool, converts_masses: bool) -> Query:
    """`search` names its adducts. `converts_masses` reports a neutral mass as the m/z it was."""

    def score(column: str) -> str:
        return f"coalesce(found.{column}, {_NO_SCORE})" if is_scored else str(_NO_SCORE)

    advanced = f"""
        coalesce(found.rt, 0) as "RT",
        {score("adduct_score")} as "adductRelationScore",
        {score("rt_score")} as "RTscore",
    """
    text = f"""
        with ion as materialized (
            select * from mzdepot_internal.cmm_ions(%(mode)s, %(adducts)s, %(mass_type)s)
        )
        select
            {advanced if is_scored else ""}
            compound.identifier,
            case when %(converts_masses)s and ion.mz_offset <> 0
                then round((found.mz + ion.mz_offset)::numeric, 6)::float8
                else found.mz
            end as "EM",
            compound.name,
            compound.search_formula as formula,
            coalesce(ion.cmm_name, mzdepot_internal.cmm_adduct_name(found.adduct), '') as adduct,
            compound.search_mass as molecular_weight,
            mzdepot_internal.cmm_error(error.on_mass_ppm) as error_ppm,
            {score("ionization_score")} as "ionizationScore",
            {score("score")} as "finalScore",
            compound.cas,
            {_links("kegg", "hmdb", "lipidmaps", "metlin", "pubchem")},
            compound."inChiKey",
            compound.pathways
        from ({search.text}) as found
        left join ion on ion.adduct = found.adduct
        cross join lateral (
            select abs(found.error_ppm) / (1 - coalesce(ion.mz_shift, 0) / found.theoretical_mz)
        ) as error (on_mass_ppm)
        cross join mzdepot_internal.cmm_compound(found.compound_id) as compound
        order by
            found.feature, ion.ion_position, error.on_mass_ppm,
            compound.attestation desc, compound.identifier
    """
    return Query(text, {**search.parameters, "converts_masses": converts_masses})


def compounds(browse: Query) -> Query:
    text = f"""
        select
            compound.identifier, compound.name, compound.formula,
            compound.mass as molecular_weight, compound.cas,
            {_links("hmdb", "metlin", "lipidmaps", "kegg", "pubchem")},
            compound."inChiKey", compound.pathways
        from ({browse.text}) as found
        cross join mzdepot_internal.cmm_compound(found.compound_id) as compound
    """
    return Query(text, browse.parameters)


def spectrum_hits(search: Query) -> Query:
    text = f"""
        select
            case when hit.is_predicted then 'Predicted' else 'Experimental' end
                as spectral_display_tools,
            compound.identifier, {_links("hmdb")}, compound.name, compound.formula, compound.mass,
            hit.score
        from ({search.text}) as hit
        cross join mzdepot_internal.cmm_compound(hit.compound_id) as compound
        order by hit.rank
    """
    return Query(text, search.parameters)


def oxidised_pcs(search: Query) -> Query:
    """CMM leaves out the keys that are null here."""
    text = f"""
        select
            oxidized_mz as "oxidized_FA_mass",
            native_mz as "non_oxidized_FA_mass",
            %(precursor_mz)s::float8 as precursor_mass,
            mzdepot_internal.cmm_adduct_name(adduct) as adduct_type,
            oxidation as oxidation_type,
            name,
            formula,
            monoisotopic_mass as molecular_weight,
            mzdepot_internal.cmm_error(error_ppm) as error_ppm,
            case when positive_losses <> '{{}}' then positive_precursor_mz end
                as "mz_precursor_positive_M_H",
            array(select -unnest(positive_losses_da)) as neutral_losses_positive,
            case when negative_losses <> '{{}}' then %(precursor_mz)s::float8 end
                as "mz_precursor_negative_M_HCOO",
            array(select -unnest(negative_losses_da)) as neutral_losses_negative,
            {_lipid_links("oxidized_compound_ids")} as putative_annotations_oxidized,
            {_lipid_links("unoxidized_compound_ids")} as putative_annotations_non_oxidized
        from ({search.text}) as found
    """
    return Query(text, search.parameters)


def pathway_uris(pathway_ids: Iterable[str]) -> Query:
    return Query(
        "select id, mzdepot_internal.cmm_pathway_uri(id) from unnest(%(ids)s::text[]) as id",
        {"ids": list(pathway_ids)},
    )


def _links(*databases: str) -> str:
    return ", ".join(f"compound.{each}_compound, compound.{each}_uri" for each in databases)


def _lipid_links(compound_ids: str) -> str:
    return f"""to_json(array(
        select json_build_object('name', compound.name, 'uri', compound.lipidmaps_uri)
        from unnest(found.{compound_ids}) as compound_id
        cross join mzdepot_internal.cmm_compound(compound_id) as compound
    ))"""
