"""Following a unit's journal until it is time to take it over. Every gateway begins here.

A standby takes over by appending a Claim directly after the last message that it read. JetStream accepts only one
such Claim, and its writer has read everything. So timeouts decide only who tries, and when.
"""

import asyncio
import gc
import time
from collections.abc import Callable
from contextlib import aclosing
from pathlib import Path
from typing import Final

import structlog
from msgspec.msgpack import encode

from gateway.cluster.checkpoints import Tail, make_room
from gateway.cluster.connection import UnavailableError
from gateway.cluster.cursor import LeftBehindError
from gateway.cluster.health import Health
from gateway.cluster.records import Claim, Resigned
from gateway.cluster.replica import Replica
from gateway.cluster.stream import FencedError
from gateway.cluster.unit import Unit
from gateway.config.amendments import reloads
from gateway.config.setup import Setup
from gateway.core.recovery import check_fits
from gateway.core.replaying import Replayer, StartOverError
from gateway.core.venue import Venue
from gateway.node.configuration import ConfigFile
from gateway.node.primary import session_specs
from gateway.support.errors import UserError

log = structlog.get_logger()

_POLL_S: Final = 0.1
_LONGEST_COUNTED_S: Final = 0.5  # of silence in one poll: if this process was paused, the primary may have been too
_MOST_DOUBLINGS: Final = 4


class Standby:
    """`writer` names this process. It begins with `node_id`, as did every earlier process on the same data_dir."""

    def __init__(self, file: ConfigFile, unit: Unit, writer: str, node_id: str, health: Health) -> None:
        config = file.config
        assert config.cluster
        self._file, self._cluster = file, config.cluster
        self._reloads: int | None = None  # the primary's, when we last looked
        self._unit = unit
        self._writer = writer
        self._own_prefix = node_id  # a primary with this prefix is dead, since we hold its data_dir
        self._health = health
        self._replayer = Replayer(session_specs(config).values())
        self._compared: Setup | None = None

    async def take_over(self, standing_by: Callable[[Venue | None], None]) -> Replica:
        """Returns the replica, with its cursor at our Claim. `standing_by` is given the venue once it has caught up."""
        while True:
            try:
                return await self._follow_anew(standing_by)
            except UnavailableError as error:
                self._health.note_outage(error)
            except StartOverError:
                continue
            except LeftBehindError:
                log.warning("the stream no longer has our place; starting again from its last snapshot")
            await asyncio.sleep(_POLL_S)

    async def _follow_anew(self, standing_by: Callable[[Venue | None], None]) -> Replica:
        standing_by(None)
        tail = Tail(await self._unit.checkpoints())
        gc.unfreeze()  # so that the previous replica's venue can be collected
        gc.collect()
        specs, data_dir = session_specs(self._file.config).values(), Path(self._file.config.exchange.data_dir)
        replica = Replica(self._unit, specs, tail, self._replayer, data_dir)
        await replica.load()
        async with aclosing(replica.cursor):
            await self._follow(replica, standing_by)
        return replica

    async def _follow(self, replica: Replica, standing_by: Callable[[Venue], None]) -> None:
        """Returns once we have taken over. The primary's silence counts only while JetStream is reachable."""
        silent_s, polled_s = 0.0, time.monotonic()
        is_unwritable = False  # our Claim failed; a successful read does not show that writes work again
        while True:
            position = replica.cursor.position
            try:
                await replica.catch_up()
                self._follow_reloads(replica.venue)
                has_moved = replica.cursor.position != position
                silent_s = 0 if has_moved else silent_s + min(time.monotonic() - polled_s, _LONGEST_COUNTED_S)
                if silent_s >= self._patience_s(replica):
                    is_unwritable = True  # matters only if the Claim raises
                    return await self._claim(replica)
                is_unwritable &= not has_moved
                if not is_unwritable:
                    self._health.note_recovery()
                self._compare(replica.venue)
                standing_by(replica.venue)
            except UnavailableError as error:
                self._health.note_outage(error)
                silent_s = 0
                await make_room(self._unit, replica.tail, error)
            except FencedError:
                silent_s = 0
            polled_s = time.monotonic()
            await asyncio.sleep(_POLL_S)

    def _patience_s(self, replica: Replica) -> float:
        """How long the primary may be silent before we take over."""
        last = replica.last_record
        if last is None or isinstance(last, Resigned) or replica.last_writer.startswith(self._own_prefix):
            return 0
        # Back off after repeated Claims: if a large venue opens slowly, two gateways could depose each other for ever.
        return self._cluster.takeover_seconds * (1 << min(max(replica.claims_in_a_row - 1, 0), _MOST_DOUBLINGS))

    async def _claim(self, replica: Replica) -> None:
        self._check_fits(replica.venue)
        cursor = replica.cursor
        cursor.position = await self._unit.journal.append(encode(Claim()), cursor.position, self._writer)
        self._own_prefix = self._writer  # or two clones of one machine would depose each other for ever
        self._health.note_recovery()

    def _compare(self, venue: Venue) -> None:
        """Warn, once for each config that the primary has, if ours differs."""
        if venue.setup is not self._compared and venue.setup != self._setup_over(venue):
            try:
                self._check_fits(venue)
                log.warning("the config differs from the primary's, and will apply if this gateway takes over")
            except UserError as error:
                log.warning("as things stand, this gateway would stop rather than take over", cause=str(error))
        self._compared = venue.setup

    def _check_fits(self, venue: Venue) -> None:
        check_fits(venue, self._setup_over(venue), f"delete the streams {self._unit.pattern}")

    def _setup_over(self, venue: Venue) -> Setup:
        return Setup.of(self._file.over(venue, keeps_removals=True).config)

    def _follow_reloads(self, venue: Venue) -> None:
        count = reloads(venue.amendments)
        if self._reloads not in (None, count):
            self._file.follow()
        self._reloads = count
