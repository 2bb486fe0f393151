"""Turns the `repeats` of a project into ordinary rows, each of which cites the row that was typed."""
