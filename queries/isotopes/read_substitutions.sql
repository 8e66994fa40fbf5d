create or replace function mzdepot_internal.read_substitutions(substitutions jsonb)
returns setof mzdepot.isotope_substitution
language plpgsql stable parallel safe
as $$
declare
    needed constant text[] :=
        '{name,mass_difference,min_mass,max_mass,lower_intercept,lower_slope,upper_intercept,upper_slope}';
    substitution mzdepot.isotope_substitution;
begin
    if substitutions is null then
        return query select * from mzdepot.isotope_substitution;
        return;
    end if;
    for substitution in select * from jsonb_populate_recordset(null::mzdepot.isotope_substitution, substitutions) loop
        perform mzdepot_internal.require(
            jsonb_strip_nulls(to_jsonb(substitution)) ?& needed and substitution.mass_difference > 0,
            'substitutions',
            format('Each substitution needs %s, with a mass_difference above 0', array_to_string(needed, ', '))
        );
        return next substitution;
    end loop;
end
$$;

comment on function mzdepot_internal.read_substitutions is 'The caller''s substitutions, or else the default ones.';
