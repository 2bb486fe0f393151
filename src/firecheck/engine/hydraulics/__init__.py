"""Steady flow in a network of any shape. A head is a pressure plus the weight of its elevation, in Pa."""
