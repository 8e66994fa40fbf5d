create type mzdepot_internal.compound_filter as (
    source_tags text[],
    kinds text[],
    alphabets text[],
    include_deuterium boolean,
    biospecimens text[],
    is_predicted boolean[],
    origins text[]
);

create or replace function mzdepot_internal.make_compound_filter(
    sources text[],
    kinds text[],
    alphabet text,
    include_deuterium boolean,
    biospecimens text[],
    include_predicted boolean,
    origins text[] default null,
    sources_argument text default 'sources'
)
returns mzdepot_internal.compound_filter
language plpgsql stable parallel safe
as $$
declare
    filter mzdepot_internal.compound_filter;
    given text;
begin
    foreach given in array coalesce(sources, '{}') loop
        filter.source_tags := filter.source_tags || mzdepot_internal.source_tag(given, sources_argument);
    end loop;
    -- Whoever names MINE, or all sources, wants the predictions.
    filter.is_predicted := case
        when coalesce(include_predicted, filter.source_tags && '{mine,all}') then array[false, true]
        else array[false]
    end;
    if 'all' = any(filter.source_tags) then
        filter.source_tags := null;
    end if;

    foreach given in array coalesce(kinds, '{}') loop
        filter.kinds := filter.kinds || mzdepot_internal.choice('kinds', given, '{metabolite,lipid,peptide}', 'kind');
    end loop;

    if alphabet is not null then
        filter.alphabets := case mzdepot_internal.choice('alphabet', alphabet, '{CHNOPS,CHNOPSCl,all}')
            when 'CHNOPS' then array['CHNOPS']
            when 'CHNOPSCl' then array['CHNOPS', 'CHNOPSCl']
        end;
    end if;
    filter.include_deuterium := coalesce(include_deuterium, filter.alphabets is null);

    foreach given in array coalesce(biospecimens, '{}') loop
        filter.biospecimens := filter.biospecimens || mzdepot_internal.biospecimen_tag(given);
    end loop;
    foreach given in array coalesce(origins, '{}') loop
        filter.origins := filter.origins || mzdepot_internal.choice(
            'origins', given, '{endogenous,exogenous,food,drug,plant,animal,microbial,fungal,synthetic,cosmetic,environmental}', 'origin'
        );
    end loop;
    perform mzdepot_internal.warn_of_empty_filters(filter.source_tags, filter.kinds, filter.biospecimens, filter.origins);
    return filter;
end
$$;

create or replace function mzdepot_internal.passes(
    filter mzdepot_internal.compound_filter,
    source_tags text[],
    kind text,
    alphabet text,
    has_deuterium boolean,
    biospecimens text[],
    is_predicted boolean,
    origins text[]
)
returns boolean
language sql immutable parallel safe
as $$
    select is_predicted = any(filter.is_predicted)
        and (filter.source_tags is null or source_tags && filter.source_tags)
        and (filter.kinds is null or kind = any(filter.kinds))
        and (filter.alphabets is null or alphabet = any(filter.alphabets))
        and (filter.include_deuterium or not has_deuterium)
        and (filter.biospecimens is null or biospecimens && filter.biospecimens)
        and (filter.origins is null or origins && filter.origins)
$$;

comment on type mzdepot_internal.compound_filter is 'Which compounds a search may return.';
comment on function mzdepot_internal.make_compound_filter is 'Checks the filter arguments that the searches share.';
comment on function mzdepot_internal.passes is 'Whether a compound passes the filter.';
