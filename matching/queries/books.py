"""What is bid and offered in a series."""

from collections.abc import Iterable
from heapq import merge
from itertools import islice
from typing import NamedTuple

from matching.core.book import Book, by_priority
from matching.core.interest import Interest
from matching.engine import Engine
from matching.terms import Side, Standing


class AwayPrice(NamedTuple):
    """One side of one away market's quote."""

    market: str
    side: Side
    price_cents: int
    size: int
    is_protected: bool  # it counts in the NBBO


class Participant(NamedTuple):
    """An order, or one side of a quote."""

    firm: str
    name: str  # "quote", or "order" and its ClOrdID
    standing: Standing
    size: int


class PriceLevel(NamedTuple):
    price_cents: int
    size: int
    participant_count: int
    first_participants: list[Participant]  # in time order


def depth(engine: Engine, symbol: str, side: Side, levels: int = 0) -> dict[int, int]:
    """The total size at each price, best first: of so many `levels`, or of all for 0."""
    sizes = {}
    for price_cents, size in engine.market.book(symbol).depth(side):
        sizes[price_cents] = size
        if len(sizes) == levels:
            break
    return sizes


def has_changed_series(engine: Engine) -> bool:
    """True if `Engine.take_changed_series` would return any."""
    return bool(engine.market.changed)


def best_price(engine: Engine, symbol: str, side: Side) -> tuple[int, int]:
    """This exchange's best price in cents, and the size there. Both are 0 if the side is empty."""
    book = engine.market.book(symbol)
    price_cents = book.best(side)
    if not price_cents:
        return 0, 0
    booked = sum(each.leaves for each in book.orders_at(side, price_cents))
    return price_cents, booked + sum(each.leaves for each in book.quotes_at(side, price_cents))


def quote_slots(engine: Engine, root: str, firm: str, start: int, count: int) -> list[tuple[str, int, int]]:
    """A page of a firm's quotes in a class: the symbol, and the bid and offer that are shown, or 0."""
    quotes = engine.market.option_class(root).quotes.get(firm, [])[start : start + count]
    return [(each.bid.book.symbol, each.bid.shown_cents, each.offer.shown_cents) for each in quotes]


def national_best_cents(engine: Engine, symbol: str, side: Side) -> int:
    """The best of this exchange's price and the protected away quotes; 0 if there is none."""
    return engine.market.book(symbol).national_best(side)


def away_prices(engine: Engine, symbol: str) -> list[AwayPrice]:
    book = engine.market.book(symbol)
    return [
        AwayPrice(each.market, each.side, each.price_cents, each.size, book.is_protected(each))
        for each in book.away.values()
    ]


def price_levels(engine: Engine, symbol: str, side: Side, levels: int, participants: int) -> list[PriceLevel]:
    """The best so many `levels`, each with its first so many `participants`."""
    book = engine.market.book(symbol)
    return [_price_level(book, side, price_cents, participants) for price_cents in book.prices(side)[:levels]]


def _price_level(book: Book, side: Side, price_cents: int, participants: int) -> PriceLevel:
    """Orders are already in time order, so a deep queue is added up but never sorted."""
    level = book.level(side, price_cents)
    queues: list[Iterable[Interest]] = [sorted(book.quotes_at(side, price_cents), key=by_priority)]
    if level:
        queues += [level.customers, level.others]
    sizes = [each.leaves for queue in queues for each in queue]
    first: Iterable[Interest] = islice(merge(*queues, key=by_priority), participants)
    shown = [Participant(each.firm, each.name(), each.standing, each.leaves) for each in first]
    return PriceLevel(price_cents, sum(sizes), len(sizes), shown)
