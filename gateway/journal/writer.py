"""Writing the journal: records to the newest segment, and a snapshot whenever a segment is full."""

import asyncio
import os
import sys
from array import array
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from pathlib import Path
from typing import Final

import structlog

from gateway.fix.gate import Gate
from gateway.journal.archive import Archive
from gateway.journal.chores import Chore, run_at_once, run_in_slices
from gateway.journal.files import Draft, sync
from gateway.journal.recorder import USUAL_BYTES, lock_data_dir
from gateway.journal.records import Batch
from gateway.journal.segment import Room, Segment
from gateway.journal.snapshots import Pending
from gateway.journal.thinning import thin
from gateway.support.errors import UserError

log = structlog.get_logger()

_USUAL_INPUTS: Final = 25_000
_MOST_USUAL_BYTES: Final = 128 * 1024 * 1024


class Journal:
    """Locks `data_dir` against other processes. Recover from `archive` first: nothing changes until `begin`."""

    def __init__(self, data_dir: Path, fsync: bool, segment_bytes: int | None, keep_bytes: int) -> None:
        self.archive = Archive(data_dir)
        self._fsync = fsync
        self._segment_bytes = segment_bytes
        self._keep_bytes = keep_bytes
        self._number = 0
        self._segment: Segment | None = None
        self._worth_reading: dict[int, array[int]] = {}  # see `thin`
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
        # After a replay a snapshot is due at once, or the next start would replay the same inputs.
        self._start_segment().is_full = self._number > 1

    def append(self, batch: Batch) -> None:
        assert self._segment is not None
        self._segment.append(batch)

    def is_snapshot_due(self) -> bool:
        assert self._segment is not None
        return self._segment.is_full and (self._snapshotting is None or self._snapshotting.done())

    def snapshot_in_background(self, snapshot: Pending) -> None:
        segment = self._start_segment()
        chore = self._write_snapshot(snapshot, self._number)
        self._snapshotting = asyncio.create_task(self._write_in_slices(chore, segment))

    def snapshot_at_the_end(self, snapshot: Pending) -> None:
        self._stop_snapshotting()
        self._start_segment()
        run_at_once(self._write_snapshot(snapshot, self._number))

    def close(self) -> None:
        self._stop_snapshotting()
        if self._segment is not None:
            self._segment.close()
        self._lock.close()

    def _start_segment(self) -> Segment:
        archive, previous = self.archive, self._segment
        previous_bytes, room = _size(archive.path(self._number, "log")), self._room()
        self._number += 1
        self._segment = Segment(archive.path(self._number, "log"), previous_bytes, room, self._fsync, self._disk)
        self._worth_reading[self._number] = self._segment.worth_reading
        if previous is not None:
            previous.close()
        return self._segment

    def _room(self) -> Room:
        """For the next segment: at least twice the last snapshot's size, so that snapshots are little of the work."""
        last_bytes, keep_bytes = _size(self.archive.path(self._number, "snapshot")), self._keep_bytes
        if self._segment_bytes:
            return Room(2 * last_bytes, self._segment_bytes, sys.maxsize)
        # Left to us, a segment is as long as a restart can replay in about a second.
        usual_bytes = min(max(keep_bytes // 8, USUAL_BYTES), _MOST_USUAL_BYTES)
        # Long quotes replay far faster than a snapshot of their size loads, so they may fill a longer one.
        quote_bytes = min(8 * last_bytes, keep_bytes // 3)
        return Room(2 * last_bytes, max(usual_bytes, quote_bytes), _USUAL_INPUTS)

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
        yield from thin(archive, self._keep_bytes, self._worth_reading)
        if snapshot.pages.is_index_due():
            yield from snapshot.keep_index()

    async def _write_in_slices(self, chore: Chore, segment: Segment) -> None:
        try:
            await run_in_slices(chore, segment.fullness, self._disk)
        except (OSError, UserError) as error:
            log.warning("cannot write a snapshot; a restart will replay more", cause=str(error))
        except Exception:
            log.exception("fault in writing a snapshot")

    def _stop_snapshotting(self) -> None:
        """Its chore never goes on, and has no call in flight when this returns."""
        if self._snapshotting:
            self._snapshotting.cancel()
        self._disk.shutdown()


def _size(path: Path) -> int:
    return path.stat().st_size if path.exists() else 0


def _sync_all(paths: list[Path]) -> None:
    for path in paths:
        with suppress(FileNotFoundError):  # a store or the pages may have nothing in them yet
            sync(path)
