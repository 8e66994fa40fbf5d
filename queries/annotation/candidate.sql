create type mzdepot.candidate as (
    feature integer,
    feature_id text,
    mz float8,
    rt float8,
    rank integer,
    adduct text,
    compound_id bigint,
    name text,
    formula text,
    inchikey text,
    error_ppm float8,
    ionization_score float8,
    adduct_score float8,
    rt_score float8,
    score float8,
    evidence_level text,
    spectrum_score float8,
    matched_peaks integer,
    spectrum_id bigint,
    is_spectrum_predicted boolean,
    species text,
    isomer_count integer,
    rt_group integer,
    detected_adduct text,
    rt_error float8,
    retention_index float8,
    retention_index_error float8,
    theoretical_mz float8,
    kind text,
    is_predicted boolean,
    is_salt boolean,
    hmdb_id text,
    kegg_id text,
    lipidmaps_id text,
    explanation text,
    probability float8,
    role text,
    parent_feature integer,
    log_odds float8,
    terms jsonb,
    lipid_name text,
    reference_ccs float8,
    ccs_error_percent float8,
    is_ccs_predicted boolean
);

comment on type mzdepot.candidate is 'A row of annotate and annotate_species: a compound that a feature may be.';
comment on column mzdepot.candidate.feature is 'The number of the feature, from 1 unless given.';
comment on column mzdepot.candidate.feature_id is 'The caller''s own id.';
comment on column mzdepot.candidate.mz is 'The value as given.';
comment on column mzdepot.candidate.rt is 'In minutes. Null if unknown.';
comment on column mzdepot.candidate.rank is 'From 1 within the feature. Null in the one row of a feature without candidates.';
comment on column mzdepot.candidate.adduct is 'Null for a standard that is known by its m/z alone.';
comment on column mzdepot.candidate.compound_id is 'The compound.';
comment on column mzdepot.candidate.name is 'As in compound.';
comment on column mzdepot.candidate.formula is 'As in compound.';
comment on column mzdepot.candidate.inchikey is 'As in compound.';
comment on column mzdepot.candidate.error_ppm is 'Measured minus theoretical m/z, relative to the theoretical.';
comment on column mzdepot.candidate.ionization_score is 'From 0 to 2: whether the compound forms this adduct. Null where no rule applies.';
comment on column mzdepot.candidate.adduct_score is 'From 0 to 2: whether its other adducts are there. Null where no rule applies.';
comment on column mzdepot.candidate.rt_score is 'From 0.1 to 2: whether related lipids elute in order. Null where none can be compared.';
comment on column mzdepot.candidate.score is 'The weighted geometric mean of the three. Null for no evidence, which ranks as 1.';
comment on column mzdepot.candidate.evidence_level is 'in-house standard where m/z and retention match one; else library spectrum where a measured one matches; else lipid rules where the spectrum shows its species; else mass only.';
comment on column mzdepot.candidate.spectrum_score is 'From 0 to 1: the entropy similarity of the feature''s fragments and the library''s. Null without a match.';
comment on column mzdepot.candidate.matched_peaks is 'The fragments that both spectra have. The precursor does not count.';
comment on column mzdepot.candidate.spectrum_id is 'The matching library spectrum: of the compound or of a stereo form of it.';
comment on column mzdepot.candidate.is_spectrum_predicted is 'That spectrum was computed, so it does not raise the evidence_level.';
comment on column mzdepot.candidate.species is 'The lipid species, or else the searched formula.';
comment on column mzdepot.candidate.isomer_count is 'How many compounds of this species fit the feature as this adduct.';
comment on column mzdepot.candidate.rt_group is 'Shared by features that co-elute, and numbered by RT.';
comment on column mzdepot.candidate.detected_adduct is 'What the composite spectrum or the RT group says that the feature is.';
comment on column mzdepot.candidate.rt_error is 'The feature''s RT minus the standard''s, in minutes, where times were compared.';
comment on column mzdepot.candidate.retention_index is 'The feature''s, as given.';
comment on column mzdepot.candidate.retention_index_error is 'The feature''s index minus the standard''s.';
comment on column mzdepot.candidate.theoretical_mz is 'Of the compound as this adduct, or else as the library states it.';
comment on column mzdepot.candidate.kind is 'As in compound.';
comment on column mzdepot.candidate.is_predicted is 'As in compound.';
comment on column mzdepot.candidate.is_salt is 'As in compound.';
comment on column mzdepot.candidate.hmdb_id is 'As in compound.';
comment on column mzdepot.candidate.kegg_id is 'As in compound.';
comment on column mzdepot.candidate.lipidmaps_id is 'As in compound.';
comment on column mzdepot.candidate.explanation is 'The evidence that decided, with what each kind adds to log_odds. Ranked by rules: the rules that fired.';
comment on column mzdepot.candidate.probability is 'The chance that the row''s lipid species, or else its skeleton, is the answer. Null if ranked by rules.';
comment on column mzdepot.candidate.role is 'isotope, adduct, multimer or fragment, where the feature is such an ion of another feature''s compound.';
comment on column mzdepot.candidate.parent_feature is 'That other feature.';
comment on column mzdepot.candidate.log_odds is 'The sum of the evidence, which ranks the row. None of the candidates has 0.';
comment on column mzdepot.candidate.terms is 'With include_terms: what each weight of evidence_weight is multiplied with. A parent''s part is not among them.';
comment on column mzdepot.candidate.lipid_name is 'The row''s species at the level that the feature''s spectrum proves, such as PC 16:0_18:1. Also in the row of a feature without candidates.';
comment on column mzdepot.candidate.reference_ccs is 'The median CCS that the sources give for the row''s lipid species, or else its skeleton, as this adduct. Null unless the feature has a CCS.';
comment on column mzdepot.candidate.ccs_error_percent is 'The feature''s CCS minus that, relative to that.';
comment on column mzdepot.candidate.is_ccs_predicted is 'No source has a measured value, so predicted ones were used.';
