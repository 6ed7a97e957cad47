"""Which parts of a batch are quote traffic, which a journal keeps only for a while."""

from typing import Final

from gateway.fix.store import is_fleeting
from gateway.fix.tagvalue import kind_of
from gateway.journal.records import Batch, Input, Moved, Published, Quoted, Received, Traffic

_QUOTE_KINDS: Final = frozenset(("i", "S", "Z", "a", "W", "X"))


def without_quotes(batch: Batch) -> Batch | None:
    inputs = [given for given in batch.inputs if not _is_quote_traffic(given)]
    traffic = []
    for each in batch.traffic:
        if kept := [text for text in each.sent if _is_kept(text)]:
            traffic.append(Traffic(each.session, each.next_in, each.next_out, kept))
    return Batch(inputs, traffic) if inputs or traffic else None


def is_all_quotes(batch: Batch) -> bool:
    """True if `without_quotes` would leave nothing of it."""
    if not all(_is_quote_traffic(given) for given in batch.inputs):
        return False
    return not any(_is_kept(text) for each in batch.traffic for text in each.sent)


def _is_kept(text: str) -> bool:
    kind = kind_of(text)
    return kind == "8" or (kind != "0" and not is_fleeting(text, kind))


def _is_quote_traffic(given: Input) -> bool:
    if isinstance(given, Received):
        return kind_of(given.text) in _QUOTE_KINDS
    return isinstance(given, (Published, Moved, Quoted))
