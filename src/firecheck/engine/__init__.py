"""Hydraulics, facts and rule evaluation. It knows no code by name and reads no file."""
