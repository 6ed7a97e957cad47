"""The compiled path: the matcher and the FIX codec, built by mypyc from the same source that runs without it.

A wheel carries the result beside the source. A checkout never does, because an edit would leave it stale. There,
each build is kept in a cache under a hash of its source, and .venv imports this module at start-up to use the
build that matches the files as they are now. With none, or with HYBRID_PURE=1, the source runs as it is.

This module is imported by every Python in .venv, so it imports little until it has to build.
"""

import os
import sys
import zlib
from collections.abc import Sequence
from importlib.machinery import EXTENSION_SUFFIXES, ExtensionFileLoader, ModuleSpec
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "hybrid-gateway", "compiled")

_CODEC = (
    "gateway/dialect/fast_parser.py",
    *(f"gateway/fix/{name}.py" for name in ("framing", "messages", "meter", "recent", "store", "tagvalue", "versions")),
    *(f"gateway/fix/{name}.py" for name in ("acceptor", "gate", "connection", "session", "sessions")),
    *(
        f"gateway/dialect/{name}.py"
        for name in (
            "bounds",
            "dispatcher",
            "instruments",
            "orders",
            "quotes",
            "reports",
            "fast_parser",
            "tickets",
            "values",
            "versions",
        )
    ),
    *(f"gateway/market_data/{name}.py" for name in ("books", "book_image")),
    *(f"gateway/core/{name}.py" for name in ("clock", "sequencer", "venue")),
)
# Compiled code has the types and constants of what it imports built in
_IMPORTED = (
    *(f"gateway/fix/{name}.py" for name in ("binding", "limits", "tap")),
    *(f"gateway/journal/{name}.py" for name in ("recorder", "records")),
    "gateway/config/schema.py",
    "gateway/market_data/subscriptions.py",
)
# mypyc cannot compile these
_STRUCTS = ("__init__", "commands", "events", "reasons", "records", "rules")
_SELDOM_RUN = (
    "corrections",
    "format_1",
    "officials",
    "indications",
    "listing",
    "multi_leg",
    "outcry",
    "restoring",
    "saving",
)  # not worth the wait
_LIBRARY = "hybrid_gateway"  # the modules' shared code is in hybrid_gateway__mypyc
_BUILDS_KEPT = 8


def sources() -> list[str]:
    matcher = (path for path in sorted((ROOT / "matching").rglob("*.py")) if path.stem not in _STRUCTS + _SELDOM_RUN)
    return [*(str(path.relative_to(ROOT)) for path in matcher), *_CODEC]


def build_directory() -> Path:
    """Where the build of the source as it is now belongs."""
    paths = [Path(__file__), *sorted((ROOT / "matching").rglob("*.py")), *(ROOT / name for name in _CODEC + _IMPORTED)]
    text = b"\0".join(path.read_bytes() for path in paths)
    return CACHE / f"{zlib.crc32(text):08x}{zlib.adler32(text):08x}{EXTENSION_SUFFIXES[0].removesuffix('.so')}"


def build(target: Path) -> None:
    """Put the extension modules under `target`, all or none. Raises CalledProcessError with the compiler's words."""
    import shutil
    import subprocess
    import tempfile

    script = (
        "from mypyc.build import mypycify; from setuptools import setup\n"
        f"arguments = ['--config-file=', '--ignore-missing-imports', '--follow-imports=silent', *{sources()!r}]\n"
        f"modules = mypycify(arguments, opt_level='2', debug_level='0', group_name={_LIBRARY!r})\n"
        "setup(name='hybrid', packages=[], ext_modules=modules, script_args=['build_ext', '--build-lib', 'out'])"
    )
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=target.parent) as scratch:
        for package in ("gateway", "matching"):
            shutil.copytree(ROOT / package, Path(scratch, package), ignore=shutil.ignore_patterns("__pycache__"))
        command = [sys.executable, "-c", script]
        subprocess.run(command, cwd=scratch, check=True, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        Path(scratch, "out").rename(target)


class _Finder:
    """Takes a module from the matching build, if it would otherwise come from this checkout."""

    def __init__(self) -> None:
        self._directory: Path | None = None

    def find_spec(self, name: str, path: Sequence[str] | None, _target: object = None) -> ModuleSpec | None:
        is_ours = name.startswith(("matching.", "gateway.")) and path and ROOT in Path(path[0]).resolve().parents
        if not (is_ours or (self._directory and name == f"{_LIBRARY}__mypyc")):
            return None
        self._directory = self._directory or build_directory()
        file = self._directory / f"{name.replace('.', '/')}{EXTENSION_SUFFIXES[0]}"
        if not file.exists():
            return None
        spec = ModuleSpec(name, ExtensionFileLoader(name, str(file)), origin=str(file))
        spec.has_location = True
        return spec


def use() -> None:
    if os.environ.get("HYBRID_PURE") != "1":
        sys.meta_path.insert(0, _Finder())


def main() -> None:
    """Build for the checkout, unless that has been done."""
    import fcntl
    import shutil
    import subprocess

    target = build_directory()
    if target.exists() or os.environ.get("HYBRID_PURE") == "1":
        return
    CACHE.mkdir(parents=True, exist_ok=True)
    fcntl.flock(os.open(CACHE, os.O_RDONLY), fcntl.LOCK_EX)
    if target.exists():
        return
    print(
        "setup: compiling the matcher and the FIX codec (two or three minutes; HYBRID_PURE=1 skips it)", file=sys.stderr
    )
    try:
        build(target)
    except subprocess.CalledProcessError as error:
        print(
            *error.stdout.splitlines()[-15:], "setup: that failed, so the slower source runs", sep="\n", file=sys.stderr
        )
    for old in sorted(CACHE.iterdir(), key=lambda path: path.stat().st_mtime)[:-_BUILDS_KEPT]:
        shutil.rmtree(old)


if __name__ == "__main__":
    main()
