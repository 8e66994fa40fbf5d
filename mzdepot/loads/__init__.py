"""Loads from start to end: fetching, refreshing, and the transaction that publishes."""
