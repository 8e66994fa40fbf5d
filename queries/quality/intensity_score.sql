create or replace function mzdepot_internal.intensity_score(
    average_signal numeric, intensity numeric, noise_percent numeric
)
returns numeric
language sql immutable parallel safe
as $$
    with band as (
        select case
            when average_signal <= 1e5 then 1e2
            when average_signal < 1e6 then 1e3
            when average_signal < 1e8 then 1e4
            else 1e5
        end as lowest
    ),

    linear as (
        select least(greatest((intensity - lowest) / (9 * lowest), 0), 1) as score from band
    )

    -- Weak peaks are still easy to read where there is hardly any noise.
    select case when noise_percent <= 5 and score < 0.5 then least(score + 0.2, 0.5) else score end
    from linear
$$;

comment on function mzdepot_internal.intensity_score is
    'Rises from 0 to 1 over one decade of MS/MS intensity. The stronger the MS signal, the higher that decade.';
