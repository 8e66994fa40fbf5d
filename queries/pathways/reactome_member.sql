create or replace view mzdepot_internal.reactome_member as
with cited as (
    select
        listed.record_id,
        listed.accession,
        entry.compound_id,
        -- The last letter of a key tells only how many protons were added or taken.
        left(entry.inchikey, 25) as neutral_key,
        min(listed.accession) over (partition by coalesce(left(entry.inchikey, 25), listed.accession)) as member
    from mzdepot_store.record as listed
    left join mzdepot_store.record as entry
        on (entry.source, entry.accession) = ('chebi', listed.accession) and entry.is_current
    where listed.source = 'reactome' and listed.is_current
),

charge_form as (
    select record_id, member, compound_id from cited where compound_id is not null
    union
    select record_id, member, form.compound_id
    from cited
    cross join lateral (
        select compound_id from mzdepot_store.identity
        where identity_key between neutral_key and neutral_key || '~'
        offset 0
    ) as form
),

chebi_id as (
    select record_id, member, accession from cited
    union
    select charge_form.record_id, member, entry.accession
    from charge_form
    cross join lateral (
        select accession from mzdepot_store.record
        where compound_id = charge_form.compound_id and source = 'chebi' and is_current
        offset 0
    ) as entry
)

select record_id, member, compound_id from charge_form
union
select record_id, member, citing.compound_id
from chebi_id
cross join lateral (
    select compound_id from mzdepot_store.xref
    where upper(identifier) = chebi_id.accession and database = 'chebi' and not is_contradicted
    offset 0
) as citing;

comment on view mzdepot_internal.reactome_member is
    'The compounds that each of Reactome''s records stands for: the charge forms of its ChEBI entry, and those that cite one of them.';
comment on column mzdepot_internal.reactome_member.record_id is 'Reactome''s record, which lists the pathways.';
comment on column mzdepot_internal.reactome_member.member is 'One ChEBI id for all the charge forms that Reactome cites.';
comment on column mzdepot_internal.reactome_member.compound_id is 'The compound.';
