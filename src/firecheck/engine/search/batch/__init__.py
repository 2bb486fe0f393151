"""Solves many sets of outlets at once, on the part of the network that they share."""
