"""The away markets' part of the NBBO: one bid and one offer per market and series."""

from collections.abc import Callable
from typing import TypedDict

from matching.commands import AwayDown, AwayQuote, AwaySide, RemoveAway
from matching.core.book import AwayLevel, Book
from matching.core.market import Market
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.events import AwayRuled
from matching.prices import MAX_PRICE_CENTS, check_quantity, dollars
from matching.reasons import Code, Refusal
from matching.terms import BUY, SELL

SavedAwayQuotes = TypedDict(
    "SavedAwayQuotes",
    {
        "levels": dict[str, list[AwayLevel]],  # by symbol
        "quoted": dict[str, list[str]],  # each away market's symbols
        "rulings": list[tuple[int, RemoveAway]],
    },
)


class AwayQuotes:
    def __init__(self, market: Market) -> None:
        self.market = market
        self.quoted: dict[str, dict[Book, None]] = {}  # by away market
        self.rulings: list[tuple[int, RemoveAway]] = []  # with their times
        market.on_forgetting.append(self._forget)
        market.on(RemoveAway, self._remove)
        market.on(AwayQuote, self._quote)
        market.on(AwayDown, self._down)
        market.store("away_quotes", SavedAwayQuotes, self._save, self._restore)

    def _quote(self, command: AwayQuote) -> None:
        name, book = command.market, self.market.book(command.symbol)
        levels = {side: book.away.get((name, side)) for side in (BUY, SELL)}
        for change in command.sides:
            levels[change.side] = self._changed(name, levels[change.side], change)
        bid, offer = levels[BUY], levels[SELL]
        if bid and offer and bid.is_firm and offer.is_firm and bid.price_cents > offer.price_cents:
            why = f"is above the same market's offer, {dollars(offer.price_cents)}"
            raise Refusal(Code.CROSSED_QUOTE, why, "bid", dollars(bid.price_cents))
        for side, level in levels.items():
            if level:
                book.away[name, side] = level
            else:
                book.away.pop((name, side), None)
        self.quoted.setdefault(name, {})[book] = None
        self.market.touch(book)

    def _changed(self, name: str, old: AwayLevel | None, change: AwaySide) -> AwayLevel | None:
        price = change.price_cents if change.price_cents is not None else old.price_cents if old else 0
        size = change.size if change.size is not None else old.size if old else 0
        check_quantity("size", size, least=0)
        if not 0 <= price <= MAX_PRICE_CENTS:
            raise Refusal(Code.BAD_PRICE, "is negative or too high", "price", dollars(price))
        if not price or not size:
            return None
        return AwayLevel(name, change.side, price, size, change.is_firm, self.market.next_serial())

    def _remove(self, command: RemoveAway) -> None:
        market = self.market
        for option_class in market.classes.values() if command.root is None else [market.option_class(command.root)]:
            removed = option_class.removed_markets
            (removed.add if command.is_removed else removed.discard)(command.market)
        self.rulings.append((market.now_ns, command))
        market.events.append(AwayRuled(command.market, command.is_removed, command.root, command.why))
        for book in self.quoted.get(command.market, ()):
            market.touch(book)

    def _forget(self, _is_past: Callable[[Book], bool]) -> None:
        """Away quotes last overnight, but not past a delisting."""
        for name, books in self.quoted.items():
            self.quoted[name] = {book: None for book in books if book.symbol in self.market.books}

    def _down(self, command: AwayDown) -> None:
        for book in self.quoted.pop(command.market, ()):
            book.away.pop((command.market, BUY), None)
            book.away.pop((command.market, SELL), None)
            self.market.touch(book)

    # Snapshots

    def _save(self, _saving: Saving) -> SavedAwayQuotes:
        return {
            "levels": {symbol: list(book.away.values()) for symbol, book in self.market.books.items() if book.away},
            "quoted": {name: [book.symbol for book in books] for name, books in self.quoted.items()},
            "rulings": self.rulings,
        }

    def _restore(self, saved: SavedAwayQuotes, _restoring: Restoring) -> None:
        books = self.market.books
        for symbol, levels in saved["levels"].items():
            books[symbol].away = {(level.market, level.side): level for level in levels}
        for name, symbols in saved["quoted"].items():
            self.quoted[name] = {books[symbol]: None for symbol in symbols}
        self.rulings = saved["rulings"]
