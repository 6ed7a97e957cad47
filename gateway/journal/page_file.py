"""The file of ended orders and trades that have left memory: for each page a label, then the page itself.

It only grows. A snapshot notes how long it was, and whatever lies beyond the newest snapshot's length is cut off.
A place is an offset, counted from the end of the file's first line. A copy of the pages' index is kept beside it.
"""

import os
import zlib
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from itertools import chain
from pathlib import Path
from typing import Final

import structlog
from msgspec import msgpack

from gateway.journal.checksums import framed
from gateway.journal.chores import Chore
from gateway.journal.files import (
    DamageError,
    Draft,
    end_of_record,
    header_bytes,
    payloads,
    reading,
    record_at,
    write_whole,
)
from gateway.support.errors import UserError

log = structlog.get_logger()

_CHECKED_BYTES: Final = 64 * 1024 * 1024
_LEAST_UNINDEXED_BYTES: Final = 32 * 1024 * 1024  # about 100,000 filled orders
_FINGERPRINT_BYTES: Final = 4096
_LAST_PART: Final = b"end"


class PageFile:
    """Nothing on disk changes until `flush`, so a reader may use one while the venue runs."""

    def __init__(self, path: Path, end: int = 0) -> None:
        self.path = path
        self._index_path = path.with_suffix(".index")
        self._indexed = 0  # the end of the pages that the kept index has
        self._index_tried = 0  # as `_indexed`, but a copy that could not be written counts too
        self._written = end
        self._unwritten = bytearray()
        self._start = header_bytes(path) if end else 0
        if end and (size := path.stat().st_size) < self._start + end:
            raise DamageError(path, size, f"it should be at least {self._start + end} bytes long")

    # For the matcher

    def end(self) -> int:
        return self._written + len(self._unwritten)

    def add(self, label: bytes, page: bytes) -> int:
        place = self.end()
        self._unwritten += framed(label) + framed(page)
        return place

    def read(self, place: int) -> bytes:
        _, after_label = record_at(self.bytes_at, place, self.path)
        return record_at(self.bytes_at, after_label, self.path)[0]

    def labels(self, first: int) -> Iterator[tuple[int, bytes]]:
        """It verifies the newest pages too. Older ones are verified only when they are read, to keep a start quick."""
        end, place = self.end(), first
        if place < end:
            assert not self._unwritten
            with reading(self.path) as read:
                while place < end:
                    label, after_label = record_at(read, place, self.path)
                    yield place, label
                    if end - place <= _CHECKED_BYTES:
                        _, place = record_at(read, after_label, self.path)
                    else:
                        place = end_of_record(read, after_label, self.path)

    def kept_index(self) -> tuple[int, list[bytes]]:
        """A copy that is missing, damaged or of other pages is passed over: the labels say the same."""
        with suppress(UserError, ValueError):
            head, *parts = (payload for _, payload in payloads(self._index_path))
            end, fingerprint = msgpack.decode(head, type=tuple[int, int])
            if 0 < end <= self._written and fingerprint == self._fingerprint(end) and parts[-1:] == [_LAST_PART]:
                self._indexed = self._index_tried = end
                return end, parts[:-1]
        return 0, []

    def check(self, places: list[int]) -> None:
        """As in `labels`, only the newest are verified."""
        with reading(self.path) as read:
            for place in places:
                if self._written - place <= _CHECKED_BYTES:
                    record_at(read, record_at(read, place, self.path)[1], self.path)

    # For journals

    def is_index_due(self) -> bool:
        """True if a start would spend long on the labels of the pages that the kept index lacks.

        A larger index is copied less often, so that copying it never writes more than the pages do.
        """
        kept_bytes = self._index_path.stat().st_size if self._index_path.exists() else 0
        return self._written - self._index_tried >= max(_LEAST_UNINDEXED_BYTES, kept_bytes)

    def keep_index(self, parts: Iterable[bytes]) -> Chore:
        """`parts` must be of exactly the pages that have been flushed."""
        end = self._index_tried = self._written
        try:
            with closing(Draft(self._index_path)) as draft:
                for record in chain([msgpack.encode((end, self._fingerprint(end)))], parts, [_LAST_PART]):
                    draft.add(record)
                    yield None
                draft.flush()
                self._indexed = end
                yield lambda: draft.commit(is_durable=False)
        except OSError as error:
            log.warning("cannot keep a copy of the pages' index; a restart will be slower", cause=error.strerror)

    def bytes_at(self, place: int, count: int) -> bytes:
        """Up to `count` bytes, stopping where the written ones end."""
        if place >= self._written:
            return bytes(self._unwritten[place - self._written : place - self._written + count])
        with self.path.open("rb", buffering=0) as file:
            return os.pread(file.fileno(), min(count, self._written - place), self._start + place)

    def overwrite(self, place: int, data: bytes) -> None:
        """Replace all from `place` on, with bytes that another gateway's file holds there."""
        assert place <= self._written and not self._unwritten
        self._written = place
        self._unwritten += data
        self.flush()

    def flush(self) -> None:
        """If it fails, the pages wait in memory for the next call."""
        if not self._unwritten:
            return
        if not self._indexed:  # an index that we passed over may be of pages that are about to be written over
            self._index_path.unlink(missing_ok=True)
        if not self._written:
            write_whole(self.path, [], is_durable=False)
            self._start = header_bytes(self.path)
        with self.path.open("r+b") as file:
            file.seek(self._start + self._written)
            file.write(self._unwritten)
            file.truncate()
        self._written, self._unwritten = self.end(), bytearray()

    @property
    def unwritten_bytes(self) -> int:
        return len(self._unwritten)

    def _fingerprint(self, end: int) -> int:
        start = max(0, end - _FINGERPRINT_BYTES)
        return zlib.crc32(self.bytes_at(start, end - start))
