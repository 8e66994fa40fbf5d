create or replace function mzdepot_internal.precursor_margin()
returns float8
language sql immutable parallel safe
as $$
    select 1.6::float8
$$;

create or replace function mzdepot_internal.fragment_peaks(
    mz float8[],
    intensity float8[],
    precursor_mz float8,
    scoring mzdepot_internal.spectrum_scoring
)
returns mzdepot_internal.peak_list
language plpgsql immutable parallel safe
as $$
declare
    -- Enough to order the spectra that share no fragment. From 0.001 to 0.2, the top-1 rate is the same.
    precursor_weight constant float8 := 0.05;
    below constant integer := width_bucket(precursor_mz - mzdepot_internal.precursor_margin(), mz);
    above constant integer := width_bucket(precursor_mz + mzdepot_internal.precursor_margin(), mz) + 1;
    strongest integer := below + 1;
    fragments mzdepot_internal.peak_list;
    weights float8[];
    place integer;
begin
    if (strongest < above) is not true then
        return mzdepot_internal.entropy_peaks(mz, intensity, scoring);
    end if;
    for peak in below + 2 .. above - 1 loop
        if intensity[peak] > intensity[strongest] then
            strongest := peak;
        end if;
    end loop;
    fragments := mzdepot_internal.entropy_peaks(
        mz[:below] || mz[above:], intensity[:below] || intensity[above:], scoring
    );
    weights := fragments.intensity;
    for peak in 1 .. cardinality(weights) loop
        weights[peak] := weights[peak] * (1 - precursor_weight);
    end loop;
    place := width_bucket(precursor_mz, fragments.mz);
    return (
        (fragments.mz)[:place] || mz[strongest] || (fragments.mz)[place + 1:],
        weights[:place] || case when weights = '{}' then 1 else precursor_weight end || weights[place + 1:]
    );
end
$$;

comment on function mzdepot_internal.precursor_margin is
    'How far from the precursor a peak is no fragment, in Da. It takes in the loss of one hydrogen atom.';
comment on function mzdepot_internal.fragment_peaks is
    'Merged peaks as fragment_entropy takes them. Every isomer has the precursor, so that gets a small, fixed weight.';
