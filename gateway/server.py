"""Starting and stopping a venue. Everything runs on one asyncio thread."""

import asyncio
import gc
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import AsyncExitStack, asynccontextmanager
from pathlib import Path
from typing import Final, NamedTuple

import structlog

from gateway.config.schema import Config
from gateway.config.setup import Setup
from gateway.dialect.away import SESSION_PREFIX
from gateway.fix.door import Door
from gateway.fix.initiator import keep_connected
from gateway.fix.session import SessionSpec
from gateway.journal.file import FileJournal
from gateway.process import listen
from gateway.sequencer import Sequencer
from gateway.web.server import http_server

log = structlog.get_logger()

_GC_THRESHOLDS: Final = (50_000, 20, 100)  # the defaults walk every resting order far too often


class Ports(NamedTuple):
    fix: int
    http: int


@asynccontextmanager
async def running(config: Config, prepare: Callable[[Ports], Awaitable[object]] | None = None) -> AsyncIterator[Ports]:
    """Serve a config that `loading.load` returned, or one built whole in code. Port 0 takes a free one.

    `prepare` runs once FIX is open, before the HTTP API says that the venue is ready.
    """
    exchange, setup = config.exchange, Setup.of(config)
    data_dir = Path(exchange.data_dir)
    for root, why in setup.warnings():
        log.warning("class departs from the rules", root=root, why=why)

    async with AsyncExitStack() as stack:
        fix_listener = stack.enter_context(listen(exchange.host, exchange.fix_port, "fix_port"))
        http_listener = stack.enter_context(listen(exchange.host, exchange.http_port, "http_port"))
        journal = FileJournal(data_dir)
        stack.callback(journal.close)
        sequencer = Sequencer(config, journal)
        stack.callback(sequencer.stop)
        board = sequencer.board

        door = Door(board)
        for each in config.sessions:
            store = data_dir / "sessions"
            spec = SessionSpec(
                each.comp_id, each.fix, exchange.comp_id, each.comp_id, store, False, each.reset_on_logon
            )
            door.expect(spec, each.password)
        for away in config.aways:
            name, store = SESSION_PREFIX + away.comp_id, data_dir / "away"
            board.add(SessionSpec(name, "4.2", exchange.comp_id, away.comp_id, store, True, away.reset_on_logon))
        sequencer.start(setup)
        stack.push_async_callback(board.close, "SHUTDOWN: the exchange is stopping")
        gc.freeze()
        gc.set_threshold(*_GC_THRESHOLDS)

        for away in config.aways:
            session = board.sessions[SESSION_PREFIX + away.comp_id]
            stack.callback(asyncio.create_task(keep_connected(board, session, away.host, away.port)).cancel)
        ports = Ports(fix_listener.getsockname()[1], http_listener.getsockname()[1])
        stack.callback((await door.open(fix_listener)).close)
        if prepare:
            await prepare(ports)
        await stack.enter_async_context(http_server(sequencer, http_listener))
        log.info(
            "ready",
            comp_id=exchange.comp_id,
            host=exchange.host,
            fix_port=ports.fix,
            http_port=ports.http,
            series=len(sequencer.venue.engine.market.books),
            clock=exchange.clock,
        )
        yield ports
