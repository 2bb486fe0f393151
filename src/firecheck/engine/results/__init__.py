"""Turns solved cases and findings into the Solution and the Review that reports read."""
