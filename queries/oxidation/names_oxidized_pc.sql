create or replace function mzdepot_internal.names_oxidized_pc(
    name text, native_chain text, oxidized_chain text, group_pattern text
)
returns boolean
language sql immutable parallel safe
as $$
    -- Canonical shorthand would not do: it writes a ketone, an epoxide and an alcohol alike.
    select exists (
        select
        from regexp_match(name, '^(?:Ox)?PC[ (]+(\d+:\d+)([^/_]*)[/_](\d+:\d+)([^/_]*)$') as part
        where (part[1], part[3]) = (native_chain, oxidized_chain) and part[4] ~ group_pattern
            or (part[3], part[1]) = (native_chain, oxidized_chain) and part[2] ~ group_pattern
    )
$$;

comment on function mzdepot_internal.names_oxidized_pc is
    'Whether a name is that of a diacyl PC with these chains, in either position, and this group on the oxidised one.';
