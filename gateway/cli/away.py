"""`hybrid away [SCENARIO]`."""

import asyncio
import logging
import sys
from contextlib import AsyncExitStack
from pathlib import Path
from typing import Annotated, get_args

import msgspec
import structlog
import typer

from gateway.config.reading import read_toml
from gateway.support import logs
from gateway.support.errors import UserError
from gateway.support.logs import LogFormat
from gateway.support.process import listen, stop_on_signals
from gateway.tools.away_stub.scenario import Scenario, built_in
from gateway.tools.away_stub.versions import Version

log = structlog.get_logger()


def away(
    scenario: Annotated[
        Path | None, typer.Argument(help="A TOML file of quotes and rules. Without one: a few XYZ series.")
    ] = None,
    port: Annotated[
        int | None,
        typer.Option(min=0, max=65535, help="Overrides the scenario's port; 0 picks a free one."),
    ] = None,
    http_port: Annotated[
        int | None,
        typer.Option(min=0, max=65535, help="Serve the stub's HTTP API on this port; 0 picks a free one."),
    ] = None,
    fix: Annotated[
        str | None,
        typer.Option(metavar="4.2|4.4", help="Take only this FIX version. Without it: that of each Logon."),
    ] = None,
    log_format: Annotated[LogFormat, typer.Option(help="How to write the log.")] = LogFormat.TEXT,
    child: Annotated[bool, typer.Option("--child", hidden=True)] = False,  # see gateway.tools.away_stub.process
) -> None:
    """Run a stub away exchange, which quotes and answers a router's orders as its scenario says."""
    logs.configure(log_format, logging.WARNING if child else logging.INFO)
    if child:
        line = sys.stdin.buffer.readline()
        if not line.endswith(b"\n"):  # the parent has gone already
            return
        chosen = msgspec.json.decode(line, type=Scenario)
    elif scenario:
        chosen = read_toml(scenario, Scenario)
    else:
        chosen = built_in()
        log.info("no scenario given", quoting=",".join(quote.symbol for quote in chosen.quotes))
    if port is not None:
        chosen.away = msgspec.structs.replace(chosen.away, port=port)
    if http_port is not None:
        chosen.away = msgspec.structs.replace(chosen.away, http_port=http_port)
    if fix is not None:
        if fix not in get_args(Version):
            raise UserError(f"--fix {fix[:20]}: the stub speaks {' and '.join(get_args(Version))}. Name one of them.")
        chosen.away = msgspec.structs.replace(chosen.away, fix=fix)
    for number, rule in enumerate(chosen.rules, 1):
        if rule.hold and chosen.away.http_port is None:
            raise UserError(
                f"{scenario}, [[rule]] {number}, hold: only the HTTP API can release an answer. "
                "Set http_port in [away], or give --http-port."
            )
    asyncio.run(_run(chosen, child))


async def _run(scenario: Scenario, is_child: bool) -> None:
    from gateway.tools.away_stub.exchange import open_exchange  # imported here because QuickFIX is slow to load

    stop = stop_on_signals()
    away = scenario.away
    async with AsyncExitStack() as stack:
        exchange, port = await stack.enter_async_context(open_exchange(scenario))
        ports = {"fix_port": port}
        if away.http_port is not None:
            from gateway.tools.away_stub.api import api  # imported here because FastAPI is slow to load
            from gateway.web.guard import Policy
            from gateway.web.serving import serving

            policy = Policy(names=(away.http_host, *away.http_names))
            setting = "--http-port, or http_port in the scenario"
            listener = stack.enter_context(listen(away.http_host, away.http_port, setting))
            await stack.enter_async_context(serving(api(exchange), listener, policy))
            ports["http_port"] = listener.getsockname()[1]
        log.info("ready", **ports, host=away.host, comp_id=away.comp_id, router=away.router)
        if is_child:
            asyncio.get_running_loop().add_reader(sys.stdin, stop.set)
            print(port, flush=True)
        await stop.wait()
        if is_child:
            asyncio.get_running_loop().remove_reader(sys.stdin)
