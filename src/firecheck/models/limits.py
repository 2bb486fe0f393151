"""How large an input may be. Each is well above what a project of 100,000 pipes needs."""

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid

FILE_BYTES = 200_000_000
UNPACKED_BYTES = 600_000_000
ROWS = 1_000_000
"""Of one table or list."""
CELLS = 12_000_000
"""Of one table, up to its last row and column; and the values of one YAML file."""
DEPTH = 50
ALIASED_VALUES = 5_000_000
SEARCHED_OUTLETS = 200_000_000
"""The positions of one zone's design area, times the sprinklers in each."""
ENTITIES = 2_000_000
"""Of a drawing or a model, as it is stored."""
EXPANDED_ENTITIES = 3_000_000
"""Of a drawing, with each block counted wherever it is placed."""
BLOCK_DEPTH = 20
MEETINGS = 10_000_000
"""The pairs of a drawing's lines or symbols that lie on one another."""
DRAWN_JOINTS = 500_000
"""Of a building, with each plan counted on each of its floors."""
READER_SECONDS = 600
READER_BYTES = 8_000_000_000
"""For the native reader of one DWG or IFC file."""
PAGES = 1_000
"""That are read of one PDF."""
CHARACTERS = 5_000_000
"""On those pages."""
PAGE_CHARACTERS = 100_000
PAGE_OBJECTS = 200_000
"""The texts, lines and pictures of one page."""
DOCUMENT_CELLS = 1_000_000
"""In all the tables of a calculation."""
CALCULATION_COLUMNS = 100
"""A wider table is not taken for part of one."""
DOCUMENT_PART_BYTES = 60_000_000
"""Unpacked, of one stream of a PDF or all the XML of a Word document."""


def refuse_above(count: float, limit: int, code: str, place: Place) -> None:
    if count > limit:
        raise InputError([Invalid(code, limit=limit).at(place)])
