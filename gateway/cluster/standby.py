"""Following a unit's journal until it is time to take it over. Every gateway begins here.

To take over is to add a Claim right after the last message read. Of several standbys JetStream lets one do so, and
that one has read everything. Timing therefore decides only who tries, and when; never who is right.
"""

import asyncio
import gc
import time
from collections.abc import Callable
from contextlib import aclosing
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
from gateway.config.schema import Config
from gateway.config.setup import Setup
from gateway.core.recovery import check_fits
from gateway.core.venue import Venue
from gateway.node.primary import session_specs
from gateway.support.errors import UserError

log = structlog.get_logger()

_POLL_S: Final = 0.1
_LONGEST_COUNTED_S: Final = 0.5  # of one poll: if we were paused ourselves, the primary may have been too
_MOST_DOUBLINGS: Final = 4


class Standby:
    """`writer` names this process, and `seat` begins the name of every process that has had its data_dir."""

    def __init__(self, config: Config, unit: Unit, writer: str, seat: str, health: Health) -> None:
        assert config.cluster
        self._config, self._cluster, self._setup = config, config.cluster, Setup.of(config)
        self._unit = unit
        self._writer = writer
        self._own = seat  # a primary by this name is known to be gone, for we hold its data_dir
        self._health = health
        self._compared: Setup | None = None

    async def take_over(self, standing_by: Callable[[Venue | None], None]) -> Replica:
        """Gives the replica, with its cursor at our Claim. `standing_by` is told of a venue that has caught up."""
        while True:
            try:
                return await self._follow_anew(standing_by)
            except UnavailableError as error:
                self._health.note_outage(error)
            except LeftBehindError:
                log.warning("the stream no longer has our place; starting again from its last snapshot")
            await asyncio.sleep(_POLL_S)

    async def _follow_anew(self, standing_by: Callable[[Venue | None], None]) -> Replica:
        standing_by(None)
        tail = Tail(await self._unit.checkpoints())
        gc.unfreeze()  # the venue before
        gc.collect()
        replica = await Replica.from_checkpoint(self._unit, session_specs(self._config).values(), tail)
        async with aclosing(replica.cursor):
            await self._follow(replica, standing_by)
        return replica

    async def _follow(self, replica: Replica, standing_by: Callable[[Venue], None]) -> None:
        """Silence counts only while JetStream answers us, for only then could the primary have written."""
        silent_s, polled_s = 0.0, time.monotonic()
        is_unwritable = False  # which a read that works does not disprove
        while True:
            position = replica.cursor.position
            try:
                await replica.catch_up()
                has_moved = replica.cursor.position != position
                silent_s = 0 if has_moved else silent_s + min(time.monotonic() - polled_s, _LONGEST_COUNTED_S)
                if silent_s >= self._patience_s(replica):
                    is_unwritable = True  # unless this returns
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
        last = replica.last_record
        if last is None or isinstance(last, Resigned) or replica.last_writer.startswith(self._own):
            return 0
        # A large venue may take longer to open than we wait, and then each gateway would depose the other for ever.
        return self._cluster.takeover_seconds * (1 << min(max(replica.claims_in_a_row - 1, 0), _MOST_DOUBLINGS))

    async def _claim(self, replica: Replica) -> None:
        self._check_fits(replica.venue)
        cursor = replica.cursor
        cursor.position = await self._unit.journal.append(encode(Claim()), cursor.position, self._writer)
        self._own = self._writer  # or two clones of one machine would depose each other for ever
        self._health.note_recovery()

    def _compare(self, venue: Venue) -> None:
        if venue.setup is not self._compared and venue.setup != self._setup:
            try:
                self._check_fits(venue)
                log.warning("the config differs from the primary's, and will apply if this gateway takes over")
            except UserError as error:
                log.warning("as things stand, this gateway would stop rather than take over", cause=str(error))
        self._compared = venue.setup

    def _check_fits(self, venue: Venue) -> None:
        check_fits(venue, self._setup, f"delete the streams {self._unit.pattern}")
