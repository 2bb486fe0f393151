"""Solves one load on the whole network, and checks the answer."""
