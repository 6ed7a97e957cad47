"""Runs `hybrid` in a real process of its own, forked from one that has done the importing.

Importing is nine tenths of a start, and the suite starts hundreds of venues. Forks share their order of imports and
their hash seed, so tests that depend on either start a new interpreter instead.
"""

import ctypes
import multiprocessing
import operator
import os
import runpy
import signal
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from multiprocessing import reduction

_SERVER = multiprocessing.get_context("forkserver")
_SERVER.set_forkserver_preload([__name__, "tests.end_to_end.preloaded"])


class _Descriptor:
    """An open file, which multiprocessing hands to the fork."""

    def __init__(self, number):
        self.number = number

    def __reduce__(self):
        return operator.methodcaller("detach"), (reduction.DupFd(self.number),)


def _run(module, arguments, descriptors, directory, environment):
    os.chdir(directory)
    os.environ.clear()
    os.environ.update(environment)
    tempfile.tempdir = None  # so that it reads TMPDIR again
    for standard, given in enumerate(descriptors):
        os.dup2(given, standard)
        os.close(given)
    sys.stdin = os.fdopen(0, closefd=False)  # multiprocessing has closed the first
    sys.argv, status = [module, *arguments], 0
    try:
        runpy.run_module(module, run_name="__main__", alter_sys=True)
    except SystemExit as end:
        status = end.code or 0
    # multiprocessing would leave by os._exit, and so hide a crash in the interpreter's or QuickFIX's clean-up.
    ctypes.pythonapi.Py_Exit(status)


class Forked:
    """As much of `subprocess.Popen` as the tests use. A stream is PIPE, an open file, or a path to add output to."""

    def __init__(self, arguments, stdout, stderr, cwd, env=None, module="gateway", stdin=os.devnull, text=False):
        self.args = [*map(str, arguments)]
        with ExitStack() as theirs:

            def connect(stream, is_input=False):
                """The fork's end, and ours if it is a pipe."""
                ours = None
                if stream == subprocess.PIPE:
                    reading, writing = os.pipe()
                    own, stream = (writing, reading) if is_input else (reading, writing)
                    ours = os.fdopen(own, ("w" if is_input else "r") + ("t" if text else "b"))
                if not hasattr(stream, "fileno"):
                    stream = theirs.enter_context(open(stream, "rb" if is_input else "ab"))  # noqa: PTH123
                return _Descriptor(stream.fileno()), ours

            ends = connect(stdin, is_input=True), connect(stdout), connect(stderr)
            descriptors, (self.stdin, self.stdout, self.stderr) = zip(*ends, strict=True)
            given = (module, self.args, descriptors, cwd, dict(env or os.environ))
            self._process = _SERVER.Process(target=_run, args=given)
            self._process.start()
        self.pid = self._process.pid

    def __enter__(self):
        return self

    def __exit__(self, *_error):
        for pipe in filter(None, (self.stdout, self.stderr, self.stdin)):
            pipe.close()
        self.wait()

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
