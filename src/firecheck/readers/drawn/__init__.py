"""Turns the piping of drawings and models into the rows of a project, whatever their format.

A format is a module with `open_drawing(path) -> Source`, listed in `readers/formats.py`. Its `Source` proposes the
choices for a file, and reads the file by the choices that a project holds. See `piping.py`.
"""
