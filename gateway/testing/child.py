"""The venue or its stubs as a child process, seen from the test. The process runs __main__.py."""

import json
import os
import selectors
import subprocess
import sys
from contextlib import closing, suppress
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from typing import Any, Final, Literal, NamedTuple

import gateway

HOST: Final = "127.0.0.1"

_PATIENCE_S: Final = 60


class VenueError(Exception):
    """The venue or the stub refused a description or a request, or did not answer."""


class Listener(NamedTuple):
    """A venue or a stub that is listening."""

    name: str  # for error messages
    fix_port: int
    http_port: int

    def request(self, method: str, path: str, body: dict[str, Any] | None = None) -> Any:
        text = None if body is None else json.dumps(body, default=str)  # a Decimal is sent as a string, as prices are
        try:
            with closing(HTTPConnection(HOST, self.http_port, timeout=_PATIENCE_S)) as connection:
                connection.request(method, path, text, {"Content-Type": "application/json"})
                response = connection.getresponse()
                content = response.read().decode()
        except (OSError, HTTPException) as error:
            raise VenueError(f"{self.name} did not answer {method} {path}: {error}") from None
        answer = json.loads(content) if "json" in response.getheader("Content-Type", "") else content
        if response.status >= 400:
            why = f"{answer['code']}: {answer['detail']}" if isinstance(answer, dict) else answer
            raise VenueError(f"{self.name} refused {method} {path}: {why}")
        return answer


class Child:
    """A child process that starts importing at once, and listens when `serve` gives it a config or some scenarios."""

    def __init__(self, name: Literal["venue", "away"], directory: Path) -> None:
        self._name = "the venue" if name == "venue" else "the stub away exchange"
        self._log = directory / f"{name}.log"
        with self._log.open("wb") as log:
            self._process = subprocess.Popen(
                (sys.executable, "-m", "gateway.testing", name),
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                cwd=Path(gateway.__file__).parent.parent,  # the user's directory may have a `gateway` of its own
                env=os.environ | {"TMPDIR": str(directory)},  # so that a kill leaves nothing elsewhere
                start_new_session=True,  # so that Ctrl-C, as at a debugger's prompt, reaches only pytest
            )

    def serve(self, description: bytes) -> list[Listener]:
        source, answer = self._process.stdin, self._process.stdout
        assert source and answer
        with suppress(BrokenPipeError):  # its log will say why
            source.write(description + b"\n")
            source.flush()
        with selectors.DefaultSelector() as selector:
            selector.register(answer, selectors.EVENT_READ)
            ports = answer.readline().split() if selector.select(_PATIENCE_S) else []
        if not ports:
            raise VenueError(f"{self._name} did not start:\n{self._log.read_text(errors='replace')}")
        return [Listener(self._name, int(fix), int(http)) for fix, http in zip(ports[::2], ports[1::2], strict=True)]

    def close(self) -> None:
        """Kill the process: it has nothing worth saving, and a graceful stop could hang."""
        with suppress(BrokenPipeError), self._process:
            self._process.kill()
