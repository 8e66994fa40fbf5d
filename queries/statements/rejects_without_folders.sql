-- A quoted sheet or column may hold a slash, and so may a reason, as in an InChI.
select
    release_id, source, position, substr(place, length(folder) + 1) as place, accession,
    replace(
        regexp_replace(reason, '(?<=other content, in )[^"]*[/\\]', ''), folder, ''
    ) as reason,
    is_current
from (
    select *, coalesce(substring(place from '^[^"]*[/\\]'), '') as folder from ({found}) as listed
) as reject
