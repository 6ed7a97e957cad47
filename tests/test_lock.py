import runpy
import tomllib
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

PROJECT = Path(__file__).parent.parent


def test_the_lock_pins_every_declared_dependency():
    lines = (PROJECT / "requirements.lock").read_text().splitlines()
    pins = [Requirement(line) for line in lines if not line.startswith("#")]
    locked = {pin.name: str(pin.specifier).removeprefix("==") for pin in pins}
    project = tomllib.loads((PROJECT / "pyproject.toml").read_text())

    for wanted in map(Requirement, project["project"]["dependencies"] + project["dependency-groups"]["dev"]):
        version = locked.get(canonicalize_name(wanted.name))
        assert version and version in wanted.specifier, f"{wanted}: run the command atop requirements.lock"


def test_the_quickfix_that_is_compiled_is_the_locked_one():
    version = runpy.run_path(str(PROJECT / "scripts" / "quickfix_wheel.py"))["VERSION"]

    assert f"quickfix=={version}" in (PROJECT / "requirements.lock").read_text().splitlines()
