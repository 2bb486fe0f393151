"""Proves the reading of a calculation, by setting its figures against each other."""
