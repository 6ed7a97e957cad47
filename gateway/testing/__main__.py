"""The process that a `Child` starts: `python -m gateway.testing venue`, or `away`.

Importing takes most of the start-up time, so it is done before the config is read. The venue then loads while
the stub does, even though its config has to wait for the stub's port.
"""

import asyncio
import gc
import sys


async def _venue() -> None:
    import msgspec

    from gateway.config.schema import Config
    from gateway.server import running

    async with running(msgspec.json.decode(_description(), type=Config)) as ports:
        await _serve(ports.fix, ports.http)


async def _away() -> None:
    import msgspec

    from gateway.support.process import listen
    from gateway.tools.away_stub.api import api
    from gateway.tools.away_stub.exchange import open_exchange
    from gateway.tools.away_stub.scenario import Scenario
    from gateway.web.guard import Policy
    from gateway.web.serving import serving

    scenario = msgspec.json.decode(_description(), type=Scenario)
    with listen(scenario.away.http_host, 0, "http_port") as listener:
        async with open_exchange(scenario) as (exchange, port), serving(api(exchange), listener, Policy()):
            await _serve(port, listener.getsockname()[1])


def _description() -> bytes:
    from gateway.support import logs

    logs.configure()
    line = sys.stdin.buffer.readline()
    if not line.endswith(b"\n"):  # the parent has gone already
        sys.exit()
    return line


async def _serve(fix_port: int, http_port: int) -> None:
    """Print the ports, and serve until standard input closes, which happens even if the parent is killed."""
    gc.freeze()
    gc.enable()
    print(fix_port, http_port, flush=True)
    await asyncio.to_thread(sys.stdin.buffer.read)


gc.disable()  # importing leaves little garbage, so collecting would only slow the start
sys.modules["rich"] = None  # type: ignore[assignment]  # structlog would load it, for tracebacks that we don't use
asyncio.run({"venue": _venue, "away": _away}[sys.argv[1]]())
