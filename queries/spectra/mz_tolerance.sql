create type mzdepot_internal.mz_tolerance as (da float8, fraction float8);

create or replace function mzdepot_internal.make_mz_tolerance(
    prefix text, ppm float8, mda float8, default_mda float8, label text default null
)
returns mzdepot_internal.mz_tolerance
language plpgsql immutable parallel safe
as $$
declare
    -- Keeps the window's ends inside, whatever the rounding.
    slack_da constant float8 := 2 ^ -26;
    argument text;
begin
    if ppm not between 0 and 10000 or mda not between 0 and 5000 then
        argument := prefix || case when ppm not between 0 and 10000 then '_ppm' else '_mda' end;
        raise invalid_parameter_value using column = argument, message = format(
            'The %s tolerance must lie between 0 and 10,000 ppm, or between 0 and 5,000 mDa', coalesce(label, prefix)
        );
    end if;
    return (coalesce(mda, case when ppm is null then default_mda else 0 end) / 1e3 + slack_da, coalesce(ppm, 0) / 1e6);
end
$$;

create or replace function mzdepot_internal.fragment_tolerance(ppm float8 default null, mda float8 default null)
returns mzdepot_internal.mz_tolerance
language sql immutable parallel safe
as $$
    select mzdepot_internal.make_mz_tolerance('fragment', ppm, mda, 20)
$$;

create or replace function mzdepot_internal.reach(tolerance mzdepot_internal.mz_tolerance, mz float8)
returns float8
language sql immutable parallel safe
as $$
    select tolerance.da + tolerance.fraction * abs(mz)
$$;

comment on type mzdepot_internal.mz_tolerance is 'An absolute and a relative tolerance, which add up.';
comment on function mzdepot_internal.make_mz_tolerance is
    'Checks the arguments PREFIX_ppm and PREFIX_mda. The default holds if neither part is given.';
comment on function mzdepot_internal.fragment_tolerance is 'The tolerance for fragments: 20 mDa unless given.';
comment on function mzdepot_internal.reach is 'How far the window extends to either side of an m/z, in Da.';
