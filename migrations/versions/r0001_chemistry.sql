create table mzdepot_store.isotope (
    symbol text not null,
    element text not null,
    mass_number integer,
    mass double precision not null,
    abundance double precision,
    constraint isotope_pkey primary key (symbol)
);

create table mzdepot_store.adduct (
    adduct text not null,
    cmm_name text,
    position integer not null,
    is_default boolean not null,
    molecules integer not null,
    charge integer not null,
    mz_shift double precision not null,
    constraint adduct_pkey primary key (adduct)
);

create table mzdepot_store.adduct_alias (
    alias text not null,
    adduct text not null,
    constraint adduct_alias_pkey primary key (alias)
);

create table mzdepot_store.adduct_group (
    abbreviation text not null,
    formula text not null,
    constraint adduct_group_pkey primary key (abbreviation)
);
