"""Serving as the primary: opening a recovered venue to its FIX sessions, and closing it again."""

import asyncio
import socket
import ssl
from collections.abc import AsyncIterator, Iterable
from contextlib import AbstractAsyncContextManager, AsyncExitStack, asynccontextmanager
from pathlib import Path
from typing import NamedTuple, Protocol

from gateway.certify.faults import end_delays
from gateway.certify.runs import Certifier
from gateway.config.schema import Config
from gateway.config.setup import Setup
from gateway.core.sequencer import Sequencer
from gateway.core.venue import Venue
from gateway.dialect.away import AWAY_VERSION, SESSION_PREFIX
from gateway.fix.acceptor import Acceptor
from gateway.fix.initiator import keep_connected
from gateway.fix.message_log import FOLDER, MessageLog
from gateway.fix.session import SessionSpec
from gateway.journal.recorder import Recorder
from gateway.node.admin import Admin
from gateway.node.configuration import ConfigFile, Overlay
from gateway.node.console_orders import ConsoleOrders
from gateway.node.house import House
from gateway.node.members import spec_of
from gateway.support.process import collector_paused
from matching.commands import Command


class Primary(NamedTuple):
    acceptor: Acceptor
    sequencer: Sequencer
    certifier: Certifier
    console_orders: ConsoleOrders
    admin: Admin
    house: House


class Stubs(Protocol):
    """Runs the away markets that have `stub = true`, and connects their sessions."""

    def beside(self, sequencer: Sequencer, admin: Admin) -> AbstractAsyncContextManager[None]: ...


class FixPort(NamedTuple):
    listener: socket.socket
    tls: ssl.SSLContext | None


@asynccontextmanager
async def as_primary(
    file: ConfigFile,
    overlay: Overlay,
    journal: Recorder,
    venue: Venue,
    numbers: dict[str, tuple[int, int]],
    port: FixPort,
    commands: Iterable[Command] = (),
    stubs: Stubs | None = None,
) -> AsyncIterator[Primary]:
    """The sessions' stores must already agree with the journal. `commands` run before any client can connect."""
    config = overlay.config
    specs = session_specs(config)
    async with AsyncExitStack() as stack:
        with collector_paused():
            sequencer = Sequencer(config, journal, venue, numbers)
            sessions = sequencer.sessions
            if (exchange := config.exchange).message_log:
                sizes = exchange.message_log_bytes, exchange.message_log_files
                sessions.message_log = MessageLog(Path(exchange.data_dir, FOLDER), *sizes)
                stack.callback(sessions.message_log.flush)
            stack.callback(sequencer.stop)
            stack.push_async_callback(sessions.close, "SHUTDOWN: the exchange is stopping")
            stack.callback(end_delays, sessions)
            stack.callback(sequencer.begin_outage)
            acceptor = Acceptor(sessions)
            admin = Admin(file, overlay, sequencer, acceptor)
            stack.callback(admin.close)
            for away in config.aways:
                sessions.add(specs[SESSION_PREFIX + away.comp_id])
            sequencer.start(Setup.of(config))
            for command in commands:
                sequencer.command(command)
            certifier = Certifier(sequencer)
            stack.callback(certifier.close)
            admin.members.on_opened.append(certifier.conduct.watch)
            admin.members.before_closing.append(certifier.forget)
            admin.is_awaited = certifier.is_running
            admin.start()
            house = House(sequencer)
            stack.callback(house.close)
            admin.after_change.append(house.follow_setup)
            admin.after_reset.append(house.start_over)
            house.follow_setup()

        if stubs:
            await stack.enter_async_context(stubs.beside(sequencer, admin))
        stack.callback((await acceptor.open(*port)).close)
        for away in [each for each in config.aways if not each.stub]:
            session = sessions.by_name[SESSION_PREFIX + away.comp_id]
            stack.callback(asyncio.create_task(keep_connected(sessions, session, away.host, away.port)).cancel)
        yield Primary(acceptor, sequencer, certifier, ConsoleOrders(venue.dispatcher), admin, house)


def session_specs(config: Config) -> dict[str, SessionSpec]:
    ours, data_dir = config.exchange.comp_id, Path(config.exchange.data_dir)
    specs = [spec_of(each, config) for each in config.named_sessions]
    specs += [
        SessionSpec(
            SESSION_PREFIX + each.comp_id,
            AWAY_VERSION,
            ours,
            each.comp_id,
            data_dir / "away",
            True,
            each.reset_on_logon or each.stub,  # a stub starts from 1 with the venue
        )
        for each in config.aways
    ]
    return {spec.name: spec for spec in specs}
