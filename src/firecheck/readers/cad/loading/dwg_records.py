"""What ezdwg leaves in a DWG's raw records, read as the Open Design Specification for .dwg files lays them out.

It checks no checksum, misnames the classes of many files, and does not decode dynamic blocks or MULTILEADERs.
"""

import math
import re
from collections.abc import Collection
from typing import Any, NamedTuple

from ezdxf.tools.binarydata import BitStream

from firecheck.models.results.imported import Point
from firecheck.readers.cad.loading.texts import Paragraphs, Style

R2000, R2004, R2007, R2010, R2013 = "AC1015", "AC1018", "AC1021", "AC1024", "AC1027"
_SEED = 0xC0C1
_SENTINEL_BITS = 128
_ENTITY_CLASS = 0x1F2
_HANDLE_IN_EXTENDED_DATA = re.compile(rb"\x46..\x05(.{8})", re.DOTALL)


def _checksum_of_byte(value: int) -> int:
    for _ in range(8):
        value = (value >> 1) ^ (0xA001 if value & 1 else 0)
    return value


_CHECKSUMS = [_checksum_of_byte(value) for value in range(256)]


def checksum(data: Collection[int]) -> int:
    """It is 0 over a sound record, which ends with its own."""
    value = _SEED
    for byte in data:
        value = (value >> 8) ^ _CHECKSUMS[(value ^ byte) & 0xFF]
    return value


def is_sound_object_map(section: bytes) -> bool:
    """It comes in pages, each with its size and its checksum, and ends with an empty one."""
    start = 0
    while start + 4 <= len(section):
        size = int.from_bytes(section[start : start + 2])
        if size == 2:
            return True
        end = start + size
        if checksum(section[start:end]) != int.from_bytes(section[end : end + 2]):
            return False
        start = end + 2
    return False


def is_sound_header(section: bytes) -> bool:
    """After a sentinel come its size, in four bytes or eight, its data and its checksum."""
    start = _SENTINEL_BITS // 8
    size = int.from_bytes(section[start : start + 4], "little")
    return any(not checksum(section[start : start + size_bytes + size + 2]) for size_bytes in (4, 8))


class DwgClass(NamedTuple):
    """A kind of object that is not built into the format."""

    name: str
    is_entity: bool


def classes_in(section: bytes, version: str) -> dict[int, DwgClass]:
    """By type code."""
    bits = BitStream(section, encoding="latin-1")
    bits.skip(_SENTINEL_BITS)
    end = 8 * bits.read_unsigned_long() + bits.bit_index
    strings = None
    if version >= R2007:
        size = bits.read_unsigned_long() or bits.read_unsigned_long()  # some files keep a high word, which is 0
        strings = _string_stream(section, bits.bit_index - 32 + size)
        end = strings.bit_index
    if version >= R2004:
        bits.read_bit_short()
        bits.skip(17)
    classes = {}
    while bits.bit_index + 16 < end:
        code, _ = bits.read_bit_short(2)
        _, _, name = (_text(bits, strings) for _ in range(3))
        bits.skip(1)
        classes[code] = DwgClass(name.upper(), bits.read_bit_short() == _ENTITY_CLASS)
        if version >= R2004:
            bits.read_bit_long(5)
    return classes


def _string_stream(data: bytes, end: int) -> BitStream:
    """From R2007 on, the strings stand at the end of the data, before their size and a flag."""
    strings = BitStream(data)
    strings.bit_index = end - 1
    if not strings.read_bit():
        return BitStream(b"")
    start = strings.bit_index = end - 17
    size = strings.read_unsigned_short()
    if size & 0x8000:
        start = strings.bit_index = start - 16
        size = (size & 0x7FFF) | (strings.read_unsigned_short() << 15)
    strings.bit_index = start - size
    return strings


def _text(bits: BitStream, strings: BitStream | None) -> str:
    if strings is None:
        return bits.read_text().rstrip("\0")
    length = strings.read_bit_short()
    return bytes(strings.read_unsigned_byte() for _ in range(2 * length)).decode("utf-16-le", "replace").rstrip("\0")


class Insertion(NamedTuple):
    """How an insert, an array or a table is placed. The rotation is in degrees."""

    at: Any
    scale: Any
    rotation: float
    normal: Any


class DwgRecord:
    """One object, of R2000 or later, to be read once. What makes no sense raises an error of any class."""

    def __init__(self, data: bytes, version: str, encoding: str) -> None:
        if version < R2000:
            raise ValueError(version)
        self.data = data
        self.version = version
        bits = self.bits = BitStream(data, encoding=encoding)
        size = bits.read_modular_shorts()
        handle_bits = bits.read_unsigned_modular_chars() if version >= R2010 else 0
        start = bits.bit_index
        self.end = start + 8 * size
        if version >= R2010:
            bits.skip(8 if bits.read_bits(2) < 2 else 16)  # its type
            self.handles_start = self.end - handle_bits
        else:
            bits.read_bit_short()
            self.handles_start = start + bits.read_unsigned_long()
        self.strings = _string_stream(data, self.handles_start) if version >= R2007 else None
        self.handle = _handle(bits, 0)
        self.extended_data = []
        while length := bits.read_bit_short():
            _handle(bits, 0)
            self.extended_data.append(bytes(bits.read_unsigned_byte() for _ in range(length & 0xFFFF)))

    def references(self) -> list[int]:
        """The handles that it points to. That of an object's owner comes first."""
        bits = BitStream(self.data)
        bits.bit_index = self.handles_start
        handles = []
        while bits.bit_index + 8 <= self.end:
            handles.append(_handle(bits, self.handle))
        return handles

    def dynamic_originals(self) -> list[int]:
        """Of an anonymous block: handles, one of which may be that of the dynamic block that it is a state of."""
        matches = filter(None, map(_HANDLE_IN_EXTENDED_DATA.fullmatch, self.extended_data))
        return [int.from_bytes(match[1], order) for match in matches for order in ("big", "little")]

    def external_file(self) -> str:
        """Of a block. Before R2007 it is not looked for."""
        return [_text(self.bits, self.strings) for _ in range(2)][1] if self.strings else ""

    def _skip_common_entity_data(self) -> None:
        bits, version = self.bits, self.version
        if bits.read_bit():  # its proxy graphics
            bits.skip(8 * (bits.read_bit_long_long() if version >= R2010 else bits.read_unsigned_long()))
        bits.skip(2)
        bits.read_bit_long()  # its reactors
        bits.skip(2 if version >= R2013 else 1)
        colour = bits.read_bit_short()
        if version >= R2004 and colour & 0xC000 == 0x8000:
            bits.read_bit_long()
        if version >= R2004 and colour & 0x2000:
            bits.read_bit_long()  # its transparency
        bits.read_bit_double()  # the scale of its linetype
        bits.skip(4 + (10 if version >= R2007 else 0) + (3 if version >= R2010 else 0))
        bits.read_bit_short()  # whether it is invisible
        bits.skip(8)

    def insertion(self) -> Insertion:
        self._skip_common_entity_data()
        bits = self.bits
        at = bits.read_bit_double(3)
        form = bits.read_bits(2)
        x_scale = 1.0 if form & 1 else bits.read_float()
        scale = (x_scale,) * 3 if form & 2 else (x_scale, *bits.read_bit_double_default(2, x_scale))
        return Insertion(at, scale, math.degrees(bits.read_bit_double()), self._unit_vector())

    def multiline_middles(self) -> list[tuple[float, ...]]:
        """Half way between the outermost lines of an MLINE, at each vertex."""
        self._skip_common_entity_data()
        bits = self.bits
        bits.read_bit_double()
        bits.skip(8)
        bits.read_bit_double(3)
        self._unit_vector()
        bits.read_bit_short()
        lines = bits.read_unsigned_byte()
        middles = []
        for _ in range(bits.read_bit_short()):
            vertex, _, miter = bits.read_bit_double(3), self._unit_vector(), self._unit_vector()
            offsets = []
            for _ in range(lines):
                offsets += [bits.read_bit_double() for _ in range(bits.read_bit_short())][:1]
                for _ in range(bits.read_bit_short()):
                    bits.read_bit_double()
            middle = (min(offsets, default=0.0) + max(offsets, default=0.0)) / 2
            middles.append(tuple(at + middle * way for at, way in zip(vertex, miter, strict=True)))
        return middles

    def multileader(self) -> Paragraphs:
        """Raises ValueError for one whose content is a block."""
        self._skip_common_entity_data()
        bits = self.bits
        if self.version >= R2010:
            bits.read_bit_short()
        tips = [tip for _ in range(bits.read_bit_long()) for tip in self._leader_tips()]
        bits.read_bit_double(4)  # its scale and base point
        height, _, _ = bits.read_bit_double(3)
        bits.read_bit_short(4)
        if not bits.read_bit() or not height > 0:
            raise ValueError("no text")
        text = _text(bits, self.strings)
        normal, at, baseline = self._unit_vector(), bits.read_bit_double(3), self._unit_vector()
        _, width, _, spacing = bits.read_bit_double(4)
        bits.read_bit_short()
        self._skip_colour()
        angle = math.degrees(math.atan2(baseline[1], baseline[0]))
        return Paragraphs(
            text, at, height, angle, bits.read_bit_short(), width, Style(), spacing, normal[2] < 0, tuple(tips)
        )

    def _leader_tips(self) -> list[Point]:
        bits = self.bits
        bits.skip(2)
        bits.read_bit_double(6)  # where its lines meet, and the way of its landing
        self._skip_breaks()
        bits.read_bit_long()
        bits.read_bit_double()
        tips = []
        for _ in range(bits.read_bit_long()):
            points = [bits.read_bit_double(3) for _ in range(bits.read_bit_long())]
            tips += [(x, y) for x, y, _ in points[:1]]
            for _ in range(bits.read_bit_long()):
                bits.read_bit_long()
                self._skip_breaks()
            bits.read_bit_long()
            if self.version >= R2010:  # the line's own type, colour, weight, arrow size and flags
                bits.read_bit_short()
                self._skip_colour()
                bits.read_bit_long()
                bits.read_bit_double()
                bits.read_bit_long()
        if self.version >= R2010:
            bits.read_bit_short()
        return tips

    def _skip_breaks(self) -> None:
        for _ in range(self.bits.read_bit_long()):
            self.bits.read_bit_double(6)

    def _skip_colour(self) -> None:
        self.bits.read_bit_short()
        if self.version >= R2004:
            self.bits.read_bit_long()
            for _ in range((self.bits.read_unsigned_byte() & 3).bit_count()):
                _text(self.bits, self.strings)

    def _unit_vector(self) -> Any:
        """One that is none shows that the reading has lost its place."""
        vector = self.bits.read_bit_double(3)
        if not abs(math.hypot(*vector) - 1) < 1e-6:
            raise ValueError("not a unit vector")
        return vector


def _handle(bits: BitStream, own: int) -> int:
    """Some are stored as steps from the object's own."""
    code, length = bits.read_bits(4), bits.read_bits(4)
    value = bits.read_bits(8 * length) if length else 0
    return own + {6: 1, 8: -1, 10: value, 12: -value}[code] if code in (6, 8, 10, 12) else value
