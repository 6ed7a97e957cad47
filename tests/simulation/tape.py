"""How things stood as each trade printed. One input can run a whole rotation, so before and after are not enough."""

from typing import NamedTuple

from matching.quote_rules.n_second import Group

_MOST_FRUITLESS_TRIES = 3


class Print(NamedTuple):
    trade_id: int
    kind: str
    price_cents: int
    taker: object
    is_open: bool
    class_state: str
    has_hal_opening: bool
    protected: list  # the away levels that bind the taker
    booked: set  # the customers left in the book


class Tape:
    """A context that gives the list of the prints made within it."""

    def __init__(self, market):
        self.market, self.prints = market, []

    def __enter__(self):
        self.market.after_print.append(self._note)
        return self.prints

    def __exit__(self, *_):
        self.market.after_print.remove(self._note)

    def _note(self, trade, _quantity):
        book = self.market.books[trade.symbol]
        groups = [each for each in book.watchers if isinstance(each, Group) and each.trade is trade]
        taker = groups[0].members[-1] if groups else trade.fills[-1].interest
        protected = [level for level in book.away.values() if _binds(level, taker)]
        booked = {
            each for ladder in book.levels.values() for level in ladder.by_price.values() for each in level.customers
        }
        state, has_hal = book.option_class.state, book.option_class.rules.hal_opening
        self.prints.append(
            Print(trade.trade_id, trade.kind, trade.price_cents, taker, book.is_open, state, has_hal, protected, booked)
        )


def _binds(level, taker):
    tried = (getattr(taker, "away_tries", None) or {}).get(level.market)
    is_excused = tried and (tried.quote_serial == level.serial or tried.fruitless >= _MOST_FRUITLESS_TRIES)
    return level.is_firm and level.market not in taker.book.option_class.removed_markets and not is_excused
