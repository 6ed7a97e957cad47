"""Writing the journal: records to the newest segment, and a snapshot whenever a segment is full."""

import asyncio
import math
import os
from array import array
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from pathlib import Path
from typing import Final

import msgspec
import structlog

from gateway.fix.gate import Gate
from gateway.journal.archive import Archive
from gateway.journal.chores import Chore, run_at_once, run_in_slices
from gateway.journal.files import Draft, framed, sync, write_whole
from gateway.journal.recorder import USUAL_BYTES, lock_data_dir
from gateway.journal.records import Batch, Opening
from gateway.journal.snapshots import Pending
from gateway.journal.thinning import is_all_quotes, thin
from gateway.support.errors import UserError

log = structlog.get_logger()

_FEW_BATCHES: Final = 20
_USUAL_INPUTS: Final = 25_000
_MOST_USUAL_BYTES: Final = 128 * 1024 * 1024

_sync_data: Final = getattr(os, "fdatasync", os.fsync)


class Journal:
    """Locks `data_dir` against other processes. Recover from `archive` first: nothing changes until `begin`."""

    def __init__(self, data_dir: Path, fsync: bool, segment_bytes: int | None, keep_bytes: int) -> None:
        self.archive = Archive(data_dir)
        self._fsync = fsync
        # Left to us, a segment is as long as a restart can replay in about a second.
        self._is_left_to_us = not segment_bytes
        self._most_inputs = _USUAL_INPUTS if self._is_left_to_us else math.inf
        self._most_bytes = segment_bytes or min(max(keep_bytes // 8, USUAL_BYTES), _MOST_USUAL_BYTES)
        self._keep_bytes = keep_bytes
        self._encoder = msgspec.msgpack.Encoder()
        self._number = 0
        self._segment: int | None = None
        self._bytes = self._inputs = self._least_bytes = self._quote_bytes = 0  # of the newest segment
        self._worth_reading: dict[int, array[int]] = {}  # see `thin`
        self._has_replayed = False
        self._snapshotting: asyncio.Task[None] | None = None
        self._disk = ThreadPoolExecutor(1, "disk")  # for the calls that wait on it
        self.gate = Gate()
        try:
            self.archive.directory.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise UserError(f"cannot write to data_dir {data_dir}: {error.strerror}") from None
        self._lock = lock_data_dir(data_dir)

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
        self._has_replayed = self._number > 1  # then a snapshot is due, or the next start would replay the same inputs

    def append(self, batch: Batch) -> None:
        assert self._segment is not None
        data = memoryview(framed(self._encoder.encode(batch)))
        if not is_all_quotes(batch):
            self._worth_reading[self._number].append(self._bytes)
        self._bytes += len(data)
        self._inputs += len(batch.inputs)
        while data:
            data = data[os.write(self._segment, data) :]
        if self._fsync:
            _sync_data(self._segment)

    def is_snapshot_due(self) -> bool:
        is_wanted = self._has_replayed or self._fullness() >= 1
        return is_wanted and (self._snapshotting is None or self._snapshotting.done())

    def snapshot_in_background(self, snapshot: Pending) -> None:
        self._start_segment()
        self._snapshotting = asyncio.create_task(self._write_in_slices(self._write_snapshot(snapshot, self._number)))

    def snapshot_at_the_end(self, snapshot: Pending) -> None:
        self._stop_snapshotting()
        self._start_segment()
        run_at_once(self._write_snapshot(snapshot, self._number))

    def close(self) -> None:
        self._stop_snapshotting()
        if self._segment is not None:
            os.close(self._segment)
        self._lock.close()

    def _start_segment(self) -> None:
        archive = self.archive
        opening = self._encoder.encode(Opening(archive.path(self._number, "log").stat().st_size if self._number else 0))
        self._number += 1
        write_whole(archive.path(self._number, "log"), [opening], is_durable=self._fsync)
        previous, self._segment = self._segment, os.open(archive.path(self._number, "log"), os.O_WRONLY | os.O_APPEND)
        if previous is not None:
            os.close(previous)
        # A segment is at least twice the last snapshot's size, so that snapshots stay a small part of the work.
        last = archive.path(self._number - 1, "snapshot")
        last_bytes = last.stat().st_size if last.exists() else 0
        self._bytes, self._inputs, self._least_bytes = len(framed(opening)), 0, 2 * last_bytes
        # Long quotes replay far faster than a snapshot of their size loads, so left to us they fill a longer one.
        self._quote_bytes = min(8 * last_bytes, self._keep_bytes // 3) if self._is_left_to_us else 0
        self._worth_reading[self._number], self._has_replayed = array("Q"), False

    def _fullness(self) -> float:
        """Of the newest segment: 1 when it is time for the next."""
        fullness = max(self._bytes / max(self._most_bytes, self._quote_bytes), self._inputs / self._most_inputs)
        return min(fullness, self._bytes / self._least_bytes) if self._least_bytes else fullness

    def _write_snapshot(self, snapshot: Pending, number: int) -> Chore:
        archive = self.archive
        yield lambda: sync(archive.path(number, "log"))  # while it is short, since a sync holds up writes to the file
        with closing(Draft(archive.path(number, "snapshot"))) as draft:
            for record in snapshot.records():
                if record:
                    draft.add(record)
                yield None
            yield lambda: _sync_all([archive.path(number - 1, "log"), *snapshot.depends_on])
            yield draft.commit
        if number - 1 in self._worth_reading and len(self._worth_reading[number - 1]) < _FEW_BATCHES:
            yield lambda: _drop_from_cache(archive.path(number - 1, "log"))
        yield from thin(archive, self._keep_bytes, self._worth_reading)

    async def _write_in_slices(self, chore: Chore) -> None:
        try:
            await run_in_slices(chore, self._fullness, self._disk)
        except (OSError, UserError) as error:
            log.warning("cannot write a snapshot; a restart will replay more", cause=str(error))
        except Exception:
            log.exception("fault in writing a snapshot")

    def _stop_snapshotting(self) -> None:
        """Its chore never goes on, and has no call in flight when this returns."""
        if self._snapshotting:
            self._snapshotting.cancel()
        self._disk.shutdown()


def _drop_from_cache(path: Path) -> None:
    """For a segment that thinning will hardly read. The next one then reuses its memory, which makes writes faster."""
    if hasattr(os, "posix_fadvise"):
        with path.open("rb") as file:
            os.posix_fadvise(file.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)


def _sync_all(paths: list[Path]) -> None:
    for path in paths:
        with suppress(FileNotFoundError):  # a store or the pages may have nothing in them yet
            sync(path)
