"""Finds the tables of a document, and lays each out with one row to a pipe or a node."""
