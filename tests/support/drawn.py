"""Projects whose network stands as if it had been read from a drawing."""

import json

from firecheck.models.place import Place
from firecheck.readers.project import project_from
from firecheck.readers.spelling.normalise import normalised
from firecheck.readers.yaml import parse_yaml


def drawn(data, *, unsized=(), elevations=True):
    """The handle of each node and pipe is its id. The pipes in `unsized` lose their size."""
    tree = normalised(parse_yaml(json.dumps(data), "project.yaml"))
    for section in ("nodes", "pipes"):
        for row in tree.root[section]:
            row.place = Place("plan.dxf", entity=row["id"])
            row.lines.clear()
            if section == "pipes" and row["id"] in unsized:
                row.pop("size", None)
                row.pop("inside_diameter", None)
            if section == "nodes" and not elevations:
                del row["elevation"]
    return project_from(tree)
