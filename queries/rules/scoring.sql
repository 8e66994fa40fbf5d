create type mzdepot_internal.scoring as (
    -- Scores by lipid class and adduct, for this mode and modifier.
    ionization_rules jsonb,
    adduct_rules mzdepot_store.adduct_rule[],
    use_elution_order boolean,
    is_complete boolean,
    ionization_weight float8,
    adduct_weight float8,
    rt_weight float8,
    rt_window float8,
    narrow_by text[],
    only_standards boolean
);

create or replace function mzdepot_internal.make_scoring(
    mode text,
    modifier text,
    use_elution_order boolean,
    is_complete boolean,
    ionization_weight float8,
    adduct_weight float8,
    rt_weight float8,
    rt_window float8,
    narrow_by text[],
    only_standards boolean
)
returns mzdepot_internal.scoring
language sql stable
as $$
    select
        (
            select jsonb_object_agg(lipid_class, scores)
            from (
                select lipid_class, jsonb_object_agg(adduct, score) as scores
                from mzdepot_internal.ionization_rules_for(mode, modifier)
                group by lipid_class
            ) as by_class
        ),
        array(
            select row(adduct, partner_adduct, present_score, absent_score)::mzdepot_store.adduct_rule
            from (
                select
                    mzdepot_internal.adduct_of_mode(adduct, mode) as adduct,
                    mzdepot_internal.adduct_of_mode(partner_adduct, mode) as partner_adduct,
                    present_score,
                    absent_score
                from mzdepot.adduct_rule
            ) as rule
            where adduct <> partner_adduct
        ),
        use_elution_order,
        is_complete,
        mzdepot_internal.check_range('ionization_weight', ionization_weight, 0, 1000),
        mzdepot_internal.check_range('adduct_weight', adduct_weight, 0, 1000),
        mzdepot_internal.check_range('rt_weight', rt_weight, 0, 1000),
        mzdepot_internal.check_rt_window(rt_window),
        array(
            select mzdepot_internal.choice('narrow_by', given, '{composite,rt-group,stated,none}')
            from unnest(narrow_by) as given
        ),
        coalesce(only_standards, false)
$$;

comment on type mzdepot_internal.scoring is 'The rules and settings that score annotations.';
comment on function mzdepot_internal.make_scoring is 'Checks the settings, and reads the rules that apply.';
