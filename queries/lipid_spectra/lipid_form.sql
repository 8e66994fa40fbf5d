create or replace view mzdepot.lipid_form as
with phospholipid as (
    select
        variant.lyso || head as lipid_class, head as family, link, '' as oxygens,
        mzdepot.subtract_formulas(mzdepot.add_formulas(diacyl, gain), loss) as formula,
        chains, min_carbons, max_carbons, weight
    from (
        values
            ('PC', 'C8H16NO8P'), ('PE', 'C5H10NO8P'), ('PS', 'C6H10NO10P'),
            ('PI', 'C9H15O13P'), ('PG', 'C6H11O10P'), ('PA', 'C3H5O8P')
    ) as head (head, diacyl)
    -- A lyso form has the formula of an ether form, so their ranges do not overlap.
    cross join (
        values
            ('',  '',   'H2', 'H2', '{acyl,acyl}',  16, 56, 1),
            ('',  'O-', 'H2', 'O',  '{ether,acyl}', 27, 52, 0.9),
            ('L', '',   'H2', 'O',  '{acyl}',       10, 26, 1),
            ('L', 'O-', 'H4', 'O2', '{ether}',      12, 24, 0.9)
    ) as variant (lyso, link, gain, loss, chains, min_carbons, max_carbons, weight)
),

other (lipid_class, family, link, oxygens, formula, chains, min_carbons, max_carbons, weight) as (
    values
        ('SM',     'SM',     '', ';O2', 'C5H13N2O6P', '{base,acyl}',                 24, 50, 1),
        ('SM',     'SM',     '', ';O3', 'C5H13N2O7P', '{base,hydroxy_acyl}',         30, 50, 0.8),
        ('Cer',    'Cer',    '', ';O2', 'HNO3',       '{base,acyl}',                 24, 56, 1),
        ('Cer',    'Cer',    '', ';O3', 'HNO4',       '{base,hydroxy_acyl}',         30, 56, 0.9),
        ('Cer',    'Cer',    '', ';O3', 'HNO4',       '{hydroxy_base,acyl}',         30, 56, 0.9),
        ('Cer',    'Cer',    '', ';O4', 'HNO5',       '{hydroxy_base,hydroxy_acyl}', 30, 56, 0.8),
        ('HexCer', 'HexCer', '', ';O2', 'C6H11NO8',   '{base,acyl}',                 24, 50, 1),
        ('HexCer', 'HexCer', '', ';O3', 'C6H11NO9',   '{base,hydroxy_acyl}',         30, 50, 0.9),
        ('DG',     'DG',     '', '',    'C3H4O5',     '{acyl,acyl}',                 16, 50, 1),
        ('TG',     'TG',     '', '',    'C3H2O6',     '{acyl,acyl,acyl}',            24, 72, 1),
        ('CE',     'CE',     '', '',    'C27H44O2',   '{acyl}',                      10, 28, 1),
        ('CAR',    'CAR',    '', '',    'C7H13NO4',   '{acyl}',                       2, 28, 1)
)

select
    lipid_class, family, link, oxygens, formula, chains::text[] as chains, min_carbons, max_carbons,
    weight::float8 as weight
from (select * from phospholipid union all select * from other) as form;

comment on view mzdepot.lipid_form is 'The kinds of lipid that the lipid search can name.';
comment on column mzdepot.lipid_form.lipid_class is 'What the shorthand starts with, such as LPC.';
comment on column mzdepot.lipid_form.family is 'Whose ions it gives, as in lipid_fragment_rule.';
comment on column mzdepot.lipid_form.link is 'O- for an ether. A plasmalogen is an ether with one more double bond.';
comment on column mzdepot.lipid_form.oxygens is 'What the species'' shorthand ends with.';
comment on column mzdepot.lipid_form.formula is 'Add CH2 for each carbon of the chains, and take H2 for each double bond.';
comment on column mzdepot.lipid_form.chains is 'The kind of each chain.';
comment on column mzdepot.lipid_form.min_carbons is 'Of all chains together.';
comment on column mzdepot.lipid_form.max_carbons is 'Of all chains together.';
comment on column mzdepot.lipid_form.weight is 'Below 1 for a rarer form, which has to explain more to come first.';
