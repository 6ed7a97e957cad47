"""The compiled path: the matcher and the FIX codec, built by mypyc from the same source that runs without it.

A wheel carries the result beside the source. A checkout never does, because an edit would leave it stale. There,
each build is kept in a cache under a hash of its source, and .venv imports this module at start-up to use the
build that matches the files as they are now. With none, or with HYBRID_PURE=1, the source runs as it is.

This module is imported by every Python in .venv, so it imports little until it has to build.
"""

import os
import re
import sys
import zlib
from collections.abc import Sequence
from importlib.machinery import EXTENSION_SUFFIXES, ExtensionFileLoader, ModuleSpec
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "hybrid-gateway", "compiled")

# What is compiled: these modules of the gateway, and all of the matcher but for the two lists below.
_GATEWAY = {
    "core": "clock sequencer venue",
    "dialect": "bounds dispatcher fast_parser instruments orders quotes reports tickets values versions",
    "fix": "acceptor connection framing gate messages meter receiver recent routing sender session sessions "
    "stamping store tagvalue versions",
    "journal": "checksums quote_traffic segment",
    "market_data": "book_image books",
}
# mypyc cannot compile a module that defines a msgspec Struct.
_STRUCTS = ("__init__", "commands", "events", "reasons", "records", "rules")
# These run too seldom to be worth the time that compiling them takes.
_SELDOM_RUN = (
    "administration",
    "corrections",
    "firm_quote",
    "format_1",
    "good_till_date",
    "indications",
    "kill_switch",
    "ledger",
    "listing",
    "multi_leg",
    "officials",
    "outcry",
    "pages",
    "past_links",
    "recorded_links",
    "recorded_trades",
    "rebuilding",
    "restoring",
    "revisions",
    "series_expiry",
    "suspension",
)

# The build also depends on its own recipe, and on the versions of mypyc and of the libraries whose types it reads.
_RECIPE = ("scripts/compiled.py", "scripts/mypyc_build.py", "requirements.lock")
_PACKAGES = ("gateway", "matching")
_IMPORT = r"import +(\((?:#.*\n|[^)])*\)|.*)"  # with the names that follow, in brackets or to the end of the line
_LIBRARY = "hybrid_gateway"  # the modules' shared code is in hybrid_gateway__mypyc
_BUILDS_KEPT = 8


def sources() -> list[str]:
    matcher = (path for path in sorted((ROOT / "matching").rglob("*.py")) if path.stem not in _STRUCTS + _SELDOM_RUN)
    gateway = (f"gateway/{package}/{name}.py" for package, names in _GATEWAY.items() for name in names.split())
    return [*(str(path.relative_to(ROOT)) for path in matcher), *gateway]


def _imports(file: str, text: str) -> list[str]:
    """The dotted names that a file imports. A pattern finds them, because parsing would slow every start-up."""
    found = []
    for match in re.finditer(_IMPORT, text):
        before = text[text.rfind("\n", 0, match.start()) + 1 : match.start()].split()
        origin = before[-1] if before[-2:-1] == ["from"] else ""
        if depth := len(origin) - len(origin.lstrip(".")):
            origin = ".".join([*file.split("/")[:-depth], origin[depth:]]).rstrip(".")
        if not origin or origin.startswith(_PACKAGES):
            found += [f"{origin}.{name}" if origin else name for name in re.findall(r"[\w.]+|\*", match[1])]
    return found


def inputs() -> dict[str, bytes]:
    """The compiled files and all of ours that they import, however indirectly, with their contents.

    Compiled code has the types and the constants of what it imports built in, so an edit to any of these outdates it.
    """
    modules = {}
    for package in _PACKAGES:
        for folder, _, names in os.walk(ROOT / package):
            prefix = folder.removeprefix(f"{ROOT}/")
            for file in (f"{prefix}/{name}" for name in names if name.endswith(".py")):
                modules[file.removesuffix(".py").removesuffix("/__init__").replace("/", ".")] = file
    found: dict[str, bytes] = {}
    waiting = [file.removesuffix(".py").replace("/", ".") for file in sources()]
    seen = {""}
    while waiting:
        name = waiting.pop()
        if name in seen:
            continue
        seen.add(name)
        waiting.append(name.rpartition(".")[0])  # importing a.b.c imports a.b
        if name in modules:
            file = modules[name]
            found[file] = (ROOT / file).read_bytes()
            waiting += _imports(file, found[file].decode(errors="replace"))
    return found


def build_directory() -> Path:
    """Where the build of the source as it is now belongs."""
    files = inputs() | {file: (ROOT / file).read_bytes() for file in _RECIPE}
    text = b"\0".join(file.encode() + b"\0" + files[file] for file in sorted(files))
    return CACHE / f"{zlib.crc32(text):08x}{zlib.adler32(text):08x}{EXTENSION_SUFFIXES[0].removesuffix('.so')}"


def build(target: Path) -> None:
    """Put the extension modules under `target`, all or none. Raises CalledProcessError with the compiler's words."""
    import shutil
    import subprocess
    import tempfile

    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=target.parent) as scratch:
        for package in _PACKAGES:
            shutil.copytree(ROOT / package, Path(scratch, package), ignore=shutil.ignore_patterns("__pycache__"))
        command = [sys.executable, str(ROOT / "scripts" / "mypyc_build.py"), _LIBRARY, *sources()]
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

    if os.environ.get("HYBRID_PURE") == "1" or build_directory().exists():
        return
    CACHE.mkdir(parents=True, exist_ok=True)
    fcntl.flock(os.open(CACHE, os.O_RDONLY), fcntl.LOCK_EX)
    target = build_directory()  # the source may have been edited, or built, while we waited for the lock
    if target.exists():
        return
    print("setup: compiling the matcher and the FIX codec (under two minutes; HYBRID_PURE=1 skips it)", file=sys.stderr)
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
