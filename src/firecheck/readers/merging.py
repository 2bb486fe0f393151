"""Lays a project's typed rows over those that come from a network file or a drawing."""

from firecheck.models.project.project import ID_KEYS
from firecheck.models.records.tree import Entries, Items


def merge_section(root: Entries, section: str, read_rows: Items) -> None:
    """A typed row adds keys to the row with its id, or else is a further row. A blank key leaves a drawn value."""
    typed_rows = root.get(section)
    if typed_rows is not None and not isinstance(typed_rows, Items):
        return  # the model refuses it
    id_key = ID_KEYS[section]
    unmatched = {row[id_key]: row for row in read_rows}
    for row in typed_rows or ():
        if not isinstance(row, Entries):
            read_rows.append(row)
            read_rows.lines.append(root.place)
        elif isinstance(row.get(id_key), str) and row[id_key] in unmatched:
            _override(unmatched.pop(row[id_key]), row)
        else:
            read_rows.append(row)
            read_rows.lines.append(row.place)
    root[section] = read_rows
    root.lines.setdefault(section, read_rows.place)


def _override(read_row: Entries, typed_row: Entries) -> None:
    for key, value in typed_row.items():
        if value is None and read_row.place.is_drawn and key in read_row:
            continue
        read_row[key] = value
        if key in typed_row.lines:
            read_row.lines[key] = typed_row.place.at(typed_row.lines[key])
