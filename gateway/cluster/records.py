"""What a unit's streams hold. These names and field orders are the stored format: add, but never change."""

from msgspec import Raw, Struct

from gateway.journal.records import Batch


class Checkpoint(Struct, frozen=True, array_like=True):
    """A place from which the journal can be replayed. The default is the very beginning, which has no snapshot."""

    batches: int = 0  # how many batches came before it
    journal_from: int = 1  # the next batch is in this message of the journal stream, or a later one
    snapshot_from: int = 0  # the first and last messages of its snapshot, in the snapshot stream
    snapshot_through: int = 0
    history_through: int = 0  # the last message of the history stream that holds batches before it
    snapshot_bytes: int = 0
    total_bytes: int = 0  # of all batches and snapshots up to here
    pages_end: int = 0  # how long the file of pages was


class _Record(Struct, frozen=True, tag=True, array_like=True):
    """A record in the journal stream."""


class Claim(_Record, frozen=True):
    """Its writer is the primary from here on."""


class Entries(_Record, frozen=True):
    """Journal batches. With none, it is a heartbeat that shows that the primary is alive."""

    first: int  # how many batches came before
    batches: list[Raw]


class Checkpoints(_Record, frozen=True):
    kept: list[Checkpoint]  # oldest first


class Resigned(_Record, frozen=True):
    """The primary has stopped, so a standby need not wait."""


Record = Claim | Entries | Checkpoints | Resigned

# In the history stream: batches without their quote traffic, each with its number. Two records may overlap.
History = list[tuple[int, Batch]]


class Paged(Struct, frozen=True):
    """In the history stream too: a piece of the primary's file of pages. It replaces all from `place` on."""

    term: int  # the position of its writer's Claim. A deposed primary may still write, and is then ignored
    place: int
    data: bytes
