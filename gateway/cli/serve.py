"""`hybrid serve [CONFIG]`."""

import asyncio
import sys
from contextlib import AbstractAsyncContextManager, suppress
from pathlib import Path
from typing import Annotated, Any

import structlog
import typer

from gateway.cli.chain_options import Dates, Root, refuse_without_chain
from gateway.support import logs
from gateway.support.errors import UserError
from gateway.support.logs import LogFormat
from gateway.support.process import stop_on_signals

_PORT_HELP = "Overrides the config's port; 0 picks a free one."


def serve(
    config: Annotated[
        Path | None,
        typer.Argument(help="A venue's TOML file. Without one: a built-in venue to trade against."),
    ] = None,
    moving: Annotated[bool, typer.Option("--moving", help="Give the built-in venue a market that moves.")] = False,
    chain: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The built-in venue on this option chain, moving.")
    ] = None,
    root: Root = None,
    dates: Dates = None,
    fix_port: Annotated[int | None, typer.Option(min=0, max=65535, help=_PORT_HELP)] = None,
    http_port: Annotated[int | None, typer.Option(min=0, max=65535, help=_PORT_HELP)] = None,
    data_dir: Annotated[Path | None, typer.Option(help="Overrides the config's data_dir.")] = None,
    gateway: Annotated[str | None, typer.Option(help="Run only the config's gateway of this name.")] = None,
    any_session: Annotated[bool, typer.Option("--any-session", help="Let any CompID log on, trade and quote.")] = False,
    log_format: Annotated[LogFormat, typer.Option(help="How to write the log.")] = LogFormat.TEXT,
    child: Annotated[bool, typer.Option(hidden=True)] = False,
) -> None:
    """Run the exchange until Ctrl-C."""
    logs.configure(log_format)
    given = {"fix_port": fix_port, "http_port": http_port, "data_dir": data_dir and str(data_dir)}
    changes = {key: value for key, value in given.items() if value is not None}
    if config is None and (data_dir or gateway):
        raise UserError(f"--{'gateway' if gateway else 'data-dir'} needs a config file. `hybrid init` writes one.")
    if config and (moving or chain):
        keys = 'chain = "FILE" and market = {}' if chain else "market = {}"
        raise UserError(f"--{'chain' if chain else 'moving'} is for the built-in venue. In a [[class]], write {keys}.")
    if chain is None:
        refuse_without_chain(root, dates)
    if gateway:
        structlog.contextvars.bind_contextvars(gateway=gateway)
    with suppress(asyncio.CancelledError):
        if moving or chain:
            asyncio.run(_serve_moving(chain, root, dates, changes, any_session))
        else:
            asyncio.run(_serve(config, changes, gateway, log_format, child, any_session))


async def _serve_moving(chain: Path | None, root: Root, dates: Dates, ports: dict[str, Any], any_session: bool) -> None:
    from gateway.tools.moving_venue import built_in_class, class_of_chain, moving_venue

    stop = stop_on_signals()
    listed = class_of_chain(chain, root, dates) if chain else built_in_class()
    async with moving_venue(listed, ports, any_session) as directions:
        print(directions, flush=True)
        await stop.wait()


async def _serve(
    path: Path | None,
    changes: dict[str, Any],
    name: str | None,
    log_format: LogFormat,
    is_child: bool,
    any_session: bool,
) -> None:
    from gateway.tools.built_in_venue import built_in_venue

    stop, task = stop_on_signals(), asyncio.current_task()
    assert task
    if is_child:  # see cluster/launcher.py
        _set_when_input_ends(stop)
    if path is None:
        async with built_in_venue(changes, log_format, any_session) as directions:
            print(directions, flush=True)
            await stop.wait()
        return
    stopping = asyncio.create_task(stop.wait())
    stopping.add_done_callback(task.cancel)  # a gateway may still be waiting for NATS
    async with _venue(path, changes, name, log_format, any_session):
        stopping.remove_done_callback(task.cancel)
        if is_child:
            print("ready", flush=True)
        await stop.wait()


def _set_when_input_ends(stop: asyncio.Event) -> None:
    loop = asyncio.get_running_loop()

    def end() -> None:
        loop.remove_reader(sys.stdin)
        stop.set()

    loop.add_reader(sys.stdin, end)


def _venue(
    path: Path, changes: dict[str, Any], name: str | None, log_format: LogFormat, any_session: bool
) -> AbstractAsyncContextManager[object]:
    from gateway.config.loading import load
    from gateway.config.schema import Config
    from gateway.config.units import as_gateway
    from gateway.server import running
    from gateway.tools.away_stub.hosted import HostedStubs

    def read() -> Config:
        config = load(path, any_session)
        return (config if name is None else as_gateway(config, name)).with_exchange(**changes)

    config = read()
    if not config.gateways:
        return running(config, name=name, read_again=read, stubs=HostedStubs)
    if changes:
        raise UserError(f"--{next(iter(changes)).replace('_', '-')} is for one gateway. Name it with --gateway.")
    from gateway.cluster.launcher import all_gateways

    return all_gateways(path, config, log_format, any_session)
