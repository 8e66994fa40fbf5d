create or replace function mzdepot_internal.adduct_of_mode(spelling text, mode text)
returns text
language plpgsql stable strict
as $$
begin
    return (select adduct from mzdepot.parse_adduct(spelling, mode) where charge <> 0 and mode <> 'neutral');
exception when invalid_parameter_value then
    return null;
end
$$;

comment on function mzdepot_internal.adduct_of_mode is
    'The canonical name of an adduct, or null if the text is no adduct of this mode.';
