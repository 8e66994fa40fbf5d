create or replace view mzdepot.ion as
-- Each adduct is read once, and forms as it does in a mass search.
with form as materialized (
    select stated.adduct, tried.compound_charge, tried.mz_shift, tried.molecules / abs(tried.charge)::float8 as scale
    from (select distinct adduct, charge from mzdepot_store.ion where charge <> 0) as stated
    cross join mzdepot_internal.ions_to_try(
        case when stated.charge > 0 then 'positive' else 'negative' end, array[stated.adduct]
    ) as tried
)

select
    ion.ion_id,
    standard.source,
    standard.library,
    standard.accession,
    standard.compound_id,
    standard.name,
    standard.formula,
    standard.inchikey,
    ion.adduct,
    case when ion.charge > 0 then 'positive' when ion.charge < 0 then 'negative' end as mode,
    coalesce(ion.mz, standard.search_mass * form.scale + form.mz_shift) as mz,
    ion.mz is not null as is_mz_stated,
    ion.rt,
    ion.retention_index
from mzdepot_store.ion
join mzdepot_internal.standard using (record_id)
left join form on (form.adduct, form.compound_charge) = (ion.adduct, standard.search_charge);

comment on view mzdepot.ion is 'How each current standard is seen: its adduct, m/z, RT and retention index.';
comment on column mzdepot.ion.ion_id is 'Stays the same until the standard''s record changes.';
comment on column mzdepot.ion.source is 'library:NAME, or another source that has ions.';
comment on column mzdepot.ion.library is 'The source without its prefix library:.';
comment on column mzdepot.ion.accession is 'The standard''s id in its library.';
comment on column mzdepot.ion.compound_id is 'Null if the standard only cites a record that is not loaded.';
comment on column mzdepot.ion.name is 'The library''s name for it, else the compound''s.';
comment on column mzdepot.ion.formula is 'The compound''s formula.';
comment on column mzdepot.ion.inchikey is 'The compound''s InChIKey.';
comment on column mzdepot.ion.adduct is 'The canonical name, or as stated if that cannot be read. With no adduct and no m/z, any adduct fits.';
comment on column mzdepot.ion.mode is 'positive or negative, by the adduct.';
comment on column mzdepot.ion.mz is 'As stated, else computed from the compound and the adduct.';
comment on column mzdepot.ion.is_mz_stated is 'The library gave the m/z.';
comment on column mzdepot.ion.rt is 'Retention time, in minutes.';
comment on column mzdepot.ion.retention_index is 'Retention index, as stated.';
