"""`hybrid serve [CONFIG]`."""

import asyncio
from pathlib import Path
from typing import Annotated

import typer

from gateway import logs
from gateway.logs import LogFormat
from gateway.process import stop_on_signals

_PORT_HELP = "In place of the config's; 0 picks a free one."


def serve(
    config: Annotated[
        Path | None,
        typer.Argument(help="A venue's TOML file. Without one: a built-in venue to trade against."),
    ] = None,
    fix_port: Annotated[int | None, typer.Option(min=0, max=65535, help=_PORT_HELP)] = None,
    http_port: Annotated[int | None, typer.Option(min=0, max=65535, help=_PORT_HELP)] = None,
    log_format: Annotated[LogFormat, typer.Option(help="How to write the log.")] = LogFormat.TEXT,
) -> None:
    """Run the exchange until Ctrl-C."""
    logs.configure(log_format)
    ports = {key: port for key, port in (("fix_port", fix_port), ("http_port", http_port)) if port is not None}
    asyncio.run(_serve(config, ports, log_format))


async def _serve(path: Path | None, ports: dict[str, int], log_format: LogFormat) -> None:
    from gateway.config.loading import load
    from gateway.house import built_in_venue, directions
    from gateway.server import running

    stop = stop_on_signals()
    venue = running(load(path).with_exchange(**ports)) if path else built_in_venue(ports, log_format)
    async with venue as bound:
        if path is None:
            print(directions(bound), flush=True)
        await stop.wait()
