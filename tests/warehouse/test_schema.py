from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import create_engine, text

from warehouse import schema
from warehouse.connection import connect
from warehouse.tables import metadata

INDEXES = """
    select indexdef from pg_indexes
    where schemaname = 'mzdepot_store' and tablename <> 'alembic_version'
"""
COLUMNS = """
    select table_name, column_name, ordinal_position, udt_name, is_nullable, collation_name
    from information_schema.columns
    where table_schema = 'mzdepot_store' and table_name <> 'alembic_version'
    order by 1, 3
"""


def test_alembic_finds_no_difference_between_migrations_and_tables(shared_db):
    with connect(shared_db.url) as connection:
        context = MigrationContext.configure(
            schema.as_alchemy(connection),
            opts={
                "include_schemas": True,
                "version_table_schema": "mzdepot_store",
                # Alembic cannot compare indexes on expressions. The next test does.
                "include_object": lambda item, name, kind, *rest: kind != "index",
            },
        )
        assert compare_metadata(context, metadata) == []


def test_migrations_give_the_columns_and_indexes_of_the_tables(server, shared_db):
    direct = server.create()
    direct.rows("create schema mzdepot_store; create schema mzdepot_internal")
    direct.rows("create extension pg_trgm schema mzdepot_internal")
    with connect(direct.url) as connection:
        engine = create_engine("postgresql+psycopg2://", creator=lambda: connection)
        with engine.begin() as alchemy:
            alchemy.execute(text("set local search_path = mzdepot_internal"))
            metadata.create_all(alchemy)
    assert direct.rows(COLUMNS) == shared_db.rows(COLUMNS)
    assert sorted(direct.column(INDEXES)) == sorted(shared_db.column(INDEXES))


def test_every_view_column_and_function_has_a_comment(shared_db):
    uncommented = shared_db.column("""
        select relname || '.' || attname
        from pg_class join pg_attribute on attrelid = pg_class.oid
        where relnamespace = 'mzdepot'::regnamespace
            and (col_description(attrelid, attnum) is null
                or coalesce(obj_description(attrelid), obj_description(reltype)) is null)
        union all
        select proname from pg_proc
        where pronamespace = 'mzdepot'::regnamespace and obj_description(oid, 'pg_proc') is null
    """)
    assert uncommented == []


def test_every_public_function_returns_a_value_or_a_public_type(shared_db):
    """Only a named type can gain a column, and a wrapper passes on only plain arguments."""
    unfit = shared_db.column("""
        select proname from pg_proc join pg_type on pg_type.oid = prorettype
        where pronamespace = 'mzdepot'::regnamespace
            and (proargmodes is not null or proretset and typnamespace <> pronamespace)
    """)
    assert unfit == []
