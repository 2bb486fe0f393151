"""Finds the projects in a folder."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError
from firecheck.readers.files import decoded, is_inside, read_bytes
from firecheck.readers.formats import format_of, is_table, suffixes_of
from firecheck.readers.spelling.names import section_named

STATE = ".firecheck"
"""It marks the output folder of a batch."""
_OTHER_KINDS = re.compile(r'(?m)^(?:\{?\s?"?)(?:pack|variances|discounts|prices)"?\s*:')
_OF_PROJECTS = re.compile(r'(?im)^\{?\s?"?(?:name|nombre|building|edificio|codes|normas)"?\s*:')
_POINTED_SUFFIX = "(?i:" + "|".join(map(re.escape, suffixes_of("table", "network"))) + r")\b"
_NAMED = re.compile(r"""[^\s"',:{}\[\]][^"',:{}\[\]\n]*""" + _POINTED_SUFFIX)


def _text(path: Path) -> str:
    with suppress(InputError):
        return decoded(read_bytes(path), Place(""))
    return ""


def projects_in(folder: Path) -> Iterator[Path]:
    """At any depth. Packs, variances, price lists and the files that a project points at are not projects."""
    pointed: set[Path] = set()
    for root, folders, names in os.walk(folder):
        here = Path(root)
        if STATE in folders and here != folder:
            folders.clear()
            continue
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        files = [here / name for name in sorted(names) if not name.startswith((".", "~$"))]
        files = [each for each in files if not each.is_symlink() or is_inside(str(each.relative_to(folder)), folder)]
        for path in (each for each in files if format_of(each).holds == "keys" and each.name != "office.yaml"):
            text = _text(path) if path.is_file() else ""
            if not _OTHER_KINDS.search(text) or _OF_PROJECTS.search(text):
                named = _NAMED.findall(text) if re.search(_POINTED_SUFFIX, text) else ()
                pointed.update(here / name.replace("\\", "/") for name in named)
                yield path
        tables = [each for each in files if is_table(each) and section_named(each.stem) and each not in pointed]
        if tables:
            pointed.update(
                here / name for each in tables if each.stat().st_size < 10**5 for name in _NAMED.findall(_text(each))
            )
            yield here
        yield from (each for each in files if format_of(each).in_batch and each not in pointed)
