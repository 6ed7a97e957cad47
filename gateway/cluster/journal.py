"""The primary's journal in JetStream. Batches queue while one record is in flight, and together form the next."""

import asyncio
import time
from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Final, NoReturn

import structlog
from msgspec import Raw
from msgspec.msgpack import Encoder

from gateway.cluster.checkpoints import TRIM_WAIT_S, Draft, Tail, make_room, trim, worth_keeping
from gateway.cluster.connection import UnavailableError
from gateway.cluster.health import Health
from gateway.cluster.records import Checkpoints, Entries, Record, Resigned
from gateway.cluster.stream import FencedError
from gateway.cluster.unit import CHECKPOINT_TOPIC, Unit
from gateway.config.schema import ExchangeConfig
from gateway.fix.gate import Gate
from gateway.journal.chores import run_in_slices
from gateway.journal.recorder import USUAL_BYTES
from gateway.journal.records import Batch
from gateway.journal.snapshots import Pending
from gateway.support.errors import UserError

log = structlog.get_logger()

_HEARTBEAT_S: Final = 0.5  # an idle primary writes an empty record this often, to show that it is alive
_RETRY_S: Final = 0.2
_PATIENCE_S: Final = 15  # longer than an election among NATS servers
_CROWDED_BYTES: Final = 2 * 1024 * 1024  # with more than this unconfirmed, clients' input is not read


class DeposedError(UserError):
    """This process is the primary no longer, and its venue may be ahead of the journal."""


class StreamJournal:
    """Made by the gateway that has just appended a Claim at `position`. The task `writing` ends only by raising."""

    def __init__(
        self, unit: Unit, writer: str, position: int, tail: Tail, exchange: ExchangeConfig, health: Health
    ) -> None:
        self.gate = Gate()
        self._unit = unit
        self._writer = writer
        self._position = self._term = position
        self._tail = tail
        self._exchange = exchange
        self._health = health
        self._encoder = Encoder()
        self._unsent: list[Raw] = []
        self._notices: list[Checkpoints | Resigned] = []
        self._unconfirmed_bytes = 0
        # The tail's size at which the next checkpoint is due. We rely on no checkpoint of an earlier primary's: if that
        # one trimmed by a purge, NATS may yet lose what the purge left. See `Stream.trim`.
        self._due_bytes = 0 if tail.kept[-1].batches else self._segment_bytes()
        self._has_work = asyncio.Event()
        self._checkpointing: asyncio.Task[None] | None = None
        self._trimming: asyncio.Task[None] | None = None
        self._last_snapshot: Pending | None = None
        self.writing = asyncio.create_task(self._write_for_ever())

    # Called by the sequencer

    def append(self, batch: Batch) -> None:
        encoded = self._encoder.encode(batch)
        self._tail.add(encoded)
        self._unsent.append(Raw(encoded))
        self._unconfirmed_bytes += len(encoded)
        self.gate.written += 1
        self.gate.is_crowded = self._unconfirmed_bytes > _CROWDED_BYTES
        self._has_work.set()

    def is_snapshot_due(self) -> bool:
        is_long = self._tail.stream_bytes(self._position) >= self._due_bytes
        return is_long and (self._checkpointing is None or self._checkpointing.done())

    def snapshot_in_background(self, snapshot: Pending) -> None:
        self._due_bytes = self._tail.stream_bytes(self._position) + self._segment_bytes()  # when to retry if this fails
        self._checkpointing = asyncio.create_task(self._checkpoint(Draft(snapshot, self._tail, self._position + 1)))

    def snapshot_at_the_end(self, snapshot: Pending) -> None:
        self._last_snapshot = snapshot

    # Called by the Gateway

    async def settled(self) -> None:
        """Wait until all that has been appended is confirmed."""
        confirmed = asyncio.get_running_loop().create_future()
        self.gate.after(lambda: confirmed.set_result(None))
        await asyncio.wait([confirmed, self.writing], return_when=asyncio.FIRST_COMPLETED)
        if not confirmed.done():
            raise DeposedError("this gateway has stepped down")

    async def resign(self) -> None:
        """Leave a checkpoint, so that the next start replays nothing; and let a standby take over at once."""
        await self.settled()
        if self._checkpointing:
            await self._checkpointing
        if self._last_snapshot:
            self.snapshot_in_background(self._last_snapshot)
            assert self._checkpointing
            await self._checkpointing
        await self._announce(Resigned())
        self.close()

    def close(self) -> None:
        for task in filter(None, (self.writing, self._checkpointing, self._trimming)):
            task.cancel()

    # Writing

    async def _write_for_ever(self) -> NoReturn:
        while True:
            with suppress(TimeoutError):
                async with asyncio.timeout(_HEARTBEAT_S):
                    await self._has_work.wait()
            self._has_work.clear()
            batches, notices, self._unsent, self._notices = self._unsent, self._notices, [], []
            for record in (Entries(self._tail.count - len(batches), batches), *notices):
                await self._write(record)
            self._unconfirmed_bytes -= sum(map(len, batches))
            self.gate.is_crowded = self._unconfirmed_bytes > _CROWDED_BYTES
            self.gate.confirm(len(batches) + len(notices))

    async def _announce(self, notice: Checkpoints | Resigned) -> None:
        self._notices.append(notice)
        self.gate.written += 1
        self._has_work.set()
        await self.settled()

    async def _write(self, record: Record) -> None:
        encoded, topic = self._encoder.encode(record), CHECKPOINT_TOPIC if isinstance(record, Checkpoints) else "record"
        try:
            self._position = await self._unit.journal.append(encoded, self._position, self._writer, topic, self._retry)
        except FencedError:
            raise DeposedError("another gateway has taken over") from None

    async def _retry(self, attempt: Callable[[], Awaitable[None]]) -> None:
        give_up_s = None
        while True:
            try:
                await attempt()
            except UnavailableError as error:
                self._health.note_outage(error)
                give_up_s = give_up_s or time.monotonic() + _PATIENCE_S
                if time.monotonic() > give_up_s:
                    raise DeposedError(f"nothing could be recorded for {_PATIENCE_S} s") from None
                await make_room(self._unit, self._tail, error)
                await asyncio.sleep(_RETRY_S)
            else:
                self._health.note_recovery()
                return

    async def _checkpoint(self, draft: Draft) -> None:
        try:
            await run_in_slices(draft.write(), self._fullness)
            await self.settled()
            checkpoint = await draft.send(self._unit, self._writer, self._term)
            kept = worth_keeping([*self._tail.kept, checkpoint], self._exchange.journal_bytes)
            await self._announce(Checkpoints(kept))
            self._tail.keep(kept)
            self._due_bytes = self._segment_bytes()
        except (UnavailableError, FencedError, UserError, OSError) as error:
            log.warning("cannot finish a checkpoint; the next will make up for it", cause=str(error) or "fenced")
            await make_room(self._unit, self._tail, error)
        else:
            if self._trimming:
                self._trimming.cancel()
            self._trimming = asyncio.create_task(self._trim())
            await asyncio.wait([self._trimming], timeout=TRIM_WAIT_S)  # a long one goes on by itself

    async def _trim(self) -> None:
        try:
            await trim(self._unit, self._tail.kept[0])
        except (UnavailableError, UserError) as error:
            log.warning("cannot trim the streams; the next checkpoint will try again", cause=str(error))

    def _fullness(self) -> float:
        """0 when a checkpoint has just begun, and 1 when the next is due."""
        return max(0, 1 - (self._due_bytes - self._tail.stream_bytes(self._position)) / self._segment_bytes())

    def _segment_bytes(self) -> int:
        """At least twice the last snapshot's size, so that snapshots stay a small part of the work."""
        return max(self._exchange.snapshot_bytes or USUAL_BYTES, 2 * self._tail.kept[-1].snapshot_bytes)
