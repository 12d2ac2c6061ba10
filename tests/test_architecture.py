"""Imports point one way, and the engine and the templates know no methodology."""

import ast
import re
import tomllib

from support import ROOT

from whynotch.rulebook.library import open_library

PACKAGE = ROOT / "engine" / "whynotch"
# Each may import itself and those before it.
ORDER = "limits exact fact_id problems writing language reading signing rulebook cases chaining record audit report"
ORDER = [
    *ORDER.split(),
    "rating",
    "bulk",
    "papers",
    "questions",
    "blank",
    "filings",
    "portfolio",
    "workbench",
    "__init__",
    "cli",
    "__main__",
]


def imported_by(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (each.name for each in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{each.name}" for each in node.names)


def test_imports_point_one_way():
    backwards = []
    for path in PACKAGE.rglob("*.py"):
        own = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        for package, layer, *_ in (f"{name}.__init__".split(".") for name in imported_by(path)):
            if package == "whynotch" and ORDER.index(layer) > ORDER.index(own):
                backwards.append(f"{path.relative_to(PACKAGE)} imports {layer}")
    assert backwards == []


def test_no_methodology_is_named_outside_the_rulebooks():
    library = open_library()
    symbols = {each for each in library.get("moodys-utilities").tables["ratings"].symbols if len(each) > 2}
    named = re.compile("|".join([*symbols, *library.ids(), "[Mm]idstream", "[Rr]efiner", "EBITDA", "Moody"]))
    paths = [*PACKAGE.rglob("*.py"), *(path for path in (ROOT / "templates").rglob("*.*") if path.suffix != ".pyc")]
    found = {str(path.relative_to(ROOT)): named.findall(path.read_text(encoding="utf-8")) for path in paths}
    assert {path: words for path, words in found.items() if words} == {}


def test_every_package_is_shipped():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["setuptools"]["packages"]
    found = {".".join(path.parent.relative_to(PACKAGE.parent).parts) for path in PACKAGE.rglob("*.py")}
    assert set(listed) == found | {"whynotch.examples", "whynotch.rules", "whynotch.templates"}
