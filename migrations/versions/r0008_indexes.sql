create index compound_monoisotopic_mass on mzdepot_store.compound (monoisotopic_mass) where not is_withdrawn;
create index compound_search_mass on mzdepot_store.compound (search_mass) where not is_withdrawn;
create index compound_formula on mzdepot_store.compound (formula) where not is_withdrawn;

create index compound_hmdb_id on mzdepot_store.compound (hmdb_id) where hmdb_id is not null;
create index compound_kegg_id on mzdepot_store.compound (kegg_id) where kegg_id is not null;
create index compound_lipidmaps_id on mzdepot_store.compound (lipidmaps_id) where lipidmaps_id is not null;
create index compound_chebi_id on mzdepot_store.compound (chebi_id) where chebi_id is not null;
create index compound_pubchem_id on mzdepot_store.compound (pubchem_id) where pubchem_id is not null;
create index compound_metlin_id on mzdepot_store.compound (metlin_id) where metlin_id is not null;
create index compound_cas on mzdepot_store.compound (cas) where cas is not null;

-- The upgrade derives both anew.
truncate mzdepot_store.spectrum_index, mzdepot_store.peak_index;

alter table mzdepot_store.spectrum_index
    add fragment_mz double precision[] not null,
    add fragment_weights double precision[] not null,
    add norm double precision not null,
    set (toast_tuple_target = 8160);

alter table mzdepot_store.peak_index rename spectrum_ids to entries;
alter table mzdepot_store.peak_index drop weights, alter mz set storage plain, alter entries set storage plain;
drop index mzdepot_store.peak_index_bin;
create index peak_index_bin on mzdepot_store.peak_index (segment, kind, bin, polarity);
