"""Another version of the product, for `--against`: a checkout that is set up, or a commit of this repository."""

import os
import subprocess
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Final, NamedTuple

PROJECT: Final = Path(__file__).parent.parent

_POINTING_AT_US: Final = ("PYTHONPATH", "HYBRID_VENV")


class Unusable(Exception):
    """The version cannot be found or run."""


class Version(NamedTuple):
    name: str
    python: Path
    environment: dict[str, str]

    def is_compiled(self) -> bool:
        command = [str(self.python), "-P", "-m", "gateway", "--version"]
        return b"(compiled)" in _output(command, f"{self.name} does not run", self.environment)


def find(commit_or_checkout: str, repository: Path = PROJECT) -> Version:
    """A checkout is only read. A commit is exported into the cache folder, and set up by its own scripts."""
    environment = {name: value for name, value in os.environ.items() if name not in _POINTING_AT_US}
    if Path(commit_or_checkout).is_dir():
        return _of_checkout(Path(commit_or_checkout).resolve(), environment)
    commit = _commit(repository, commit_or_checkout)
    checkout = _exported(repository, commit)
    set_up = subprocess.run([checkout / "scripts/hybrid", "--version"], env=environment, stdout=subprocess.DEVNULL)
    if set_up.returncode:
        raise Unusable(f"the set-up of {checkout} failed, for the reason above")
    return Version(commit[:7], checkout / ".venv/bin/python", environment)


def _of_checkout(checkout: Path, environment: dict[str, str]) -> Version:
    python = checkout / ".venv/bin/python"
    if not python.exists():
        raise Unusable(f"{checkout} is not set up. Run its scripts/hybrid --version first")
    name = _commit(checkout, "HEAD")[:7] if (checkout / ".git").exists() else checkout.name
    version = Version(name, python, environment | {"PYTHONDONTWRITEBYTECODE": "1"})
    if "XDG_CACHE_HOME" in environment and not version.is_compiled():
        del version.environment["XDG_CACHE_HOME"]  # its build may be in the default cache folder
    return version


def _commit(repository: Path, name: str) -> str:
    command = ["git", "-C", str(repository), "rev-parse", "--verify", "--quiet", "--end-of-options"]
    return _output([*command, f"{name}^{{commit}}"], f"{name!r} is neither a folder nor a commit").decode().strip()


def _exported(repository: Path, commit: str) -> Path:
    checkout = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "hybrid-gateway", "versions", commit)
    if not checkout.exists():
        checkout.parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(dir=checkout.parent) as scratch:  # so that an interrupted export is never used
            archive, files = Path(scratch, "commit.tar"), Path(scratch, "files")
            files.mkdir()
            _output(["git", "-C", repository, "archive", "-o", archive, commit], f"{commit} cannot be exported")
            _output(["tar", "-xf", archive, "-C", files], f"{commit} cannot be unpacked")
            files.rename(checkout)
    return checkout


def _output(command: Sequence[str | Path], failure: str, environment: dict[str, str] | None = None) -> bytes:
    try:
        return subprocess.run(command, env=environment, capture_output=True, check=True).stdout
    except subprocess.CalledProcessError as error:
        raise Unusable(f"{failure}. {error.stderr.decode()[-500:]}".strip()) from None
    except OSError as error:
        raise Unusable(f"{failure}. {error}") from None
