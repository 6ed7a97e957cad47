"""A snapshot as a series of records, for a file and a stream alike: its head, the matcher's parts, and a closing."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Final, NamedTuple

from msgspec import msgpack
from msgspec.structs import replace

from gateway.journal.chores import Chore
from gateway.journal.page_file import PageFile
from gateway.journal.records import Closing, Snapshot
from matching.engine import Saving

_WRITE_BYTES: Final = 128 * 1024  # enough to make few system calls, and little enough to keep each one short
_HEAD: Final = msgpack.Decoder(Snapshot)
_REST: Final[msgpack.Decoder[list[bytes] | Closing]] = msgpack.Decoder(list[bytes] | Closing)


class Pending:
    """A snapshot that has begun. Its state is that of this moment, however much later it is written."""

    def __init__(self, head: Snapshot, saving: Saving, pages: PageFile, depends_on: list[Path]) -> None:
        self.pages = pages
        self.depends_on = [*depends_on, pages.path]  # these must reach the disk before the snapshot does
        self._head = msgpack.encode(replace(head, is_continued=True))
        self._saving = saving

    def records(self) -> Iterator[bytes | None]:
        """One step at a time: None for a step that finishes no record."""
        yield self._head
        saving, pages, part_count, is_unfinished = self._saving, self.pages, 0, True
        while is_unfinished:
            is_unfinished = saving.step()
            if pages.unwritten_bytes >= _WRITE_BYTES:
                pages.flush()
            if not is_unfinished or sum(map(len, saving.parts)) >= _WRITE_BYTES:
                parts, saving.parts = saving.parts, []
                part_count += len(parts)
                yield msgpack.encode(parts)
            else:
                yield None
        pages.flush()
        yield msgpack.encode(Closing(saving.state, part_count, pages.end()))

    def keep_index(self) -> Chore:
        """Call it after `records`."""
        return self.pages.keep_index(self._saving.index_parts())


class Saved(NamedTuple):
    """A snapshot that has been read."""

    head: Snapshot
    parts: list[bytes]
    pages_end: int


def assemble(records: Iterable[bytes]) -> Saved:
    """Raises ValueError if they are not a whole snapshot."""
    rest = iter(records)
    head, parts = _HEAD.decode(next(rest, b"")), list[bytes]()
    if not head.is_continued:
        return Saved(head, parts, 0)
    for record in map(_REST.decode, rest):
        if not isinstance(record, Closing):
            parts += record
        elif record.part_count == len(parts):
            head.venue.engine = record.engine
            return Saved(head, parts, record.pages_end)
    raise ValueError("some of its records are missing")
