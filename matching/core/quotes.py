"""Rules 8.7 and 8.51: one two-sided quote per firm and series, firm up to its size.

This is the hot path. An entry that cannot trade is written into its firm's slot and nothing else
happens. The others wait, undisplayed, until the whole message is in and acknowledged.
"""

from collections.abc import Callable, Iterable

from matching.commands import AskQuotes, CancelQuotes, MassQuote, QuoteEntry, Scope
from matching.core.book import Book
from matching.core.execution import Execution
from matching.core.interest import Quote, QuoteSide
from matching.core.market import Market
from matching.core.option_class import OptionClass
from matching.events import QuoteNotice, QuotesApplied, QuotesCancelled, QuoteStatus
from matching.prices import check_quantity, dollars
from matching.reasons import Code, Reason, Refusal
from matching.terms import BUY, SELL


class Quotes:
    def __init__(self, market: Market, execution: Execution) -> None:
        self.market = market
        self.execution = execution
        self.on_unusual_entry: list[Callable[[Quote], None]] = []  # skipped if a usual quote replaces another
        self.on_timed_entry: list[Callable[[str, QuoteEntry], None]] = []  # given the firm; may refuse the entry
        self.on_withdrawal: list[Callable[[Quote], None]] = []
        market.on_session_end.append(self._pull_session)
        market.on(MassQuote, self.mass_quote)
        market.on(CancelQuotes, self._cancel)
        market.on(AskQuotes, self._status)

    # For mechanisms

    def process(self, side: QuoteSide) -> None:
        """Trade what an undisplayed quote side can, and display the rest."""
        book = side.book
        if book.is_open:
            self.execution.sweep(side)
        if side.leaves and not side.holder and not (book.is_open and self.cancel_trade_through(side)):
            book.show(side, side.limit_cents)
        self.market.touch(book)

    def resume(self, side: QuoteSide) -> None:
        """Take back a side from a holder that deferred changes. Process its balance, unless it has been requoted."""
        side.holder = None
        quote = side.book.quotes.get(side.firm)
        if quote is None or quote.on(side.side) is not side:
            side.supersede()
        elif side.leaves:
            side.priority = self.market.next_serial()
            self.process(side)

    def cancel_trade_through(self, side: QuoteSide) -> bool:
        """Cancel a side that would trade here at a price worse than an away market's."""
        reason = self.execution.trade_through(side)
        if reason:
            self.withdraw(side)
            self.notify(side, reason)
        return reason is not None

    def notify(self, side: QuoteSide, reason: Reason) -> None:
        book = side.book
        entry = book.quotes[side.firm].as_entry()
        self.market.events.append(QuoteNotice(side.session, reason, book.option_class.root, entry))

    def withdraw(self, side: QuoteSide) -> None:
        quote = side.book.quotes[side.firm]
        side = self._writable(quote, side)
        side.leaves = side.shown_cents = 0
        self.market.touch(side.book)
        for react in self.on_withdrawal:
            react(quote)

    def pull(self, quotes: Iterable[Quote]) -> int:
        """Cancel quotes, and count those that were live."""
        count = 0
        for quote in quotes:
            if quote.is_live:
                count += 1
                self.withdraw(quote.bid)
                self.withdraw(quote.offer)
        return count

    def empty_slots(self, option_class: OptionClass) -> None:
        """Cancel every quote in a class, and delete the slots: a firm with a slot skips the appointment check."""
        for quotes in option_class.quotes.values():
            self.pull(quotes)
        option_class.quotes.clear()
        for book in option_class.books.values():
            self.market.preserve_slots(book)
            book.quotes.clear()

    def check(self, book: Book, firm: str, entry: QuoteEntry) -> None:
        option_class = book.option_class
        if firm not in option_class.roles:
            why = f"is in class {option_class.root}, where {firm} has no appointment"
            raise Refusal(Code.NOT_APPOINTED, why, "symbol", entry.symbol)
        option_class.check_not_closed()
        if entry.bid_size or entry.offer_size:
            _check_terms(entry, book)

    # Commands

    def mass_quote(self, command: MassQuote) -> None:
        market, firm, session = self.market, command.firm, command.session
        market.check_not_blocked(firm)
        rejected: list[tuple[int, Reason]] = []
        waiting: dict[Quote, None] = {}
        for index, entry in enumerate(list(command.entries)):
            try:
                if quote := self._place(session, firm, entry):
                    waiting[quote] = None
            except Refusal as refusal:
                rejected.append((index, refusal.reason))
        market.events.append(QuotesApplied(tuple(rejected)))
        for quote in waiting:
            market.touch(quote.bid.book)
            for side in (BUY, SELL):
                each = quote.on(side)
                if each.leaves and each.limit_cents and not each.shown_cents:
                    self.process(each)

    def _cancel(self, command: CancelQuotes) -> None:
        quotes = [quote for scope in command.scopes for quote in self._in_scope(command.firm, scope)]
        self.market.events.append(QuotesCancelled(self.pull(quotes)))

    def _status(self, command: AskQuotes) -> None:
        quotes = self._in_scope(command.firm, command.scope)
        self.market.events.append(QuoteStatus(tuple(quote.as_entry() for quote in quotes if quote.is_live)))

    # Steps of the commands

    def _pull_session(self, session: str) -> None:
        for option_class in self.market.classes.values():
            for quotes in option_class.quotes.values():
                self.pull([quote for quote in quotes if quote.bid.session == session])

    def _place(self, session: str, firm: str, entry: QuoteEntry) -> Quote | None:
        """Write an entry into its slot. Returns the quote if it must wait, undisplayed, to be processed."""
        market = self.market
        book = market.book(entry.symbol)
        bid_cents, bid_size = entry.bid_cents, entry.bid_size
        offer_cents, offer_size = entry.offer_cents, entry.offer_size
        quote, option_class = book.quotes.get(firm), book.option_class
        if quote is None or not option_class.is_plainly_legal(bid_cents, bid_size, offer_cents, offer_size):
            quote = self._checked_slot(book, session, firm, entry)
            if not bid_size and not offer_size:
                self.pull([quote])
                return None
        if entry.valid_until_ns:
            for admit in self.on_timed_entry:
                admit(firm, entry)

        bid, offer, serial = self._writable(quote, quote.bid), self._writable(quote, quote.offer), market.next_serial()
        bid.requote(session, entry, bid_cents, bid_size, serial, market.now_ns)
        offer.requote(session, entry, offer_cents, offer_size, serial, market.now_ns)
        if (
            not quote.is_usual
            or bid_size < option_class.full_quote_size
            or offer_size < option_class.full_quote_size
            or offer_cents - bid_cents > option_class.legal_width_cents(book, bid_cents)
        ):
            for react in self.on_unusual_entry:
                react(quote)
        if book.watchers or book.could_trade(bid_cents, offer_cents):
            return quote
        book.show(bid, bid_cents)
        book.show(offer, offer_cents)
        market.touch(book)
        return None

    def _in_scope(self, firm: str, scope: Scope) -> list[Quote]:
        market = self.market
        if scope.symbol is not None:
            quote = market.book(scope.symbol).quotes.get(firm)
            return [quote] if quote else []
        classes = market.classes.values() if scope.root is None else [market.option_class(scope.root)]
        return [quote for option_class in classes for quote in option_class.quotes.get(firm, ())]

    def _checked_slot(self, book: Book, session: str, firm: str, entry: QuoteEntry) -> Quote:
        self.check(book, firm, entry)
        if firm not in book.quotes:
            self.market.preserve_slots(book)
            book.quotes[firm] = Quote(*(QuoteSide(book, side, firm, session, entry) for side in (BUY, SELL)))
            book.option_class.quotes.setdefault(firm, []).append(book.quotes[firm])
        return book.quotes[firm]

    def _writable(self, quote: Quote, side: QuoteSide) -> QuoteSide:
        """A side that may be changed: this one, or a copy put in its slot if it has traded or is committed."""
        side.preserve()
        if side.holder and not side.holder.defers_changes():
            side.leave_holder()
        if not side.order_id and not side.holder:
            return side
        successor = QuoteSide(side.book, side.side, side.firm, side.session, side.entry)
        successor.limit_cents, successor.leaves, successor.priority = (
            side.limit_cents,
            side.leaves,
            side.priority,
        )
        successor.since_ns = side.since_ns
        self.market.preserve_slots(side.book)
        if side.side is BUY:
            quote.bid = successor
        else:
            quote.offer = successor
        if not side.holder:
            side.supersede()
        return successor


def _check_terms(entry: QuoteEntry, book: Book) -> None:
    option_class = book.option_class
    for name, cents, size in (
        ("bid", entry.bid_cents, entry.bid_size),
        ("offer", entry.offer_cents, entry.offer_size),
    ):
        check_quantity(f"{name}_size", size, least=0)
        if name == "bid" and not cents:
            continue  # a bid of 0 never trades, and is legal whatever its size
        if not size:
            raise Refusal(Code.ONE_SIDED_QUOTE, "leaves one side empty, and a quote has two", f"{name}_size", 0)
        option_class.check_price(name, cents)
        if size < option_class.min_quote_size:
            why = f"is under {option_class.min_quote_size}, the least size in {option_class.root}"
            raise Refusal(Code.QUOTE_TOO_SMALL, why, f"{name}_size", size)
    if entry.bid_cents >= entry.offer_cents:
        why = f"is not below the offer, {dollars(entry.offer_cents)}"
        raise Refusal(Code.CROSSED_QUOTE, why, "bid", dollars(entry.bid_cents))
    width = option_class.legal_width_cents(book, entry.bid_cents)
    if option_class.rules.reject_wide_quotes and entry.offer_cents - entry.bid_cents > width:
        why = f"is more than {dollars(width)} above the bid, {dollars(entry.bid_cents)}"
        raise Refusal(Code.QUOTE_TOO_WIDE, why, "offer", dollars(entry.offer_cents))
