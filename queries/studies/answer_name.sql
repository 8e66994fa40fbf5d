create or replace function mzdepot_internal.lipid_species_of(species text)
returns text
language sql immutable parallel safe
as $$
    select case when strpos(species, ' ') > 0 then species end
$$;

create or replace function mzdepot_internal.answer_name(
    name text, species text, lipid_name text, evidence_level text, decision text
)
returns text
language sql immutable parallel safe
as $$
    select coalesce(
        case
            when decision = 'confirmed' then null
            when evidence_level = 'mass only' then mzdepot_internal.lipid_species_of(species)
            when evidence_level = 'lipid rules' then lipid_name
        end,
        name
    )
$$;

comment on function mzdepot_internal.lipid_species_of is 'A candidate''s species, unless that is a formula.';
comment on function mzdepot_internal.answer_name is 'A candidate''s name, which for a lipid says no more than is known of its chains.';
