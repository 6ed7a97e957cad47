"""Runs a firm's own command once for each step that its client has to take."""

import json
import os
import signal
import subprocess
import tempfile
import time
from contextlib import suppress
from typing import IO, Final

from gateway.tools.certify.remote import Json

_TIMEOUT_S: Final = 30
_ENGINE_S: Final = 0.5  # a FIX engine's time to send a session message by itself, before the driver is told
_SHOWN_BYTES: Final = 2000  # the end of its output, where a traceback names the error

_Place = tuple[str, int, int, str]


class Driver:
    def __init__(self, command: str, timeout_s: float | None = None) -> None:
        self._command = command
        self._timeout_s = timeout_s or _TIMEOUT_S
        self._done: set[_Place] = set()
        self._first_seen_s: dict[_Place, float] = {}

    def is_due(self, step: Json | None) -> bool:
        if step is None or _place(step) in self._done:
            return False
        first_seen_s = self._first_seen_s.setdefault(_place(step), time.monotonic())
        return step["action"] != "wait" or time.monotonic() - first_seen_s > _ENGINE_S

    def run(self, step: Json) -> str | None:
        """Run the command to its end. Return what went wrong, if anything did."""
        self._done.add(_place(step))
        # Files, not pipes: the command need not read its input, and may leave a client running that holds its output.
        with tempfile.TemporaryFile() as given, tempfile.TemporaryFile() as output:
            given.write(f"{json.dumps(step)}\n".encode())
            given.seek(0)
            process = subprocess.Popen(
                self._command, shell=True, stdin=given, stdout=output, stderr=output, start_new_session=True
            )
            try:
                status = process.wait(self._timeout_s)
            except subprocess.TimeoutExpired:
                status = None
            finally:
                if process.poll() is None:
                    with suppress(ProcessLookupError):
                        os.killpg(process.pid, signal.SIGKILL)  # the shell, and all that it started
                    process.wait()
            return None if status == 0 else f"{self._trouble(status, step['step'])} {_last_words(output)}"

    def _trouble(self, status: int | None, number: int) -> str:
        if status is None:
            what = f"The driver was still running after {self._timeout_s:g} s at step {number}, and was killed."
            return f"{what} It should exit once it has told the client what to do; or give a longer --driver-timeout."
        how = f"was ended by signal {-status}" if status < 0 else f"exited with status {status}"
        cure = "Check the command's path and permissions." if status in (126, 127) else "It must exit with 0."
        return f"The driver {how} at step {number}. {cure}"


def _place(step: Json) -> _Place:
    """Two steps may ask for the same message, so a step is known by its place and not by its content."""
    return step["case"], step["attempt"], step["step"], step["action"]  # a step may first need a Logon


def _last_words(output: IO[bytes]) -> str:
    size = output.seek(0, os.SEEK_END)
    output.seek(max(0, size - _SHOWN_BYTES))
    text = output.read(_SHOWN_BYTES).decode(errors="replace").strip()
    return f"Its output:\n{'...' * (size > _SHOWN_BYTES)}{text}" if text else "It printed nothing."
