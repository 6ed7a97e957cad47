"""Rule 6.1: pre-opening quote indications. They are published, and trade only once their firm confirms them."""

from collections.abc import Callable
from typing import TypedDict

from matching.commands import ConfirmIndications, Indicate, MassQuote, QuoteEntry
from matching.core.book import Book
from matching.core.market import Market
from matching.core.quotes import Quotes
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.events import Indicated, QuotesApplied
from matching.reasons import Code, Reason, Refusal

SavedIndication = TypedDict("SavedIndication", {"firm": str, "session": str, "entry": QuoteEntry})


class Indications:
    def __init__(self, market: Market, quotes: Quotes) -> None:
        self.market = market
        self.quotes = quotes
        self.by_firm: dict[str, dict[Book, tuple[str, QuoteEntry]]] = {}  # each entry with the session that sent it
        market.on(Indicate, self._indicate)
        market.on(ConfirmIndications, self._confirm)
        market.on_forgetting.append(self._forget_series)
        market.on_session_end.append(self._forget_session)
        market.store("indications", list[SavedIndication], self._save, self._restore)

    def _indicate(self, command: Indicate) -> None:
        self.market.check_not_blocked(command.firm)
        rejected: list[tuple[int, Reason]] = []
        published = []
        for index, entry in enumerate(command.entries):
            try:
                book = self.market.book(entry.symbol)
                self.quotes.check(book, command.firm, entry)
                if book.is_open:
                    raise Refusal(Code.TOO_LATE, "is open, so it takes only firm quotes", "symbol", entry.symbol)
            except Refusal as refusal:
                rejected.append((index, refusal.reason))
                continue
            own = self.by_firm.setdefault(command.firm, {})
            if entry.bid_size or entry.offer_size:
                own[book] = (command.session, entry)
                published.append(Indicated(entry.symbol, entry.bid_cents, entry.offer_cents))
            else:
                own.pop(book, None)
        self.market.events += [QuotesApplied(tuple(rejected)), *published]

    def _confirm(self, command: ConfirmIndications) -> None:
        option_class = self.market.option_class(command.root)
        own = self.by_firm.get(command.firm, {})
        confirmed: dict[str, list[QuoteEntry]] = {}
        for book in [book for book in own if book.option_class is option_class and not book.is_open]:
            session, entry = own.pop(book)
            confirmed.setdefault(session, []).append(entry)
        if not confirmed:
            why = f"has no indication in a series of {command.root} that is still to open"
            raise Refusal(Code.WRONG_STATE, why, "firm", command.firm)
        for session, entries in confirmed.items():
            self.quotes.mass_quote(MassQuote(session, command.firm, entries))

    def _forget_series(self, is_past: Callable[[Book], bool]) -> None:
        for firm, own in self.by_firm.items():
            self.by_firm[firm] = {book: each for book, each in own.items() if not is_past(book)}

    def _forget_session(self, session: str) -> None:
        for firm, own in self.by_firm.items():
            self.by_firm[firm] = {book: each for book, each in own.items() if each[0] != session}

    # Snapshots

    def _save(self, _saving: Saving) -> list[SavedIndication]:
        return [
            {"firm": firm, "session": session, "entry": entry}
            for firm, own in self.by_firm.items()
            for session, entry in own.values()
        ]

    def _restore(self, indications: list[SavedIndication], _restoring: Restoring) -> None:
        for saved in indications:
            book = self.market.books[saved["entry"].symbol]
            self.by_firm.setdefault(saved["firm"], {})[book] = (saved["session"], saved["entry"])
