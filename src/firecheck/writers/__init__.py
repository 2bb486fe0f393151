"""Writes a project itself, in each format that can be read back."""
