"""Checkpoints, which let a new standby start from a snapshot and the journal stream be trimmed.

A forked child writes the snapshot, and the history of the batches since the last one, to a file. The primary then
sends both to their streams, and records them in the journal. A checkpoint is valid only from then on.
"""

import asyncio
from contextlib import suppress
from pathlib import Path
from typing import Final

from msgspec.msgpack import Decoder, encode

from gateway.cluster.connection import UnavailableError
from gateway.cluster.records import Checkpoint
from gateway.cluster.stream import Stream
from gateway.cluster.unit import Unit
from gateway.journal.files import payloads, write_whole
from gateway.journal.forking import Child
from gateway.journal.recorder import Pending
from gateway.journal.records import Batch
from gateway.journal.thinning import without_quotes

_MESSAGE_BYTES: Final = 256  # roughly JetStream's overhead for each message; an idle unit's stream grows by this alone
_FEWEST_KEPT: Final = 2  # so that a standby which is a little behind keeps its place
_MOST_KEPT: Final = 100
_POLL_S: Final = 0.02


class Tail:
    """The encoded batches since the last checkpoint. A standby keeps them too, as it may write the next one."""

    def __init__(self, kept: list[Checkpoint]) -> None:
        self.kept = kept
        self.count = kept[-1].batches  # of batches in the whole journal
        self.batches: list[bytes] = []
        self.size_bytes = 0

    def add(self, batch: bytes) -> None:
        self.batches.append(batch)
        self.count += 1
        self.size_bytes += len(batch)

    def stream_bytes(self, last_message: int) -> int:
        return self.size_bytes + _MESSAGE_BYTES * (last_message + 1 - self.kept[-1].journal_from)

    def keep(self, kept: list[Checkpoint]) -> None:
        del self.batches[: kept[-1].batches - self.kept[-1].batches]
        self.kept, self.size_bytes = kept, sum(map(len, self.batches))


class Draft:
    """A checkpoint that is being written. It holds the state as of this object's creation."""

    def __init__(self, snapshot: Pending, tail: Tail, journal_from: int, path: Path) -> None:
        self._batches, self._journal_from, self._path = tail.count, journal_from, path
        self._earlier_bytes = tail.kept[-1].total_bytes + tail.stream_bytes(journal_from - 1)
        self.child = Child()
        self.child.start(lambda: write_whole(path, [_history(tail), encode(snapshot.read())], is_durable=False))

    async def send(self, unit: Unit, writer: str) -> Checkpoint | None:
        """Call it once all its batches are confirmed. Returns None if the child failed; the child logs why."""
        while not self.child.is_done():
            await asyncio.sleep(_POLL_S)
        if not self.child.has_succeeded:
            return None
        (_, history), (_, snapshot) = payloads(self._path)
        self._path.unlink()
        snapshot_span = await _add(unit.snapshots, snapshot, writer)
        _, history_through = await _add(unit.history, history, writer)  # sent last: history is never trimmed
        sizes = (len(snapshot), self._earlier_bytes + len(snapshot))
        return Checkpoint(self._batches, self._journal_from, *snapshot_span, history_through, *sizes)


def worth_keeping(checkpoints: list[Checkpoint], keep_bytes: int) -> list[Checkpoint]:
    kept = [each for each in checkpoints if checkpoints[-1].total_bytes - each.total_bytes <= keep_bytes]
    if len(kept) > _MOST_KEPT:  # the list is written at every checkpoint. Dropping an inner one loses no journal
        del kept[1]
    return max(kept, checkpoints[-_FEWEST_KEPT:], key=len)


async def trim(unit: Unit, oldest: Checkpoint) -> None:
    await unit.journal.trim(oldest.journal_from)
    await unit.snapshots.trim(oldest.snapshot_from)


async def make_room(unit: Unit, tail: Tail, error: Exception) -> None:
    """If NATS is full, trim everything that the newest checkpoint does not need."""
    if isinstance(error, UnavailableError) and error.is_full:
        with suppress(UnavailableError):
            await trim(unit, tail.kept[-1])


def _history(tail: Tail) -> bytes:
    batches = map(Decoder(Batch).decode, tail.batches)
    numbered = enumerate(map(without_quotes, batches), tail.kept[-1].batches)
    return encode([(number, batch) for number, batch in numbered if batch])


async def _add(stream: Stream, record: bytes, writer: str) -> tuple[int, int]:
    last = (await stream.span()).last
    return last + 1, await stream.append(record, last, writer)
