create or replace function mzdepot_internal.stereo_pattern()
returns text
language sql immutable parallel safe
as $$
    -- An S without brackets is a locant, and the D of vitamin D is no prefix.
    select '(?:^|[-_ (])(?:d,?l|[dl]|rac)(?=[-_]|\([-+]\))|^(?:dl|[dl]) |\((?:[0-9]*[rs],?)+\)|\((?:[-+±]|\+/?-)\)(?=[- ])'
$$;

comment on function mzdepot_internal.stereo_pattern is 'Finds L-, D-, DL-, (2S,3R)- and (+)- in a folded name.';
