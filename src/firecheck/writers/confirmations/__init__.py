"""Writes the workbook in which an office confirms the rules."""
