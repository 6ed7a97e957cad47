"""What every mechanism shares: the listings, the time, the trades, and the events of the current command."""

from collections.abc import Callable, Collection, Iterator
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from matching.commands import Command, Scope
from matching.core.book import Book
from matching.core.cold_store import ColdStore
from matching.core.interest import Interest, Order, QuoteSide
from matching.core.option_class import OptionClass
from matching.core.resident import Resident
from matching.core.timers import Timer, Timers
from matching.core.trades import Fill, Trade
from matching.events import Event, Filled, Traded
from matching.reasons import Code, Refusal
from matching.series import parse_osi
from matching.terms import ns

if TYPE_CHECKING:
    from matching.core.restoring import Restoring
    from matching.core.saving import Saving

C = TypeVar("C", bound=Command)
R = TypeVar("R")


class Stored(NamedTuple):
    """What one mechanism has told `Market.store`."""

    kind: Any
    save: Callable[["Saving"], Any]
    restore: Callable[[Any, "Restoring"], None]
    empty: Any


class Market:
    def __init__(self) -> None:
        self.now_ns = 0
        self.timers = Timers()
        self.events: list[Event] = []
        self.classes: dict[str, OptionClass] = {}
        self.books: dict[str, Book] = {}
        self.expired: dict[str, Book] = {}  # series that have ended, for as long as their class's listing names them
        self.blocked: dict[str, int] = {}  # when the kill switch was used on each firm
        self.elsewhere: dict[str, str] = {}  # the units that trade other classes, by root
        self.open_orders: dict[str, dict[Order, None]] = {}  # by session, oldest first
        # Today's orders and trades are either resident or in the cold store. `order` and `trade` look in both.
        self.resident = Resident()
        self.trades: dict[int, Trade] = {}  # the resident ones, oldest first
        self.saving: Saving | None = None  # the snapshot that is being written
        self.serial = 0  # one counter for all time priority
        self.last_ids = {"order": 0, "quote": 0, "trade": 0, "link": 0, "exposure": 0}
        self.commands: dict[type[Command], Callable[[Any], None]] = {}
        self.stored: dict[str, Stored] = {}
        self.after_fill: list[Callable[[Interest, int], None]] = []
        self.after_print: list[Callable[[Trade, int], None]] = []
        self.after_level: list[Callable[[], None]] = []  # once everyone at a price has been filled
        self.on_session_end: list[Callable[[str], None]] = []
        self.on_class_change: list[Callable[[OptionClass], None]] = []  # its state, listing or 1-up flag changed
        self.on_series_open: list[Callable[[Book], None]] = []
        self.before_new_day: list[Callable[[OptionClass], None]] = []
        # Each is given a test for the series that have begun a new day or been delisted, and drops what has ended there
        self.on_forgetting: list[Callable[[Callable[[Book], bool]], None]] = [self._forget_trades, self.resident.forget]
        self.on_tidying: list[Callable[[], None]] = []  # each lets go of ended orders, which are about to be paged out
        self.changed: dict[Book, None] | None = None  # if set to a dict, it collects the series that change
        self._unsettled: dict[Book, None] = {}
        self.cold = ColdStore(self)

    def on(self, kind: type[C], action: Callable[[C], None]) -> None:
        self.commands[kind] = action

    def store(
        self,
        name: str,
        kind: type[R],
        save: Callable[["Saving"], R | Iterator[Any]],
        restore: Callable[[R, "Restoring"], None],
        empty: R | None = None,
    ) -> None:
        """Keep a mechanism's state in snapshots, as a record of type `kind`. `name` is stored, so it never changes.

        If a snapshot has no such record, `restore` is given `empty`, or without that is not called.
        Trading waits for `save`. For a long list it may return an iterator over a copy, which is then read in steps.
        """
        assert name not in self.stored, name
        self.stored[name] = Stored(kind, save, restore, empty)

    def next_serial(self) -> int:
        self.serial += 1
        return self.serial

    def next_id(self, kind: str) -> int:
        self.last_ids[kind] += 1
        return self.last_ids[kind]

    def after(self, seconds: float, action: Callable[[], None]) -> Timer:
        return self.timers.add(Timer(self.now_ns + ns(seconds), self.next_serial(), action))

    # Looking things up

    def book(self, symbol: str) -> Book:
        book = self.books.get(symbol)
        if book is None:
            series = parse_osi(symbol)
            why = self.whose(series.root if series else "") or "is not a listed series"
            raise Refusal(Code.UNKNOWN_SERIES, "has expired" if symbol in self.expired else why, "symbol", symbol)
        return book

    def option_class(self, root: str) -> OptionClass:
        if root not in self.classes:
            raise Refusal(Code.UNKNOWN_CLASS, self.whose(root) or "is not a listed class", "root", root)
        return self.classes[root]

    def order(self, session: str, client_id: str) -> Order | None:
        """The order that has, or once had, this ClOrdID. One that has ended may be a copy."""
        found = self.resident.by_client_id.get((session, client_id))
        return self.cold.order(session, client_id) if found is None else found

    def trade(self, trade_id: int) -> Trade | None:
        """One of today's trades, only to be read."""
        return self.trades.get(trade_id) or self.cold.trade(trade_id)

    def trade_to_change(self, trade_id: int) -> Trade | None:
        """One of today's trades, which may be changed, as may its parties."""
        self.finish_saving()
        return self.cold.recall(trade_id)

    def whose(self, root: str) -> str | None:
        """For a class that another unit trades, the words of a refusal that name that unit."""
        unit = None if root in self.classes else self.elsewhere.get(root)
        return unit and f"is traded on unit {unit}"

    def check_scope(self, scope: Scope) -> None:
        if scope.symbol is not None:
            self.book(scope.symbol)
        if scope.root is not None:
            self.option_class(scope.root)

    def check_not_blocked(self, firm: str, field: str = "firm") -> None:
        if firm in self.blocked:
            raise Refusal(Code.FIRM_BLOCKED, "is blocked by the kill switch, until an official resumes it", field, firm)

    # Changes

    def touch(self, book: Book) -> None:
        """Note that a series has changed."""
        if book.watchers:
            self._unsettled[book] = None
        if self.changed is not None:
            self.changed[book] = None

    def class_changed(self, option_class: OptionClass) -> None:
        for react in self.on_class_change:
            react(option_class)

    def forget_class(self, option_class: OptionClass) -> None:
        """Let go of all that has ended in a class: its ClOrdIDs are free again, and its trades are history."""
        self._forget([option_class.root], lambda book: book.option_class is option_class)

    def forget_series(self, books: Collection[Book]) -> None:
        self._forget([book.symbol for book in books], lambda book: book in books)

    def _forget(self, names: list[str], is_past: Callable[[Book], bool]) -> None:
        self.finish_saving()
        for let_go in self.on_forgetting:
            let_go(is_past)
        self.cold.forget(names)

    def tidy(self) -> None:
        for let_go in self.on_tidying:
            let_go()

    def preserve_slots(self, book: Book) -> None:
        """Call it before adding or deleting a slot, or putting another side in one."""
        if self.saving is not None:
            self.saving.preserve_slots(book)

    def finish_saving(self) -> None:
        """Call it before changing what has ended. A snapshot that is being written takes no copies of that."""
        if self.saving is not None:
            self.saving.finish()

    def settle(self) -> None:
        """Let the watchers of changed series react, until nothing more changes."""
        while self._unsettled:
            books, self._unsettled = self._unsettled, {}
            for book in books:
                for watcher in book.watchers:
                    if watcher in book.watchers:
                        watcher.book_changed()

    # Trades: begin one, fill its parties, print it

    def begin_trade(self, book: Book, price_cents: int, kind: str) -> Trade:
        trade = Trade(self.next_id("trade"), self.now_ns, book.symbol, price_cents, kind)
        self.trades[trade.trade_id] = trade
        self.touch(book)
        return trade

    def fill(self, trade: Trade, interest: Interest, quantity: int) -> None:
        interest.preserve()
        interest.leaves -= quantity
        interest.filled += quantity
        interest.value_cents += quantity * trade.price_cents
        if not interest.order_id:
            interest.order_id = f"Q{self.next_id('quote')}"
        if not interest.leaves:
            if isinstance(interest, Order) and interest.set_aside:
                interest.withdraw()
            else:
                self.retire(interest)
        fill = Fill(f"T{trade.trade_id}-{len(trade.fills) + 1}", interest, quantity)
        trade.fills.append(fill)
        self.events.append(Filled(interest.state(), fill.fill_id, trade.price_cents, quantity, trade.market))
        for react in self.after_fill:
            react(interest, quantity)

    def print_trade(self, trade: Trade, quantity: int) -> None:
        trade.quantity += quantity
        trade.is_printed = True
        self.events.append(Traded(trade.trade_id, trade.symbol, trade.price_cents, quantity))
        for react in self.after_print:
            react(trade, quantity)
        self.end_level()

    def end_level(self) -> None:
        for react in self.after_level:
            react()

    def retire(self, interest: Interest) -> None:
        """Remove filled or ended interest from its holder, and from the quote display or the open orders."""
        interest.leave_holder()
        if isinstance(interest, QuoteSide):
            interest.shown_cents = 0
        elif isinstance(interest, Order):
            del self.open_orders[interest.ticket.session][interest]
            if interest.expiry is not None:
                interest.expiry.cancel()
                interest.expiry = None

    def _forget_trades(self, is_past: Callable[[Book], bool]) -> None:
        self.trades = {
            trade_id: trade
            for trade_id, trade in self.trades.items()
            if not trade.is_complete or not is_past(trade.fills[0].interest.book)
        }
