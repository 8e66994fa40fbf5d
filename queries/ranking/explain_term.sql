create or replace function mzdepot_internal.explain_term(phrase text, amount float8)
returns text
language sql immutable parallel safe
as $$
    select case
        when amount >= 0.5 then phrase || ' +' || (round(amount * 10) / 10)::text
        when amount <= -0.5 then phrase || ' ' || (round(amount * 10) / 10)::text
    end
$$;

comment on function mzdepot_internal.explain_term is 'A kind of evidence with what it adds. Null if that is too little to decide anything.';
