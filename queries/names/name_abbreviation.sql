create or replace view mzdepot_internal.name_abbreviation as
select abbreviation, name
from (
    values
        ('ala', 'L-alanine'), ('arg', 'L-arginine'), ('asn', 'L-asparagine'),
        ('asp', 'L-aspartate'), ('cys', 'L-cysteine'), ('gln', 'L-glutamine'),
        ('glu', 'L-glutamate'), ('gly', 'glycine'), ('his', 'L-histidine'),
        ('ile', 'L-isoleucine'), ('leu', 'L-leucine'), ('lys', 'L-lysine'),
        ('met', 'L-methionine'), ('phe', 'L-phenylalanine'), ('pro', 'L-proline'),
        ('ser', 'L-serine'), ('thr', 'L-threonine'), ('trp', 'L-tryptophan'),
        ('tyr', 'L-tyrosine'), ('val', 'L-valine'), ('sam', 'S-adenosylmethionine'),
        ('sah', 'S-adenosylhomocysteine'), ('gaba', '4-aminobutanoate'), ('gsh', 'glutathione'),
        ('gssg', 'glutathione disulfide'), ('tmao', 'trimethylamine N-oxide'), ('pep', 'phosphoenolpyruvate'),
        ('g6p', 'glucose 6-phosphate'), ('g1p', 'glucose 1-phosphate'), ('f6p', 'fructose 6-phosphate'),
        ('r5p', 'ribose 5-phosphate'), ('ru5p', 'ribulose 5-phosphate'), ('s7p', 'sedoheptulose 7-phosphate'),
        ('3pg', '3-phosphoglycerate'), ('akg', '2-oxoglutarate'), ('c2 carnitine', 'acetylcarnitine'),
        ('c3 carnitine', 'propionylcarnitine'), ('c6 carnitine', 'hexanoylcarnitine'), ('c8 carnitine', 'octanoylcarnitine'),
        ('c10 carnitine', 'decanoylcarnitine'), ('c12 carnitine', 'lauroylcarnitine'), ('c14 carnitine', 'myristoylcarnitine'),
        ('c16 carnitine', 'palmitoylcarnitine'), ('c18 carnitine', 'stearoylcarnitine')
) as listed (abbreviation, name);

comment on view mzdepot_internal.name_abbreviation is 'Common abbreviations that the sources may not list.';
comment on column mzdepot_internal.name_abbreviation.abbreviation is 'In lower case.';
comment on column mzdepot_internal.name_abbreviation.name is 'What it stands for.';
