create or replace function mzdepot_internal.exact_name_hits(given text)
returns mzdepot_internal.hit[]
language plpgsql stable strict parallel safe
as $$
begin
    return array(
        select row(
            compound_id, case when bool_and(is_shorthand) then 'lipid_shorthand' else 'name' end,
            null, null, false, false, bool_or(is_reference)
        )::mzdepot_internal.hit
        from mzdepot_internal.named_compounds(given)
        join mzdepot_store.compound using (compound_id)
        group by compound_id, attestation, name, formula, inchikey
        order by
            -- A record without a structure gives way to an isomer that has one.
            inchikey is null and count(inchikey) over (partition by formula) > 0,
            mzdepot_internal.fold_name(name) <> mzdepot_internal.fold_name(given),
            bool_and(is_shorthand), attestation desc, compound_id
    );
end
$$;

comment on function mzdepot_internal.exact_name_hits is 'named_compounds as hits: those that bear the name first, then the best known.';
