"""The file of ended orders and trades that have left memory: for each page a label, then the page itself.

It only grows. A snapshot notes how long it was, and whatever lies beyond the newest snapshot's length is cut off.
A place is an offset, counted from the end of the file's first line.
"""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Final

from gateway.journal.checksums import framed
from gateway.journal.files import DamageError, end_of_record, header_bytes, reading, record_at, write_whole

_CHECKED_BYTES: Final = 64 * 1024 * 1024


class PageFile:
    """Nothing on disk changes until `flush`, so a reader may use one while the venue runs."""

    def __init__(self, path: Path, end: int = 0) -> None:
        self.path = path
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

    # For journals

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
