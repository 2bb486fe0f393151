"""The check, from a Project to a Review. It knows no code by name and reads no file. `check.py` is the way in."""
