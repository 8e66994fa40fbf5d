create or replace function mzdepot_internal.with_inherited(
    own mzdepot_internal.weighed_candidate[],
    inherited mzdepot_internal.weighed_candidate[],
    log_odds_of_none float8
)
returns mzdepot_internal.weighed_candidate[]
language plpgsql immutable parallel safe
as $$
declare
    candidate mzdepot_internal.weighed_candidate;
    heir mzdepot_internal.weighed_candidate;
    gain float8;
    merged mzdepot_internal.weighed_candidate[] := '{}';
    own_keys text[] := '{}';
begin
    -- None of these stays at 0, so all the others lose what it has gained.
    foreach candidate in array coalesce(own, '{}') loop
        own_keys := own_keys || mzdepot_internal.candidate_key(candidate.matched);
        gain := 0;
        foreach heir in array coalesce(inherited, '{}') loop
            if mzdepot_internal.candidate_key(heir.matched) = own_keys[cardinality(own_keys)] then
                gain := greatest(gain, heir.shared_log_odds - candidate.shared_log_odds);
            end if;
        end loop;
        candidate.parent := gain - log_odds_of_none;
        candidate.shared_log_odds := candidate.shared_log_odds + candidate.parent;
        candidate.odds := candidate.odds * exp(candidate.parent);
        merged := merged || candidate;
    end loop;
    foreach heir in array coalesce(inherited, '{}') loop
        continue when mzdepot_internal.candidate_key(heir.matched) = any(own_keys);
        heir.shared_log_odds := heir.shared_log_odds - log_odds_of_none;
        heir.odds := heir.odds / exp(log_odds_of_none);
        merged := merged || heir;
    end loop;
    return merged;
end
$$;

comment on function mzdepot_internal.with_inherited is
    'The candidates of a feature that has a parent: its own, weighed anew, and those that only the parent gives it.';
