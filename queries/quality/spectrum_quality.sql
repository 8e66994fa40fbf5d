create or replace function mzdepot.spectrum_quality(
    average_signal float8,
    intensity float8,
    noise_percent float8,
    scans integer,
    coelution text,
    crosstalk text,
    samples integer default 1
)
returns setof mzdepot.quality_score
language plpgsql immutable strict parallel safe rows 1
as $$
declare
    cmm_coelutions constant jsonb :=
        '{"no-coelution": "none", "no": "none", "with-known-compound": "known", "with-unknown-compound": "unknown"}';
    quality mzdepot.quality_score;
begin
    perform mzdepot_internal.refuse_argument(
        case
            when average_signal < 0 or not mzdepot_internal.is_finite(average_signal) then 'average_signal'
            when intensity < 0 or not mzdepot_internal.is_finite(intensity) then 'intensity'
            when scans < 0 then 'scans'
            when samples < 0 then 'samples'
        end,
        'The average signal, the intensity, the scans and the samples must be numbers from 0 up'
    );
    if noise_percent not between 0 and 100 then
        raise invalid_parameter_value using
            column = 'noise_percent',
            message = format('The noise is %s%%, but must lie between 0 and 100', noise_percent);
    end if;
    coelution := mzdepot_internal.choice(
        'coelution', coalesce(cmm_coelutions ->> lower(coelution collate "C"), coelution), '{none,known,unknown}'
    );
    crosstalk := mzdepot_internal.choice(
        'crosstalk', case when lower(crosstalk collate "C") = 'no' then 'none' else crosstalk end, '{none,soft,hard}'
    );

    quality.intensity_score :=
        mzdepot_internal.intensity_score(average_signal::numeric, intensity::numeric, noise_percent::numeric);
    quality.noise_score := least(greatest((20 - noise_percent) / 15, 0), 1);
    quality.scans_score := case when samples > 1 then 1 else least(greatest((scans - 2) / 4.0, 0), 1) end;
    quality.coelution_score := case coelution when 'none' then 1 when 'known' then 0.5 else 0 end;
    quality.crosstalk_score := case crosstalk when 'none' then 1 when 'soft' then 0.5 else 0 end;

    -- Beside an unknown compound, no peak can be assigned. Rounding keeps a sum on a label's limit.
    quality.score := case
        when coelution = 'unknown' then 0
        else round((
            quality.intensity_score + quality.noise_score + quality.scans_score + quality.coelution_score
                + quality.crosstalk_score
        )::numeric, 12)
    end;
    quality.label := case
        when quality.score <= 2 then 'inadequate'
        when quality.score <= 3.5 then 'acceptable'
        else 'excellent'
    end;
    return next quality;
end
$$;

comment on function mzdepot.spectrum_quality is
    'How far an MS/MS spectrum can be relied on: five scores from 0 to 1, their sum, and its label (inadequate up to 2, acceptable up to 3.5, else excellent). average_signal is that of the MS scan. coelution: none, known or unknown, which makes the sum 0. crosstalk: none, soft or hard. No row if an argument is null.';
