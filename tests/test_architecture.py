"""The layout of docs/architecture.md. Imports inside functions and those for types alone count like any other."""

import ast
import re
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter

import pytest

from builders import ROOT

PACKAGE = ROOT / "src" / "firecheck"
LAYERS = [
    *("models", "readers", "rules", "engine", "analyses", "reports", "writers", "api", "portfolio"),
    *("__init__", "web", "cli", "__main__"),
]
MODULES = {
    path.relative_to(PACKAGE).with_suffix("").parts: ast.parse(path.read_text("utf-8"))
    for path in sorted(PACKAGE.rglob("*.py"))
}
"""Each module's tree, by the parts of its path."""


def module_named(dotted):
    """The module that holds a name such as `firecheck.engine.check.Check`."""
    parts = tuple(dotted.split(".")[1:])
    for candidate in (parts, (*parts, "__init__"), parts[:-1], (*parts[:-1], "__init__")):
        if candidate in MODULES:
            return candidate
    raise AssertionError(f"{dotted} is in no module")


def imports_of(tree):
    names = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, "imports are absolute"
            names += [f"{node.module}.{alias.name}" for alias in node.names]
    return {module_named(name) for name in names if name.split(".")[0] == "firecheck"}


IMPORTS = {module: imports_of(tree) for module, tree in MODULES.items()}


def circle_in(imports):
    """Among the files and folders of any one folder, or None. A folder imports whatever its files do."""
    needs = defaultdict(set)
    for module, imported_modules in imports.items():
        for imported in imported_modules:
            depth = next(i for i, (a, b) in enumerate(zip(module, imported, strict=False), 1) if a != b)
            needs["/".join(module[:depth])].add("/".join(imported[:depth]))
    try:
        TopologicalSorter(needs).prepare()
    except CycleError as error:
        return error.args[1]
    return None


def test_every_module_is_in_a_layer():
    assert {module[0] for module in MODULES} == set(LAYERS)


def test_imports_run_one_way():
    for module, imported_modules in IMPORTS.items():
        for imported in imported_modules:
            assert LAYERS.index(imported[0]) <= LAYERS.index(module[0]), f"{module} imports {imported}"


def test_no_files_or_folders_import_each_other_in_a_circle():
    assert circle_in(IMPORTS) is None


@pytest.mark.parametrize(
    ("module", "imported"),
    [
        (("engine", "reconcile", "contradictions"), ("engine", "prepared")),
        (("engine", "reconcile", "reconciled"), ("engine", "reconcile", "steps")),
        (("engine", "facts", "columns"), ("engine", "load_cases", "hoses")),
    ],
)
def test_a_circle_would_be_noticed(module, imported):
    assert circle_in(IMPORTS | {module: {imported}})


def test_the_engine_reads_no_file():
    for module, imported_modules in IMPORTS.items():
        if module[0] == "engine":
            assert not [imported for imported in imported_modules if imported[0] == "readers"], module


def test_a_class_name_means_one_thing():
    """The forms of the JSON API are named after their routes, and its description makes those names public."""
    homes = defaultdict(list)
    for module, tree in MODULES.items():
        for node in tree.body:
            if isinstance(node, ast.ClassDef) and not node.name.startswith("_") and module != ("web", "forms"):
                homes[node.name].append(module)
    assert {name: modules for name, modules in homes.items() if len(modules) > 1} == {}


@pytest.mark.parametrize(
    ("figures", "home"),
    [
        ({1.85, 4.87, 4.52}, ("models", "friction")),
        ({0.0254, 25.4, 0.3048, 9.80665, 0.45359237, 0.433, 231, 3600, 86400}, ("models", "unit_definitions")),
        ({".xlsm", ".tsv", ".inp"}, ("readers", "formats")),
        ({".yml"}, ("models", "place")),
    ],
)
def test_a_figure_or_suffix_has_one_home(figures, home):
    holders = set()
    for module, tree in MODULES.items():
        if any(isinstance(node, ast.Constant) and node.value in figures for node in ast.walk(tree)):
            holders.add(module)
    assert holders == {home}


def test_the_manual_names_only_files_that_exist():
    page = (ROOT / "docs/architecture.md").read_text("utf-8")
    paths = re.findall(r"`((?:\w+/)+(?:[a-z_]+\.(?:py|yaml))?)`", page)
    assert len(paths) > 30
    homes = [ROOT, PACKAGE, PACKAGE / "engine"]
    assert [path for path in paths if not any((home / path).exists() for home in homes)] == []
