create or replace function mzdepot_internal.score_ionization(rules jsonb, lipid_class text, adduct text)
returns float8
language sql immutable parallel safe
as $$
    select coalesce(rules -> lipid_class -> adduct, rules -> lipid_class -> '*')::float8
$$;

comment on function mzdepot_internal.score_ionization is
    'How readily a lipid class forms an adduct, by scoring.ionization_rules. Null where no rule says.';
