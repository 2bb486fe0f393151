"""The insurer's score, and the conditions for a discount."""
