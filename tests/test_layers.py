"""The code imports as the layers in docs/architecture.md say: one way, among folders too."""

import ast
import re
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PACKAGES = {"parasitic": ROOT / "core", "parasitic_tui": ROOT / "tui"}
MODULES = {
    ".".join(path.relative_to(top).with_suffix("").parts).removesuffix(".__init__"): path
    for top in PACKAGES.values()
    for path in top.rglob("*.py")
}


def imports_of(module):
    """Every module that is imported, inside functions too."""
    for node in ast.walk(ast.parse(MODULES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            names = (f"{node.module}.{alias.name}" for alias in node.names)
            yield from (name if name in MODULES else node.module for name in names)


IMPORTS = {module: set(imports_of(module)) for module in MODULES}


def documented_layers(package):
    """The number of each module's or folder's layer, from the table under the package's heading."""
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    section = re.search(rf"(?ms)^## [^\n]*/{package}`\n(.*?)^## ", page)[1]
    rows = re.findall(r"(?m)^\| (\d+) \| (.*?) \|", section)
    return {name: int(layer) for layer, names in rows for name in re.findall(r"`(\w+)/?`", names)}


@pytest.mark.parametrize("package", PACKAGES)
def test_no_module_imports_from_a_higher_layer(package):
    layers = documented_layers(package)
    own = {module: module.split(".")[1] for module in MODULES if module.startswith(f"{package}.")}
    assert set(own.values()) == set(layers)
    for module, part in own.items():
        assert package not in IMPORTS[module], module
        upward = {
            other for other in IMPORTS[module] & set(own) if layers[own[other]] > layers[part]
        }
        assert not upward, module


@pytest.mark.parametrize("depth", [2, 3, 4])
def test_no_modules_or_folders_import_in_a_circle(depth):
    def folder(module):
        return ".".join(module.split(".")[:depth])

    graph = {folder(module): set() for module in MODULES}
    for module, imported in IMPORTS.items():
        graph[folder(module)] |= set(map(folder, imported & set(MODULES))) - {folder(module)}
    assert len(list(TopologicalSorter(graph).static_order())) == len(graph)  # Or it raises.


def test_each_package_keeps_to_its_own_libraries():
    for module, imported in IMPORTS.items():
        libraries = {name.split(".")[0] for name in imported}
        if module.split(".")[0] == "parasitic":
            assert not libraries & {"textual", "rich", "click", "parasitic_tui"}, module
        if not module.startswith("parasitic.arithmetic"):
            assert not libraries & {"flint", "sympy"}, module
