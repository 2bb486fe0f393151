"""Rebuilds the network that a calculation describes: its nodes, its feed, its elevations and its outlets."""
