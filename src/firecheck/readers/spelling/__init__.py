"""Turns what people write into what the models take, whatever the format."""
