"""Reads the piping of a DWG or DXF drawing."""
