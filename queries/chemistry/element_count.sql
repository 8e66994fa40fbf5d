create type mzdepot.element_count as (
    symbol text,
    count integer
);

comment on type mzdepot.element_count is 'A row of formula_atoms: the atoms of one element or isotope.';
comment on column mzdepot.element_count.symbol is 'Such as C or [13C].';
comment on column mzdepot.element_count.count is 'How many the formula has.';
