create or replace view mzdepot.synonym as
select compound_id, synonym, source
from mzdepot_store.synonym;

comment on view mzdepot.synonym is 'Every name of every compound, its main name included.';
comment on column mzdepot.synonym.compound_id is 'The compound.';
comment on column mzdepot.synonym.synonym is 'The name. Indexed for like, ilike and regular expressions.';
comment on column mzdepot.synonym.source is 'The first source that gives it.';
