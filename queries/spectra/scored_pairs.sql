create or replace function mzdepot_internal.scored_pairs(
    spectrum mzdepot_internal.peak_list,
    other mzdepot_internal.peak_list,
    precursor_mz float8,
    other_precursor_mz float8,
    scoring mzdepot_internal.spectrum_scoring
)
returns mzdepot_internal.peak_pairs
language plpgsql immutable parallel safe
as $$
declare
    shift_da float8;
begin
    if scoring.score in ('modified_cosine', 'gnps')
        and abs(other_precursor_mz - precursor_mz)
            > mzdepot_internal.reach(scoring.tolerance, greatest(precursor_mz, other_precursor_mz))
    then
        shift_da := other_precursor_mz - precursor_mz;
    end if;

    if mzdepot_internal.is_entropy(scoring.score) or scoring.score in ('cosine', 'modified_cosine') then
        return mzdepot_internal.greedy_pairs(spectrum, other, shift_da, scoring.tolerance);
    elsif scoring.score = 'gnps' then
        return mzdepot_internal.gnps_pairs(spectrum, other, shift_da, scoring.tolerance);
    elsif scoring.score = 'cmm' then
        return mzdepot_internal.cmm_pairs(spectrum, other, scoring.tolerance);
    end if;
    return mzdepot_internal.nearest_pairs(spectrum.mz, other.mz, scoring.tolerance);
end
$$;

comment on function mzdepot_internal.scored_pairs is 'Pairs weighted peaks by the rule that belongs to the score.';
