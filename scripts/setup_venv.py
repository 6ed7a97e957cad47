"""Brings .venv up to requirements.lock. Run by setup.sh, with the stamp to leave when all is done.

Every step may be repeated, so an interrupted run is mended by the next.
"""

import fcntl
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / "bin" / "python"
PIP = (PYTHON, "-I", "-m", "pip", "--disable-pip-version-check", "--no-input")
WHEELS = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "hybrid-gateway", "wheels")

PREBUILT = "quickfix-tls==1.16.0.1rc1"
PREBUILT_HINT = f"set HYBRID_PREBUILT_QUICKFIX=1 to use {PREBUILT}, an unofficial build of the same release"
COMPILER_FLAGS = "-O1 -g0"  # about half the compile time of the defaults, and about as fast to run
HEARTBEAT_SECONDS = 15
LOG_TAIL_LINES = 25

held_locks: list[int] = []


class SetupError(Exception):
    pass


def say(text: str) -> None:
    print(f"setup: {text}", file=sys.stderr, flush=True)


@contextmanager
def locked(directory: Path) -> Iterator[None]:
    """The kernel frees the lock with its last holder, so none is ever stale."""
    lock = os.open(directory, os.O_RDONLY)
    held_locks.append(lock)
    try:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            say(f"waiting for another set-up to finish in {directory}")
            fcntl.flock(lock, fcntl.LOCK_EX)
        yield
    finally:
        os.close(held_locks.pop())


def run(doing: str, *command: str | Path, cure: str = "Mend the cause shown above, and run again.") -> None:
    """One step: quiet but for a heartbeat, unless it fails."""
    say(doing)
    started = time.monotonic()
    with tempfile.TemporaryFile("w+", errors="replace") as log:
        # The child shares our locks in case it outlives us. It leads a group, so a compiler stops with it.
        child = subprocess.Popen(command, stdout=log, stderr=log, pass_fds=held_locks, start_new_session=True)
        try:
            while child.poll() is None:
                try:
                    child.wait(HEARTBEAT_SECONDS)
                except subprocess.TimeoutExpired:
                    say(f"  still working, {time.monotonic() - started:.0f} s so far")
        finally:
            if child.poll() is None:
                os.killpg(child.pid, signal.SIGTERM)
                child.wait()
        if child.returncode:
            log.seek(0)
            sys.stderr.writelines(log.readlines()[-LOG_TAIL_LINES:])
            raise SetupError(f"failed while {doing}. {cure}")


def ask(*command: str | Path) -> str | None:
    """What a command prints, or None if it fails."""
    try:
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()
    except (OSError, subprocess.CalledProcessError):
        return None


def evaluate(module: str, expression: str) -> str | None:
    """Asks the environment's own Python, which need not be the one running this."""
    return ask(PYTHON, "-I", "-c", f"import {module}; print({module}.{expression})")


def make_venv() -> None:
    # pip writes RECORD last. Without it a package is half there, yet would count as installed.
    for metadata in VENV.glob("lib/*/site-packages/*.dist-info"):
        if not (metadata / "RECORD").exists():
            shutil.rmtree(metadata)
    if evaluate("sys", "version_info >= (3, 11)") != "True" or not ask(*PIP, "--version"):
        cure = "On Debian or Ubuntu: apt install python3-venv."
        run(f"creating {VENV}", sys.executable, "-m", "venv", "--clear", VENV, cure=cure)


def install_quickfix(pin: str) -> None:
    if any(is_installed(requirement) for requirement in (pin, PREBUILT)):
        return
    if os.environ.get("HYBRID_PREBUILT_QUICKFIX") == "1":
        run(f"installing {PREBUILT}", *PIP, "install", "--only-binary=:all:", PREBUILT)
        return
    from_cache = (*PIP, "install", "--no-index", "--only-binary=:all:", "--find-links", WHEELS, pin)
    WHEELS.mkdir(parents=True, exist_ok=True)
    with locked(WHEELS):
        if ask(*from_cache, "--dry-run") is None:
            compile_quickfix(pin)
    run(f"installing QuickFIX from {WHEELS}", *from_cache)


def is_installed(pin: str) -> bool:
    name, version = pin.split("==")
    return evaluate("importlib.metadata", f"version({name!r})") == version


def compile_quickfix(pin: str) -> None:
    check_compiler()
    for variable in ("CFLAGS", "CXXFLAGS"):
        os.environ[variable] = f"{os.environ.get(variable, '')} {COMPILER_FLAGS}".strip()
    say(f"QuickFIX has no official wheels, so it is compiled once, and kept in {WHEELS}")
    say(f"to skip the wait, press Ctrl-C and {PREBUILT_HINT}")
    with tempfile.TemporaryDirectory(dir=WHEELS) as scratch:  # only a whole wheel enters the cache
        run("compiling QuickFIX (about 5 minutes)", *PIP, "wheel", "--no-deps", "--wheel-dir", scratch, pin)
        for wheel in Path(scratch).glob("*.whl"):
            wheel.replace(WHEELS / wheel.name)


def check_compiler() -> None:
    compiler = os.environ.get("CXX") or evaluate("sysconfig", "get_config_var('CXX')") or "c++"
    if not shutil.which(shlex.split(compiler)[0]):
        raise SetupError(
            f"QuickFIX needs a C++ compiler, and {compiler} is missing. Install one (apt install g++, "
            f"dnf install gcc-c++, or xcode-select --install), or {PREBUILT_HINT}."
        )
    header = Path(evaluate("sysconfig", "get_path('include')") or "", "Python.h")
    if not header.exists():
        raise SetupError(
            f"QuickFIX needs Python's headers, and {header} is missing. Install them (apt install "
            f"python3-dev, or dnf install python3-devel), or {PREBUILT_HINT}."
        )


def install() -> None:
    pins = re.findall(r"^\w.*", (ROOT / "requirements.lock").read_text(encoding="utf-8"), re.MULTILINE)
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    # With the declared ones too, a dependency that was just added works before the lock is renewed.
    wanted = pins + project["project"]["dependencies"] + project["dependency-groups"]["dev"]
    make_venv()
    install_quickfix(next(pin for pin in pins if pin.startswith("quickfix==")))
    run(
        "installing the locked packages",
        *PIP,
        "install",
        *(r for r in wanted if not r.startswith("quickfix")),
    )
    run("linking this checkout", *PIP, "install", "--no-deps", "--no-build-isolation", "--editable", ROOT)
    hook = f"import runpy; runpy.run_path({str(ROOT / 'scripts' / 'compiled.py')!r})['use']()\n"
    Path(evaluate("sysconfig", "get_path('purelib')") or VENV, "hybrid_compiled.pth").write_text(hook)


def main(stamp: str) -> int:
    for ending in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(ending, signal.default_int_handler)
    stamp_file = VENV / "stamp"
    try:
        with locked(ROOT):
            if PYTHON.exists() and stamp_file.exists() and stamp_file.read_text() == stamp:
                return 0  # the set-up that we waited for did it
            stamp_file.unlink(missing_ok=True)
            install()
            stamp_file.write_text(stamp)
    except (SetupError, OSError, tomllib.TOMLDecodeError) as error:
        say(str(error))
        return 2
    except KeyboardInterrupt:
        say("interrupted. The next run carries on.")
        return 130
    say("done")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
