create type mzdepot_internal.spectrum_candidate as (spectrum_id bigint, compound_id bigint, bound float8);

comment on type mzdepot_internal.spectrum_candidate is
    'A library spectrum, with a value that its score cannot exceed by more than rounding.';
