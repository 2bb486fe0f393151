"""The audit: the designer's own figures against the recomputed ones. It starts in `run`."""
