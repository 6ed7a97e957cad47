"""What the journal says that the sessions' resend stores hold."""

from collections.abc import Iterator

from gateway.fix.store import rewinding
from gateway.journal.records import Batch, Renumbered


def for_stores(batch: Batch) -> Iterator[tuple[str, list[str]]]:
    """Sessions' names, each with texts for `Store.take`."""
    if batch.inputs and isinstance(given := batch.inputs[0], Renumbered):  # it always begins its batch
        yield given.session, [rewinding(given.next_out)]
    for each in batch.traffic:
        yield each.session, each.sent
