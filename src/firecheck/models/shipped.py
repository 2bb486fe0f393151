"""Access to the data files shipped inside the package."""

from pathlib import Path
from typing import Any

import yaml

PACKAGE = Path(__file__).parent.parent
LOADER: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TEXT_LOADER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def shipped_yaml(name: str) -> Any:
    """A YAML file of our own, by its path inside the package."""
    return yaml.load((PACKAGE / name).read_text("utf-8"), LOADER)


def shipped_text(name: str) -> Any:
    """The same for a file in which every value is text. It is several times quicker, and `no` stays a word."""
    return _as_text(yaml.compose((PACKAGE / name).read_text("utf-8"), _TEXT_LOADER))


def _as_text(node: Any) -> Any:
    if isinstance(node, yaml.ScalarNode):
        return node.value
    if isinstance(node, yaml.SequenceNode):
        return [_as_text(child) for child in node.value]
    return {key.value: _as_text(value) for key, value in node.value}
