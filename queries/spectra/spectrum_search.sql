create type mzdepot_internal.spectrum_search as (
    kind text,
    scoring mzdepot_internal.spectrum_scoring,
    filter mzdepot_internal.spectrum_filter,
    precursor_tolerance mzdepot_internal.mz_tolerance,
    is_tolerance_on_mass boolean,
    max_shift_da float8,
    rt_tolerance float8,
    rt_tolerance_fraction float8,
    require_precursor_peak boolean,
    -- Null for every hit.
    top integer,
    min_score float8,
    min_matched_peaks integer,
    include_all_spectra boolean,
    retention_index_tolerance float8
);

create or replace function mzdepot_internal.search_scoring(
    search text,
    score text,
    fragment_ppm float8,
    fragment_mda float8,
    mz_power float8,
    intensity_power float8,
    remove_precursor boolean
)
returns mzdepot_internal.spectrum_scoring
language sql immutable parallel safe
as $$
    select case
        when lower(search collate "C") = 'ei' and lower(coalesce(score, 'cosine')) = 'cosine' then mzdepot_internal.make_spectrum_scoring(
            'cosine', null, 500, coalesce(mz_power, 1), coalesce(intensity_power, 0.5)
        )
        else mzdepot_internal.make_spectrum_scoring(
            coalesce(
                score,
                case lower(search collate "C") when 'identity' then 'fragment_entropy' when 'analogue' then 'modified_cosine' end
            ),
            fragment_ppm, fragment_mda, mz_power, intensity_power, remove_precursor
        )
    end
$$;

create or replace function mzdepot_internal.make_spectrum_search(
    kind text,
    scoring mzdepot_internal.spectrum_scoring,
    filter mzdepot_internal.spectrum_filter,
    precursor_ppm float8,
    precursor_mda float8,
    tolerance_on text,
    max_shift_da float8,
    rt_tolerance float8,
    rt_tolerance_percent float8,
    require_precursor_peak boolean,
    top integer,
    min_score float8,
    min_matched_peaks integer,
    include_all_spectra boolean,
    retention_index_tolerance float8
)
returns mzdepot_internal.spectrum_search
language plpgsql immutable parallel safe
as $$
declare
    search mzdepot_internal.spectrum_search;
begin
    search.kind := mzdepot_internal.choice('search', kind, '{identity,open,analogue,lipid,ei}');
    search.is_tolerance_on_mass := mzdepot_internal.choice('tolerance_on', tolerance_on, '{mz,mass}') = 'mass';
    perform mzdepot_internal.require(
        search.kind <> 'analogue' or scoring.score in ('modified_cosine', 'gnps'),
        'score',
        'An analogue search needs the score modified_cosine or gnps'
    );
    perform mzdepot_internal.require(
        search.kind <> 'ei' or scoring.score = 'cosine', 'score', 'An EI search has only the score cosine'
    );
    perform mzdepot_internal.require(
        search.kind = 'ei' or retention_index_tolerance is null,
        'retention_index_tolerance',
        'Only an EI search has retention_index_tolerance'
    );
    perform mzdepot_internal.require(
        search.kind not in ('lipid', 'ei') or coalesce(rt_tolerance, rt_tolerance_percent) is null,
        'rt_tolerance',
        'A lipid or EI search compares no retention times'
    );
    perform mzdepot_internal.require(
        search.kind = 'analogue' or max_shift_da is null, 'max_shift_da', 'Only an analogue search has max_shift_da'
    );
    perform mzdepot_internal.require(
        search.kind = 'identity' or not search.is_tolerance_on_mass,
        'tolerance_on',
        'Only an identity search can put its tolerance on the mass'
    );
    perform mzdepot_internal.refuse_argument(
        case
            when top < 0 then 'top'
            when min_matched_peaks < 0 then 'min_matched_peaks'
            when max_shift_da < 0 or max_shift_da = 'nan' then 'max_shift_da'
            when retention_index_tolerance < 0 or retention_index_tolerance = 'nan' then 'retention_index_tolerance'
            when rt_tolerance < 0 or rt_tolerance = 'nan' then 'rt_tolerance'
            when rt_tolerance_percent < 0 or rt_tolerance_percent = 'nan' then 'rt_tolerance_percent'
        end,
        'top, min_matched_peaks, max_shift_da and the RT tolerances must be 0 or more'
    );
    perform mzdepot_internal.require(min_score between 0 and 1, 'min_score', 'min_score must lie between 0 and 1');

    search.scoring := scoring;
    search.filter := filter;
    search.precursor_tolerance := mzdepot_internal.make_mz_tolerance('precursor', precursor_ppm, precursor_mda, 10);
    search.max_shift_da := coalesce(max_shift_da, 'infinity');
    if coalesce(rt_tolerance, rt_tolerance_percent) is not null then
        -- The slack keeps the window's ends inside, whatever the rounding.
        search.rt_tolerance := coalesce(rt_tolerance, 0) + 1e-9;
        search.rt_tolerance_fraction := coalesce(rt_tolerance_percent, 0) / 100;
    end if;
    search.require_precursor_peak := coalesce(require_precursor_peak, false);
    search.top := nullif(top, 0);
    search.min_score := coalesce(min_score, 0);
    search.min_matched_peaks := greatest(min_matched_peaks, 1);
    search.include_all_spectra := coalesce(include_all_spectra, false);
    search.retention_index_tolerance := retention_index_tolerance + 1e-9;
    return search;
end
$$;

comment on type mzdepot_internal.spectrum_search is 'The settings of a library search.';
comment on function mzdepot_internal.search_scoring is 'The scoring of a library search, whose kind sets the default score.';
comment on function mzdepot_internal.make_spectrum_search is 'Checks the arguments of a library search.';
