"""Alembic's entry point. `warehouse.schema` supplies the connection and owns the transaction."""

from alembic import context

context.configure(
    connection=context.config.attributes["connection"], version_table_schema="mzdepot_store"
)
context.run_migrations()
