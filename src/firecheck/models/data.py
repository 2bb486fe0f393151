"""Access to the data files shipped inside the package."""

from pathlib import Path
from typing import Any

import yaml

PACKAGE = Path(__file__).parent.parent
LOADER: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def shipped_yaml(name: str) -> Any:
    """A YAML file of our own, by its path inside the package."""
    return yaml.load((PACKAGE / name).read_text("utf-8"), LOADER)
