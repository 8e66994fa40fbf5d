"""The PostgreSQL server that mzdepot runs for users who have none."""
