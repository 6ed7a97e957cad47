"""Samples of a firm's quotes, which cost the same in a class of any size."""

from typing import NamedTuple

from matching.core.interest import Quote
from matching.engine import Engine
from matching.terms import BUY, SELL


class QuotedPrices(NamedTuple):
    symbol: str
    bid_cents: int
    offer_cents: int
    since_ns: int  # when a side last took a new price or grew


def quoting_firms(engine: Engine, root: str) -> list[str]:
    """The firms that have quoted in a class today, even if they have no quote now."""
    return list(engine.market.option_class(root).quotes)


def sides_at_best(engine: Engine, root: str, firm: str, most: int, turn: int) -> tuple[int, int]:
    """In a sample of the open series that a firm has quoted today: its sides at the best price, and all the sides.

    Successive values of `turn` go through all those series. A bid of 0 is the best if nobody bids more.
    """
    at_best = sides = 0
    for quote in _spread(engine, root, firm, most, turn):
        bid, offer, book = quote.bid, quote.offer, quote.bid.book
        if book.is_open:
            sides += 2
            if (bid.shown_cents or (offer.shown_cents and not bid.limit_cents)) and bid.shown_cents == book.best(BUY):
                at_best += 1
            if offer.shown_cents and offer.shown_cents == book.best(SELL):
                at_best += 1
    return at_best, sides


def quoted_prices(engine: Engine, root: str, firm: str, most: int) -> list[QuotedPrices]:
    """The live quotes in a sample of the series that a firm quoted today. Only a new one changes the sample."""
    return [
        QuotedPrices(
            each.bid.book.symbol,
            each.bid.limit_cents,
            each.offer.limit_cents,
            max(each.bid.since_ns, each.offer.since_ns),
        )
        for each in _spread(engine, root, firm, most, 0)
        if each.is_live
    ]


def _spread(engine: Engine, root: str, firm: str, most: int, turn: int) -> list[Quote]:
    quotes = engine.market.option_class(root).quotes.get(firm, [])
    count = len(quotes)
    return quotes if count <= most else [quotes[(turn + at * count // most) % count] for at in range(most)]
