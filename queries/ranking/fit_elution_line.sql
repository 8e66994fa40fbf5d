create type mzdepot_internal.elution_line as (
    mean_rt float8,
    mean_carbons float8,
    mean_double_bonds float8,
    minutes_per_carbon float8,
    minutes_per_double_bond float8,
    spread float8,
    -- What it takes to say how sure the line is at a point: the anchors' weight, and their inverse scatter matrix.
    total_weight float8,
    inverse_cc float8,
    inverse_cd float8,
    inverse_dd float8
);

create or replace function mzdepot_internal.on_elution_line(
    line mzdepot_internal.elution_line, carbons float8, double_bonds float8
)
returns table (expected_rt float8, leverage float8)
language sql immutable parallel safe
as $$
    select
        line.mean_rt + line.minutes_per_carbon * c + line.minutes_per_double_bond * d,
        1 / line.total_weight + line.inverse_cc * c * c + 2 * line.inverse_cd * c * d + line.inverse_dd * d * d
    from (select carbons - line.mean_carbons, double_bonds - line.mean_double_bonds) as centred (c, d)
$$;

create or replace function mzdepot_internal.fit_elution_line(
    rts float8[], carbons float8[], double_bonds float8[], run_minutes float8
)
returns mzdepot_internal.elution_line
language plpgsql immutable parallel safe
as $$
declare
    anchor_count constant integer := cardinality(rts);
    -- Keeps the slopes defined where all anchors have the same number of carbons or double bonds.
    ridge constant float8 := 0.1;
    weights float8[] := array_fill(1::float8, array[anchor_count]);
    residuals float8[];
    line mzdepot_internal.elution_line;
    sums record;
begin
    -- Least squares, repeated with less weight on the anchors that lie far off: some of them are wrong.
    for pass in 1 .. 4 loop
        select sum(w), sum(w * rt) / sum(w), sum(w * c) / sum(w), sum(w * d) / sum(w)
        into line.total_weight, line.mean_rt, line.mean_carbons, line.mean_double_bonds
        from unnest(weights, rts, carbons, double_bonds) as anchor (w, rt, c, d);

        select sum(w * c * c) + ridge as cc, sum(w * c * d) as cd, sum(w * d * d) + ridge as dd,
            sum(w * c * rt) as c_rt, sum(w * d * rt) as d_rt
        into sums
        from (
            select w, rt - line.mean_rt, c - line.mean_carbons, d - line.mean_double_bonds
            from unnest(weights, rts, carbons, double_bonds) as anchor (w, rt, c, d)
        ) as centred (w, rt, c, d);

        line.inverse_cc := sums.dd / (sums.cc * sums.dd - sums.cd ^ 2);
        line.inverse_cd := -sums.cd / (sums.cc * sums.dd - sums.cd ^ 2);
        line.inverse_dd := sums.cc / (sums.cc * sums.dd - sums.cd ^ 2);
        line.minutes_per_carbon := line.inverse_cc * sums.c_rt + line.inverse_cd * sums.d_rt;
        line.minutes_per_double_bond := line.inverse_cd * sums.c_rt + line.inverse_dd * sums.d_rt;

        residuals := array(
            select abs(rt - expected_rt)
            from unnest(rts, carbons, double_bonds) as anchor (rt, c, d), mzdepot_internal.on_elution_line(line, c, d)
        );
        -- Isomers of one species lie about a hundredth of the run apart, however well the anchors fit.
        select greatest(
            1.4826 * percentile_cont(0.5) within group (order by residual) * sqrt(anchor_count / (anchor_count - 3.0)),
            run_minutes / 100, 1e-6
        )
        into line.spread
        from unnest(residuals) as residual;
        weights := array(select 1 / (1 + (residual / line.spread / 2) ^ 2) from unnest(residuals) as residual);
    end loop;
    return line;
end
$$;

comment on type mzdepot_internal.elution_line is 'The RT of a series of lipids, as linear in carbons and double bonds.';
comment on function mzdepot_internal.on_elution_line is 'Where a species should elute, and how far it lies from the anchors.';
comment on function mzdepot_internal.fit_elution_line is 'A robust fit through four or more lipids of one series.';
