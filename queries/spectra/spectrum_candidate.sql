do $$ begin
    create type mzdepot_internal.spectrum_candidate as (spectrum_id bigint, compound_id bigint, bound float8);
exception when duplicate_object then null;
end $$;

comment on type mzdepot_internal.spectrum_candidate is
    'A library spectrum, with a value that its score cannot exceed by more than rounding.';
