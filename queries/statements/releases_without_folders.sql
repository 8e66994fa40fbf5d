select
    release_id, action, source, version, published_at, added_count, changed_count,
    withdrawn_count, unchanged_count, rejected_count, rolled_back_to, is_pruned, checksum,
    array(select regexp_replace(path, '^.*[/\\]', '') from unnest(paths) as path) as paths,
    url, program_version
from ({found}) as release
