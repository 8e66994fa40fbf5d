create or replace function mzdepot_internal.read_concentration(
    stated text, out value float8, out deviation float8, out low float8, out high float8
)
language plpgsql immutable parallel safe
as $$
declare
    number constant text := '([0-9]{1,15}(?:\.[0-9]{0,15})?)';
    plain constant text := regexp_replace(translate(stated, E'\u2013\u00a0 ', '-'), '\+/-|\u00b1', '~');
    part text[];
begin
    if stated ~ '[0-9] +[0-9]' then
        return;
    end if;
    part := regexp_match(plain, format('^%1$s(?:~%1$s)?(?:\(%1$s-%1$s\))?$|^%1$s-%1$s$', number));
    value := part[1];
    deviation := part[2];
    low := coalesce(part[3], part[5]);
    high := coalesce(part[4], part[6]);
end
$$;

comment on function mzdepot_internal.read_concentration is
    'The numbers of 5, 5 +/- 1, 4-6 or 5 (4-6). Other forms, such as <5 or 5 (1), give none.';
