"""Rule 6.45A(d): quotes against quotes.

A quote that locks another is shown, and both firms have the counting period to move. A quote that would
cross is moved to lock, and is restored when the lock is over. A series is never crossed, so it is locked at
one price at most, and everyone who joins that lock shares its period.
"""

from typing import TypedDict

from matching.core.book import Book, Watcher, by_priority
from matching.core.execution import Execution
from matching.core.interest import Holder, Interest, QuoteSide
from matching.core.market import Market
from matching.core.quotes import Quotes
from matching.core.records import Due, Ref
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.core.timers import Timer
from matching.prices import dollars
from matching.reasons import Code, Reason
from matching.terms import BUY, OPPOSITE, SELL, Side

SavedLock = TypedDict(
    "SavedLock",
    {"symbol": str, "price_cents": int, "due": Due, "held": list[Ref], "told": dict[tuple[str, Side], bool]},
)


class Locks:
    def __init__(self, market: Market, execution: Execution, quotes: Quotes) -> None:
        self.market = market
        self.execution = execution
        self.quotes = quotes
        self.by_book: dict[Book, Lock] = {}
        market.store("locks", list[SavedLock], self._save, self._restore)

    def meet(self, incoming: Interest, price_cents: int) -> bool:
        """An incoming quote trades with the orders at a price, and locks the quotes there."""
        if not price_cents or not isinstance(incoming, QuoteSide):
            return False
        book = incoming.book
        period = book.option_class.rules.counting_period
        if orders := book.orders_at(OPPOSITE[incoming.side], price_cents, incoming.leaves):
            self.execution.trade(incoming, price_cents, sorted(orders, key=by_priority))
        elif not period:
            return False
        else:
            lock = self.by_book.get(book)
            if lock is None or lock.price_cents != price_cents:
                lock = self.by_book[book] = Lock(self, book, price_cents)
                lock.timer = self.market.after(period, lock.expire)
            lock.join(incoming)
        return True

    # Snapshots

    def _save(self, saving: Saving) -> list[SavedLock]:
        return [
            {
                "symbol": lock.book.symbol,
                "price_cents": lock.price_cents,
                "due": saving.due(lock.timer),
                "held": saving.refs(lock.held),
                "told": lock.told,
            }
            for lock in saving.watchers(Lock)
        ]

    def _restore(self, locks: list[SavedLock], restoring: Restoring) -> None:
        for saved in locks:
            book = self.market.books[saved["symbol"]]
            lock = self.by_book[book] = Lock(self, book, saved["price_cents"])
            lock.timer = restoring.timer(saved["due"], lock.expire)
            lock.held = restoring.held(QuoteSide, saved["held"], lock)
            lock.told = saved["told"]


class Lock(Holder, Watcher):
    def __init__(self, locks: Locks, book: Book, price_cents: int) -> None:
        self.locks = locks
        self.book = book
        self.price_cents = price_cents
        self.timer: Timer | None = None
        self.held: list[QuoteSide] = []
        # The firms and sides that have been told of the lock, in order of arrival. True marks one that locked a quote
        # already there. A requote at the same price gets no second notice, and no more time.
        self.told: dict[tuple[str, Side], bool] = {}
        book.watch(self)

    def join(self, side: QuoteSide) -> None:
        quotes, price = self.locks.quotes, dollars(self.price_cents)
        self.book.show(side, self.price_cents)
        side.holder = self
        self.held.append(side)
        if side.limit_cents != self.price_cents:
            why = f"would cross another quote in {self.book.symbol}, so it is shown at {price}"
            quotes.notify(side, Reason(Code.QUOTE_ADJUSTED, why, _name(side), dollars(side.limit_cents)))
        for each in (side, *self.book.quotes_at(OPPOSITE[side.side], self.price_cents)):
            if (each.firm, each.side) not in self.told:
                self.told[each.firm, each.side] = each is side
                why = f"locks another quote in {self.book.symbol}: they trade when the counting period ends"
                quotes.notify(each, Reason(Code.QUOTE_LOCKED, why, _name(each), price))

    def release(self, interest: Interest) -> None:
        self.held = [side for side in self.held if side is not interest]

    def book_changed(self) -> None:
        bids, offers = (self.book.quotes_at(side, self.price_cents) for side in (BUY, SELL))
        if not (bids and offers and self.book.is_open):
            self._end()
            return
        present = {(each.firm, each.side) for each in bids + offers}
        self.told = {who: is_later for who, is_later in self.told.items() if who in present}

    def expire(self) -> None:
        """End the counting period. Each quote that locked an earlier one trades as an incoming order."""
        book, execution, quotes = self.book, self.locks.execution, self.locks.quotes
        for (firm, side), is_later in self.told.items():
            incoming = book.quotes[firm].on(side)
            resting = book.interest_at(OPPOSITE[side], self.price_cents)
            if not is_later or incoming.shown_cents != self.price_cents or not resting:
                continue
            if execution.may_trade_at(incoming, self.price_cents):
                execution.trade(incoming, self.price_cents, resting, "lock")
            else:
                quotes.cancel_trade_through(incoming)
        self._end()

    def _end(self) -> None:
        book, market, quotes = self.book, self.locks.market, self.locks.quotes
        book.unwatch(self)
        if self.timer:
            self.timer.cancel()
        if self.locks.by_book.get(book) is self:
            del self.locks.by_book[book]
        moved = [side for side in self.held if side.limit_cents != self.price_cents]
        for side in self.held:
            side.holder = None
        for side in moved:
            side.shown_cents = 0
        for side in moved:
            if side.leaves:  # an earlier one's trade may have tripped its risk monitor
                side.priority = market.next_serial()
                why = f"is back at its own price in {book.symbol}"
                quotes.notify(side, Reason(Code.QUOTE_RESTORED, why, _name(side), dollars(side.limit_cents)))
                quotes.process(side)


def _name(side: QuoteSide) -> str:
    return "bid" if side.side is BUY else "offer"
