"""Writing the journal: records to the newest segment, and a snapshot whenever a segment is full."""

import fcntl
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Final

import msgspec
import structlog

from gateway.fix.gate import Gate
from gateway.journal.archive import Archive
from gateway.journal.files import framed, sync, write_whole
from gateway.journal.forking import Child
from gateway.journal.recorder import Pending, lock_data_dir
from gateway.journal.records import Batch, Opening
from gateway.journal.thinning import thin
from gateway.support.errors import UserError

log = structlog.get_logger()

_sync_data: Final = getattr(os, "fdatasync", os.fsync)


class Journal:
    """Locks `data_dir` against other processes. Recover from `archive` first: nothing changes until `begin`."""

    def __init__(self, data_dir: Path, fsync: bool, segment_bytes: int, keep_bytes: int) -> None:
        self.archive = Archive(data_dir)
        self._fsync = fsync
        self._least_segment_bytes = segment_bytes
        self._keep_bytes = keep_bytes
        self._encoder = msgspec.msgpack.Encoder()
        self._number = 0
        self._segment: int | None = None
        self._room_bytes = 0
        self._child = Child()
        self.gate = Gate()
        try:
            self.archive.directory.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise UserError(f"cannot write to data_dir {data_dir}: {error.strerror}") from None
        self._lock = lock_data_dir(data_dir)
        self._pid = os.getpid()
        with _locked(self.archive.directory):
            pass  # wait, in case a killed process's snapshot child is still thinning

    def begin(self) -> None:
        """Clear up after a crash, and start a segment."""
        archive = self.archive
        if archive.torn:
            path, offset = archive.torn
            log.warning("dropped a torn last record; nothing that it caused was sent", file=str(path), offset=offset)
            os.truncate(path, offset)
            sync(path)
        for partial in archive.directory.glob("*.partial"):
            partial.unlink(missing_ok=True)
        self._number = max(archive.numbers("log"), default=0)
        if self._fsync:  # we are about to rely on whatever the last run left unsynced
            for number in range(archive.starts()[-1], self._number + 1):
                sync(archive.path(number, "log"))
            sync(archive.directory.parent)
        self._start_segment()
        if self._number > 1:
            self._room_bytes = 0  # take a snapshot soon, so that the next start need not replay the same inputs

    def append(self, batch: Batch) -> None:
        assert self._segment is not None
        data = memoryview(framed(self._encoder.encode(batch)))
        self._room_bytes -= len(data)
        while data:
            data = data[os.write(self._segment, data) :]
        if self._fsync:
            _sync_data(self._segment)

    def is_snapshot_due(self) -> bool:
        return self._room_bytes <= 0 and self._child.is_done()

    def snapshot_in_background(self, snapshot: Pending) -> None:
        self._start_segment()
        self._child.start(lambda: self._write_snapshot(snapshot))

    def snapshot_at_the_end(self, snapshot: Pending) -> None:
        self._child.end()
        self._start_segment()
        self._write_snapshot(snapshot)

    def close(self) -> None:
        self._child.end()
        if self._segment is not None:
            os.close(self._segment)
        self._lock.close()

    def _start_segment(self) -> None:
        archive = self.archive
        opening = Opening(archive.path(self._number, "log").stat().st_size if self._number else 0)
        self._number += 1
        write_whole(archive.path(self._number, "log"), [self._encoder.encode(opening)], is_durable=self._fsync)
        previous, self._segment = self._segment, os.open(archive.path(self._number, "log"), os.O_WRONLY | os.O_APPEND)
        if previous is not None:
            os.close(previous)
        # A segment is at least twice the last snapshot's size, so that snapshots stay a small part of the work.
        last = archive.path(self._number - 1, "snapshot")
        last_bytes = last.stat().st_size if last.exists() else 0
        self._room_bytes = max(self._least_segment_bytes, 2 * last_bytes)

    def _write_snapshot(self, snapshot: Pending) -> None:
        number = self._number
        for path in (self.archive.path(number - 1, "log"), self.archive.path(number, "log"), *snapshot.depends_on):
            with suppress(FileNotFoundError):  # a Logon has reset the store since
                sync(path)
        write_whole(self.archive.path(number, "snapshot"), [self._encoder.encode(snapshot.read())])
        with _locked(self.archive.directory):
            if self._pid in (os.getpid(), os.getppid()):  # if the parent died, a restart may be reading these files
                thin(self.archive, self._keep_bytes)


@contextmanager
def _locked(directory: Path) -> Iterator[None]:
    descriptor = os.open(directory, os.O_RDONLY)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield
    finally:
        os.close(descriptor)
