"""What a database holds, as PostgreSQL's own catalogue tells it."""

from graphlib import TopologicalSorter

from psycopg2 import sql
from psycopg2.extensions import connection as Connection

import queries
from warehouse.installation import COMPATIBILITY, INTERNAL, STORE

_TABLES = """
    select
        relname::text,
        array(
            select attname::text from pg_attribute
            where attrelid = stored.oid and attnum > 0 and not attisdropped and attgenerated = ''
            order by attnum
        ),
        array(
            select parent.relname::text
            from pg_constraint join pg_class as parent on parent.oid = confrelid
            where conrelid = stored.oid and confrelid <> stored.oid
        )
    from pg_class as stored
    where relnamespace = %s::regnamespace and relkind in ('r', 'p') and not relispartition
        and relname <> 'alembic_version'
    order by relname
"""
_OTHER_OBJECTS = """
    select distinct format('%%I.%%I', nspname, name)
    from (
        select oid, tableoid, relnamespace, relname from pg_class
        where relkind in ('r', 'p', 'v', 'm', 'f') and not relispartition
        union all
        select oid, tableoid, pronamespace, proname from pg_proc
    ) as object (id, catalogue_id, schema_id, name)
    join pg_namespace on pg_namespace.oid = schema_id
    where nspname !~ '^pg_'
        and nspname not in %s
        and not exists (
            select from pg_depend where classid = catalogue_id and objid = id and deptype = 'e'
        )
    order by 1
"""


def stored_tables(connection: Connection, schema: str = STORE) -> dict[str, list[str]]:
    """The columns that can be copied, by table, each table after those that it refers to."""
    with connection.cursor() as cursor:
        cursor.execute(_TABLES, [schema])
        rows = cursor.fetchall()
    columns = {table: names for table, names, _ in rows}
    order = TopologicalSorter({table: parents for table, _, parents in rows}).static_order()
    return {table: columns[table] for table in order if table in columns}


def next_values(connection: Connection, schema: str = STORE) -> dict[str, int]:
    """The id that each sequence would give out next."""
    values = {}
    with connection.cursor() as cursor:
        cursor.execute(
            "select relname from pg_class where relnamespace = %s::regnamespace and relkind = 'S'",
            [schema],
        )
        for (name,) in cursor.fetchall():
            statement = sql.SQL("select last_value + is_called::integer from {}")
            cursor.execute(statement.format(sql.Identifier(schema, name)))
            values[name] = cursor.fetchall()[0][0]
    return values


def users_objects(connection: Connection) -> list[str]:
    """The tables, views and functions that are no part of mzdepot."""
    ours = {name for _, name in queries.defined_names()}
    with connection.cursor() as cursor:
        cursor.execute(_OTHER_OBJECTS, [("information_schema", STORE, INTERNAL, COMPATIBILITY)])
        return [name for (name,) in cursor if name.replace('"', "") not in ours]


def column_list(columns: list[str]) -> sql.Composable:
    return sql.SQL(", ").join(map(sql.Identifier, columns))
