"""Has ezdxf load the bytes of a DXF, strictly if it can."""

import io
import logging
import re
from typing import Any

from firecheck.models import limits
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem

_BINARY_MARK = b"AutoCAD Binary DXF\r\n\x1a\x00"
_TEXT_START = re.compile(rb"(?:^|[\r\n])(?:\xef\xbb\xbf)?[ \t]*0[ \t]*[\r\n]+SECTION[ \t]*[\r\n]")
_TEXT_END = re.compile(rb"[\r\n][ \t]*0[ \t]*[\r\n]+EOF\b")
_BINARY_END = re.compile(rb"\x00EOF\x00")
_TEXT_RECORD = re.compile(rb"\n *0\r?\n(?!VERTEX|SEQEND)[A-Z]")
_BINARY_RECORD = re.compile(rb"\x00\x00(?!VERTEX|SEQEND)[A-Z][A-Z_]{2,30}\x00[\x05\x08]")
_LEAST_RECORD_BYTES = 5
_EDGE_BYTES = 65536


def is_dxf(raw: bytes) -> bool:
    return raw.startswith(_BINARY_MARK) or bool(_TEXT_START.search(raw[:_EDGE_BYTES]))


def load_document(raw: bytes, place: Place) -> tuple[Any, list[Problem]]:
    """With a note if it had to be repaired. Raises InputError."""
    is_binary = raw.startswith(_BINARY_MARK)
    if not (_BINARY_END if is_binary else _TEXT_END).search(raw[-_EDGE_BYTES:]):
        raise InputError([Invalid("drawing-cut-short").at(place)])
    if len(raw) > limits.ENTITIES * _LEAST_RECORD_BYTES:
        records = sum(1 for _ in (_BINARY_RECORD if is_binary else _TEXT_RECORD).finditer(raw))
        limits.refuse_above(records, limits.ENTITIES, "drawing-too-many-entities", place)
    logger = logging.getLogger("ezdxf")
    if not logger.handlers:
        logger.addHandler(logging.NullHandler())  # or Python prints its warnings
    try:
        return _load_binary(raw) if is_binary else _load_text(raw), []
    except Exception as error:  # damage surfaces in ezdxf as an error of any class
        reason = str(error).strip() or type(error).__name__
    document = None if is_binary else _recovered(raw)
    if document is None:
        raise InputError([Invalid("drawing-damaged", reason=reason).at(place)])
    return document, [Invalid("drawing-doubt-repaired", reason=reason).at(place)]


def _load_binary(raw: bytes) -> Any:
    from ezdxf.document import Drawing
    from ezdxf.lldxf.tagger import binary_tags_loader

    return Drawing.load(binary_tags_loader(raw))


def _load_text(raw: bytes) -> Any:
    from ezdxf.filemanagement import dxf_stream_info, read

    unmarked = raw.removeprefix(b"\xef\xbb\xbf")
    encoding = "utf-8"
    if unmarked is raw:
        encoding = dxf_stream_info(io.TextIOWrapper(io.BytesIO(raw), "utf-8", "ignore")).encoding
    return read(io.TextIOWrapper(io.BytesIO(unmarked), encoding, "surrogateescape"))


def _recovered(raw: bytes) -> Any:
    from ezdxf import recover

    try:
        document, _ = recover.read(io.BytesIO(raw))
    except Exception:
        return None
    return document
