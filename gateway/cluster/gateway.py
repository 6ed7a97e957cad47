"""One process of a unit: it is a standby until it takes over, then the primary until it is deposed, and so on."""

import asyncio
import hashlib
import secrets
import socket
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager, closing, suppress
from functools import partial
from pathlib import Path
from typing import Final, NoReturn

from msgspec.structs import replace

from gateway.cluster.connection import Connection, UnavailableError
from gateway.cluster.health import Health
from gateway.cluster.journal import DeposedError, StreamJournal
from gateway.cluster.replica import Replica
from gateway.cluster.roster import Roster
from gateway.cluster.standby import Standby
from gateway.cluster.unit import Register, Unit
from gateway.core.sequencer import Sequencer
from gateway.core.venue import Venue
from gateway.journal.archive import Archive
from gateway.journal.recorder import lock_data_dir, unwritable
from gateway.node.configuration import ConfigFile
from gateway.node.peers import Presence
from gateway.node.primary import FixPort, as_primary
from gateway.node.state import NodeState
from gateway.support.errors import UserError
from gateway.support.throttle import ThrottledLog
from matching import queries
from matching.commands import JoinUnits
from matching.reasons import Refusal

log = ThrottledLog()

_RETRY_S: Final = 0.1
_RESIGNING_S: Final = 30


class Gateway:
    def __init__(
        self,
        file: ConfigFile,
        elsewhere: dict[str, str],
        name: str | None,
        port: FixPort,
        http_port: int,
        node: NodeState,
    ) -> None:
        self._file, self._configured_elsewhere = file, elsewhere
        self._config = config = file.config  # for the keys that need a restart
        assert config.cluster
        self.is_ready = asyncio.Event()  # set once it is the primary, or a standby that has caught up
        self._cluster, self._data_dir = config.cluster, Path(config.exchange.data_dir)
        self._port = port
        self._node = node
        self._health = Health(node)
        self._ids_after = 0
        self._doubled: set[tuple[str, str]] = set()  # other units that list a class of ours, with its root
        machine, fix_port = socket.gethostname(), port.listener.getsockname()[1]
        host = machine if config.exchange.host in ("0.0.0.0", "::") else config.exchange.host
        node_id = hashlib.sha256(f"{machine}:{self._data_dir.resolve()}".encode(errors="replace")).hexdigest()[:12]
        self._writer = f"{node_id}-{secrets.token_hex(4)}"
        roots = tuple(each.root for each in config.classes)
        self._presence = Presence(
            node_id, name or f"{host}:{fix_port}", config.cluster.unit, roots, host, fix_port, http_port
        )

    async def run(self) -> NoReturn:
        """Runs until its task is cancelled."""
        comp_id, node = self._config.exchange.comp_id, self._node
        async with AsyncExitStack() as stack:
            stack.enter_context(lock_data_dir(self._data_dir))
            self._check_has_no_journal()
            connection = Connection(self._cluster.servers, f"hybrid {self._presence.name}")
            stack.push_async_callback(connection.close)
            await connection.first_attempt()
            node.roster = roster = Roster(connection, comp_id, self._present)
            stack.callback(asyncio.create_task(roster.run()).cancel)
            unit = Unit(connection, comp_id, self._cluster.unit)
            async with self._turning_clients_away():
                self._ids_after = await self._enter(Register(connection, comp_id), unit)
            standby = Standby(self._file, unit, self._writer, self._presence.node_id, self._health)
            while True:
                try:
                    await self._lead(unit, await self._take_over(standby), roster)
                except DeposedError as error:
                    log.warning("stepped down", cause=str(error))
                except OSError as error:
                    raise unwritable(self._data_dir, error) from None

    async def _enter(self, register: Register, unit: Unit) -> int:
        """Create the streams and register the unit. Returns the number after which its ids begin.

        Streams are created only at start-up: recreating one that vanished later would silently lose its orders.
        """
        while True:
            try:
                await register.stream.create(self._cluster.replicas)
                await unit.create(self._cluster.replicas)
                return await register.enter(self._cluster.unit, self._writer)
            except UnavailableError as error:
                self._health.note_outage(error)
                await asyncio.sleep(_RETRY_S)

    async def _take_over(self, standby: Standby) -> Replica:
        async with self._turning_clients_away():
            replica = await standby.take_over(self._stand_by)
        self._node.venue = None  # hidden from the API for now, since it may run ahead of the journal
        return replica

    def _stand_by(self, venue: Venue | None) -> None:
        self._node.venue = venue
        if venue:
            self._node.role = "standby"
            self.is_ready.set()

    async def _lead(self, unit: Unit, replica: Replica, roster: Roster) -> NoReturn:
        config, node, venue = self._config, self._node, replica.venue
        overlay = self._file.over(venue, keeps_removals=self.is_ready.is_set())  # a takeover is no new start
        journal = StreamJournal(
            unit, self._writer, replica.cursor.position, replica.tail, config.exchange, self._health
        )
        async with (
            self._resigning(journal),
            as_primary(
                self._file,
                overlay,
                journal,
                venue,
                replica.numbers,
                self._port,
                [self._joining(roster, venue)],
                node.stubs,
            ) as primary,
        ):
            failure = primary.sequencer.failure
            journal.writing.add_done_callback(lambda _: None if failure.done() else failure.set_result(DeposedError()))
            try:
                await journal.settled()
                if self.is_ready.is_set():
                    log.info("took over", unit=unit.name)
                node.role, node.venue, node.primary = "primary", venue, primary
                node.confirmed = partial(_is_confirmed, journal, primary.sequencer)
                roster.on_news = partial(self._learn, roster, primary.sequencer)
                roster.on_news()
                roster.announce_soon()
                self.is_ready.set()
                await asyncio.wait([failure])
                raise journal.writing.result() if journal.writing.done() else failure.result()
            finally:
                node.role = "standby" if self.is_ready.is_set() else "starting"
                node.venue = node.primary = node.confirmed = None
                roster.on_news = lambda: None
                roster.announce_soon()

    @asynccontextmanager
    async def _resigning(self, journal: StreamJournal) -> AsyncIterator[None]:
        with closing(journal):
            try:
                yield
            finally:
                if not self._node.outage:
                    with suppress(TimeoutError, DeposedError):
                        await asyncio.wait_for(journal.resign(), _RESIGNING_S)

    def _joining(self, roster: Roster, venue: Venue) -> JoinUnits:
        known = queries.units_by_root(venue.engine) | self._configured_elsewhere
        elsewhere, own = roster.units_by_root(known), self._present().roots
        primaries = [each for each in roster.everyone() if each.role == "primary" and each.unit != self._cluster.unit]
        doubled = {(each.unit, root) for each in primaries for root in each.roots if root in own}
        for unit, root in sorted(doubled - self._doubled):
            log.warning("another unit lists our class too, and trades it apart", unit=unit, root=root)
        self._doubled = doubled
        return JoinUnits(self._ids_after, {root: unit for root, unit in elsewhere.items() if root not in own})

    def _learn(self, roster: Roster, sequencer: Sequencer) -> None:
        """Tell the engine which units trade other classes. It is journalled because rejects name those units."""
        joining = self._joining(roster, sequencer.venue)
        if joining.elsewhere != queries.units_by_root(sequencer.venue.engine):
            with suppress(Refusal):  # we are stepping down
                sequencer.command(joining)

    def _present(self) -> Presence:
        if self._node.venue and (setup := self._node.venue.setup):  # classes may have been listed since the start
            self._presence = replace(self._presence, roots=tuple(each.rules.root for each in setup.listings))
        return replace(self._presence, role=self._node.role, outage=self._node.outage)

    @asynccontextmanager
    async def _turning_clients_away(self) -> AsyncIterator[None]:
        """Close each FIX connection at once. A Logout would use up a MsgSeqNum, which only the primary may do."""

        def turn_away(_: object, writer: asyncio.StreamWriter) -> None:
            log.info("connection refused", reason=f"this gateway is not the primary of unit {self._cluster.unit}")
            writer.close()

        with closing(await asyncio.start_server(turn_away, sock=self._port.listener.dup())):
            yield

    def _check_has_no_journal(self) -> None:
        archive = Archive(self._data_dir)
        if archive.directory.is_dir() and archive.numbers("log", "thin", "snapshot"):
            raise UserError(
                f"{archive.directory} is the journal of a venue without [cluster], and a unit would start without its "
                "orders. Take [cluster] out again, or change data_dir."
            )


async def _is_confirmed(journal: StreamJournal, sequencer: Sequencer) -> bool:
    sequencer.sessions.flush()
    try:
        await journal.settled()
    except DeposedError:
        return False
    return not sequencer.failure.done()
