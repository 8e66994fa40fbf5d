create or replace view mzdepot.lipid_fragment_rule as
select family, adduct, part, chain, change, proves, meaning
from (
    values
    --   families, precursors, part, chain, change, proves, meaning
        ('PC SM', 'proton',   'none',  null,   '+C5H15NO4P',      'class', 'phosphocholine'),
        ('PC SM', 'sodium',   'none',  null,   '+C5H15NO4P',      null,    'phosphocholine'),
        ('PC SM', 'positive', 'none',  null,   '+C5H14NO',        null,    'choline'),
        ('PC SM', 'positive', 'none',  null,   '+C5H12N',         null,    'choline less water'),
        ('PC SM', 'proton',   'none',  null,   '+C2H6O4P',        null,    'cyclic ethyl phosphate'),
        ('PC SM', 'proton',   'lipid', null,   '-HO',             null,    'loss of water'),
        ('PC SM', 'positive', 'lipid', null,   '-C5H13NO4P',      null,    'loss of phosphocholine'),
        ('PC SM', 'sodium',   'lipid', null,   '+Na -C3H9N',      'class', 'loss of trimethylamine'),
        ('PC SM', 'sodium',   'lipid', null,   '+Na -C5H14NO4P',  'class', 'loss of phosphocholine'),
        ('PC SM', 'sodium',   'none',  null,   '+C2H5NaO4P',      'class', 'cyclic ethyl phosphate'),
        ('PC',    'proton',   'rest',  'acyl', '+H',              'chain', 'loss of the acid'),
        ('PC',    'proton',   'rest',  'acyl', '+H3O',            'chain', 'loss of the ketene'),
        ('PC',    'sodium',   'rest',  'acyl', '+Na -C3H9N',      'chain', 'loss of trimethylamine and the acid'),
        ('PC',    'sodium',   'rest',  'acyl', '+Na',             'chain', 'loss of the acid'),
        ('PC',    'sodium',   'rest',  'acyl', '+H',              'chain', 'loss of the salt'),
        ('PC SM', 'cluster',  'lipid', null,   '-CH3',            'class', 'loss of methyl'),
        ('PC SM', 'negative', 'none',  null,   '+C4H11NO4P',      'class', 'demethylated phosphocholine'),
        ('PC',    'negative', 'none',  null,   '+C7H15NO5P',      'class', 'demethylated glycerophosphocholine'),
        ('PC SM', 'negative', 'rest',  'acyl', '+O -CH',          'chain', 'loss of methyl and the ketene'),
        ('PC',    'negative', 'rest',  'acyl', '-CH3',            'chain', 'loss of methyl and the acid'),

        ('PE',    'positive', 'lipid', null,   '-C2H7NO4P',       'class', 'loss of phosphoethanolamine'),
        ('PE',    'sodium',   'lipid', null,   '+Na -C2H5N',      'class', 'loss of aziridine'),
        ('PE',    'sodium',   'lipid', null,   '+Na -C2H8NO4P',   'class', 'loss of phosphoethanolamine'),
        ('PE',    'sodium',   'none',  null,   '+C2H8NNaO4P',     'class', 'phosphoethanolamine'),
        ('PE',    'sodium',   'none',  null,   '+C2H6NNaO3P',     'class', 'phosphoethanolamine less water'),
        ('PE',    'sodium',   'none',  null,   '+H3NaO4P',        null,    'phosphoric acid'),
        ('PE',    'positive', 'none',  null,   '+C2H8NO',         null,    'ethanolamine'),
        ('PE',    'positive', 'none',  null,   '+C2H6N',          null,    'aziridine'),
        ('PE',    'proton',   'chain', 'ether', '+C2H7NO3P',      'chain', 'vinyl ether with the head'),
        ('PE PS', 'proton',   'lipid', null,   '-HO',             null,    'loss of water'),
        ('PE',    'negative', 'none',  null,   '+C2H7NO4P',       'class', 'phosphoethanolamine'),
        ('PE',    'negative', 'none',  null,   '+C5H11NO5P',      'class', 'glycerophosphoethanolamine less water'),

        ('PS',    'positive', 'lipid', null,   '-C3H7NO6P',       'class', 'loss of phosphoserine'),
        ('PS',    'sodium',   'none',  null,   '+C3H8NNaO6P',     'class', 'phosphoserine'),
        ('PS',    'sodium',   'lipid', null,   '+Na -C3H5NO2',    'class', 'loss of serine'),
        ('PS',    'positive', 'none',  null,   '+C3H8NO3',        null,    'serine'),
        ('PS',    'positive', 'none',  null,   '+C3H6NO2',        null,    'serine less water'),
        ('PS',    'negative', 'lipid', null,   '-C3H6NO2',        'class', 'loss of serine'),
        ('PS',    'negative', 'rest',  'acyl', '-C3H6NO2',        'chain', 'loss of serine and the acid'),
        ('PS',    'negative', 'rest',  'acyl', '-C3H4NO',         'chain', 'loss of serine and the ketene'),

        ('PI',    'positive', 'lipid', null,   '-C6H12O9P',       'class', 'loss of phosphoinositol'),
        ('PI',    'sodium',   'none',  null,   '+C6H13NaO9P',     'class', 'phosphoinositol'),
        ('PI',    'negative', 'none',  null,   '+C6H10O8P',       'class', 'phosphoinositol less water'),
        ('PI',    'negative', 'none',  null,   '+C6H8O7P',        null,    'phosphoinositol less two waters'),
        ('PI',    'negative', 'none',  null,   '+C6H12O9P',       null,    'phosphoinositol'),
        ('PI',    'negative', 'none',  null,   '+C9H16O10P',      null,    'glycerophosphoinositol less water'),
        ('PI',    'negative', 'rest',  'acyl', '-C6H11O5',        'chain', 'loss of inositol and the acid'),

        ('PG',    'positive', 'lipid', null,   '-C3H8O6P',        'class', 'loss of phosphoglycerol'),
        ('PG',    'sodium',   'none',  null,   '+C3H9NaO6P',      'class', 'phosphoglycerol'),
        ('PG',    'negative', 'none',  null,   '+C3H8O6P',        'class', 'phosphoglycerol'),
        ('PG',    'negative', 'none',  null,   '+C6H12O7P',       'class', 'glycerophosphoglycerol less water'),
        ('PG',    'negative', 'rest',  'acyl', '-C3H7O2',         'chain', 'loss of glycerol and the acid'),
        ('PA',    'positive', 'lipid', null,   '-H2O4P',          'class', 'loss of phosphoric acid'),
        ('PA',    'sodium',   'none',  null,   '+H3NaO4P',        'class', 'phosphoric acid'),
        ('PA PG', 'negative', 'none',  null,   '+C3H6O5P',        'class', 'glycerophosphate less water'),

        ('PC PE PS PI',          'negative', 'none',  null,   '+C3H6O5P', null,    'glycerophosphate less water'),
        ('PC PE PS PI PG PA SM', 'negative', 'none',  null,   '+O3P',     null,    'metaphosphate'),
        ('PC PE PS PI PG PA',    'negative', 'none',  null,   '+H2O4P',   null,    'phosphate'),
        ('PC PE PS PI PG PA DG', 'negative', 'chain', 'acyl', '-H',       'chain', 'carboxylate'),
        ('PC PE PS PI PG PA',    'negative', 'chain', 'acyl', '-CHO2',    null,    'carboxylate less CO2'),
        ('PE PI PG PA',          'negative', 'rest',  'acyl', '-H',       'chain', 'loss of the acid'),
        ('PE PI PG PA',          'negative', 'rest',  'acyl', '+HO',      'chain', 'loss of the ketene'),
        ('PE PS PI PG PA DG',    'positive', 'chain', 'acyl', '+C3H5O',   'chain', 'acyl with glycerol'),
        ('PE PS TG CAR',         'positive', 'chain', 'acyl', '-HO',      null,    'acylium'),
        ('DG',                   'positive', 'chain', 'acyl', '-HO',      'chain', 'acylium'),
        ('PE PS',                'proton',   'none',  null,   '+H4O4P',   null,    'phosphoric acid'),

        ('TG',     'positive', 'rest',  'acyl', '+H',        'chain', 'loss of the acid'),
        ('TG DG',  'sodium',   'rest',  'acyl', '+Na',       'chain', 'loss of the acid'),
        ('TG',     'positive', 'chain', 'acyl', '+C3H5O',    null,    'acyl with glycerol'),
        ('TG DG',  'proton',   'lipid', null,   '+H',        null,    'loss of ammonia'),
        ('DG',     'proton',   'lipid', null,   '-HO',       null,    'loss of water'),
        ('CE',     'positive', 'none',  null,   '+C27H45',   'class', 'cholestadiene'),
        ('CE',     'sodium',   'chain', 'acyl', '+Na',       'chain', 'loss of cholestadiene'),
        ('CAR',    'positive', 'none',  null,   '+C4H5O2',   'class', 'carnitine less trimethylamine and water'),
        ('CAR',    'positive', 'lipid', null,   '-C3H8N',    null,    'loss of trimethylamine'),
        ('CAR',    'positive', 'none',  null,   '+C3H10N',   null,    'trimethylamine'),
        ('CAR',    'positive', 'none',  null,   '+C7H14NO2', null,    'carnitine less water'),

        ('Cer HexCer',    'proton',   'lipid', null,           '-HO',          null,    'loss of water'),
        ('Cer',           'intact',   'lipid', null,           '-H3O2',        'class', 'loss of two waters'),
        ('Cer',           'proton',   'lipid', null,           '-H3O2',        null,    'loss of two waters'),
        ('Cer',           'sodium',   'lipid', null,           '+Na -H2O',     null,    'loss of water'),
        ('Cer',           'sodium',   'lipid', null,           '+Na -CH4O2',   null,    'loss of water and formaldehyde'),
        ('HexCer',        'proton',   'lipid', null,           '-C6H11O6',     'class', 'loss of hexose'),
        ('HexCer',        'proton',   'lipid', null,           '-C6H13O7',     'class', 'loss of hexose and water'),
        ('HexCer',        'sodium',   'lipid', null,           '+Na -C6H10O5', 'class', 'loss of the hexosyl group'),
        ('HexCer',        'sodium',   'lipid', null,           '+Na -C6H12O6', 'class', 'loss of hexose'),
        ('Cer HexCer SM', 'positive', 'chain', 'any base',     '-H3O2',        'chain', 'base less two waters'),
        ('Cer HexCer',    'positive', 'chain', 'any base',     '-HO',          'chain', 'base less water'),
        ('Cer HexCer',    'positive', 'chain', 'any base',     '-CH3O2',       null,    'base less water and formaldehyde'),
        ('Cer',           'positive', 'chain', 'any base',     '+H',           null,    'base'),
        ('Cer',           'positive', 'chain', 'hydroxy_base', '-H5O3',        null,    'base less three waters'),
        ('Cer HexCer',    'cluster',  'lipid', null,           '-H',           'class', 'loss of the acid adduct'),
        ('Cer',           'negative', 'lipid', null,           '-CH3O',        'class', 'loss of formaldehyde'),
        ('Cer',           'negative', 'lipid', null,           '-CH5O',        'class', 'loss of methanol'),
        ('Cer',           'negative', 'lipid', null,           '-CH5O2',       'class', 'loss of water and formaldehyde'),
        ('Cer',           'negative', 'lipid', null,           '-H3O',         null,    'loss of water'),
        ('HexCer',        'negative', 'lipid', null,           '-C6H11O5',     'class', 'loss of the hexosyl group'),
        ('HexCer',        'negative', 'none',  null,           '+C6H11O6',     'class', 'hexose'),
        ('Cer HexCer',    'negative', 'chain', 'base',         '-C2H8NO',      'chain', 'base less ethanolamine'),
        ('Cer HexCer',    'negative', 'chain', 'base',         '-H6NO',        null,    'base less ammonia and water'),
        ('Cer HexCer',    'negative', 'chain', 'base',         '-CH3O',        null,    'base less formaldehyde'),
        ('Cer HexCer',    'negative', 'chain', 'any base',     '-H',           null,    'base'),
        ('Cer',           'negative', 'chain', 'hydroxy_base', '-CH8NO',       'chain', 'base less ammonia and methanol'),
        ('Cer',           'negative', 'chain', 'hydroxy_base', '-C2H8NO',      null,    'base less ethanolamine'),
        ('Cer',           'negative', 'chain', 'hydroxy_base', '-C3H10NO2',    null,    'base less serinol'),
        ('Cer HexCer',    'negative', 'chain', 'any acyl',     '+C2H2N -O',    'chain', 'vinyl amide'),
        ('Cer HexCer',    'negative', 'chain', 'any acyl',     '+C2H2N',       null,    'amide of aminoacetaldehyde'),
        ('Cer',           'negative', 'chain', 'any acyl',     '+C2H4N',       null,    'ethanolamide'),
        ('Cer',           'negative', 'chain', 'any acyl',     '+C3H4N',       null,    'amide of serinol less water'),
        ('Cer HexCer',    'negative', 'chain', 'any acyl',     '+N -O',        null,    'amide'),
        ('Cer HexCer SM', 'negative', 'chain', 'any acyl',     '-H',           'chain', 'carboxylate'),
        ('Cer HexCer',    'negative', 'chain', 'any acyl',     '-H3O',         null,    'ketene'),
        ('Cer HexCer',    'negative', 'chain', 'hydroxy_acyl', '-CH3O2',       'chain', 'carboxylate less formic acid')
) as rule (families, precursors, part, chains, change, proves, meaning)
join (
    values
        ('intact',   '[M+H]+'),
        ('proton',   '[M+H]+ [M+NH4]+ [M+H-H2O]+'),
        ('sodium',   '[M+Na]+'),
        ('positive', '[M+H]+ [M+NH4]+ [M+H-H2O]+ [M+Na]+'),
        ('cluster',  '[M+FA-H]- [M+Hac-H]- [M+Cl]-'),
        ('negative', '[M+FA-H]- [M+Hac-H]- [M+Cl]- [M-H]- [M-CH3]-')
) as precursor (precursors, adducts) using (precursors)
cross join string_to_table(rule.families, ' ') as family
cross join string_to_table(precursor.adducts, ' ') as adduct
cross join unnest(case rule.chains
    when 'any base' then '{base,hydroxy_base}'
    when 'any acyl' then '{acyl,hydroxy_acyl}'
    else array[rule.chains]
end) as chain
join mzdepot.lipid_precursor_rule using (family, adduct);

comment on view mzdepot.lipid_fragment_rule is 'The fragments that the lipid search looks for.';
comment on column mzdepot.lipid_fragment_rule.family is 'As in lipid_form.';
comment on column mzdepot.lipid_fragment_rule.adduct is 'The precursor ion. The fragment has its charge.';
comment on column mzdepot.lipid_fragment_rule.part is
    'The neutral molecule that the fragment is reckoned from: none, lipid, chain (as a free acid, alcohol or base), or rest (the lipid less that).';
comment on column mzdepot.lipid_fragment_rule.chain is 'The kind of that chain, as in lipid_form.';
comment on column mzdepot.lipid_fragment_rule.change is 'The atoms that the part gains and loses.';
comment on column mzdepot.lipid_fragment_rule.proves is 'class or chain. Null for a fragment that only adds to the score.';
comment on column mzdepot.lipid_fragment_rule.meaning is 'The fragment in words.';
