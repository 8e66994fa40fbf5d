"""A PostgreSQL warehouse of metabolites, with LC-MS annotation done in SQL."""
