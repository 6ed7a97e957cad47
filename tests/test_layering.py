"""The matcher is a pure library: commands in, events out. And only a cluster needs NATS."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

MATCHING = Path(__file__).parent.parent / "matching"

# A list of what is allowed, since no list of ways to reach a file, socket, clock or log is complete.
PURE_MODULES = {
    *(
        "__future__",
        "abc",
        "bisect",
        "collections",
        "contextlib",
        "copy",
        "dataclasses",
        "datetime",
        "decimal",
    ),
    *("enum", "fractions", "functools", "heapq", "itertools", "math", "operator", "random", "re", "string"),
    *("types", "typing", "matching", "msgspec", "mypy_extensions"),
}
IMPURE_BUILTINS = {"open", "print", "input", "__import__"}
IMPURE_METHODS = {"now", "utcnow", "today"}  # datetime is allowed for expiries, not for the time


def impurities(source):
    for node in ast.walk(ast.parse(source)):
        match node:
            case ast.Import(names=names):
                yield from (each.name for each in names if each.name.split(".")[0] not in PURE_MODULES)
            case ast.ImportFrom(module=module, level=0) if module.split(".")[0] not in PURE_MODULES:
                yield module
            case ast.Call(func=ast.Name(id=name)) if name in IMPURE_BUILTINS:
                yield name
            case ast.Call(func=ast.Attribute(attr=name)) if name in IMPURE_METHODS:
                yield name


def test_matching_knows_no_gateway_io_clock_or_log():
    found = {str(path): list(impurities(path.read_text())) for path in MATCHING.rglob("*.py")}

    assert found
    assert {path: names for path, names in found.items() if names} == {}


@pytest.mark.parametrize(
    "source",
    [
        "from gateway.support.errors import UserError",
        "import os.path",
        "def f(): import time",
        "print(1)",
        "date.today()",
    ],
)
def test_the_check_sees_an_impurity(source):
    assert list(impurities(source))


def test_nothing_outside_the_cluster_package_imports_nats():
    paths = (path.relative_to(MATCHING.parent) for path in MATCHING.with_name("gateway").rglob("[a-z]*.py"))
    names = [".".join(path.with_suffix("").parts) for path in paths if path.parts[1] != "cluster"]
    script = f"import sys, {', '.join(names)}; sys.exit('nats' in sys.modules)"

    assert "gateway.server" in names
    assert subprocess.run([sys.executable, "-c", script], cwd=MATCHING.parent).returncode == 0
