create or replace function mzdepot_internal.readable_adduct(spelling text, mode text)
returns table (molecules integer, charge integer, mz_shift float8)
language plpgsql stable rows 1
as $$
begin
    return query select ion.molecules, ion.charge, ion.mz_shift from mzdepot.parse_adduct(spelling, mode) as ion;
exception when data_exception then
    return;
end
$$;

comment on function mzdepot_internal.readable_adduct is 'A library''s adduct, or no row if it makes no sense.';
