"""The objects of a DWG: which are sound, what kind each is, and where it belongs."""

from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

from ezdwg import raw

from firecheck.models import limits
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.readers.cad.loading.dwg_records import (
    DwgClass,
    DwgRecord,
    checksum,
    classes_in,
    is_sound_header,
    is_sound_object_map,
)

_CODE_PAGES = {28: 1250, 29: 1251, 30: 1252, 31: 936, 32: 1253, 33: 1254, 37: 1257, 38: 932, 39: 936, 40: 949, 41: 950}
_CODE_PAGE_OFFSET = 0x13
_RECORDS_AT_ONCE = 5000
"""ezdwg gives their bytes as lists of integers."""
_PARTS_OF_POLYLINES = ("VERTEX", "SEQEND")


class DwgFile:
    """Raises InputError, or whatever ezdwg does."""

    def __init__(self, path: Path) -> None:
        self.path = str(path)
        self.version: str = raw.detect_version(self.path)
        with path.open("rb") as file:
            code_page = file.read(_CODE_PAGE_OFFSET + 1)[-1]
        self.encoding = f"cp{_CODE_PAGES.get(code_page, 1252)}"
        object_map = self._section("AcDb:Handles", "ObjectMap")
        if object_map is not None and not is_sound_object_map(object_map):
            raise InputError([Invalid("drawing-index-damaged").at(Place(self.path))])
        self.kinds: dict[int, str] = {}
        self.entities: list[int] = []
        classes = self._classes()
        for handle, _, _, code, name, family in sorted(raw.list_object_headers_with_type(self.path)):
            kind, is_entity = classes.get(code, (name.partition("|")[0], family == "E"))
            self.kinds[handle] = kind
            if is_entity and not kind.startswith(_PARTS_OF_POLYLINES):
                self.entities.append(handle)
        limits.refuse_above(len(self.entities), limits.ENTITIES, "drawing-too-many-entities", Place(self.path))
        self.damaged = self._damaged()

    def rows(self, name: str) -> dict[int, Any]:
        """From `decode_NAME` of ezdwg, by handle."""
        rows = getattr(raw, f"decode_{name}")(self.path)
        return {row["handle"] if isinstance(row, dict) else row[0]: row for row in rows}

    def rows_if_any(self, name: str) -> dict[int, Any]:
        """In older versions one damaged entity makes ezdwg give up on all of its kind."""
        with suppress(ValueError, OSError):
            return self.rows(name)
        return {}

    def record(self, handle: int) -> DwgRecord:
        (row,) = raw.read_object_records_by_handle(self.path, [handle])
        return DwgRecord(bytes(row[4]), self.version, self.encoding)

    def references(self, handle: int) -> list[int]:
        """Empty if they cannot be read."""
        with suppress(Exception):
            return self.record(handle).references()
        return []

    @property
    def unit_code(self) -> int:
        """0 where it states none, or its header is damaged."""
        with suppress(ValueError, OSError):
            if is_sound_header(self._section("AcDb:Header", "HeaderVariables") or b""):
                return raw.decode_header_variables(self.path)[0] or 0
        return 0

    @cached_property
    def layers(self) -> dict[int, int]:
        """The handle of each entity's layer."""
        layers = dict(raw.decode_object_entity_layer_handles(self.path, self.entities))
        for handle, layer, *_ in raw.decode_entity_linetypes(self.path):
            if self.kinds.get(layer) == "LAYER":
                layers[handle] = layer
        return layers

    @cached_property
    def clipped(self) -> set[int]:
        """The inserts that own a spatial filter, through two dictionaries."""
        inserts = set()
        for handle, kind in self.kinds.items():
            if kind == "SPATIAL_FILTER":
                owners = [handle]
                for _ in range(3):
                    owners = self.references(owners[0])[:1] if owners else []
                inserts.update(owners)
        return inserts

    def _section(self, *names: str) -> bytes | None:
        for position, (name, _, _) in enumerate(raw.list_section_locators(self.path)):
            if name in names:
                return bytes(raw.read_section_bytes(self.path, position))
        return None

    def _classes(self) -> dict[int, DwgClass]:
        """Where they cannot be read, ezdwg's own names serve."""
        with suppress(Exception):
            return classes_in(self._section("AcDb:Classes", "Classes") or b"", self.version)
        return {}

    def _damaged(self) -> set[int]:
        """Those in the index that cannot be found, or whose checksum is wrong."""
        listed = sorted({handle for handle, _ in raw.list_object_map_entries(self.path)})
        present = [handle for handle in listed if handle in self.kinds]
        sound: set[int] = set()
        for first in range(0, len(present), _RECORDS_AT_ONCE):
            records = raw.read_object_records_by_handle(self.path, present[first : first + _RECORDS_AT_ONCE])
            sound.update(handle for handle, _, _, _, data in records if not checksum(data))
        return set(listed) - sound
