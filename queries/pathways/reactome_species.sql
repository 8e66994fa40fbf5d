create or replace view mzdepot_internal.reactome_species as
select code, 'reactome' || case when code = 'HSA' then '' else ':' || code end as source, species, common_name
from (
    values
        ('HSA', 'Homo sapiens', 'human'), ('MMU', 'Mus musculus', 'mouse'), ('RNO', 'Rattus norvegicus', 'rat'),
        ('BTA', 'Bos taurus', 'cow'), ('SSC', 'Sus scrofa', 'pig'), ('CFA', 'Canis familiaris', 'dog'),
        ('GGA', 'Gallus gallus', 'chicken'), ('XTR', 'Xenopus tropicalis', 'frog'), ('DRE', 'Danio rerio', 'zebrafish'),
        ('DME', 'Drosophila melanogaster', 'fly'), ('CEL', 'Caenorhabditis elegans', 'worm'),
        ('SCE', 'Saccharomyces cerevisiae', 'yeast'), ('SPO', 'Schizosaccharomyces pombe', 'fission yeast'),
        ('DDI', 'Dictyostelium discoideum', 'slime mould'), ('PFA', 'Plasmodium falciparum', 'plasmodium'),
        ('MTU', 'Mycobacterium tuberculosis', 'mycobacterium')
) as listed (code, species, common_name);

comment on view mzdepot_internal.reactome_species is 'The species that Reactome has pathways for.';
comment on column mzdepot_internal.reactome_species.code is 'As in the ids of its pathways, such as R-HSA-70171.';
comment on column mzdepot_internal.reactome_species.source is 'What its pathways are stored under.';
comment on column mzdepot_internal.reactome_species.species is 'The Latin name.';
comment on column mzdepot_internal.reactome_species.common_name is 'The English one.';
