"""Starting and stopping a venue. Everything runs on one asyncio thread."""

import asyncio
import gc
from collections.abc import AsyncIterator, Awaitable, Callable, Iterable, Iterator
from contextlib import AsyncExitStack, asynccontextmanager, contextmanager
from pathlib import Path
from typing import Final, NamedTuple

import structlog
from msgspec.structs import replace

from gateway.access import Secret, tls_context
from gateway.certify.runs import Certifier
from gateway.config.schema import Config
from gateway.config.setup import Setup
from gateway.dialect.away import SESSION_PREFIX
from gateway.errors import UserError
from gateway.fix.door import Door
from gateway.fix.initiator import keep_connected
from gateway.fix.session import SessionSpec
from gateway.journal.recorder import unwritable
from gateway.journal.writer import Journal
from gateway.lobby import make_room
from gateway.process import listen
from gateway.recovery import Recovery
from gateway.sequencer import Sequencer
from gateway.web.guard import Policy
from gateway.web.server import application
from gateway.web.serving import serving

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
    places = make_room(len(config.sessions) + len(config.aways), config.limits.connections)
    config = replace(config, limits=replace(config.limits, connections=places))
    tls = (
        tls_context(Path(exchange.tls_cert), Path(exchange.tls_key)) if exchange.tls_cert and exchange.tls_key else None
    )
    token = Secret(exchange.http_token) if exchange.http_token else None
    policy = Policy(token, (exchange.host, *exchange.http_names), config.limits)

    async with AsyncExitStack() as stack:
        fix_listener = stack.enter_context(listen(exchange.host, exchange.fix_port, "fix_port (or pass --fix-port)"))
        http_listener = stack.enter_context(
            listen(exchange.host, exchange.http_port, "http_port (or pass --http-port)")
        )
        journal = Journal(data_dir, exchange.fsync, exchange.snapshot_bytes, exchange.journal_bytes)
        stack.callback(journal.close)
        specs = _session_specs(config)
        with _collector_paused():
            recovery = _recover(journal, setup, specs.values())
            sequencer = Sequencer(config, journal, recovery.venue, recovery.numbers)
            board = sequencer.board
            stack.callback(sequencer.stop)
            stack.push_async_callback(board.close, "SHUTDOWN: the exchange is stopping")
            stack.callback(sequencer.begin_outage)
            door = Door(board)
            for each in config.sessions:
                door.expect(specs[each.comp_id], each.password, each.allowed_addresses or ())
            for away in config.aways:
                board.add(specs[SESSION_PREFIX + away.comp_id])
            sequencer.start(setup)
            certifier = Certifier(sequencer)
            stack.callback(certifier.close)

        for away in config.aways:
            session = board.sessions[SESSION_PREFIX + away.comp_id]
            stack.callback(asyncio.create_task(keep_connected(board, session, away.host, away.port)).cancel)
        ports = Ports(fix_listener.getsockname()[1], http_listener.getsockname()[1])
        stack.callback((await door.open(fix_listener, tls)).close)
        if prepare:
            await prepare(ports)
        await stack.enter_async_context(serving(application(door, sequencer, certifier), http_listener, policy, tls))
        log.info(
            "ready",
            comp_id=exchange.comp_id,
            host=exchange.host,
            fix_port=ports.fix,
            http_port=ports.http,
            series=len(sequencer.venue.engine.market.books),
            clock=exchange.clock,
        )
        async with _interrupted_by(sequencer.failure):
            yield ports


def _session_specs(config: Config) -> dict[str, SessionSpec]:
    ours, data_dir = config.exchange.comp_id, Path(config.exchange.data_dir)
    specs = [
        SessionSpec(each.comp_id, each.fix, ours, each.comp_id, data_dir / "sessions", False, each.reset_on_logon)
        for each in config.sessions
    ]
    specs += [
        SessionSpec(
            SESSION_PREFIX + each.comp_id, "4.2", ours, each.comp_id, data_dir / "away", True, each.reset_on_logon
        )
        for each in config.aways
    ]
    return {spec.name: spec for spec in specs}


def _recover(journal: Journal, setup: Setup, specs: Iterable[SessionSpec]) -> Recovery:
    """Nothing on disk changes until all of it has been read, and found to fit the config."""
    recovery = Recovery(journal.archive)
    recovery.check_fits(setup, str(journal.archive.directory.parent))
    try:
        journal.begin()
        for spec in specs:
            recovery.mend_store(spec)
    except OSError as error:
        raise unwritable(journal.archive.directory.parent, error) from None
    return recovery


@contextmanager
def _collector_paused() -> Iterator[None]:
    """What is built at the start lasts, so the garbage collector need never look at it."""
    gc.disable()
    try:
        yield
        gc.freeze()
        gc.set_threshold(*_GC_THRESHOLDS)
    finally:
        gc.enable()


@asynccontextmanager
async def _interrupted_by(failure: asyncio.Future[UserError]) -> AsyncIterator[None]:
    task = asyncio.current_task()
    assert task

    def interrupt(_: object) -> None:
        task.cancel()

    failure.add_done_callback(interrupt)
    try:
        yield
    except asyncio.CancelledError:
        if not failure.done():
            raise
        task.uncancel()
        raise failure.result() from None
    finally:
        failure.remove_done_callback(interrupt)
