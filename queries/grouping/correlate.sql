create or replace function mzdepot_internal.correlate(intensities float8[], other_intensities float8[])
returns float8
language plpgsql immutable strict parallel safe
as $$
begin
    -- On the log scale, one extreme sample cannot decide.
    return (
        select corr(ln(own), ln(other))
        from unnest(intensities, other_intensities) as sample (own, other)
        where own > 0 and other > 0 and own < 'infinity' and other < 'infinity'
        having count(*) >= 5
    );
end
$$;

comment on function mzdepot_internal.correlate is
    'The correlation of two features over the samples that have both. Null if those are fewer than five.';
