"""Starting and stopping a venue. Everything runs on one asyncio thread."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import AsyncExitStack, asynccontextmanager, closing
from pathlib import Path
from typing import NamedTuple

import structlog
from fastapi import FastAPI
from msgspec.structs import replace

from gateway.config.amendments import overlaid
from gateway.config.schema import Config
from gateway.config.setup import Setup
from gateway.config.units import own_part
from gateway.core.recovery import Recovery, check_fits
from gateway.fix.message_log import FOLDER
from gateway.journal.recorder import unwritable
from gateway.journal.writer import Journal
from gateway.node.configuration import ConfigFile
from gateway.node.primary import FixPort, Stubs, as_primary, session_specs
from gateway.node.state import NodeState
from gateway.support.access import Secret, tls_context
from gateway.support.listener import make_room
from gateway.support.process import collector_paused, hangups, interrupted_by, listen
from gateway.web.cluster import Recorded
from gateway.web.guard import Policy
from gateway.web.server import application
from gateway.web.serving import serving

log = structlog.get_logger()


class Ports(NamedTuple):
    fix: int
    http: int


@asynccontextmanager
async def running(
    config: Config,
    prepare: Callable[[Ports], Awaitable[object]] | None = None,
    name: str | None = None,
    read_again: Callable[[], Config] | None = None,
    stubs: Callable[[FastAPI, NodeState], Stubs] | None = None,
) -> AsyncIterator[Ports]:
    """Serve a config that `loading.load` returned, or a complete one built in code. Port 0 means any free port.

    Without [cluster], `prepare` runs once FIX is open, before the HTTP API says that the venue is ready.
    With [cluster], `name` is this gateway's name. With `read_again`, SIGHUP reloads the config.
    `stubs` is needed for an away market with `stub = true`, since the stub is a tool.
    """
    hangup = hangups() if read_again else None  # now, so that a signal during the start does not end the process
    config, elsewhere = own_part(config)
    exchange = config.exchange
    for root, why in Setup.of(overlaid(config, {})).warnings():
        log.warning("class departs from the rules", root=root, why=why)
    connections = make_room(len(config.sessions) + len(config.aways), config.limits.connections)
    file = ConfigFile(config, read_again)
    file.config = config = replace(config, limits=replace(config.limits, connections=connections))
    tls = (
        tls_context(Path(exchange.tls_cert), Path(exchange.tls_key)) if exchange.tls_cert and exchange.tls_key else None
    )
    token = Secret(exchange.http_token) if exchange.http_token else None
    policy = Policy(token, (exchange.host, *exchange.http_names), config.limits)
    node = NodeState(clock=exchange.clock)
    node.message_dir = Path(exchange.data_dir, FOLDER) if exchange.message_log else None
    app = application(node)
    if any(each.stub for each in config.aways):
        assert stubs, "pass stubs=HostedStubs"
        node.stubs = stubs(app, node)

    async with AsyncExitStack() as stack:
        fix_listener = stack.enter_context(listen(exchange.host, exchange.fix_port, "fix_port (or pass --fix-port)"))
        http_listener = stack.enter_context(
            listen(exchange.host, exchange.http_port, "http_port (or pass --http-port)")
        )
        ports, fix_port = (
            Ports(fix_listener.getsockname()[1], http_listener.getsockname()[1]),
            FixPort(fix_listener, tls),
        )
        if config.cluster:
            await stack.enter_async_context(serving(Recorded(app, node), http_listener, policy, tls))
            await stack.enter_async_context(_in_cluster(file, elsewhere, name, fix_port, ports.http, node))
        else:
            await stack.enter_async_context(_standalone(file, fix_port, node))
            if prepare:
                await prepare(ports)
            await stack.enter_async_context(serving(app, http_listener, policy, tls))
        if hangup:
            stack.callback(asyncio.create_task(_reload_when(hangup, file, node)).cancel)
        log.info(
            "ready",
            comp_id=exchange.comp_id,
            **({"unit": config.cluster.unit, "role": node.role} if config.cluster else {}),
            host=exchange.host,
            fix_port=ports.fix,
            http_port=ports.http,
            series=sum(len(each.series) for each in config.classes),
            clock=exchange.clock,
            console=console_address(exchange.host, ports.http, tls is not None),
            **({"message_log": str(node.message_dir)} if node.message_dir else {}),
        )
        yield ports


def console_address(host: str, port: int, is_tls: bool = False) -> str:
    name = {"0.0.0.0": "127.0.0.1", "::": "[::1]"}.get(host, f"[{host}]" if ":" in host else host)
    return f"{'https' if is_tls else 'http'}://{name}:{port}/"


async def _reload_when(hangup: asyncio.Event, file: ConfigFile, node: NodeState) -> None:
    while True:
        await hangup.wait()
        hangup.clear()
        try:
            if node.primary:
                await node.primary.admin.reload()
            else:
                file.follow()
        except Exception:  # the next signal must still be heard
            log.exception("fault", during="reloading the config")


@asynccontextmanager
async def _standalone(file: ConfigFile, port: FixPort, node: NodeState) -> AsyncIterator[None]:
    config = file.config
    exchange, data_dir = config.exchange, Path(config.exchange.data_dir)
    with closing(Journal(data_dir, exchange.fsync, exchange.snapshot_bytes, exchange.journal_bytes)) as journal:
        with collector_paused():
            # Nothing on disk changes until all of it has been read, and found to fit the config.
            recovery = Recovery(journal.archive, session_specs(config).values())
            overlay = file.over(recovery.venue)
            config = overlay.config
            check_fits(recovery.venue, Setup.of(config), f"move {data_dir} aside")
            try:
                journal.begin()
                for spec in session_specs(config).values():
                    recovery.mend_store(spec)
            except OSError as error:
                raise unwritable(data_dir, error) from None
        async with as_primary(
            file, overlay, journal, recovery.venue, recovery.numbers, port, (), node.stubs
        ) as primary:
            node.role, node.venue, node.primary = "primary", recovery.venue, primary
            async with interrupted_by(primary.sequencer.failure):
                yield


@asynccontextmanager
async def _in_cluster(
    file: ConfigFile, elsewhere: dict[str, str], name: str | None, port: FixPort, http_port: int, node: NodeState
) -> AsyncIterator[None]:
    from gateway.cluster.gateway import Gateway

    gateway = Gateway(file, elsewhere, name, port, http_port, node)
    task = asyncio.create_task(gateway.run())
    try:
        async with interrupted_by(task):
            await gateway.is_ready.wait()
            yield
    finally:
        task.cancel()
        await asyncio.wait([task])
