"""Evaluates rules over facts, and traces each verdict to its inputs."""
