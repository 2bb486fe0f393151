"""Proposes the choices for a sheet, from how things are drawn, connected, labelled and named."""
