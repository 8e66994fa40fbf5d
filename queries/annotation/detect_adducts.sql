create or replace function mzdepot.detect_adducts(
    mz float8[],
    rt float8[] default null,
    composite_spectrum jsonb[] default null,
    mode text default 'positive',
    tolerance_ppm float8 default null,
    tolerance_mda float8 default null,
    adducts text[] default null,
    mass_type text default 'mz',
    rt_window float8 default 0.05
)
returns setof mzdepot.detected_adduct
language sql stable parallel safe
as $$
    select found.input_row, chosen.*
    from mzdepot_internal.find_partners(
        mzdepot_internal.make_feature_table(mode, mz, rt, composite_spectrum),
        mzdepot_internal.make_mass_search(mode, tolerance_ppm, tolerance_mda, adducts, mass_type, 'mz'),
        rt_window,
        '{}'
    ) as found
    cross join mzdepot_internal.choose_adducts(found.partners) as chosen
    order by found.input_row
$$;

comment on function mzdepot.detect_adducts is
    'The adduct of each feature that has another ion of the same mass in its composite spectrum (basis composite) or its RT group (basis rt-group). other_adducts explain the peaks as well. A spectrum is [[m/z, intensity], ...]; feature counts from 1.';
