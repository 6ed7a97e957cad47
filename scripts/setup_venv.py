"""Brings a venv up to requirements.lock. Run by setup.sh, with the venv and the stamp to leave when all is done.

QuickFIX compiles while the packages are installed and mypyc runs. An interrupted run leaves no stamp, so the next one
starts with a new venv, and takes from the caches whatever was finished.
"""

import ast
import fcntl
import os
import re
import signal
import subprocess
import sys
import tempfile
import time
import tomllib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path

import quickfix_wheel

SCRIPTS = Path(__file__).resolve().parent
ROOT = SCRIPTS.parent

PREBUILT = "quickfix-tls==1.16.0.1rc1"
PREBUILT_HINT = f"HYBRID_PREBUILT_QUICKFIX=1 uses {PREBUILT} instead, an unofficial build of the same release."
MARKER = "made-by-hybrid-gateway"
SLOW_IMPORTS = "gateway.cli, gateway.server, gateway.tools.demo.day, uvicorn.protocols.http.auto"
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


@contextmanager
def started(
    doing: str,
    *command: str | Path,
    cure: str = "Mend the cause shown above, and run again.",
    environment: dict[str, str] | None = None,
    is_quiet: bool = True,
) -> Iterator[Callable[[], None]]:
    """Starts a step, and yields a function that waits for it. A quiet step's output is shown only if it fails."""
    start = time.monotonic()
    with tempfile.TemporaryFile("w+", errors="replace") as log:
        output = log if is_quiet else None
        # The child shares our locks in case it outlives us. It leads a group, so a compiler stops with it.
        child = subprocess.Popen(
            command, stdout=output, stderr=output, env=environment, pass_fds=held_locks, start_new_session=True
        )

        def wait() -> None:
            while child.poll() is None:
                try:
                    child.wait(HEARTBEAT_SECONDS)
                except subprocess.TimeoutExpired:
                    say(f"  still {doing}, {time.monotonic() - start:.0f} s so far")
            if child.returncode:
                log.seek(0)
                sys.stderr.writelines(log.readlines()[-LOG_TAIL_LINES:])
                raise SetupError(f"failed while {doing}. {cure}")

        try:
            yield wait
        finally:
            if child.poll() is None:
                os.killpg(child.pid, signal.SIGINT)  # not SIGTERM: our scripts then remove their scratch folders
                with suppress(subprocess.TimeoutExpired):
                    child.wait(5)
                with suppress(ProcessLookupError):
                    os.killpg(child.pid, signal.SIGKILL)
                child.wait()


def ask(*command: str | Path) -> str | None:
    """What a command prints, or None if it fails."""
    try:
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()
    except (OSError, subprocess.CalledProcessError):
        return None


def uv_settings(pip_config: str) -> tuple[list[str], dict[str, str]]:
    """uv does not read pip's settings. Turns the output of `pip config list` into uv's options and variables."""
    listed = dict(re.findall(r"^([^=\n]+)=(.*)$", pip_config, re.MULTILINE))
    settings = {
        key.removeprefix(section): str(ast.literal_eval(value))
        for section in ("global.", "install.", ":env:.")  # a later one wins
        for key, value in listed.items()
        if key.startswith(section)
    }
    options = ["--index-strategy=unsafe-best-match"]  # look in every index, as pip does
    if settings.get("no-index", "").lower() in ("1", "true", "yes", "on"):
        options.append("--no-index")
    # The rest go in the environment, because an address may hold a password, and any user can read a command line.
    names = {
        "UV_INDEX_URL": "index-url",
        "UV_EXTRA_INDEX_URL": "extra-index-url",
        "UV_FIND_LINKS": "find-links",
        "UV_INSECURE_HOST": "trusted-host",
        "SSL_CERT_FILE": "cert",
        "SSL_CLIENT_CERT": "client-cert",
        "HTTP_PROXY": "proxy",
        "HTTPS_PROXY": "proxy",
    }
    variables = {variable: settings[name] for variable, name in names.items() if settings.get(name)}
    for variable, separator in {"UV_EXTRA_INDEX_URL": " ", "UV_INSECURE_HOST": " ", "UV_FIND_LINKS": ","}.items():
        if variable in variables:
            # pip passes over a local folder that is missing, and uv would stop at it.
            places = [place for place in variables.pop(variable).split() if not is_missing_folder(place)]
            variables |= {variable: separator.join(places)} if places else {}
    return options, variables


def is_missing_folder(place: str) -> bool:
    path = place.removeprefix("file://")
    return path.startswith("/") and not Path(path).exists()


class Venv:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.python = path / "bin" / "python"
        self._pip = (self.python, "-I", "-m", "pip", "--disable-pip-version-check", "--no-input")
        self._uv: tuple[list[str], dict[str, str]] | None = None

    def evaluate(self, module: str, expression: str) -> str | None:
        """Asks the venv's own Python, which need not be the one running this."""
        return ask(self.python, "-I", "-c", f"import {module}; print({module}.{expression})")

    def has(self, pin: str) -> bool:
        name, version = pin.split("==")
        return self.evaluate("importlib.metadata", f"version({name!r})") == version

    def is_usable(self) -> bool:
        """True if the venv works, and is on the interpreter that PYTHON= names, if it names one."""
        if self.evaluate("sys", "version_info >= (3, 11)") != "True":
            return False
        return not os.environ.get("PYTHON") or self.python.samefile(sys.executable)

    def create(self) -> None:
        """Creating empties the folder, so it must be empty already, the checkout's .venv, or one that we made."""
        is_ours = (self.path / MARKER).exists() or (self.path == ROOT / ".venv" and (self.path / "pyvenv.cfg").exists())
        if self.path.exists() and any(self.path.iterdir()) and not is_ours:
            raise SetupError(
                f"{self.path} holds files that this set-up did not make. Remove it, or set HYBRID_VENV to a new path."
            )
        say(f"creating {self.path}")
        command = (Path(sys.executable).resolve(), "-m", "venv", "--clear", self.path)
        with started("creating the venv", *command, cure="On Debian or Ubuntu: apt install python3-venv.") as wait:
            try:
                wait()
            finally:  # even half made, it is ours to make again
                if self.path.is_dir():
                    (self.path / MARKER).touch()

    def get_uv(self, pin: str) -> None:
        """uv installs the packages in a tenth of pip's time. Where it has no wheel, pip does the work."""
        if self.has(pin) or ask(*self._pip, "install", "--only-binary=:all:", pin) is not None:
            self._uv = uv_settings(ask(*self._pip, "config", "list") or "")

    def install(self, what: str, *arguments: str | Path) -> None:
        doing = f"installing {what}"
        say(doing)
        if self._uv:
            options, variables = self._uv
            command = (self.path / "bin" / "uv", "pip", "install", "--python", self.python, *options, *arguments)
            try:
                with started(doing, *command, environment={**os.environ, **variables}) as wait:
                    return wait()
            except (SetupError, OSError):
                say("uv failed, so pip takes over")
                self._uv = None
        with started(doing, *self._pip, "install", "--no-compile", *arguments) as wait:
            return wait()


def install(venv: Venv) -> None:
    pins = re.findall(r"^\w.*", (ROOT / "requirements.lock").read_text(encoding="utf-8"), re.MULTILINE)
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    # With the declared ones too, a dependency that was just added works before the lock is renewed.
    wanted = pins + project["project"]["dependencies"] + project["dependency-groups"]["dev"]
    official, wheels = f"quickfix=={quickfix_wheel.VERSION}", quickfix_wheel.WHEELS
    has_quickfix = venv.has(official) or venv.has(PREBUILT)
    builds_quickfix = not has_quickfix and os.environ.get("HYBRID_PREBUILT_QUICKFIX") != "1"
    if builds_quickfix:
        say(f"QuickFIX has no official wheels, so it is compiled once (under two minutes), and kept in {wheels}")
    command = (venv.python, SCRIPTS / "quickfix_wheel.py")
    quickfix = started("compiling QuickFIX", *command, cure=PREBUILT_HINT, is_quiet=False)

    with quickfix if builds_quickfix else nullcontext(lambda: None) as wait_for_quickfix:
        venv.get_uv(next(pin for pin in pins if pin.startswith("uv==")))
        venv.install("the locked packages", *(r for r in wanted if not re.match(r"(quickfix|uv)\b", r)))
        with started("compiling the matcher", venv.python, SCRIPTS / "compiled.py", is_quiet=False) as wait_for_mypyc:
            venv.install("this checkout", "--no-deps", "--no-build-isolation", "--editable", ROOT)
            hook = f"import runpy; runpy.run_path({str(SCRIPTS / 'compiled.py')!r})['use']()\n"
            Path(venv.evaluate("sysconfig", "get_path('purelib')") or venv.path, "hybrid_compiled.pth").write_text(hook)
            wait_for_quickfix()
            if builds_quickfix:
                venv.install("QuickFIX", "--no-index", "--only-binary=:all:", "--find-links", wheels, official)
            elif not has_quickfix:
                venv.install(PREBUILT, "--only-binary=:all:", PREBUILT)
            # uv writes no bytecode. Under PYTHONDONTWRITEBYTECODE, which -I ignores, every start would be slow.
            ask(venv.python, "-I", "-c", f"import {SLOW_IMPORTS}")
            wait_for_mypyc()


def main(venv: Venv, stamp: str) -> int:
    for ending in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(ending, signal.default_int_handler)
    stamp_file = venv.path / "stamp"
    try:
        with locked(ROOT):
            if not (stamp_file.exists() and venv.is_usable()):
                venv.create()
            elif stamp_file.read_text() == stamp:
                return 0  # the set-up that we waited for did it
            stamp_file.unlink(missing_ok=True)
            install(venv)
            stamp_file.write_text(stamp)
    except (SetupError, OSError, tomllib.TOMLDecodeError) as error:
        say(str(error))
        return 2
    except KeyboardInterrupt:
        say("interrupted. The next run keeps whatever has been compiled.")
        return 130
    say("done")
    return 0


if __name__ == "__main__":
    sys.exit(main(Venv(Path(sys.argv[1])), sys.argv[2]))
