"""Runs `hybrid` commands as a user does, each with a temporary directory of its own to leave clean."""

import os
import re
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

from tests.end_to_end import forked

PROJECT = Path(__file__).parents[2]
HYBRID = (sys.executable, "-m", "gateway")
FREE_PORTS = ("--fix-port", "0", "--http-port", "0")


def _options(directory):
    (directory / "tmp").mkdir(exist_ok=True)
    changes = {"TMPDIR": str(directory / "tmp"), "PYTHONPATH": str(PROJECT), "COLUMNS": "110", "TERM": "dumb"}
    return {"cwd": directory, "env": os.environ | changes}


def _can_fork(command):
    """The plain demo has a new interpreter, so that something shows that a whole start works."""
    return command[: len(HYBRID)] == HYBRID and command[len(HYBRID) :] != ("demo",)


def run(directory, *command):
    if _can_fork(command):
        return forked.run(command[len(HYBRID) :], **_options(directory))
    return subprocess.run(command, capture_output=True, text=True, timeout=60, **_options(directory))


@contextmanager
def started(directory, *command, until):
    """Yield the process and all that it has written, once that matches `until`."""
    log = directory / f"{time.monotonic_ns()}.log"
    with log.open("w") as file:
        if _can_fork(command):
            process = forked.Forked(command[len(HYBRID) :], log, log, **_options(directory))
        else:
            process = subprocess.Popen(command, stdout=file, stderr=file, **_options(directory))
    try:
        deadline = time.monotonic() + 60
        while not re.search(until, log.read_text()):
            assert process.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.02)
        yield process, log.read_text()
    finally:
        process.terminate()
        try:
            process.wait(15)
        finally:
            process.kill()
    assert "Traceback" not in log.read_text()


def openssl(directory, command):
    if not shutil.which("openssl"):
        pytest.skip("needs the openssl command")
    run(directory, "openssl", *command.split()).check_returncode()


def make_certificate(directory):
    """cert.pem, for 127.0.0.1 and signed by itself, and key.pem."""
    openssl(
        directory,
        "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem -subj /CN=test "
        "-addext subjectAltName=IP:127.0.0.1",
    )


def port(name, output):
    return int(re.search(rf"{name}=(\d+)", output)[1])
