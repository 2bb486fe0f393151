import ast

import pytest

from builders import ROOT

LAYERS = ["models", "rules", "engine", "reports", "cli"]


def imports(layer):
    for path in (ROOT / "src" / "firecheck" / layer).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom):
                yield node.module
            elif isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)


@pytest.mark.parametrize("layer", LAYERS[:-1])
def test_imports_run_one_way(layer):
    own = {name.removeprefix("firecheck.").split(".")[0] for name in imports(layer) if name.startswith("firecheck")}
    assert own
    assert own <= set(LAYERS[: LAYERS.index(layer) + 1])
