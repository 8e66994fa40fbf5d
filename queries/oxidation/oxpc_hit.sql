create type mzdepot.oxpc_hit as (
    name text,
    fits_precursor boolean,
    error_ppm float8,
    oxidation text,
    adduct text,
    formula text,
    monoisotopic_mass float8,
    theoretical_mz float8,
    native_chain text,
    native_mz float8,
    native_error_ppm float8,
    oxidized_chain text,
    oxidized_mz float8,
    oxidized_error_ppm float8,
    positive_precursor_mz float8,
    positive_losses text[],
    positive_losses_da float8[],
    positive_fragments_mz float8[],
    negative_losses text[],
    negative_losses_da float8[],
    negative_fragments_mz float8[],
    oxidized_compound_ids bigint[],
    oxidized_names text[],
    unoxidized_compound_ids bigint[],
    unoxidized_names text[]
);

comment on type mzdepot.oxpc_hit is 'A row of search_oxpc: an oxidised phosphatidylcholine that explains the ions.';
comment on column mzdepot.oxpc_hit.name is 'Such as PC(16:0/20:4[OH]).';
comment on column mzdepot.oxpc_hit.fits_precursor is 'False if it explains only the fatty acids.';
comment on column mzdepot.oxpc_hit.error_ppm is 'The precursor''s measured minus theoretical m/z, relative to the theoretical.';
comment on column mzdepot.oxpc_hit.oxidation is 'As in oxidation.';
comment on column mzdepot.oxpc_hit.adduct is 'The adduct of the precursor.';
comment on column mzdepot.oxpc_hit.formula is 'Of the oxidised lipid.';
comment on column mzdepot.oxpc_hit.monoisotopic_mass is 'Of the oxidised lipid, in Da.';
comment on column mzdepot.oxpc_hit.theoretical_mz is 'Of the lipid as this adduct.';
comment on column mzdepot.oxpc_hit.native_chain is 'The chain that is not oxidised, such as 16:0.';
comment on column mzdepot.oxpc_hit.native_mz is 'Its [FA-H]- ion: as given, or what the other leaves of the precursor.';
comment on column mzdepot.oxpc_hit.native_error_ppm is 'Null if that ion was not given.';
comment on column mzdepot.oxpc_hit.oxidized_chain is 'The other chain, without its oxidation.';
comment on column mzdepot.oxpc_hit.oxidized_mz is 'Its [FA-H]- ion: as given, or what the other leaves of the precursor.';
comment on column mzdepot.oxpc_hit.oxidized_error_ppm is 'Null if that ion was not given.';
comment on column mzdepot.oxpc_hit.positive_precursor_mz is 'The precursor as [M+H]+.';
comment on column mzdepot.oxpc_hit.positive_losses is 'Formulas of the losses from [M+H]+ that confirm the oxidation.';
comment on column mzdepot.oxpc_hit.positive_losses_da is 'Their masses.';
comment on column mzdepot.oxpc_hit.positive_fragments_mz is 'The fragments that they leave.';
comment on column mzdepot.oxpc_hit.negative_losses is 'Formulas of the losses from the negative precursor that confirm it.';
comment on column mzdepot.oxpc_hit.negative_losses_da is 'Their masses.';
comment on column mzdepot.oxpc_hit.negative_fragments_mz is 'The fragments that they leave.';
comment on column mzdepot.oxpc_hit.oxidized_compound_ids is 'The compounds with these chains and this oxidation.';
comment on column mzdepot.oxpc_hit.oxidized_names is 'Their names, in the same order.';
comment on column mzdepot.oxpc_hit.unoxidized_compound_ids is 'The compounds with these chains and no oxidation. None for a short chain.';
comment on column mzdepot.oxpc_hit.unoxidized_names is 'Their names, in the same order.';
