"""Turns a result's JSON objects into text."""

import json
from collections.abc import Iterator
from typing import Any


def dumps(content: Any) -> str:
    """A list that is given as an iterator is written as it is made, and never held whole as objects.

    The text is escaped to ASCII, so that it reads the same whatever encoding a Windows shell gives the pipe.
    """
    encode = json.JSONEncoder(allow_nan=False).encode
    if not isinstance(content, dict):
        return encode(content) + "\n"
    parts: list[str] = []
    for key, value in content.items():
        parts.append(", " if parts else "{")
        parts.append(f"{encode(key)}: ")
        if isinstance(value, Iterator):
            parts.append("[")
            for index, member in enumerate(value):
                if index > 0:
                    parts.append(", ")
                parts.append(encode(member))
            parts.append("]")
        else:
            parts.append(encode(value))
    parts.append("}\n")
    return "".join(parts)
