create type mzdepot_internal.feature_table as (
    mz float8[],
    rt float8[],
    feature_id text[],
    feature integer[],
    intensity float8[],
    composite_spectrum jsonb[],
    is_significant boolean[],
    stated_adduct text[],
    retention_index float8[],
    -- A row for each feature.
    sample_intensities float8[],
    ccs float8[],
    -- mz, without the values that were measured in the other polarity.
    searched_mz float8[]
);

create or replace function mzdepot_internal.make_feature_table(
    mode text,
    mz float8[],
    rt float8[],
    composite_spectrum jsonb[],
    feature_id text[] default null,
    feature integer[] default null,
    intensity float8[] default null,
    is_significant boolean[] default null,
    stated_adduct text[] default null,
    stated_mode text[] default null,
    retention_index float8[] default null,
    sample_intensities float8[] default null,
    ccs float8[] default null
)
returns mzdepot_internal.feature_table
language plpgsql stable parallel safe
as $$
declare
    max_feature_count constant integer := 1000000;
    list_names constant text[] :=
        '{rt,feature_id,feature,intensity,composite_spectrum,is_significant,stated_adduct,stated_mode,retention_index,ccs}';
    bad_row bigint;
    features mzdepot_internal.feature_table := row(
        mz, rt, feature_id, feature, intensity, composite_spectrum, is_significant, stated_adduct, retention_index,
        sample_intensities, ccs, mz
    );
begin
    perform mzdepot_internal.check_features(mz, list_names, array[
        cardinality(rt), cardinality(feature_id), cardinality(feature), cardinality(intensity),
        cardinality(composite_spectrum), cardinality(is_significant), cardinality(stated_adduct),
        cardinality(stated_mode), cardinality(retention_index), cardinality(ccs)
    ]);
    perform mzdepot_internal.check_range(
        'mz', coalesce(cardinality(mz), 0), 0, max_feature_count, 'The number of features'
    );

    perform mzdepot_internal.require(
        array_ndims(sample_intensities) = 2 and array_length(sample_intensities, 1) = cardinality(mz),
        'sample_intensities', 'sample_intensities needs a row for each mass, and a column for each sample'
    );
    select min(input_row) into bad_row
    from unnest(composite_spectrum) with ordinality as given (peaks, input_row)
    where jsonb_typeof(peaks) not in ('array', 'null') or peaks @? 'strict $[*] ? (
        @.type() != "array" || @.size() != 2 || @[0].type() != "number" || @[1].type() != "number"
        || @[0] <= 0 || @[0] > 1000000
    )';
    if bad_row is not null then
        raise invalid_parameter_value using
            column = 'composite_spectrum',
            message = format('Composite spectrum number %s is not a list of [m/z, intensity] pairs', bad_row);
    end if;

    features.rt := array(select mzdepot_internal.if_measured(value) from unnest(rt) as value);
    perform mzdepot_internal.check_range('rt', coalesce(max(value), 0), 0, 1e6, 'The latest RT')
    from unnest(features.rt) as value;
    features.intensity := array(select mzdepot_internal.if_measured(value) from unnest(intensity) as value);
    if stated_mode is not null and mode <> 'neutral' then
        features.searched_mz := array(
            select case
                when stated is null then value
                when mzdepot_internal.choice('stated_mode', stated, '{positive,negative}') = mode then value
            end
            from unnest(mz, stated_mode) as given (value, stated)
        );
    end if;
    return features;
end
$$;

comment on type mzdepot_internal.feature_table is 'What is known of the features, as parallel arrays.';
comment on function mzdepot_internal.make_feature_table is 'Checks the lists that describe the features.';
