"""PDF and Word documents as grids. Nothing here knows what a table means: only how it is laid out.

A PDF holds no tables, only characters and lines at positions. `pdf` takes each page through these steps:

1. `native` asks pdfium for the characters and for what else is painted, and `visibility` leaves out what is not seen.
2. `phrases` joins characters into the texts of cells, and `ruled` and `lines` gather those into lines.
3. `margins` marks running heads and feet, and `spills` puts a sheet that was too wide together again.
4. `tables` parts the lines of all the pages into tables and prose, and `columns` lays each table out.
"""
