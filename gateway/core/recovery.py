"""Rebuilding the venue from the journal: load the last snapshot, then replay every input since."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Final

from gateway.config.market import ORDER_SESSIONS
from gateway.config.setup import Setup
from gateway.core.replaying import Replayer, StartOverError
from gateway.core.stored import for_stores
from gateway.core.venue import Venue
from gateway.dialect.dispatcher import CERTIFIER
from gateway.fix.session import SessionSpec
from gateway.fix.store import Mark, is_fleeting
from gateway.fix.tagvalue import value_of
from gateway.journal.archive import Archive
from gateway.journal.page_file import PageFile
from gateway.journal.records import Batch
from gateway.journal.snapshots import Saved
from gateway.support.errors import UserError
from matching import queries

_CHECKED_BYTES: Final = 256 * 1024 * 1024  # how much of the segments before the snapshot has its checksums verified


class Recovery:
    """Making one reads the journal and rebuilds the venue. Nothing on disk changes until `mend_store`."""

    def __init__(self, archive: Archive, specs: Iterable[SessionSpec]) -> None:
        self._archive = archive
        start = archive.starts()[-1]
        self._check_before(start)
        replayer = Replayer(specs)
        while True:
            with suppress(StartOverError):
                self._rebuild(start, replayer)
                return

    def _rebuild(self, start: int, replayer: Replayer) -> None:
        saved = self._archive.snapshot(start)
        snapshot = saved.head if saved else None
        replayer.start_over()
        self.venue = restored(saved, self._archive.pages)
        self.numbers = dict(snapshot.numbers) if snapshot else {}  # each session's next MsgSeqNums: in, out
        self._marks: dict[str, Mark | None] = (
            {name: snapshot.stores.get(name) for name in self.numbers} if snapshot else {}
        )
        self._sent_since: dict[str, list[str]] = {}
        for number, batch in enumerate(self._archive.batches_from(start)):
            replayer.take(self.venue, number, batch)
            for each in batch.traffic:
                self.numbers[each.session] = (each.next_in, each.next_out)
            for name, texts in for_stores(batch):
                self._sent_since.setdefault(name, []).extend(text for text in texts if not is_fleeting(text))

    def mend_store(self, spec: SessionSpec) -> None:
        """Make a session's resend store agree with the journal, rebuilding it in full if it is damaged."""
        store, mark = spec.store, self._marks.get(spec.name, Mark())
        since = self._sent_since.pop(spec.name, [])
        if any(value_of(text, 34) == "1" for text in since):
            store.rewrite(Mark(), since)
        elif mark is not None and store.has(mark):
            store.rewrite(mark, since)
        else:
            store.rewrite(Mark(), _sent_to(spec.name, self._archive.history()))

    def _check_before(self, start: int) -> None:
        archive, checked_bytes = self._archive, 0
        for number in reversed(archive.numbers("log")):
            if number < start and checked_bytes < _CHECKED_BYTES:
                archive.check(number)
                checked_bytes += archive.path(number, "log").stat().st_size


def restored(saved: Saved | None, pages: Path) -> Venue:
    """The venue as of a snapshot, or a new one. `pages` is the path of its file of pages."""
    if saved is None:
        return Venue(pages=PageFile(pages))
    return Venue(saved.head.venue, saved.parts, PageFile(pages, saved.pages_end))


def check_fits(venue: Venue, setup: Setup, afresh: str) -> None:
    """Refuse a changed config that would leave an open order without its series or its session.

    `afresh` tells the user how to discard the stored state instead.
    """
    if orphan := orphan_of(venue, setup):
        raise UserError(
            f"{orphan}. Start with the old config and cancel such orders first, or {afresh} to start afresh."
        )


def orphan_of(venue: Venue, setup: Setup) -> str | None:
    """How a changed config would orphan an open order, if it would."""
    members = {member.comp_id: member for member in setup.members}
    symbols = {symbol for listing in setup.listings for symbol in listing.symbols}
    engine = venue.engine
    private_roots = {root for root in queries.roots(engine) if CERTIFIER in queries.roles(engine, root)}
    for order in queries.open_orders(engine):
        if order.ticket.session in ORDER_SESSIONS:  # the house's orders give way to any config
            continue
        if order.root in private_roots:  # certification's classes are delisted at start-up
            continue
        session = order.ticket.session
        old, new = venue.dispatcher.members.get(session), members.get(session)
        if gone := [symbol for symbol in order.symbols if symbol not in symbols]:
            problem = f"no longer lists {gone[0]}"
        elif old and new is None:
            problem = f"no longer has the session {session}"
        elif old and new and (old.fix, old.firm_id, old.role) != (new.fix, new.firm_id, new.role):
            problem = f"changes the FIX version, firm or role of {session}"
        else:
            continue
        return f"the config {problem}, which would orphan {session}'s open order {order.ticket.client_id!r}"
    return None


def _sent_to(session: str, batches: Iterable[Batch]) -> Iterator[str]:
    return (text for batch in batches for name, texts in for_stores(batch) if name == session for text in texts)
