"""Compares a printed calculation with the project's own pipes, which are called the plan, drawn or not.

`legs`, `plan` and `sheet` reduce the two networks to their outlets and junctions. `search` lays the calculation on the
plan, `alignment` pairs its rows with the plan's pipes, and `placing` finds every place that fits. `departures` compares
the pairs, and `run` gives the verdicts.
"""
