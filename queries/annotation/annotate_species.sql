call mzdepot_internal.create_wrapper('mzdepot.annotate_species', 'mzdepot.annotate', '{"by_species": true}');

comment on function mzdepot.annotate_species is
    'annotate with one row for each adduct and lipid species or formula: that of its best compound, with isomer_count. rank and top count species.';
