create or replace function mzdepot_internal.explain_evidence(
    candidate mzdepot_internal.weighed_candidate,
    matched mzdepot_internal.species_match,
    relation text
)
returns table (leading_reasons text, further_reasons text)
language sql stable parallel safe
as $$
    select
        nullif(concat_ws(
            '; ',
            case
                -- It is a candidate only through its parent.
                when candidate.parent is null then relation
                when candidate.parent > 0 then mzdepot_internal.explain_term(relation, candidate.parent)
                else mzdepot_internal.explain_term('better explained as ' || relation, candidate.parent)
            end,
            case when coalesce(matched.standard_explanation, matched.spectrum_explanation, matched.lipid_explanation) is not null
            then concat(
                concat_ws(', and ', matched.standard_explanation, matched.spectrum_explanation, matched.lipid_explanation),
                mzdepot_internal.explain_term('', candidate.reference)
            ) end
        ), ''),
        nullif(concat_ws(
            '; ',
            mzdepot_internal.explain_term(
                case
                    when not matched.is_possible then 'lacks the atoms that the adduct loses'
                    when matched.is_stated_adduct then 'adduct, which the table states'
                    else 'adduct'
                end,
                candidate.ion
            ),
            mzdepot_internal.explain_term('mass error', candidate.mass_error),
            case when candidate.ccs <> 0 then mzdepot_internal.explain_term('CCS', candidate.ccs) end,
            mzdepot_internal.explain_term('partner ' || candidate.partner_adduct, candidate.partners),
            mzdepot_internal.explain_term('elution order', candidate.elution),
            case when matched.is_kept then concat_ws(', so ', matched.detection, 'other adducts are left out') end
        ), '')
$$;

comment on function mzdepot_internal.explain_evidence is
    'The evidence that decided for or against a candidate, in words: what stands before its renown, and after. relation says what ion of its parent the feature is.';
