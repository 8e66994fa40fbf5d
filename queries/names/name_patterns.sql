create or replace function mzdepot_internal.name_patterns(
    pattern text, argument text, out patterns text[], out problem text
)
language plpgsql immutable parallel safe
as $$
declare
    -- CMM's manual doubles its backslashes. PostgreSQL spells a word boundary \y.
    written constant text := regexp_replace(
        regexp_replace(pattern, '\\\\([][()])', '\\\1', 'g'), '(?<!\\)\\b', '\\y', 'g'
    );
    -- Brackets belong to lipid names, and the manual's patterns leave them unescaped.
    plain_brackets constant text := regexp_replace(written, '(?<!\\)([()])', '\\\1', 'g');
    pasted constant text := regexp_replace(pattern, '([][\\^$.|?*+(){}])', '\\\1', 'g');
    candidate text;
begin
    if length(pattern) > 1000 then
        raise invalid_parameter_value using column = argument, message = 'The pattern has over 1,000 characters';
    end if;
    foreach candidate in array array[written, plain_brackets] loop
        -- In a sound pattern with alternatives, brackets are there to group them.
        exit when patterns is not null and pattern like '%|%';
        begin
            perform '' ~* candidate;
            patterns := patterns || candidate;
        exception when invalid_regular_expression then
            problem := coalesce(problem, sqlerrm);
        end;
    end loop;
    if patterns is not null then
        problem := null;
    end if;
    patterns := array(select distinct unnest(patterns || pasted));
end
$$;

comment on function mzdepot_internal.name_patterns is
    'The readings of a pattern: as written, with plain brackets, and as a pasted name. problem is set if only the last is valid.';
