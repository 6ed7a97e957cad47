"""The interface of a journal, on disk or in JetStream, and the lock on the data_dir that both kinds use."""

import fcntl
from pathlib import Path
from typing import Final, Protocol, TextIO

from gateway.fix.gate import Gate
from gateway.journal.records import Batch
from gateway.journal.snapshots import Pending
from gateway.support.errors import UserError

USUAL_BYTES: Final = 16 * 1024 * 1024  # the least journal between snapshots, if snapshot_bytes is not set


class Recorder(Protocol):
    gate: Gate

    def append(self, batch: Batch) -> None:
        """On return, either the batch is stored or `gate` holds back its messages until it is."""

    def is_snapshot_due(self) -> bool: ...

    def snapshot_in_background(self, snapshot: Pending) -> None: ...

    def snapshot_at_the_end(self, snapshot: Pending) -> None: ...


def lock_data_dir(data_dir: Path) -> TextIO:
    """Keep other processes out of `data_dir`, until the file that this returns is closed."""
    try:
        data_dir.mkdir(parents=True, exist_ok=True)
        lock = (data_dir / "lock").open("a")
    except OSError as error:
        raise UserError(f"cannot write to data_dir {data_dir}: {error.strerror}") from None
    try:
        fcntl.lockf(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError:
        lock.close()
        raise UserError(f"data_dir {data_dir} is in use by another process: stop it, or change data_dir") from None
    return lock


def unwritable(data_dir: Path, error: OSError) -> UserError:
    return UserError(
        f"cannot write to {data_dir}: {error.strerror}. The exchange has stopped, and has "
        "acknowledged nothing that is not in its journal. Make room on the disk, and start it again."
    )
