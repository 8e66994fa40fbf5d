create or replace function mzdepot_internal.pathway_source(given text)
returns text
language plpgsql stable parallel safe
as $$
declare
    asked_species constant text := lower(trim(substring(given from ':(.*)')) collate "C");
    source text;
begin
    if given is null then
        foreach source in array '{kegg,reactome,hmdb}'::text[] loop
            if mzdepot_internal.has_sets(source) then
                return source;
            end if;
        end loop;
        return 'kegg';
    end if;

    source := mzdepot_internal.choice(
        'source', split_part(given, ':', 1), '{kegg,reactome,hmdb,chemical_class,lipid_class,disease}'
    );
    if asked_species is null then
        return source;
    end if;
    perform mzdepot_internal.require(source = 'reactome', 'species', 'Only Reactome''s pathways are by species');
    select known.source into source
    from mzdepot_internal.reactome_species as known
    where asked_species in (lower(code collate "C"), lower(species collate "C"), common_name);
    if found then
        return source;
    -- A species that Reactome has added since can be named by its code.
    elsif mzdepot_internal.has_sets('reactome:' || upper(asked_species collate "C") collate "default") then
        return 'reactome:' || upper(asked_species collate "C");
    end if;
    raise invalid_parameter_value using column = 'species', message = format(
        'There is no species "%s". Choose from: %s',
        asked_species, (select string_agg(common_name, ', ') from mzdepot_internal.reactome_species)
    );
end
$$;

comment on function mzdepot_internal.pathway_source is
    'The source of sets that was meant, as set_member names it. Null stands for the first that is loaded.';
