create type mzdepot_internal.standing as (score float8, attestation real);

create type mzdepot_internal.spectrum_candidate as (spectrum_id bigint, compound_id bigint, bound float8, attestation real);

comment on type mzdepot_internal.standing is 'What orders hits: the higher comes first.';
comment on type mzdepot_internal.spectrum_candidate is
    'A library spectrum, with a value that its score cannot exceed. Where candidates are few, all have the attestation 0.';
