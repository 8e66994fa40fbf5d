drop table if exists pg_temp.reviewed_spectrum, pg_temp.due_spectrum, pg_temp.removed_spectrum, pg_temp.added_spectrum;

-- The spectra that came or went, and those whose compound may have changed.
create temp table reviewed_spectrum on commit drop as
select spectrum_id
from mzdepot_store.spectrum
where record_id in (
    select record_id from pending_change
    union all
    select spectra.record_id
    from touched_record as record
    join mzdepot_store.record as spectra
        on (spectra.described_source, spectra.described_accession) = (record.source, record.accession)
    where spectra.described_source is not null
)
union
select spectrum_id
from touched
join mzdepot_store.spectrum_index using (compound_id);

analyze reviewed_spectrum;

-- What the index should say of them.
create temp table due_spectrum on commit drop as
with stated as materialized (
    select
        spectrum_id, spectrum.precursor_mz, spectrum.polarity as mode, spectrum.adduct, spectrum.rt,
        spectrum.is_predicted, spectrum.energy_level, record.source, compound.compound_id,
        compound.is_predicted as is_compound_predicted, compound.search_mass, compound.search_charge
    from reviewed_spectrum
    join mzdepot_store.spectrum using (spectrum_id)
    join mzdepot_store.record using (record_id)
    left join mzdepot_store.record as described
        on (described.source, described.accession) = (record.described_source, record.described_accession)
        and described.is_current
    join mzdepot_store.compound on compound.compound_id = coalesce(record.compound_id, described.compound_id)
    where record.is_current and spectrum.ms_level is distinct from 1
),

ion as materialized (
    select spelt.*, parsed.*
    from (select distinct coalesce(adduct, '') as adduct, coalesce(mode, '') as mode from stated) as spelt
    cross join mzdepot_internal.readable_adduct(
        coalesce(nullif(adduct, ''), case mode when 'positive' then '[M+H]+' when 'negative' then '[M-H]-' end),
        nullif(mode, '')
    ) as parsed
    where parsed.charge <> 0
)

select
    spectrum_id,
    compound_id,
    case
        when stated.precursor_mz is not null then stated.precursor_mz
        when search_charge = 0 then ion.molecules * search_mass / abs(ion.charge) + ion.mz_shift
        -- A permanent ion is seen as it is, and only in its own mode.
        when search_charge * polarity >= 0
            then (search_mass - search_charge * mzdepot_internal.electron_mass()) / abs(search_charge)
    end as precursor_mz,
    rt,
    polarity,
    is_predicted,
    is_compound_predicted,
    source,
    energy_level
from stated
left join ion on (ion.adduct, ion.mode) = (coalesce(stated.adduct, ''), coalesce(stated.mode, ''))
cross join coalesce(
    case stated.mode when 'positive' then 1 when 'negative' then -1 end, sign(ion.charge)::integer, 0
) as polarity;

analyze due_spectrum;

-- The next step takes their peaks out of the peak index.
create temp table removed_spectrum (like mzdepot_store.spectrum_index) on commit drop;

with removed as (
    delete from mzdepot_store.spectrum_index as indexed
    using reviewed_spectrum
    where reviewed_spectrum.spectrum_id = indexed.spectrum_id
        and not exists (
            select from due_spectrum as due
            where (due.spectrum_id, due.polarity) = (indexed.spectrum_id, indexed.polarity)
                and due.precursor_mz is not distinct from indexed.precursor_mz
        )
    returning indexed.*
)

insert into removed_spectrum select * from removed;

update mzdepot_store.spectrum_index as indexed
set compound_id = due.compound_id, is_compound_predicted = due.is_compound_predicted
from due_spectrum as due
where due.spectrum_id = indexed.spectrum_id
    and (due.compound_id, due.is_compound_predicted) <> (indexed.compound_id, indexed.is_compound_predicted);

-- Cleaning takes long, so three processes share it. They cannot read temporary tables, hence the arrays.
do $$
declare
    spectrum_ids bigint[];
    precursors float8[];
begin
    select array_agg(spectrum_id), array_agg(precursor_mz) into spectrum_ids, precursors
    from due_spectrum as due
    where not exists (select from mzdepot_store.spectrum_index where spectrum_id = due.spectrum_id);

    create temp table added_spectrum on commit drop as
    select * from mzdepot_internal.cleaned_spectra(spectrum_ids, precursors, 0)
    union all
    select * from mzdepot_internal.cleaned_spectra(spectrum_ids, precursors, 1)
    union all
    select * from mzdepot_internal.cleaned_spectra(spectrum_ids, precursors, 2);
end
$$;

analyze removed_spectrum (spectrum_id), added_spectrum (spectrum_id);

-- In order of precursor, so that the candidates of an identity search share their pages.
insert into mzdepot_store.spectrum_index
select
    spectrum_id, compound_id, precursor_mz, rt, polarity, is_predicted, is_compound_predicted, source,
    energy_level, cleaned_mz, cleaned_weights, fragment_mz, fragment_weights, norm
from added_spectrum
join due_spectrum using (spectrum_id)
order by precursor_mz;

call mzdepot_internal.refresh_statistics('spectrum_index');
