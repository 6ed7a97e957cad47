"""A standby's copy of a unit's venue and resend stores, kept up to date from the unit's streams."""

from collections.abc import Iterable
from pathlib import Path
from typing import Final

from msgspec.msgpack import Decoder

from gateway.cluster.checkpoints import Tail
from gateway.cluster.history import HistoryReader
from gateway.cluster.records import Checkpoints, Claim, Entries, Record
from gateway.cluster.stores import Stores
from gateway.cluster.unit import Unit
from gateway.core.replaying import Replayer, StartOverError
from gateway.core.venue import Venue
from gateway.fix.session import SessionSpec
from gateway.journal.records import Batch
from gateway.support.process import collector_paused

_BATCHES: Final = Decoder(Batch)


class Replica:
    def __init__(
        self, unit: Unit, specs: Iterable[SessionSpec], tail: Tail, replayer: Replayer, data_dir: Path
    ) -> None:
        """Call `load` next."""
        self.venue = Venue()
        self.numbers: dict[str, tuple[int, int]] = {}  # each session's next MsgSeqNums: in, out
        self.tail = tail
        self.cursor = unit.records_from(tail.kept[-1])
        self.last_record: Record | None = None
        self.last_writer = ""
        self.claims_in_a_row = 0
        self._unit = unit
        self._replayer = replayer
        replayer.start_over()
        self._stores = Stores(specs, data_dir / "sessions")
        self._history = HistoryReader(unit.history, data_dir / "ended.pages")
        self._pages_followed = 0  # the venue knows the pages before this place

    async def load(self) -> None:
        """Start from the newest checkpoint."""
        checkpoint = self.tail.kept[-1]
        saved = self._unit.assembled(await self._unit.snapshot(checkpoint))
        async for batch in self._history.batches_before(checkpoint):
            self._stores.take(batch)
        pages, self._pages_followed = self._history.pages, checkpoint.pages_end
        with collector_paused():
            self.venue = Venue(saved.head.venue, saved.parts, pages) if saved else Venue(pages=pages)
        self.numbers = saved.head.numbers if saved else {}

    async def catch_up(self) -> None:
        """Raises StartOverError if this replica must be dropped for a new one, with the same replayer."""
        async for record, writer in self.cursor.read():
            self.last_record, self.last_writer = record, writer
            self.claims_in_a_row = self.claims_in_a_row + 1 if isinstance(record, Claim) else 0
            match record:
                case Entries() as entries:
                    for encoded in self._unit.new_batches(entries, self.tail.count):
                        self._replay(_BATCHES.decode(encoded))
                        self.tail.add(encoded)
                case Checkpoints(kept):
                    self.tail.keep(kept)
                    following_from = self._replayer.following_from
                    if following_from is not None and following_from < kept[-1].batches:
                        raise StartOverError  # the primary's snapshot has what its reports leave out
                    await self._follow_pages()
        await self._follow_pages()  # in case NATS failed in the midst of it last time
        self._stores.flush()

    async def _follow_pages(self) -> None:
        """A standby takes no snapshots. What the primary's have paged out leaves its memory too."""
        checkpoint = self.tail.kept[-1]
        if checkpoint.pages_end > self._pages_followed:
            await self._history.copy_pages(checkpoint)
            self.venue.engine.follow_pages(self._pages_followed)
            self._pages_followed = checkpoint.pages_end

    def _replay(self, batch: Batch) -> None:
        self._replayer.take(self.venue, self.tail.count, batch)
        self.numbers |= {each.session: (each.next_in, each.next_out) for each in batch.traffic}
        self._stores.take(batch)
