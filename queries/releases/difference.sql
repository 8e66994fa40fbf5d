create type mzdepot.difference as (
    change text,
    source text,
    accession text,
    compound_id bigint,
    name text,
    field text,
    old_value text,
    new_value text
);

comment on type mzdepot.difference is 'A row of diff: a record that came or went, or one field of a changed record.';
comment on column mzdepot.difference.change is 'added, withdrawn or changed.';
comment on column mzdepot.difference.source is 'The source of the record.';
comment on column mzdepot.difference.accession is 'Its id in that source.';
comment on column mzdepot.difference.compound_id is 'The compound of the later version, else of the earlier.';
comment on column mzdepot.difference.name is 'The source''s name for it.';
comment on column mzdepot.difference.field is 'What differs in a changed record.';
comment on column mzdepot.difference.old_value is 'Null if the value is new.';
comment on column mzdepot.difference.new_value is 'Null if the value is gone.';
