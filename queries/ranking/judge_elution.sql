create or replace function mzdepot_internal.judge_elution(
    input_rows integer[],
    rts float8[],
    species text[],
    probabilities float8[],
    run_minutes float8
)
returns table (input_row integer, lipid_species text, log_ratio float8)
language sql immutable parallel safe
set jit = off
set enable_nestloop = off
as $$
    with named as materialized (
        -- A series is what is left of the shorthand without its chain, such as "PC O-" or "Cer ;O2".
        select name, part[1] || part[4] as series, part[2]::float8 as carbons, part[3]::float8 as double_bonds
        from (select distinct name from unnest(species) as name) as seen
        cross join regexp_match(name, '^(.*[ -])([0-9]{1,3}):([0-9]{1,2})(.*)$') as part
        where part is not null
    ),
    lipid as materialized (
        select
            *,
            probability > 0.5 and row_number() over (partition by name order by probability desc, input_row) = 1 as is_anchor
        from (
            select input_row, rt, name, max(probability) as probability
            from unnest(input_rows, rts, species, probabilities) as given (input_row, rt, name, probability)
            group by input_row, rt, name
        ) as given
        join named using (name)
    ),
    line as materialized (
        select
            series,
            mzdepot_internal.fit_elution_line(array_agg(rt), array_agg(carbons), array_agg(double_bonds), run_minutes) as line
        from lipid
        where is_anchor
        group by series
        having count(*) >= 4
    )
    select
        input_row, name,
        -- Four lipids in five follow the line. Against that stands an RT anywhere in half of the run.
        ln(0.2 + 0.8 * 0.375 * run_minutes / 2 * exp(mzdepot_internal.log_bell(
            -- An anchor has pulled the line towards itself.
            (rt - expected.expected_rt) / case when is_anchor then greatest(1 - expected.leverage, 0.3) else 1 end,
            (line).spread * sqrt(1 + expected.leverage)
        )))
    from lipid
    join line using (series)
    cross join mzdepot_internal.on_elution_line(line.line, carbons, double_bonds) as expected
    where run_minutes > 0
$$;

comment on function mzdepot_internal.judge_elution is
    'How well each lipid annotation fits the line through the confident ones of its series. A series with under four gets no rows.';
