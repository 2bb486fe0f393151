"""Reads a hydraulic calculation as its author printed it."""
