"""A unit's three streams, and the venue's register of its units."""

from collections.abc import AsyncIterator
from contextlib import aclosing, suppress
from typing import Final

from msgspec.msgpack import Decoder, encode

from gateway.cluster.connection import Connection
from gateway.cluster.cursor import Cursor, LeftBehindError
from gateway.cluster.records import Checkpoint, Checkpoints, Entries, History, Record
from gateway.cluster.stream import FencedError, Stream
from gateway.journal.records import Batch, Snapshot
from gateway.support.errors import UserError

CHECKPOINT_TOPIC: Final = "checkpoint"
IDS_PER_UNIT: Final = 10**12

_RECORDS: Final[Decoder[Record]] = Decoder(Record)


class Unit:
    def __init__(self, connection: Connection, comp_id: str, name: str) -> None:
        self.name = name
        self.journal = Stream(connection, comp_id, name, "journal")
        self.snapshots = Stream(connection, comp_id, name, "snapshots")
        self.history = Stream(connection, comp_id, name, "history")
        self.pattern = self.journal.name.removesuffix("journal") + "*"

    async def create(self, replicas: int | None) -> None:
        await self.journal.create(replicas, CHECKPOINT_TOPIC)
        for stream in (self.snapshots, self.history):
            await stream.create(replicas)

    async def checkpoints(self) -> list[Checkpoint]:
        """The checkpoints whose snapshot and journal have not been trimmed, oldest first."""
        kept = [Checkpoint()]
        journal, snapshots = await self.journal.span(), await self.snapshots.span()
        if latest := await self.journal.latest(CHECKPOINT_TOPIC):
            async with aclosing(Cursor(self.journal, _RECORDS, latest.first)) as cursor:
                async for record, _ in cursor.read(latest.last):
                    assert isinstance(record, Checkpoints)
                    kept = record.kept
        held = range(snapshots.first, (await self.snapshots.span()).last + 1)  # `kept` may be newer than `snapshots`
        whole = [
            each
            for each in kept
            if journal.first <= each.journal_from and (not each.batches or each.snapshot_from in held)
        ]
        if not whole:
            raise UserError(
                f"stream {self.journal.name} or {self.snapshots.name} has lost its beginning, and no snapshot makes "
                f"up for it. Restore them from a copy; or to start afresh, delete the streams {self.pattern}."
            )
        return whole

    def records_from(self, checkpoint: Checkpoint) -> Cursor[Record]:
        return Cursor(self.journal, _RECORDS, checkpoint.journal_from)

    async def snapshot(self, checkpoint: Checkpoint) -> Snapshot | None:
        if not checkpoint.batches:
            return None
        async with aclosing(Cursor(self.snapshots, Decoder(Snapshot), checkpoint.snapshot_from)) as cursor:
            [(snapshot, _)] = [each async for each in cursor.read(checkpoint.snapshot_through)]
        return snapshot

    async def history_before(self, checkpoint: Checkpoint) -> AsyncIterator[Batch]:
        wanted = 0
        async with aclosing(Cursor(self.history, Decoder(History))) as cursor:
            try:
                async for history, _ in cursor.read(checkpoint.history_through):
                    for number, batch in history:
                        if wanted <= number < checkpoint.batches:
                            wanted = number + 1
                            yield batch
            except LeftBehindError:
                raise UserError(f"stream {self.history.name} has lost messages. Restore it from a copy.") from None

    def new_batches(self, entries: Entries, known: int) -> list[bytes]:
        """The record's batches, without any that are among the journal's first `known`."""
        if entries.first > known:
            raise UserError(f"stream {self.journal.name} lacks batch {known}. Restore it from a copy.")
        return [bytes(each) for each in entries.batches[known - entries.first :]]


class Register:
    """The units' names, in the order of their first start. A unit's position decides its range of ids."""

    def __init__(self, connection: Connection, comp_id: str) -> None:
        self.stream = Stream(connection, comp_id, "units")

    async def names(self) -> list[str]:
        async with aclosing(Cursor(self.stream, Decoder(str))) as cursor:
            try:
                return [name async for name, _ in cursor.read()]
            except LeftBehindError:
                raise UserError(f"stream {self.stream.name} has lost messages. Restore it from a copy.") from None

    async def enter(self, name: str, writer: str) -> int:
        """Register the unit if it is new. Returns the number after which its ids begin."""
        while name not in (names := await self.names()):
            with suppress(FencedError):
                await self.stream.append(encode(name), len(names), writer)
        return names.index(name) * IDS_PER_UNIT
