"""A unit's three streams, and the venue's register of its units."""

from contextlib import aclosing, suppress
from typing import Final

from msgspec import DecodeError, Raw
from msgspec.msgpack import Decoder, encode

from gateway.cluster.connection import Connection
from gateway.cluster.cursor import Cursor, LeftBehindError
from gateway.cluster.records import Checkpoint, Checkpoints, Entries, Record
from gateway.cluster.stream import FencedError, Stream
from gateway.journal.snapshots import Saved, assemble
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

    async def snapshot(self, checkpoint: Checkpoint) -> list[bytes]:
        """Its records, for `assemble`. The very beginning has none."""
        if not checkpoint.batches:
            return []
        async with aclosing(Cursor(self.snapshots, Decoder(Raw), checkpoint.snapshot_from)) as cursor:
            return [bytes(record) async for record, _ in cursor.read(checkpoint.snapshot_through)]

    def assembled(self, records: list[bytes]) -> Saved | None:
        try:
            return assemble(records) if records else None
        except (DecodeError, ValueError) as error:
            raise UserError(
                f"a snapshot in stream {self.snapshots.name} cannot be read ({error}). "
                "If a later release wrote it, upgrade."
            ) from None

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
