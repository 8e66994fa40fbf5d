create or replace function mzdepot_internal.find_study(wanted text)
returns mzdepot_store.study
language plpgsql stable
as $$
declare
    study mzdepot_store.study;
begin
    select * into study from mzdepot_store.study where name = wanted;
    if not found then
        raise invalid_parameter_value using
            column = 'study', message = format('There is no study "%s"', wanted), hint = '`mzdepot studies` lists them.';
    end if;
    return study;
end
$$;

create or replace function mzdepot_internal.own_study(wanted text)
returns mzdepot_store.study
language plpgsql
as $$
declare
    study mzdepot_store.study;
begin
    perform from mzdepot_store.study where name = wanted for update;
    study := mzdepot_internal.find_study(wanted);
    -- The public functions run as the warehouse's owner.
    if study.owner <> session_user and not pg_has_role(session_user, current_user, 'member') then
        raise 'The study "%" belongs to %. Only that role and the warehouse''s owner may change it', wanted, study.owner;
    end if;
    return study;
end
$$;

comment on function mzdepot_internal.find_study is 'A study, or an error.';
comment on function mzdepot_internal.own_study is 'Locks a study that the caller may change.';
