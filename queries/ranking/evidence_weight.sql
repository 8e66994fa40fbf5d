create or replace view mzdepot.evidence_weight as
select term, coalesce(own_weight, default_weight) as weight, default_weight, own_weight, is_fitted, meaning
from mzdepot_store.evidence_weight;

comment on view mzdepot.evidence_weight is
    'The terms of the sum that ranks candidates, in natural log-odds. The owner can set own_weight.';
comment on column mzdepot.evidence_weight.term is 'Its name, as in candidate.terms.';
comment on column mzdepot.evidence_weight.weight is 'The one in use.';
comment on column mzdepot.evidence_weight.default_weight is 'That of this version. An upgrade replaces it.';
comment on column mzdepot.evidence_weight.own_weight is 'From -30 to 30. It stands in place of the default, and an upgrade keeps it.';
comment on column mzdepot.evidence_weight.is_fitted is 'The default was fitted on measured data, and not set by judgement.';
comment on column mzdepot.evidence_weight.meaning is 'What earns the weight.';

-- `python -m benchmarks.fit_weights` writes the fitted ones.
insert into mzdepot_store.evidence_weight (term, default_weight, is_fitted, meaning)
values
    ('baseline', -8.65, true,
        'Every candidate starts from this, against 0 for none of them.'),
    ('attestation', 2.42, true,
        'For ln(1 + attestation) of the best-known form of the skeleton or species.'),
    ('biospecimens', 0.77, true,
        'For ln(1 + the biospecimens that HMDB lists). Not for the common lipid classes.'),
    ('hmdb_age', 0.41, true,
        'For ln(300,000 / HMDB number): the oldest entries are the classic metabolites. Not for the common lipid classes.'),
    ('matrix', 0.32, true,
        'HMDB lists it in the matrix that the caller names.'),
    ('literature', 0.1, false,
        'For the mean of ln(1 + articles) and ln(1 + patents) of the skeleton, by PubChemLite. Not for the common lipid classes.'),
    ('uncurated', -2, false,
        'Only PubChemLite or a prediction lists the skeleton.'),
    ('plain_ion', 3.55, true,
        '[M+H]+, [M-H]-, a permanent ion or a neutral mass. Not for the common lipid classes.'),
    ('unfit_ion', -1.75, true,
        'The formula does not suit the ion: [M+H]+ without nitrogen, [M+NH4]+ with it, or a negative ion with under two oxygens.'),
    ('main_ion', 7.61, true,
        'The main ion of an abundant lipid class, by class_ion.'),
    ('usual_ion', 5.61, true,
        'A usual ion of its lipid class.'),
    ('possible_ion', 3.98, true,
        'A minor ion of its lipid class.'),
    ('stated_adduct', 3, false,
        'The table states this adduct.'),
    ('impossible_ion', -20, false,
        'The compound lacks the atoms that the adduct loses.'),
    ('mass_error', 1.11, true,
        'For the log-density of the error in ppm, given the table''s offset and spread.'),
    ('parent_ion', 0.68, true,
        'For the strength of a link to a co-eluting feature that would be its parent ion.'),
    ('child_ion', 0.23, true,
        'For the strength of a link to a feature that would be its adduct, multimer or fragment.'),
    ('elution_order', 1.34, true,
        'For the log-likelihood ratio of the RT, on the line through its class''s confident lipids.'),
    ('standard', 13, false,
        'An in-house standard has its m/z and retention.'),
    ('standard_elsewhere', -3, false,
        'Its standard elutes elsewhere.'),
    ('spectrum', 4.84, true,
        'For the squared score of a match with a measured spectrum.'),
    ('predicted_spectrum', 1, false,
        'For the squared score of a match with a predicted spectrum.'),
    ('lipid_rules', 5, false,
        'For the score with which the lipid rules find this species in the spectrum.'),
    ('lipid_chains', 1, false,
        'The compound has the chains that the spectrum shows.'),
    ('other_lipid', -4, false,
        'For the score with which the lipid rules find another species, and not this one.'),
    ('ccs', 1, false,
        'For the log-likelihood ratio of the CCS error, against a measured value.'),
    ('predicted_ccs', 0.5, false,
        'The same, against a predicted value.'),
    ('isotope_link', 4, false,
        'Added to the log-odds of a link between a peak and its isotope.'),
    ('other_link', 0, false,
        'Added to the log-odds of a link between two other ions.')
on conflict (term) do update
set default_weight = excluded.default_weight, is_fitted = excluded.is_fitted, meaning = excluded.meaning;
