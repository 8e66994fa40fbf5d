create or replace view mzdepot.source_overlap as
select one.source, other.source as other_source, sum(compound_count)::bigint as compound_count
from (select sources, count(*) as compound_count from mzdepot.compound group by sources) as combination
cross join unnest(sources) as one (source)
cross join unnest(sources) as other (source)
group by one.source, other.source;

comment on view mzdepot.source_overlap is 'How many compounds two sources share. A source paired with itself gives all of its own.';
comment on column mzdepot.source_overlap.source is 'One source.';
comment on column mzdepot.source_overlap.other_source is 'The other.';
comment on column mzdepot.source_overlap.compound_count is 'Compounds that both have a record of.';
