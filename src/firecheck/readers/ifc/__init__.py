"""Reads IFC models. `source.py` is the way in.

`native/` runs in a process of its own and gives the plain `contents`. From those, `kinds` tells what each part is,
`connections` what it is joined to, `centrelines` where the water runs, and `networks` which parts make one plan.
"""
