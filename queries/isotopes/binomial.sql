create or replace function mzdepot_internal.binomial(n float8, k integer)
returns float8
language plpgsql immutable strict parallel safe
as $$
declare
    ways float8 := 1;
begin
    for chosen in 1 .. k loop
        ways := ways * greatest(n - chosen + 1, 0) / chosen;
    end loop;
    return ways;
end
$$;

comment on function mzdepot_internal.binomial is 'n choose k, also for an n that is not whole.';
