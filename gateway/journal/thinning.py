"""Keeping the journal within its size, by dropping the oldest quote traffic. Orders and trades are never dropped."""

from array import array
from collections.abc import Iterable
from contextlib import closing
from typing import Final

import msgspec

from gateway.fix.store import is_fleeting
from gateway.fix.tagvalue import kind_of
from gateway.journal.archive import Archive
from gateway.journal.chores import Chore
from gateway.journal.files import Draft
from gateway.journal.records import Batch, Input, Moved, Published, Quoted, Received, Traffic

_QUOTE_TRAFFIC: Final = ("i", "S", "Z", "a", "W", "X")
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


def without_quotes(batch: Batch) -> Batch | None:
    inputs = [given for given in batch.inputs if not _is_quote_traffic(given)]
    traffic = [
        Traffic(each.session, each.next_in, each.next_out, kept)
        for each in batch.traffic
        if (kept := [text for text in each.sent if _is_kept(text)])
    ]
    return Batch(inputs, traffic) if inputs or traffic else None


def is_all_quotes(batch: Batch) -> bool:
    """True if thinning would leave nothing of it."""
    if not all(map(_is_quote_traffic, batch.inputs)):
        return False
    return not any(_is_kept(text) for each in batch.traffic for text in each.sent)


def _is_kept(text: str) -> bool:
    kind = kind_of(text)
    return kind == "8" or (kind != "0" and not is_fleeting(text))


def _is_quote_traffic(given: Input) -> bool:
    return isinstance(given, Published | Moved | Quoted) or (
        isinstance(given, Received) and kind_of(given.text) in _QUOTE_TRAFFIC
    )
