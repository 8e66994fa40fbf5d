create type mzdepot_internal.hit as (
    compound_id bigint,
    matched_by text,
    database text,
    accession text,
    is_withdrawn boolean,
    is_guess boolean,
    is_reference boolean
);

comment on type mzdepot_internal.hit is
    'A compound that a text stands for. is_guess: the text is a bare number, which could be of any database. is_reference: the structure or a curated database says so.';
