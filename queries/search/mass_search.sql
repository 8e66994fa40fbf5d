create type mzdepot_internal.mass_search as (
    mode text,
    -- The argument that settled the mode: mode, or mass_type.
    mode_argument text,
    -- Turns a given value into an m/z.
    mz_offset float8,
    tolerance_fraction float8,
    tolerance_da float8,
    is_tolerance_on_mass boolean,
    -- The ions to try, as parallel arrays.
    adducts text[],
    molecules integer[],
    charges integer[],
    mz_shifts float8[],
    compound_charges integer[]
);

create or replace function mzdepot_internal.make_mass_search(
    mode text,
    tolerance_ppm float8,
    tolerance_mda float8,
    adducts text[],
    mass_type text,
    tolerance_on text,
    tolerance_prefix text default 'tolerance'
)
returns mzdepot_internal.mass_search
language plpgsql stable parallel safe
as $$
declare
    search mzdepot_internal.mass_search;
begin
    search.mode := mzdepot_internal.choice('mode', mode, '{positive,negative,neutral}');
    mass_type := mzdepot_internal.choice('mass_type', coalesce(mass_type, 'mz'), '{mz,neutral,derived}');
    search.mode_argument := 'mode';
    search.mz_offset := 0;
    if mass_type = 'neutral' and search.mode <> 'neutral' then
        -- A true neutral mass says nothing of the ion that it was seen as.
        search.mode := 'neutral';
        search.mode_argument := 'mass_type';
        adducts := null;
    elsif mass_type = 'derived' and search.mode <> 'neutral' then
        search.mz_offset := (
            select mz_shift
            from mzdepot.parse_adduct(case search.mode when 'positive' then '[M+H]+' else '[M-H]-' end)
        );
    end if;

    if tolerance_ppm not between 0 and 10000 or tolerance_mda not between 0 and 5000 then
        raise invalid_parameter_value using
            column = tolerance_prefix || case when tolerance_ppm not between 0 and 10000 then '_ppm' else '_mda' end,
            message = 'The tolerance must lie between 0 and 10,000 ppm, or between 0 and 5,000 mDa';
    end if;
    search.tolerance_fraction := coalesce(tolerance_ppm, case when tolerance_mda is null then 10 else 0 end) / 1e6;
    -- The slack keeps the window's ends inside, whatever the rounding.
    search.tolerance_da := coalesce(tolerance_mda, 0) / 1e3 + 1e-10;
    search.is_tolerance_on_mass := mzdepot_internal.choice('tolerance_on', tolerance_on, '{mz,mass}') = 'mass';

    select array_agg(adduct), array_agg(molecules), array_agg(charge), array_agg(mz_shift), array_agg(compound_charge)
    into search.adducts, search.molecules, search.charges, search.mz_shifts, search.compound_charges
    from mzdepot_internal.ions_to_try(search.mode, adducts);
    return search;
end
$$;

comment on type mzdepot_internal.mass_search is 'The window and the ions of a mass search.';
comment on function mzdepot_internal.make_mass_search is 'Checks the arguments that the mass searches share.';
