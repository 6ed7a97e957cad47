"""The newest segment of the journal, to which every batch is added before its messages are sent."""

import os
from array import array
from concurrent.futures import Executor
from contextlib import suppress
from pathlib import Path
from typing import Final, NamedTuple

from msgspec.msgpack import Encoder

from gateway.journal.checksums import framed
from gateway.journal.files import write_whole
from gateway.journal.quote_traffic import is_all_quotes
from gateway.journal.records import Batch, Opening

_WRITE_BACK_BYTES: Final = 1024 * 1024
_FREED_BYTES: Final = 8 * 1024 * 1024  # how far back the cache is freed; the disk should have caught up by then
_FEW_BATCHES: Final = 20

_encode: Final = Encoder().encode
_write: Final = os.write


class Room(NamedTuple):
    """A segment is full at `most_bytes` or `most_inputs`, whichever comes first, but never before `least_bytes`."""

    least_bytes: int
    most_bytes: int
    most_inputs: int


class Segment:
    def __init__(self, path: Path, previous_bytes: int, room: Room, fsync: bool, disk: Executor) -> None:
        opening = _encode(Opening(previous_bytes))
        write_whole(path, [opening], is_durable=fsync)
        self.is_full = False
        self.worth_reading = array("Q")  # the offsets of the batches that are not all quotes
        self._descriptor = os.open(path, os.O_WRONLY | os.O_APPEND)
        self._path = path
        self._disk = disk
        self._room = room
        self._fsync = fsync
        self._bytes, self._inputs = len(framed(opening)), 0
        self._written_back = 0  # bytes that the system has been asked to write to the disk

    def append(self, batch: Batch) -> None:
        data, room = framed(_encode(batch)), self._room
        if not is_all_quotes(batch):
            self.worth_reading.append(self._bytes)
        self._bytes += len(data)
        self._inputs += len(batch.inputs)
        if self._bytes >= room.least_bytes and (self._bytes >= room.most_bytes or self._inputs >= room.most_inputs):
            self.is_full = True
        while data:
            data = data[_write(self._descriptor, data) :]
        if self._fsync:
            getattr(os, "fdatasync", os.fsync)(self._descriptor)
        elif self._bytes >= self._written_back + _WRITE_BACK_BYTES:
            self._write_back()

    def fullness(self) -> float:
        """1 when it becomes full."""
        room = self._room
        fullness = max(self._bytes / room.most_bytes, self._inputs / room.most_inputs)
        return min(fullness, self._bytes / room.least_bytes) if room.least_bytes else fullness

    def close(self) -> None:
        os.close(self._descriptor)

    def _write_back(self) -> None:
        """Send the latest bytes on to the disk. Left to the next snapshot's sync, they would go in one burst.

        If thinning will hardly read the segment, free its cache too: a write is faster into memory that is reused.
        """
        start, end = self._written_back, self._written_back + _WRITE_BACK_BYTES
        if len(self.worth_reading) < _FEW_BATCHES:
            start = max(0, start - _FREED_BYTES)
        self._disk.submit(_release, self._path, start, end)
        self._written_back = end


def _release(path: Path, start: int, end: int) -> None:
    """On this hint, Linux starts writing what is not yet on the disk, and frees the cache of what is."""
    if hasattr(os, "posix_fadvise"):
        with suppress(OSError), path.open("rb") as file:
            os.posix_fadvise(file.fileno(), start, end - start, os.POSIX_FADV_DONTNEED)
