"""Puts answers and suggested changes into a user's own project."""
