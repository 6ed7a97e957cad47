"""Following a unit's journal until it is time to take it over. Every gateway begins here.

To take over is to add a Claim right after the last message read. Of several standbys JetStream lets one do so, and
that one has read everything. Timing therefore decides only who tries, and when; never who is right.
"""

import asyncio
import gc
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Final

import structlog
from msgspec.msgpack import encode

from gateway.cluster.checkpoints import trim
from gateway.cluster.connection import UnavailableError
from gateway.cluster.cursor import LeftBehindError
from gateway.cluster.records import Claim, Resigned
from gateway.cluster.replica import Replica
from gateway.cluster.stream import FencedError
from gateway.cluster.trouble import Trouble
from gateway.cluster.unit import Unit
from gateway.config.schema import Config
from gateway.config.setup import Setup
from gateway.recovery import check_fits
from gateway.trading import session_specs
from gateway.venue import Venue

log = structlog.get_logger()

_POLL_S: Final = 0.1
_LONGEST_COUNTED_S: Final = 0.5  # of one poll: if we were paused ourselves, the primary may have been too
_STARTING_GRACE: Final = 10  # times the usual wait, for a new primary that is listing a great many series


class Standby:
    """`writer` names this process, and `seat` begins the name of every process that has had its data_dir."""

    def __init__(self, config: Config, unit: Unit, writer: str, seat: str, trouble: Trouble) -> None:
        assert config.cluster
        self._config, self._cluster, self._setup = config, config.cluster, Setup.of(config)
        self._unit = unit
        self._writer = writer
        self._own = seat  # a primary by this name is known to be gone, for we hold its data_dir
        self._trouble = trouble
        self._compared: Setup | None = None

    async def take_over(self, standing_by: Callable[[Venue], None]) -> Replica:
        """Gives the replica, with its cursor at our Claim. `standing_by` is told whenever it has caught up."""
        while True:
            try:
                await self._unit.create(self._cluster.replicas)
                gc.unfreeze()  # the venue before
                replica = await Replica.from_checkpoint(self._unit, session_specs(self._config).values())
                try:
                    await self._follow(replica, standing_by)
                    return replica
                finally:
                    await replica.cursor.aclose()
            except UnavailableError as error:
                self._trouble.begin(error)
            except LeftBehindError:
                log.warning("the stream no longer has our place; starting again from its last snapshot")
            await asyncio.sleep(_POLL_S)

    async def _follow(self, replica: Replica, standing_by: Callable[[Venue], None]) -> None:
        """Silence counts only while JetStream answers us, for only then could the primary have written."""
        silent_s, polled_s = 0.0, time.monotonic()
        while True:
            position = replica.cursor.position
            try:
                await replica.catch_up()
                has_moved = replica.cursor.position != position
                silent_s = 0 if has_moved else silent_s + min(time.monotonic() - polled_s, _LONGEST_COUNTED_S)
                if silent_s >= self._patience_s(replica):
                    return await self._claim(replica)
                if has_moved or not self._trouble.is_full:
                    self._trouble.end()
                self._compare(replica.venue.setup)
                standing_by(replica.venue)
            except UnavailableError as error:
                self._trouble.begin(error)
                silent_s = 0
                if error.is_full:
                    with suppress(UnavailableError):
                        await trim(self._unit, replica.tail.kept[-1])
            except FencedError:
                silent_s = 0
            polled_s = time.monotonic()
            await asyncio.sleep(_POLL_S)

    def _patience_s(self, replica: Replica) -> float:
        last = replica.last_record
        if last is None or isinstance(last, Resigned) or replica.last_writer.startswith(self._own):
            return 0
        return self._cluster.takeover_seconds * (_STARTING_GRACE if isinstance(last, Claim) else 1)

    async def _claim(self, replica: Replica) -> None:
        check_fits(replica.venue, self._setup, f"delete the streams {self._unit.pattern}")
        cursor = replica.cursor
        cursor.position = await self._unit.journal.append(encode(Claim()), cursor.position, self._writer)
        self._own = self._writer  # or two clones of one machine would depose each other for ever
        self._trouble.end()

    def _compare(self, primarys: Setup | None) -> None:
        if primarys is not self._compared and primarys != self._setup:
            log.warning("the config differs from the primary's, and will apply if this gateway takes over")
        self._compared = primarys
