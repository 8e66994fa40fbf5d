"""Thin, typed callers of the SQL functions."""
