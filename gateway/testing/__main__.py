"""The process that a `Child` starts: `python -m gateway.testing venue`, or `away`.

Importing takes most of the start-up time, so it is done before the config is read. The venue then loads while
the stub does, even though its config has to wait for the stub's port.
"""

import asyncio
import gc
import sys
from contextlib import AsyncExitStack
from pathlib import Path


async def _venue() -> None:
    import msgspec

    from gateway.config.loading import with_all_series
    from gateway.config.schema import Config
    from gateway.server import running

    config = msgspec.json.decode(_description() or sys.exit(), type=Config)
    classes = tuple(with_all_series(Path("hybrid"), each) if each.market else each for each in config.classes)
    async with running(msgspec.structs.replace(config, classes=classes)) as ports:
        await _answer([ports.fix, ports.http])


async def _away() -> None:
    import msgspec

    from gateway.support.process import listen
    from gateway.tools.away_stub.api import api
    from gateway.tools.away_stub.exchange import Exchange, open_exchange
    from gateway.tools.away_stub.scenario import Scenario
    from gateway.web.guard import Policy
    from gateway.web.serving import serving

    async with AsyncExitStack() as stack:
        line = _description()
        while line:  # each is a group of stubs that share a router
            group: list[Exchange] = []
            ports = []
            for scenario in msgspec.json.decode(line, type=list[Scenario]):
                listener = stack.enter_context(listen(scenario.away.http_host, 0, "http_port"))
                exchange, port = await stack.enter_async_context(open_exchange(scenario))
                group.append(exchange)
                await stack.enter_async_context(serving(api(exchange, group), listener, Policy()))
                ports += [port, listener.getsockname()[1]]
            line = await _answer(ports)


def _description() -> bytes:
    """The next line of standard input. It is empty once that has closed, which happens even if the parent is killed."""
    line = sys.stdin.buffer.readline()
    return line if line.endswith(b"\n") else b""


async def _answer(ports: list[int]) -> bytes:
    """Print the ports, and serve until the next description comes."""
    gc.freeze()
    gc.enable()
    print(*ports, flush=True)
    return await asyncio.to_thread(_description)


async def _main() -> None:
    from gateway.support import logs

    logs.configure()
    await {"venue": _venue, "away": _away}[sys.argv[1]]()


gc.disable()  # importing leaves little garbage, so collecting would only slow the start
sys.modules["rich"] = None  # type: ignore[assignment]  # structlog would load it, for tracebacks that we don't use
asyncio.run(_main())
