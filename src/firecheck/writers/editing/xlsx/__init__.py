"""Changes an .xlsx or .xlsm workbook in its own XML, and copies every part that it does not change byte for byte.

A library that loads a workbook and saves it again drops what it does not know: openpyxl loses charts, pictures and
the stored values of formulas, without which the copy could not be checked. Rows and columns count from 0.
"""
