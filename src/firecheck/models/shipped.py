"""Access to the data files shipped inside the package."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

PACKAGE = Path(__file__).parent.parent
LOADER: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def shipped_yaml(name: str) -> Any:
    """A YAML file of our own, by its path inside the package."""
    return yaml.load((PACKAGE / name).read_text("utf-8"), LOADER)


def shipped_text(name: str) -> Any:
    """The same for a file in which every value is text. It is several times quicker, and `no` stays a word."""
    events = yaml.parse((PACKAGE / name).read_text("utf-8"), LOADER)
    first = next(event for event in events if isinstance(event, yaml.NodeEvent))
    return _value(first, events, anchors={})


def _value(first: Any, events: Iterator[Any], anchors: dict[str | None, Any]) -> Any:
    """The text, list or mapping that an event starts."""
    if isinstance(first, yaml.AliasEvent):
        return anchors[first.anchor]
    if isinstance(first, yaml.ScalarEvent):
        value: Any = first.value
    else:
        value = []
        for event in events:
            if isinstance(event, yaml.CollectionEndEvent):
                break
            value.append(_value(event, events, anchors))
        if isinstance(first, yaml.MappingStartEvent):
            value = dict(zip(value[::2], value[1::2], strict=True))
    if first.anchor:
        anchors[first.anchor] = value
    return value
