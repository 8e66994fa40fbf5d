"""Live warehouses of earlier releases, and what to compare them with."""

import lzma
from pathlib import Path

from warehouse import restore, schema
from warehouse.connection import connect
from warehouse.dump_format import open_dump

DUMPS = sorted((Path(__file__).parent / "dumps").glob("*.zip"))

_DEFINITIONS = """
    with ours as (select oid from pg_namespace where nspname in ('mzdepot', 'mzdepot_internal'))
    select oid::regprocedure::text as name, concat_ws(
        ' | ',
        case when prokind <> 'a' then pg_get_functiondef(oid) end,
        (select aggtransfn from pg_aggregate where aggfnoid = pg_proc.oid),
        obj_description(oid, 'pg_proc'),
        coalesce(proacl, acldefault('f', proowner))
    ) as definition
    from pg_proc
    where pronamespace in (table ours)
    union all
    select oid::regclass::text, concat_ws(
        ' | ',
        pg_get_viewdef(oid),
        obj_description(oid, 'pg_class'),
        obj_description(reltype, 'pg_type'),
        array(
            select (attname, atttypid::regtype, attcollation, col_description(attrelid, attnum))
            from pg_attribute
            where attrelid = pg_class.oid and attnum > 0
            order by attnum
        )
    )
    from pg_class
    where relnamespace in (table ours)
"""


def install_release(database, dump):
    """Give an empty database the tables, rows, views and functions of the dump's own release."""
    with open_dump(dump) as opened, connect(database.url) as connection:
        schema.migrate(connection, opened.manifest.revision)
        restore._copy_in(connection, opened)
        script = lzma.decompress(dump.with_suffix(".sql.xz").read_bytes()).decode()
        connection.cursor().execute(script)


def definitions(database):
    """Each type, view and function of the public and the internal schema, in full."""
    return {row["name"]: row["definition"] for row in database.rows(_DEFINITIONS)}


def old_versions(database):
    """What upgrades have kept under a numbered name."""
    return database.column("""
        select format('%s.%s', schema::regnamespace, name)
        from (
            select pronamespace, proname from pg_proc
            union all
            select relnamespace, relname from pg_class
        ) as object (schema, name)
        where name ~ '__[0-9]+$'
        order by 1
    """)
