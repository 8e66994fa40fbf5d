"""The analyses: for each, its options, its steps and its call of SQL."""
