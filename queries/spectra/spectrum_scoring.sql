create type mzdepot_internal.spectrum_scoring as (
    score text,
    tolerance mzdepot_internal.mz_tolerance,
    mz_power float8,
    intensity_power float8,
    remove_precursor boolean,
    -- The cleaning of the entropy scores. Null for the others.
    merge_within mzdepot_internal.mz_tolerance,
    noise_fraction float8
);

create or replace function mzdepot_internal.is_entropy(score text)
returns boolean
language sql immutable parallel safe
as $$
    select score in ('entropy', 'fragment_entropy', 'unweighted_entropy')
$$;

create or replace function mzdepot_internal.make_spectrum_scoring(
    score text default null,
    fragment_ppm float8 default null,
    fragment_mda float8 default null,
    mz_power float8 default null,
    intensity_power float8 default null,
    remove_precursor boolean default null,
    merge_mda float8 default null,
    noise_fraction float8 default null
)
returns mzdepot_internal.spectrum_scoring
language plpgsql immutable parallel safe
as $$
declare
    scoring mzdepot_internal.spectrum_scoring;
begin
    scoring.score := mzdepot_internal.choice(
        'score',
        translate(coalesce(score, 'entropy'), '- ', '__'),
        '{entropy,fragment_entropy,unweighted_entropy,cosine,modified_cosine,gnps,ndotproduct,neuclidean,navdist,nspectraangle,cmm}'
    );
    scoring.tolerance := mzdepot_internal.fragment_tolerance(fragment_ppm, fragment_mda);
    scoring.remove_precursor := coalesce(remove_precursor, false);

    if not mzdepot_internal.is_entropy(scoring.score) and scoring.score <> 'cmm' then
        if mz_power not between 0 and 5 or intensity_power not between 0 and 2 then
            raise invalid_parameter_value using
                column = case when mz_power not between 0 and 5 then 'mz_power' else 'intensity_power' end,
                message = 'mz_power must lie between 0 and 5, and intensity_power between 0 and 2';
        end if;
        scoring.mz_power := coalesce(mz_power, 0);
        scoring.intensity_power := coalesce(intensity_power, case when scoring.score ~ 'cosine' then 1 else 0.5 end);
    elsif coalesce(mz_power, intensity_power) is not null then
        raise invalid_parameter_value using
            column = case when mz_power is not null then 'mz_power' else 'intensity_power' end,
            message = format('The score %s has no mz_power or intensity_power', scoring.score);
    end if;

    if mzdepot_internal.is_entropy(scoring.score) then
        if noise_fraction not between 0 and 1 then
            raise invalid_parameter_value using
                column = 'noise_fraction',
                message = 'noise_fraction must lie between 0 and 1';
        end if;
        scoring.noise_fraction := coalesce(noise_fraction, 0.01);
        scoring.merge_within := case
            when merge_mda is not null then mzdepot_internal.make_mz_tolerance('merge', null, merge_mda, null, 'merging')
            else (2 * (scoring.tolerance).da, 2 * (scoring.tolerance).fraction)::mzdepot_internal.mz_tolerance
        end;
    elsif coalesce(merge_mda, noise_fraction) is not null then
        raise invalid_parameter_value using
            column = case when merge_mda is not null then 'merge_mda' else 'noise_fraction' end,
            message = 'Only the entropy scores have merge_mda and noise_fraction';
    end if;
    return scoring;
end
$$;

create or replace function mzdepot_internal.is_cleaning_stored(scoring mzdepot_internal.spectrum_scoring)
returns boolean
language sql immutable parallel safe
as $$
    select scoring.score in ('entropy', 'fragment_entropy')
        and not scoring.remove_precursor
        and scoring.merge_within = (mzdepot_internal.make_spectrum_scoring()).merge_within
$$;

comment on type mzdepot_internal.spectrum_scoring is 'How two spectra are cleaned, weighted, paired and scored.';
comment on function mzdepot_internal.is_entropy is 'Whether a score is one of the entropy similarities.';
comment on function mzdepot_internal.make_spectrum_scoring is
    'Checks the arguments of a score. Without any, it is the scoring that the library is cleaned for.';
comment on function mzdepot_internal.is_cleaning_stored is 'Whether spectrum_index holds the peaks as this scoring takes them.';
