create type mzdepot.grouped_feature as (
    feature integer,
    rt_group integer,
    group_rt float8
);

comment on type mzdepot.grouped_feature is 'A row of group_by_rt: a feature and its RT group.';
comment on column mzdepot.grouped_feature.feature is 'The position of the feature, from 1.';
comment on column mzdepot.grouped_feature.rt_group is 'Numbered by RT, from 1. Null if the RT is unknown.';
comment on column mzdepot.grouped_feature.group_rt is 'The RT of the earliest feature of the group.';
