"""A quote with a time limit is cancelled when the time comes, and its quoter is told.

A slot has one timer at most. A requote with a later limit leaves it running, and it starts again when it falls due.
"""

from collections.abc import Iterator
from functools import partial
from typing import TypedDict

from matching.commands import QuoteEntry
from matching.core.market import Market
from matching.core.quotes import Quotes
from matching.core.records import Due
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.core.timers import Timer
from matching.reasons import Code, Reason, Refusal

SavedExpiry = TypedDict("SavedExpiry", {"firm": str, "symbol": str, "due": Due})


class QuoteExpiry:
    def __init__(self, market: Market, quotes: Quotes) -> None:
        self.market = market
        self.quotes = quotes
        self.timers: dict[tuple[str, str], Timer] = {}  # by firm and symbol
        quotes.on_timed_entry.append(self._admit)
        market.store("quote_expiry", list[SavedExpiry], self._save, self._restore)

    def _admit(self, firm: str, entry: QuoteEntry) -> None:
        if entry.valid_until_ns <= self.market.now_ns:
            raise Refusal(Code.TOO_LATE, "has passed on the venue's clock", "valid_until")
        timer = self.timers.get((firm, entry.symbol))
        if timer is None or timer.due_ns > entry.valid_until_ns:
            if timer:
                timer.cancel()
            self._start(firm, entry.symbol, entry.valid_until_ns)

    def _start(self, firm: str, symbol: str, due_ns: int) -> None:
        timer = Timer(due_ns, self.market.next_serial(), partial(self._fall_due, firm, symbol))
        self.timers[firm, symbol] = self.market.timers.add(timer)

    def _fall_due(self, firm: str, symbol: str) -> None:
        del self.timers[firm, symbol]
        book = self.market.books.get(symbol)
        quote = book.quotes.get(firm) if book else None
        if quote is None or not quote.is_live:
            return
        until_ns = quote.bid.entry.valid_until_ns
        if until_ns > self.market.now_ns:
            self._start(firm, symbol, until_ns)
        elif until_ns:
            why = f"has come, so the quote in {symbol} is cancelled"
            self.quotes.notify(quote.bid, Reason(Code.QUOTE_EXPIRED, why, "valid_until"))
            self.quotes.pull([quote])

    # Snapshots

    def _save(self, _saving: Saving) -> Iterator[SavedExpiry]:
        return _records(self.timers.copy())

    def _restore(self, expiries: list[SavedExpiry], restoring: Restoring) -> None:
        for saved in expiries:
            firm, symbol = saved["firm"], saved["symbol"]
            self.timers[firm, symbol] = restoring.timer(saved["due"], partial(self._fall_due, firm, symbol))


def _records(timers: dict[tuple[str, str], Timer]) -> Iterator[SavedExpiry]:
    for (firm, symbol), timer in timers.items():
        yield {"firm": firm, "symbol": symbol, "due": (timer.due_ns, timer.serial)}
