"""Away markets, and the linkage orders sent to them today."""

from itertools import islice
from typing import NamedTuple

from matching.commands import NewOrder, RemoveAway
from matching.core.records import LinkRecord
from matching.engine import Engine
from matching.events import LinkageOrder
from matching.queries.books import AwayPrice


class LinkageRecord(NamedTuple):
    """One entry of the linkage log."""

    sent: LinkageOrder
    sent_ns: int
    ticket: NewOrder  # of the order that it was sent for
    nbbo_cents: tuple[int, int]  # the bid and the offer when it was sent; 0 for none
    protected: list[AwayPrice]  # the away quotes that counted then
    answers: list[tuple[int, str]]  # when each came, and what it said
    filled: int
    outcome: str | None  # None until it has ended


def linkage_log(engine: Engine, limit: int) -> list[LinkageRecord]:
    """Newest first."""
    return [_record(link) for link in islice(engine.linkage.past.newest_first(), limit)]


def open_linkage_orders(engine: Engine, root: str) -> list[LinkageOrder]:
    """Those of a class that still await an answer, oldest first."""
    links = engine.linkage.links.values()
    return [each.sent for each in links if each.outcome is None and each.order.book.option_class.root == root]


def order_id_behind(engine: Engine, link_id: str) -> str | None:
    """The OrderID of the order that a linkage order was sent for."""
    line = engine.linkage.past.line(link_id)
    if line is None:
        return None
    return line.order_id if isinstance(line, LinkRecord) else line.order.order_id


def roots_removed_from(engine: Engine, away_market: str) -> list[str]:
    """The classes in which an official has taken an away market out of the NBBO."""
    return [root for root, each in engine.market.classes.items() if away_market in each.removed_markets]


def away_rulings(engine: Engine, away_market: str) -> list[tuple[int, RemoveAway]]:
    """Each removal and restoration of an away market, with its time."""
    return [each for each in engine.away_quotes.rulings if each[1].market == away_market]


def _record(line: LinkRecord) -> LinkageRecord:
    protected = [AwayPrice(*each, True) for each in line.protected]
    return LinkageRecord(
        line.sent, line.sent_ns, line.ticket, line.nbbo_cents, protected, line.answers, line.filled, line.outcome
    )
