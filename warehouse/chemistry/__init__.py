"""Formulas, adducts, structures and lipid names."""
