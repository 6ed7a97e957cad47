"""Checkpoints, which let a new standby start from a snapshot and the journal stream be trimmed.

Between messages, the primary writes a snapshot and the history of the batches since the last one. It sends them to
their streams with the new pages, and then records them in the journal. A checkpoint is valid only from then on.
"""

import asyncio
from collections.abc import Iterable
from contextlib import suppress
from itertools import chain
from typing import Final

from msgspec import Raw
from msgspec.msgpack import Decoder, encode

from gateway.cluster.connection import UnavailableError
from gateway.cluster.records import Checkpoint, Paged
from gateway.cluster.stream import Stream
from gateway.cluster.unit import Unit
from gateway.journal.chores import Chore
from gateway.journal.quote_traffic import without_quotes
from gateway.journal.records import Batch
from gateway.journal.snapshots import Pending

TRIM_WAIT_S: Final = 1  # the longest that anything else waits for a trim

_MESSAGE_BYTES: Final = 256  # roughly JetStream's overhead for each message; an idle unit's stream grows by this alone
_FEWEST_KEPT: Final = 2  # so that a standby which is a little behind keeps its place
_MOST_KEPT: Final = 100
_RECORD_BYTES: Final = 256 * 1024  # sending a longer one would hold up trading
_BATCHES: Final = Decoder(Batch)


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

    def __init__(self, snapshot: Pending, tail: Tail, journal_from: int) -> None:
        self._snapshot, self._last, self._journal_from = snapshot, tail.kept[-1], journal_from
        self._batches = tail.batches.copy()
        self._earlier_bytes = self._last.total_bytes + tail.stream_bytes(journal_from - 1)
        self._records: list[bytes] = []
        self._history: list[bytes] = []

    def write(self) -> Chore:
        for record in self._snapshot.records():
            if record:
                self._records.append(record)
            yield None
        kept, size_bytes = list[tuple[int, Raw]](), 0
        for number, encoded in enumerate(self._batches, self._last.batches):
            if batch := without_quotes(_BATCHES.decode(encoded)):
                kept.append((number, Raw(encode(batch))))
                size_bytes += len(kept[-1][1])
            if size_bytes >= _RECORD_BYTES:
                self._history.append(encode(kept))
                kept, size_bytes = [], 0
            yield None
        self._history.append(encode(kept))

    async def send(self, unit: Unit, writer: str, term: int) -> Checkpoint:
        """Call it once it is written, and all its batches are confirmed."""
        pages, size_bytes = self._snapshot.pages, sum(map(len, self._records))
        places = range(self._last.pages_end, pages.end(), _RECORD_BYTES)
        paged = (encode(Paged(term, place, pages.bytes_at(place, _RECORD_BYTES))) for place in places)
        snapshot_span = await _add(unit.snapshots, self._records, writer)
        _, history_through = await _add(unit.history, chain(paged, self._history), writer)  # last: it is never trimmed
        return Checkpoint(
            *(self._last.batches + len(self._batches), self._journal_from, *snapshot_span, history_through),
            *(size_bytes, self._earlier_bytes + size_bytes, places.stop),
        )


def worth_keeping(checkpoints: list[Checkpoint], keep_bytes: int) -> list[Checkpoint]:
    kept = [each for each in checkpoints if checkpoints[-1].total_bytes - each.total_bytes <= keep_bytes]
    if len(kept) > _MOST_KEPT:  # the list is written at every checkpoint. Dropping an inner one loses no journal
        del kept[1]
    return max(kept, checkpoints[-_FEWEST_KEPT:], key=len)


async def trim(unit: Unit, oldest: Checkpoint) -> None:
    await unit.snapshots.trim(oldest.snapshot_from)  # first, since the journal's may be long and be cut short
    await unit.journal.trim(oldest.journal_from)


async def make_room(unit: Unit, tail: Tail, error: Exception) -> None:
    """If NATS is full, trim everything that the newest checkpoint does not need."""
    if isinstance(error, UnavailableError) and error.is_full:
        with suppress(UnavailableError, TimeoutError):
            async with asyncio.timeout(TRIM_WAIT_S):
                await trim(unit, tail.kept[-1])


async def _add(stream: Stream, records: Iterable[bytes], writer: str) -> tuple[int, int]:
    """Their first and last messages. It fails if another writer comes between them."""
    before = last = (await stream.span()).last
    for record in records:
        last = await stream.append(record, last, writer)
    return before + 1, last
