"""Reading a unit's history stream: the batches before a checkpoint, and the pages that its snapshot refers to."""

from collections.abc import AsyncIterator
from contextlib import aclosing
from pathlib import Path
from typing import Final, TypeVar

from msgspec import Raw
from msgspec.msgpack import Decoder

from gateway.cluster.cursor import Cursor, LeftBehindError
from gateway.cluster.records import Checkpoint, History, Paged
from gateway.cluster.stream import Stream
from gateway.journal.page_file import PageFile
from gateway.journal.records import Batch
from gateway.support.errors import UserError

T = TypeVar("T")

_WHOLE: Final[Decoder[History | Paged]] = Decoder(History | Paged)
_PAGES_ONLY: Final[Decoder[list[Raw] | Paged]] = Decoder(list[Raw] | Paged)


class HistoryReader:
    """Each call goes on from the checkpoint of the last one, and brings `pages` up to its own."""

    def __init__(self, stream: Stream, pages: Path) -> None:
        self.pages = PageFile(pages)
        self._stream = stream
        self._read_through = 0
        self._term = 0

    async def batches_before(self, checkpoint: Checkpoint) -> AsyncIterator[Batch]:
        wanted = 0
        async for history in self._read(checkpoint, _WHOLE):
            for number, batch in history:
                if wanted <= number < checkpoint.batches:
                    wanted = number + 1
                    yield batch

    async def copy_pages(self, checkpoint: Checkpoint) -> None:
        async for _ in self._read(checkpoint, _PAGES_ONLY):
            pass

    async def _read(self, checkpoint: Checkpoint, decoder: Decoder[list[T] | Paged]) -> AsyncIterator[list[T]]:
        lost = UserError(f"stream {self._stream.name} has lost messages. Restore it from a copy.")
        pages, term = self.pages, self._term
        async with aclosing(Cursor(self._stream, decoder, self._read_through + 1)) as cursor:
            try:
                async for record, _ in cursor.read(checkpoint.history_through):
                    if not isinstance(record, Paged):
                        yield record
                    elif record.term >= term:
                        if record.place > pages.end():
                            raise lost
                        term = record.term
                        pages.overwrite(record.place, record.data)
            except LeftBehindError:
                raise lost from None
        if pages.end() < checkpoint.pages_end:
            raise lost
        pages.overwrite(checkpoint.pages_end, b"")
        self._read_through, self._term = checkpoint.history_through, term
