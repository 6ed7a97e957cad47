"""Runs `hybrid` in a real process of its own, forked from one that has done the importing.

Importing is nine tenths of a start, and the suite starts hundreds of venues. Forks share their order of imports and
their hash seed, so tests that depend on either start a new interpreter instead.
"""

import ctypes
import multiprocessing
import os
import signal
import subprocess
import sys

_SERVER = multiprocessing.get_context("forkserver")
_SERVER.set_forkserver_preload(
    [__name__, "gateway.cli", "gateway.server", "gateway.tools.built_in_venue", "uvicorn.protocols.http.auto"]
)


def _run(arguments, log_path, directory, environment):
    os.chdir(directory)
    os.environ.clear()
    os.environ.update(environment)
    log = os.open(log_path, os.O_WRONLY | os.O_APPEND | os.O_CREAT)
    os.dup2(log, 1)
    os.dup2(log, 2)
    os.close(log)
    sys.argv = ["hybrid", *arguments]

    from gateway.cli import main

    try:
        main()
    except SystemExit as end:
        status = end.code or 0
    # multiprocessing would leave by os._exit, and so hide a crash in the interpreter's or QuickFIX's clean-up.
    ctypes.pythonapi.Py_Exit(status)


class Forked:
    """As much of `subprocess.Popen` as the tests use. Both kinds of output are added to the log."""

    def __init__(self, arguments, log_path, directory):
        self.args = [*map(str, arguments)]
        self._process = _SERVER.Process(target=_run, args=(self.args, log_path, directory, dict(os.environ)))
        self._process.start()
        self.pid = self._process.pid

    def poll(self):
        return self._process.exitcode

    def wait(self, timeout=None):
        self._process.join(timeout)
        if self.poll() is None:
            raise subprocess.TimeoutExpired(self.args, timeout)
        return self.poll()

    def send_signal(self, number):
        if self.poll() is None:
            os.kill(self.pid, number)

    def kill(self):
        self.send_signal(signal.SIGKILL)
