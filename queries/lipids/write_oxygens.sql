create or replace function mzdepot_internal.write_oxygens(oxygens bigint)
returns text
language sql immutable parallel safe
as $$
    select case oxygens when 0 then '' when 1 then ';O' else ';O' || oxygens::text end
$$;

comment on function mzdepot_internal.write_oxygens is 'A count of oxygens as lipid shorthand writes it.';
