"""Reads the files that go with a project."""
