"""Reads projects as people have them. Every format ends as an InputTree, from which the models are built."""
