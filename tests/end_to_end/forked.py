"""Runs `hybrid` in a real process of its own, forked from one that has done the importing.

Importing is nine tenths of a start, and the suite starts hundreds of venues. Forks share their order of imports and
their hash seed, so tests that depend on either start a new interpreter instead.
"""

import ctypes
import multiprocessing
import os
import runpy
import signal
import subprocess
import sys
import tempfile

_SERVER = multiprocessing.get_context("forkserver")
_SERVER.set_forkserver_preload(
    [
        *(__name__, "gateway.cli", "gateway.server", "gateway.tools.built_in_venue", "gateway.tools.away_stub.api"),
        *("uvicorn.protocols.http.auto", "rich.table"),
    ]
)


def _run(module, arguments, output_paths, directory, environment):
    os.chdir(directory)
    os.environ.clear()
    os.environ.update(environment)
    tempfile.tempdir = None  # so that it reads TMPDIR again
    for descriptor, path in enumerate(output_paths, 1):
        file = os.open(path, os.O_WRONLY | os.O_APPEND | os.O_CREAT)
        os.dup2(file, descriptor)
        os.close(file)
    sys.argv, status = [module, *arguments], 0
    try:
        runpy.run_module(module, run_name="__main__", alter_sys=True)
    except SystemExit as end:
        status = end.code or 0
    # multiprocessing would leave by os._exit, and so hide a crash in the interpreter's or QuickFIX's clean-up.
    ctypes.pythonapi.Py_Exit(status)


class Forked:
    """As much of `subprocess.Popen` as the tests use. Its output is added to the files at two paths."""

    def __init__(self, arguments, stdout, stderr, cwd, env=None, module="gateway"):
        self.args = [*map(str, arguments)]
        given = (module, self.args, (stdout, stderr), cwd, dict(env or os.environ))
        self._process = _SERVER.Process(target=_run, args=given)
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

    def terminate(self):
        self.send_signal(signal.SIGTERM)


def run(arguments, cwd, env=None, timeout=60):
    """As `subprocess.run`, with the output captured as text."""
    with tempfile.NamedTemporaryFile("r") as stdout, tempfile.NamedTemporaryFile("r") as stderr:
        process = Forked(arguments, stdout.name, stderr.name, cwd, env)
        try:
            return subprocess.CompletedProcess(process.args, process.wait(timeout), stdout.read(), stderr.read())
        finally:
            process.kill()
