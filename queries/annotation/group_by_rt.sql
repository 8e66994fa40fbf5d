create or replace function mzdepot.group_by_rt(rt float8[], rt_window float8 default 0.05)
returns setof mzdepot.grouped_feature
language plpgsql immutable parallel safe
as $$
declare
    -- The slack keeps the window's end outside, whatever the rounding.
    reach constant float8 := mzdepot_internal.check_rt_window(rt_window) / 2 - 1e-9;
    feature_rt float8;
    grouped mzdepot.grouped_feature;
begin
    for grouped.feature, feature_rt in
        select input_row, mzdepot_internal.if_measured(value)
        from unnest(rt) with ordinality as given (value, input_row)
        order by 2, 1
    loop
        if feature_rt is null then
            grouped.rt_group := null;
            grouped.group_rt := null;
        elsif grouped.group_rt is null or feature_rt >= grouped.group_rt + reach then
            grouped.rt_group := coalesce(grouped.rt_group, 0) + 1;
            grouped.group_rt := feature_rt;
        end if;
        return next grouped;
    end loop;
end
$$;

comment on function mzdepot.group_by_rt is
    'Groups features that co-elute. The earliest ungrouped one opens a group at group_rt, which takes those less than half of rt_window later. feature counts from 1. An unknown RT is in no group.';
