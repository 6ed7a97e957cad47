"""Runs the stub as a child process.

The scenario goes down the child's standard input as one line of JSON, and the port comes back on its
standard output. The child stops when its input closes, which happens even if the parent is killed.
"""

import asyncio
import sys
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from pathlib import Path
from typing import Final

import msgspec
from msgspec.structs import replace

import gateway
from gateway.support.errors import UserError
from gateway.support.logs import LogFormat
from gateway.tools.away_stub.scenario import Scenario

_START_S: Final = 60
_STOP_S: Final = 5


@asynccontextmanager
async def away_process(scenario: Scenario, log_format: LogFormat = LogFormat.TEXT) -> AsyncIterator[int]:
    """Yield the free port on which the child listens. It logs only warnings, to our standard error."""
    child = await asyncio.create_subprocess_exec(
        *(sys.executable, "-m", "gateway", "away", "--child", "--log-format", log_format),
        stdin=asyncio.subprocess.PIPE,
        stdout=asyncio.subprocess.PIPE,
        cwd=Path(gateway.__file__).parent.parent,  # the user's directory may have a `gateway` of its own
        start_new_session=True,  # Ctrl-C reaches only the parent, which can then log out before the child ends
    )
    assert child.stdin and child.stdout
    try:
        child.stdin.write(msgspec.json.encode(replace(scenario, away=replace(scenario.away, port=0))) + b"\n")
        port = b""
        with suppress(TimeoutError):
            port = await asyncio.wait_for(child.stdout.readline(), _START_S)
        if not port:
            raise UserError("the stub away exchange did not start. Run `hybrid away --port 0` to see why.")
        yield int(port)
    finally:
        child.stdin.close()
        try:
            with suppress(TimeoutError):
                await asyncio.wait_for(child.wait(), _STOP_S)
        finally:
            if child.returncode is None:
                child.kill()
                await child.wait()
