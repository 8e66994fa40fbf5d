create or replace function mzdepot_internal.fold_pattern(pattern text)
returns text
language plpgsql immutable strict parallel safe
as $$
declare
    -- Folded names have the collation C, to which only ASCII has letters.
    letters constant text := '\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02af\u0386-\u1fff\u3041-\ud7a3';
    word constant text := format('[\w%s]', letters);
    word_start constant text := format('(?<!%1$s)(?=%1$s)', word);
    word_end constant text := format('(?<=%1$s)(?!%1$s)', word);
    is_in_brackets boolean := false;
    piece text;
    folded text := '';
begin
    for piece in select (regexp_matches(pattern, '\\.|\[:[a-z]+:\]|.', 'g'))[1] loop
        is_in_brackets := piece = '[' or is_in_brackets and piece <> ']';
        folded := folded || case
            when octet_length(piece) > length(piece) then mzdepot_internal.fold_name(piece)
            when is_in_brackets and piece in ('\w', '[:alpha:]', '[:alnum:]') then letters || piece
            when is_in_brackets then piece
            when piece = '\w' then word
            when piece = '\W' then format('[^\w%s]', letters)
            when piece = '\m' then word_start
            when piece = '\M' then word_end
            when piece = '\y' then format('(?:%s|%s)', word_start, word_end)
            else piece
        end;
    end loop;
    perform '' ~* folded collate "C";
    return folded;
exception when invalid_regular_expression then
    -- Folding can turn a range around.
    return pattern;
end
$$;

comment on function mzdepot_internal.fold_pattern is
    'A regular expression as it has to be written to match folded names with ~*.';
