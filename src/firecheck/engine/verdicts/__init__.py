"""Applies whole packs, and what else gives or changes a verdict: checks of rows, declarations and variances."""
