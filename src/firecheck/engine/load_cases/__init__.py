"""Builds the load cases that packs declare."""
