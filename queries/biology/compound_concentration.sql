create or replace view mzdepot.compound_concentration as
select
    compound_id,
    (entry -> 0)::boolean as is_normal,
    nullif(entry ->> 1, '') as biospecimen,
    nullif(entry ->> 2, '') as stated_value,
    number.value,
    number.deviation,
    number.low,
    number.high,
    nullif(entry ->> 3, '') as unit,
    nullif(entry ->> 6, '') as condition,
    nullif(entry ->> 4, '') as age,
    nullif(entry ->> 5, '') as sex,
    nullif(entry ->> 7, '') as comment,
    array(select jsonb_array_elements_text(entry -> 8)) as citations,
    accession
from mzdepot_internal.biology_entry
cross join mzdepot_internal.read_concentration(entry ->> 2) as number
where section = 'concentrations';

comment on view mzdepot.compound_concentration is 'The concentrations that HMDB has collected, normal and abnormal.';
comment on column mzdepot.compound_concentration.compound_id is 'The compound.';
comment on column mzdepot.compound_concentration.is_normal is 'HMDB lists it as normal.';
comment on column mzdepot.compound_concentration.biospecimen is 'Such as Blood.';
comment on column mzdepot.compound_concentration.stated_value is 'As HMDB words it. Null where it was only detected.';
comment on column mzdepot.compound_concentration.value is 'The single, mean or median value, where one is stated.';
comment on column mzdepot.compound_concentration.deviation is 'What follows +/-.';
comment on column mzdepot.compound_concentration.low is 'The lower end of a stated range.';
comment on column mzdepot.compound_concentration.high is 'Its upper end.';
comment on column mzdepot.compound_concentration.unit is 'Such as uM.';
comment on column mzdepot.compound_concentration.condition is 'Of the subjects.';
comment on column mzdepot.compound_concentration.age is 'Of the subjects.';
comment on column mzdepot.compound_concentration.sex is 'Of the subjects.';
comment on column mzdepot.compound_concentration.comment is 'HMDB''s remark.';
comment on column mzdepot.compound_concentration.citations is 'Each is a PubMed id, as PMID:123, or else a text.';
comment on column mzdepot.compound_concentration.accession is 'The HMDB record that says so.';
