"""The build cache's key changes with everything that compiled code can have built in, and with little else."""

import modulefinder
import runpy
import shutil
from pathlib import Path

import pytest

PROJECT = Path(__file__).parents[2]


@pytest.fixture
def checkout(tmp_path):
    for folder in ("gateway", "matching", "scripts"):
        shutil.copytree(PROJECT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(PROJECT / "requirements.lock", tmp_path)
    return tmp_path


def compiled(root):
    return runpy.run_path(str(root / "scripts" / "compiled.py"))


def key(root):
    return compiled(root)["build_directory"]().name


def append(path, text):
    path.write_text(f"{path.read_text()}{text}\n")


def test_the_key_covers_every_import_that_python_itself_finds():
    script = compiled(PROJECT)
    finder = modulefinder.ModuleFinder(path=[str(PROJECT)])
    for file in script["sources"]():
        finder.import_hook(file.removesuffix(".py").replace("/", "."))

    imported = {
        str(Path(module.__file__).relative_to(PROJECT)) for module in finder.modules.values() if module.__file__
    }

    assert imported > set(script["sources"]())
    assert imported <= set(script["inputs"]())


def test_the_key_is_the_same_in_every_checkout(checkout):
    assert key(checkout) == key(PROJECT)


@pytest.mark.parametrize(
    ("file", "outdates"),
    [
        ("matching/engine.py", True),
        ("gateway/dialect/away.py", True),  # not compiled, but a compiled module has its constant built in
        ("scripts/mypyc_build.py", True),
        ("requirements.lock", True),
        ("gateway/cli/__init__.py", False),
        ("gateway/tools/__init__.py", False),
    ],
)
def test_which_edits_outdate_a_build(checkout, file, outdates):
    before = key(checkout)

    append(checkout / file, "# edited")

    assert (key(checkout) != before) == outdates


@pytest.mark.parametrize(
    "statement",
    [
        "import gateway.far",
        "import os, gateway.far as far",
        "from gateway import far",
        "from gateway.far import LIMIT",
        "from gateway.far import *",
        "from gateway import (\n    near,  # (itself)\n    far,\n)",
        "from . import far",
        "from .far import LIMIT",
        "if TYPE_CHECKING:\n    from gateway.far import LIMIT",
    ],
)
def test_an_indirect_import_counts_however_it_is_written(checkout, statement):
    append(checkout / "matching" / "engine.py", "import gateway.near")
    (checkout / "gateway" / "near.py").write_text(f"{statement}\n")
    (checkout / "gateway" / "far.py").write_text("LIMIT = 1\n")
    before = key(checkout)

    (checkout / "gateway" / "far.py").write_text("LIMIT = 2\n")

    assert key(checkout) != before
