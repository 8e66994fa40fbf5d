create table mzdepot_store.oxidation (
    oxidation text not null,
    chain text not null,
    atoms_added text not null,
    atoms_removed text,
    adducts text[] default '{M+FA-H}' not null,
    positive_losses text[] default '{}' not null,
    negative_losses text[] default '{}' not null,
    aliases text[] default '{}' not null,
    name_pattern text,
    constraint oxidation_pkey primary key (oxidation),
    constraint oxidation_chain check (chain in ('long', 'short'))
);
