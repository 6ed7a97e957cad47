"""Keeping the journal within its size, by dropping the oldest quote traffic. Orders and trades are never dropped."""

from array import array
from collections.abc import Iterable
from contextlib import closing
from typing import Final

import msgspec

from gateway.journal.archive import Archive
from gateway.journal.chores import Chore
from gateway.journal.files import Draft
from gateway.journal.quote_traffic import without_quotes

_WHOLE_SEGMENTS: Final = 2  # always kept, so that a damaged snapshot has an older one to fall back on


def thin(archive: Archive, keep_bytes: int, worth_reading: dict[int, "array[int]"]) -> Chore:
    """`worth_reading` gives, for the segments that it knows, the offsets of the batches that are not all quotes."""
    segments, snapshots = archive.numbers("log"), archive.numbers("snapshot")
    total = 0
    for kind, numbers in (("log", segments), ("snapshot", snapshots)):
        for number in numbers:
            total += archive.path(number, kind).stat().st_size
            yield None
    for number in segments:
        if total <= keep_bytes or sum(later > number for later in snapshots) < _WHOLE_SEGMENTS:
            return
        yield from _write_thin(archive, number, worth_reading.pop(number, None))
        for path in (archive.path(number, "snapshot"), archive.path(number, "log")):
            if path.exists():
                total -= path.stat().st_size
                yield path.unlink


def _write_thin(archive: Archive, number: int, offsets: Iterable[int] | None) -> Chore:
    with closing(Draft(archive.path(number, "thin"))) as draft:
        is_empty = True
        batches = archive.batches(number) if offsets is None else archive.batches_at(number, offsets)
        for batch in map(without_quotes, batches):
            if batch:
                draft.add(msgspec.msgpack.encode(batch))
                is_empty = False
            yield None
        if not is_empty:
            yield draft.commit
