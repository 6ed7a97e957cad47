"""The layers of docs/architecture.md, held by reading the source. Each check is also shown a planted fault."""

import ast
import subprocess
import sys
from functools import cache
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

import pytest

from matching import Engine, queries

ROOT = Path(__file__).parent.parent
PATHS = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for top in ("gateway", "matching")
    for path in (ROOT / top).rglob("*.py")
}


def is_within(module, *packages):
    return any(f"{module}.".startswith(f"{package}.") for package in packages)


@cache
def tree_of(module):
    return ast.parse(PATHS[module].read_text())


def faults(check, package, but=()):
    """What `check` finds in each module of a package."""
    modules = [module for module in PATHS if is_within(module, package) and not is_within(module, *but)]
    assert modules
    return {module: found for module in modules if (found := list(check(tree_of(module))))}


def imports(tree):
    """Each imported module, even inside a function or for types only. A relative import begins with a dot."""
    for node in ast.walk(tree):
        match node:
            case ast.Import(names=names):
                yield from (each.name for each in names)
            case ast.ImportFrom(module=module, names=names, level=0):
                yield from (name if (name := f"{module}.{each.name}") in PATHS else module for each in names)
            case ast.ImportFrom(module=module):
                yield f".{module}"


# The matcher is pure

# A list of what is allowed, since no list of ways to reach a file, socket, clock or log is complete.
PURE_MODULES = {
    *(
        "__future__",
        "abc",
        "array",
        "bisect",
        "collections",
        "contextlib",
        "copy",
        "dataclasses",
        "datetime",
        "decimal",
    ),
    *(
        "enum",
        "fractions",
        "functools",
        "heapq",
        "itertools",
        "math",
        "mmap",  # for zeroed memory; without `open` or `os` it has no file to map
        "operator",
        "random",
        "re",
        "string",
        "struct",
        "zlib",
    ),
    *("types", "typing", "matching", "msgspec", "mypy_extensions", "sortedcontainers"),
}
IMPURE_BUILTINS = {"open", "print", "input", "__import__"}
IMPURE_METHODS = {"now", "utcnow"}  # datetime is allowed for expiries, not for the time


def impurities(tree):
    yield from (module for module in imports(tree) if module.split(".")[0] not in PURE_MODULES)
    for node in ast.walk(tree):
        match node:
            case ast.Call(func=ast.Name(id=name)) if name in IMPURE_BUILTINS:
                yield name
            case ast.Call(func=ast.Attribute(attr=name)) if name in IMPURE_METHODS:
                yield name
            case ast.Call(func=ast.Attribute(attr="today"), args=[]):
                yield "today"


def test_matching_knows_no_gateway_io_clock_or_log():
    assert faults(impurities, "matching") == {}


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
    assert list(impurities(ast.parse(source)))


# The gateway imports only the matcher's top-level modules

OPEN_MODULES = {
    "matching",
    *(f"matching.{name}" for name in ("engine", "commands", "events", "queries")),
    *(f"matching.{name}" for name in ("reasons", "rules", "terms", "prices", "series")),
}


def inner_imports(tree):
    yield from (module for module in imports(tree) if is_within(module, "matching") and module not in OPEN_MODULES)
    for node in ast.walk(tree):
        match node:
            case ast.Import(names=names):  # it binds the name `matching`, and with it every module
                yield from (each.name for each in names if is_within(each.name, "matching"))
            case ast.ImportFrom(module="matching.engine", names=names):
                yield from (each.name for each in names if each.name not in ("Engine", "EngineState", "Saving"))
            case ast.Attribute(value=ast.Name(id="queries"), attr=name) if name not in queries.__all__:
                yield f"queries.{name}"


def test_the_gateway_imports_only_the_matchers_top_level_modules():
    assert faults(inner_imports, "gateway") == {}


@pytest.mark.parametrize(
    "source",
    [
        "from matching.core.book import Book",
        "from matching import core",
        "from matching.queries.books import Book",
        "from matching.engine import Market",
        "import matching",
        "if TYPE_CHECKING: from matching.linkage.outbound import Link",
        "queries.books.Book",
    ],
)
def test_the_check_sees_an_inner_import(source):
    assert list(inner_imports(ast.parse(source)))


# The gateway uses only the engine's stated methods
#
# The source has no types to follow, so the rule is one of naming: an Engine is only ever held under the name
# `engine` or `_engine`. Strict mypy makes every parameter say its type, which is how one is recognised.

ENGINE_METHODS = {
    *("apply", "next_timer_ns", "reseed", "track_changed_series", "take_changed_series"),
    *("save", "restore", "begin_saving", "use_pages", "follow_pages"),
}
ENGINE_NAMES = ("engine", "_engine")
ENGINE_TYPES = ("Engine", "TheEngine")
REFLECTION = ("getattr", "setattr", "delattr", "vars", "attrgetter")


def name_of(node):
    return getattr(node, "id", None) or getattr(node, "attr", None)


def is_engine(node):
    match node:
        case ast.Await(value=value):
            return is_engine(value)
        case ast.Call(func=func):
            return name_of(func) in ("Engine", "_engine")
    return name_of(node) in ENGINE_NAMES and isinstance(node.ctx, ast.Load)


def is_engine_type(annotation):
    return annotation is not None and any(name_of(node) in ENGINE_TYPES for node in ast.walk(annotation))


def is_proper_use(engine, parent, grandparent):
    match parent, grandparent:
        case ast.Attribute(attr=name), ast.Call(func=func):
            return name in ENGINE_METHODS and func is parent
        case ast.Call(func=func), _:
            return name_of(func) not in REFLECTION
        case ast.Assign(targets=targets), _:
            return all(name_of(target) in ENGINE_NAMES for target in targets)
        case ast.Tuple(elts=values), ast.Assign(targets=[ast.Tuple(elts=targets)]):
            return name_of(targets[values.index(engine)]) in ENGINE_NAMES
    if isinstance(parent, ast.Compare):  # `engine is None` reads nothing of it
        return all(isinstance(each, ast.Is | ast.IsNot) for each in parent.ops)
    return isinstance(parent, ast.Return | ast.Await | ast.keyword)


def reaches_through(tree):
    parents = {child: node for node in ast.walk(tree) for child in ast.iter_child_nodes(node)}
    for node, parent in parents.items():
        match node:
            case (
                ast.arg(arg=name, annotation=kind)
                | ast.FunctionDef(name=name, returns=kind)
                | ast.AsyncFunctionDef(name=name, returns=kind)
            ):
                is_wrong = is_engine_type(kind) and name not in ENGINE_NAMES
            case ast.AnnAssign(target=target, annotation=kind):
                is_wrong = is_engine_type(kind) and name_of(target) not in ENGINE_NAMES
            case _:
                is_wrong = is_engine(node) and not is_proper_use(node, parent, parents.get(parent))
        if is_wrong:
            yield f"line {node.lineno}"


def test_the_gateway_uses_only_the_engines_stated_methods():
    # In gateway/fix an `engine` is QuickFIX's. That package lies below those that hold the matcher's.
    assert faults(reaches_through, "gateway", but=["gateway.fix"]) == {}


def test_the_stated_methods_are_all_the_engines_public_ones():
    public = {node.name for node in ast.walk(tree_of(Engine.__module__)) if isinstance(node, ast.FunctionDef)}

    assert {name for name in public if not name.startswith("_")} == ENGINE_METHODS


@pytest.mark.parametrize(
    "source",
    [
        "venue.engine.market.classes",
        "self._engine.day.seed = 1",
        "list(engine.market)",
        "engine._run_timers(0)",
        "engine.apply = None",
        "Engine().market",
        "(await _engine(request)).market",
        "matcher = venue.engine",
        "session, matcher = 1, venue.engine",
        "[each.engine for each in venues]",
        "getattr(venue.engine, 'market')",
        "def f(matcher: Engine): ...",
        "async def f(matcher: TheEngine): ...",
        "def matcher() -> Engine | None: ...",
        "self.matchers: list[Engine] = []",
    ],
)
def test_the_check_sees_a_reach_through_the_engine(source):
    assert list(reaches_through(ast.parse(source)))


# The exchange does not depend on its tools

TOOLS_AND_THEIR_USERS = ("gateway.tools", "gateway.cli", "gateway.testing", "gateway.__main__")


def tool_imports(tree):
    return (module for module in imports(tree) if is_within(module, *TOOLS_AND_THEIR_USERS) or module[0] == ".")


def test_the_exchange_imports_nothing_from_tools():
    assert faults(tool_imports, "gateway", but=TOOLS_AND_THEIR_USERS) == {}


@pytest.mark.parametrize(
    "source",
    [
        "from gateway.tools.client import Client",
        "from gateway import tools",
        "def f(): import gateway.tools.load.run",
        "from gateway.testing import Trader",
        "from ..tools import client",
    ],
)
def test_the_check_sees_an_import_of_a_tool(source):
    assert list(tool_imports(ast.parse(source)))


# Packages import one another in one direction

# The matcher's values refer to one another, and everything else in it may import them.
VALUES = {
    f"matching.{name}"
    for name in ("commands", "events", "reasons", "rules", "terms", "prices", "series", "quote_entry")
}


def package_of(module):
    """Its folder. A module that lies directly in gateway/ or matching/ counts as a package of its own."""
    if module in VALUES:
        return "matching's values"
    return module if PATHS[module].stem == "__init__" or module.count(".") == 1 else module.rpartition(".")[0]


def import_cycle(trees):
    imported = {}
    for module, tree in trees:
        packages = {package_of(each) for each in imports(tree) if each in PATHS}
        imported.setdefault(package_of(module), set()).update(packages - {package_of(module)})
    try:
        TopologicalSorter(imported).prepare()
    except CycleError as error:
        return error.args[1]
    return []


def test_there_is_no_import_cycle_between_packages():
    assert import_cycle((module, tree_of(module)) for module in PATHS) == []


@pytest.mark.parametrize(
    ("module", "planted"),
    [
        ("gateway.node.state", "if TYPE_CHECKING: from gateway.cluster.roster import Roster"),
        ("gateway.fix.session", "from gateway.core.venue import Venue"),
        ("matching.core.book", "def f(): from matching.linkage import hal"),
    ],
)
def test_the_check_sees_a_cycle(module, planted):
    trees = [
        (each, tree_of(each))
        for each in PATHS
        if is_within(each, "gateway.cluster", "gateway.core", "matching.linkage")
    ]

    assert import_cycle(trees) == []
    assert package_of(module) in import_cycle([*trees, (module, ast.parse(planted))])


def test_nothing_outside_the_cluster_package_imports_nats():
    names = [name for name in PATHS if is_within(name, "gateway") and not is_within(name, "gateway.cluster")]
    script = f"import sys, {', '.join(name for name in names if '__' not in name)}; sys.exit('nats' in sys.modules)"

    assert "gateway.server" in names
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT).returncode == 0
