"""Applies whole packs, and what else gives or changes a verdict: the audit, declarations and variances."""
