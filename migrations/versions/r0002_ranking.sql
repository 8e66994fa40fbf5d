create table mzdepot_store.evidence_weight (
    term text not null,
    default_weight double precision not null,
    own_weight double precision check (own_weight between -30 and 30),
    is_fitted boolean not null,
    meaning text not null,
    constraint evidence_weight_pkey primary key (term)
);

create table mzdepot_store.class_ion (
    lipid_class text not null,
    adduct text not null,
    modifier text not null,
    grade text not null check (grade in ('main', 'usual', 'possible', 'unlikely')),
    constraint class_ion_pkey primary key (lipid_class, adduct, modifier)
);

create table mzdepot_store.ion_relation (
    parent_adduct text not null,
    adduct text not null,
    role text not null check (role in ('adduct', 'multimer', 'fragment')),
    constraint ion_relation_pkey primary key (parent_adduct, adduct)
);
