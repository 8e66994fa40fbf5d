create or replace function mzdepot_internal.score_adduct(
    scoring mzdepot_internal.scoring,
    partners mzdepot_internal.partner[],
    has_rt boolean,
    own_adduct text,
    mass float8,
    lipid_class text
)
returns table (score float8, explanation text)
language plpgsql immutable parallel safe
rows 1
as $$
declare
    rule mzdepot_store.adduct_rule;
    partner mzdepot_internal.partner;
    partner_score float8;
    must_be_stronger boolean;
    shortfall text;
begin
    foreach rule in array scoring.adduct_rules loop
        continue when rule.adduct is distinct from own_adduct;
        partner_score := mzdepot_internal.score_ionization(scoring.ionization_rules, lipid_class, rule.partner_adduct);
        must_be_stronger := rule.absent_score is not null and partner_score = 2;
        shortfall := null;

        foreach partner in array coalesce(partners, '{}') loop
            continue when (partner.adduct, partner.partner_adduct) <> (rule.adduct, rule.partner_adduct)
                or (mass between partner.lowest_mass and partner.highest_mass) is not true;
            if must_be_stronger and not partner.is_stronger then
                shortfall := format('%s is no stronger, though %s prefers it', rule.partner_adduct, lipid_class);
            elsif score is null or rule.present_score > score then
                score := rule.present_score;
                explanation := format(
                    '%s %s at m/z %s',
                    rule.partner_adduct,
                    case partner.basis when 'composite' then 'is in the composite spectrum' else 'co-elutes' end,
                    round(partner.partner_mz::numeric, 4)
                );
            end if;
        end loop;

        continue when score is not null;
        explanation := coalesce(shortfall, explanation);
        -- An ion that the class never forms cannot be missed.
        if scoring.is_complete and has_rt and rule.absent_score is not null and partner_score is distinct from 0 then
            score := rule.absent_score;
            explanation := coalesce(shortfall, format('no %s co-elutes', rule.partner_adduct));
        end if;
    end loop;
    return next;
end
$$;

comment on function mzdepot_internal.score_adduct is 'Applies the adduct rules to one annotation.';
