"""Installs the project as a user would, away from the checkout. Dependencies come from pip's index."""

import os
import subprocess
import sys
import venv
from pathlib import Path

import pytest

PROJECT = Path(__file__).parents[2]
WHEELS = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "hybrid-gateway", "wheels")
CACHED_QUICKFIX = f"quickfix-*-cp{sys.version_info.major}{sys.version_info.minor}-*.whl"

SHIPPED_FILES = """
from gateway.support import resources
print(*map(resources.dictionary_path, ["4.2", "4.4"]), resources.EXAMPLE_CONFIGS, sep="\\n")
"""


def run(*command, cwd):
    environment = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "HYBRID_PURE")}
    result = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True, timeout=400)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def built_wheel(scratch):
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", scratch, PROJECT, cwd=scratch)
    [wheel] = scratch.glob("*.whl")
    return wheel


def git_url(_scratch):
    if not (PROJECT / ".git").exists():
        pytest.skip("this copy is not a git repository")
    return f"git+{PROJECT.as_uri()}"


@pytest.mark.timeout(600)
def test_the_demo_runs_once_installed(subtests, tmp_path):
    """The first source goes into an empty venv. The second finds the dependencies there, which saves half the time."""
    if not any(WHEELS.glob(CACHED_QUICKFIX)):
        pytest.skip(f"{WHEELS} has no compiled QuickFIX, and compiling takes minutes")
    home, elsewhere = tmp_path / "venv", tmp_path / "elsewhere"
    elsewhere.mkdir()
    venv.create(home, symlinks=True)
    [packages] = home.glob("lib/*/site-packages")
    pip = (sys.executable, "-m", "pip", "--python", home / "bin" / "python")
    for source in (built_wheel, git_url):
        with subtests.test(source.__name__):
            if any(packages.glob("hybrid_gateway*")):
                run(*pip, "uninstall", "--yes", "hybrid-gateway", cwd=elsewhere)
            assert not any(packages.glob("gateway/**/*.py"))
            run(
                *(*pip, "install", "--no-compile", source(tmp_path), "--find-links", WHEELS),
                *("--only-binary", "quickfix", "--constraint", PROJECT / "requirements.lock"),
                cwd=elsewhere,
            )
            check_installed(home, packages, elsewhere)


def check_installed(home, packages, elsewhere):
    shipped = [Path(line) for line in run(home / "bin" / "python", "-c", SHIPPED_FILES, cwd=elsewhere).splitlines()]
    assert [path.exists() and path.is_relative_to(home) for path in shipped] == [True, True, True]
    assert not {"benchmarks", "config", "fix_spec", "scripts", "tests"} & {p.name for p in packages.iterdir()}

    assert run(home / "bin" / "hybrid", "--version", cwd=elsewhere).endswith("(compiled)\n")
    assert run(home / "bin" / "hybrid", "demo", cwd=elsewhere)
