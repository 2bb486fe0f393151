"""The formats that a project may come in. Whatever tells files apart by their names asks here.

To add a format, write a module with `read_project(path) -> InputTree`, and list it in `FORMATS`.
"""

from dataclasses import dataclass
from pathlib import PurePath
from typing import Literal, get_args

from firecheck.models.place import JSON_SUFFIXES, YAML_SUFFIXES

Holds = Literal["keys", "sheets", "table", "network", "calculation", "drawing"]
"""A project as keys or as sheets, a single table, only its network, its printed calculation, or a drawing."""
PRECEDENCE: tuple[Holds, ...] = get_args(Holds)
"""Among files that come together, one of an earlier kind is the project, and may point at the others."""


@dataclass(frozen=True)
class FileFormat:
    """A kind of file, and how it is read or why it is not."""

    suffixes: tuple[str, ...]
    """In lower case. The first is the one that is written."""
    holds: Holds | None = None
    reader: str = "firecheck.readers.yaml"
    drawing_reader: str = ""
    """Their modules are named, not imported, so that a command loads only the reader that it needs."""
    refusal: str | None = None
    """The code of the problem that says why such a file is not a project by itself."""
    in_batch: bool = False
    """Whether `batch` takes each such file for a project without looking inside."""

    @property
    def suffix(self) -> str:
        return self.suffixes[0]


YAML = FileFormat(YAML_SUFFIXES, holds="keys")
JSON = FileFormat(JSON_SUFFIXES, holds="keys")
WORKBOOK = FileFormat(
    (".xlsx", ".xlsm", ".xls", ".ods"), holds="sheets", reader="firecheck.readers.tables.assembly", in_batch=True
)
EDITABLE_SUFFIXES = (".xlsx", ".xlsm")
"""Of the workbooks that can be changed with all else in them kept."""
CSV = FileFormat((".csv", ".tsv"), holds="table", refusal="one-table")
EPANET = FileFormat((".inp",), holds="network", reader="firecheck.readers.epanet", in_batch=True)
DOCUMENT = FileFormat((".pdf", ".docx"), holds="calculation", reader="firecheck.readers.calculations.alone")
CAD = FileFormat(
    (".dxf", ".dwg"), holds="drawing", drawing_reader="firecheck.readers.cad.source", refusal="drawing-is-no-project"
)
IFC = FileFormat(
    (".ifc",), holds="drawing", drawing_reader="firecheck.readers.ifc.source", refusal="drawing-is-no-project"
)
FORMATS = (
    YAML,
    JSON,
    WORKBOOK,
    CSV,
    FileFormat((".txt",), holds="table"),  # a table beside other files, and YAML by itself
    EPANET,
    DOCUMENT,
    CAD,
    IFC,
    FileFormat((".xlsb",), refusal="old-workbook"),
    FileFormat((".doc",), refusal="old-document"),
    FileFormat((".net",), refusal="not-an-inp"),
)
FOLDER = FileFormat(("",), holds="sheets", reader=WORKBOOK.reader)
"""A folder of tables."""
UNKNOWN = FileFormat(())
"""It is tried as YAML."""


def format_of(path: PurePath) -> FileFormat:
    """By its name alone."""
    suffix = path.suffix.lower()
    for file_format in FORMATS:
        if suffix in file_format.suffixes:
            return file_format
    return UNKNOWN


def suffixes_of(*kinds: Holds) -> tuple[str, ...]:
    """Those of every format that holds one of these."""
    suffixes: list[str] = []
    for file_format in FORMATS:
        if file_format.holds in kinds:
            suffixes += file_format.suffixes
    return tuple(suffixes)


def is_table(path: PurePath) -> bool:
    return format_of(path).holds == "table"


def names_a_file(value: object, *kinds: Holds) -> bool:
    """Whether a value in a project is the name of a file that holds one of these."""
    return isinstance(value, str) and value.lower().endswith(suffixes_of(*kinds))
