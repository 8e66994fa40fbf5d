create or replace function mzdepot_internal.weigh_renown(
    weights mzdepot_internal.weights,
    is_common_lipid boolean,
    attestation float8,
    biospecimen_count integer,
    hmdb_id text,
    is_in_matrix boolean,
    literature float8
)
returns float8
language sql immutable parallel safe
as $$
    select weights.attestation * ln(1 + attestation)
        + case when is_in_matrix then weights.matrix else 0 end
        + case when attestation = 0 then weights.uncurated else 0 end
        -- The sources list the species of these classes by the thousand, whether or not anyone has seen them.
        + case when is_common_lipid then 0 else
            weights.biospecimens * ln(1 + biospecimen_count::float8)
            + weights.literature * coalesce(literature, 0)
            + case
                when length(hmdb_id) = 11 and translate(hmdb_id, '0123456789', '') = 'HMDB'
                    then weights.hmdb_age * ln(3e5::float8 / least(greatest(right(hmdb_id, 7)::integer, 100), 300000))
                else 0
            end
        end
$$;

comment on function mzdepot_internal.weigh_renown is 'The evidence of how well known a skeleton or lipid species is.';
