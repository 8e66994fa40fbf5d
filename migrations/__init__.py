"""Alembic migrations of the storage tables."""
