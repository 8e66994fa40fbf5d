"""Lists of compounds, as ids or names."""
