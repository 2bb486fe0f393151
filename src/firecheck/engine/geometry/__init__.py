"""Measures the floors that a project draws. Only `lines` loads without shapely."""
