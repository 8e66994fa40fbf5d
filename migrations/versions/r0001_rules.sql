create table mzdepot_store.ionization_rule (
    lipid_class text not null,
    mode text not null check (mode in ('positive', 'negative')),
    adduct text not null,
    modifier text not null,
    score double precision not null check (score between 0 and 2),
    constraint ionization_rule_pkey primary key (lipid_class, mode, adduct, modifier)
);

create table mzdepot_store.adduct_rule (
    adduct text not null,
    partner_adduct text not null,
    present_score double precision not null check (present_score between 0 and 2),
    absent_score double precision check (absent_score between 0 and 2),
    constraint adduct_rule_pkey primary key (adduct, partner_adduct)
);

create table mzdepot_store.elution_rule (
    more_of text not null check (more_of in ('carbons', 'double_bonds')),
    elutes text not null check (elutes in ('earlier', 'later')),
    constraint elution_rule_pkey primary key (more_of)
);

create table mzdepot_store.fragment_rule (
    fragment_adduct text not null,
    parent_adduct text not null,
    constraint fragment_rule_pkey primary key (fragment_adduct, parent_adduct)
);
