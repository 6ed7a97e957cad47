"""Interest is whatever can trade: an order, or one side of a quote."""

from abc import abstractmethod
from dataclasses import replace
from typing import TYPE_CHECKING

from msgspec import structs
from mypy_extensions import trait

from matching.allocation import Claim
from matching.commands import CancelOrder, NewOrder, QuoteEntry, ReplaceOrder
from matching.core.timers import Timer
from matching.events import OrderState
from matching.prices import MAX_PRICE_CENTS
from matching.reasons import Reason
from matching.terms import BUY, Origin, Side, Standing, Status, TimeInForce

if TYPE_CHECKING:
    from matching.core.book import Book


@trait
class Holder:
    """Wherever interest waits: the book, a queue, an away market. Interest has one holder, or none."""

    __slots__ = ()

    def defers_changes(self) -> bool:
        """True while the interest's contracts are committed, so that a cancel or replace must wait."""
        return False

    def release(self, interest: "Interest") -> None:
        """Remove interest that has been filled or cancelled, or is going to another holder."""

    def resize(self, order: "Order") -> None:
        """Note that a replace has made an order smaller, and left it in its place."""


class Interest:  # no ABC: isinstance() is on the order path, and is slow with one
    __slots__ = (
        "_as_it_was",
        "_claim",
        "_snapshot_number",
        "book",
        "ended",
        "filled",
        "firm",
        "holder",
        "leaves",
        "limit_cents",
        "order_id",
        "priority",
        "side",
        "standing",
        "value_cents",
    )

    def __init__(self, book: "Book", side: Side, firm: str, standing: Standing) -> None:
        self.book = book
        self.side = side
        self.firm = firm
        self.standing = standing
        self.order_id = ""
        self.limit_cents = 0
        self.leaves = 0
        self.filled = 0
        self.value_cents = 0
        self.priority = 0  # a counter: lower is earlier
        self.holder: Holder | None = None
        self.ended: Status | None = None
        self._claim: Claim | None = None
        self._snapshot_number = book.option_class.snapshot_number  # the last one that has no need to read it
        self._as_it_was: Interest | None = None

    def key(self) -> str:
        """What a page names it by. A quote side has none until it trades."""
        return self.order_id

    def preserve(self) -> None:
        """Call it before changing a quote side or an order in the book, which a snapshot may not have read yet."""
        number = self.book.option_class.snapshot_number
        if self._snapshot_number != number:
            self._snapshot_number, self._as_it_was = number, self.copy()

    def take_for_snapshot(self) -> "Interest | None":
        """It, as it was when the snapshot began. None if it has been taken already, or is newer than the snapshot."""
        number, as_it_was = self.book.option_class.snapshot_number, self._as_it_was
        if self._snapshot_number != number:
            as_it_was = self
        self._snapshot_number, self._as_it_was = number, None
        return as_it_was

    @abstractmethod
    def copy(self) -> "Interest":
        """A copy that has all that a snapshot stores."""

    def _copy_to(self, copy: "Interest") -> None:
        copy.order_id, copy.limit_cents, copy.priority = self.order_id, self.limit_cents, self.priority
        copy.leaves, copy.filled, copy.value_cents = self.leaves, self.filled, self.value_cents
        copy.holder, copy.ended = self.holder, self.ended

    def name(self) -> str:
        """The words that follow the firm's name in a trade's explanation."""
        return "quote"

    def state(self) -> OrderState:
        return OrderState(self.order_id, self.terms(), self._status(), self.filled, self.value_cents, self.leaves)

    @abstractmethod
    def terms(self) -> NewOrder:
        """What the owner asked for, as an order ticket."""

    def claim(self) -> Claim:
        """Its claim in an allocation. Every trade at the price records one, so it is reused until the size changes."""
        if self._claim is None or self._claim.size != self.leaves:
            self._claim = Claim(self.firm, self.name(), self.leaves, self.standing)
        return self._claim

    def void(self, quantity: int, price_cents: int) -> None:
        """Undo a nullified fill. Its contracts do not become open again, so the total quantity shrinks."""
        self.filled -= quantity
        self.value_cents -= quantity * price_cents
        if self.leaves:
            self._resize(self.filled + self.leaves)
        else:
            self.ended = self.ended or Status.CANCELLED

    @abstractmethod
    def _resize(self, total: int) -> None: ...

    def leave_holder(self) -> None:
        self.preserve()
        holder, self.holder = self.holder, None
        if holder:
            holder.release(self)

    def _status(self) -> Status:
        if self.ended:
            return self.ended
        if not self.leaves:
            return Status.FILLED
        return Status.PARTLY_FILLED if self.filled else Status.NEW


class Order(Interest):
    __slots__ = (
        "away_tries",
        "client_ids",
        "entered_ns",
        "expiry",
        "hidden_ns",
        "is_cleared",
        "is_triggered",
        "pending_end",
        "request",
        "set_aside",
        "shown_ns",
        "ticket",
        "was_exposed",
    )

    def __init__(self, order_id: str, ticket: NewOrder, book: "Book", standing: Standing, now_ns: int) -> None:
        super().__init__(book, ticket.side, ticket.firm, standing)
        self.order_id = order_id
        self.client_ids: list[str] = []  # every ClOrdID that its owner has used for it
        self.entered_ns = now_ns
        self.is_triggered = False  # its stop price has been reached
        self.is_cleared = False  # exempt from the eligibility limits, as when the floor has booked it
        self.was_exposed = False  # HAL has exposed it, and will not do so again
        self.shown_ns: int | None = None  # since when all its contracts have been shown at this price
        self.hidden_ns: int | None = None  # since when it has been out of the book, for HAL or an away market
        self.expiry: Timer | None = None  # of a good-till-date order
        self.away_tries: dict[str, AwayTry] | None = None
        # Open contracts that are committed elsewhere while the rest stay in the book, and who has them.
        # `leaves` does not count them, so nothing here can trade or display them.
        self.set_aside: tuple[int, Holder] | None = None
        # These wait while its holder defers changes: the owner's cancel or replace, and the exchange's cancel or expiry
        self.request: CancelOrder | ReplaceOrder | None = None
        self.pending_end: tuple[Status, Reason] | None = None
        self.take(ticket)

    def take(self, ticket: NewOrder) -> None:
        self.ticket = ticket
        self.leaves = ticket.quantity - self.filled
        self._claim = None
        self.limit_cents = limit_of(ticket)

    def copy(self) -> "Order":
        copy = Order(self.order_id, self.ticket, self.book, self.standing, self.entered_ns)
        self._copy_to(copy)
        copy.client_ids, copy.expiry = self.client_ids.copy(), self.expiry
        copy.is_triggered, copy.is_cleared, copy.was_exposed = self.is_triggered, self.is_cleared, self.was_exposed
        copy.shown_ns, copy.hidden_ns = self.shown_ns, self.hidden_ns
        copy.request, copy.pending_end = self.request, self.pending_end
        if self.away_tries:
            copy.away_tries = {
                name: AwayTry(each.quote_serial, each.outcome, each.fruitless) for name, each in self.away_tries.items()
            }
        return copy

    @property
    def symbols(self) -> list[str]:
        """Every series that it would trade."""
        return [leg.symbol for leg in self.ticket.legs if not leg.is_stock] or [self.book.symbol]

    @property
    def is_all_or_nothing(self) -> bool:
        return self.ticket.all_or_none or self.ticket.time_in_force is TimeInForce.FOK

    def name(self) -> str:
        return f"order {self.ticket.client_id}"

    def terms(self) -> NewOrder:
        return self.ticket

    def state(self) -> OrderState:
        leaves = self.leaves + self.set_aside[0] if self.set_aside else self.leaves
        return OrderState(self.order_id, self.ticket, self._status(), self.filled, self.value_cents, leaves)

    def show(self, now_ns: int) -> None:
        """Start counting the time for which it is shown, or go on from where `hide` stopped."""
        if self.shown_ns is None:
            self.shown_ns = now_ns
        elif self.hidden_ns is not None:
            self.shown_ns += now_ns - self.hidden_ns
        self.hidden_ns = None

    def hide(self, now_ns: int) -> None:
        if self.shown_ns is not None and self.hidden_ns is None:
            self.hidden_ns = now_ns

    def withhold(self, quantity: int, holder: Holder) -> None:
        """Commit some of a booked order's contracts to `holder`. If none is left to display, it holds the order."""
        self.preserve()
        self.leaves -= quantity
        self.set_aside = (quantity + (self.set_aside[0] if self.set_aside else 0), holder)
        if not self.leaves:
            self.withdraw()

    def withdraw(self) -> None:
        """Take an order with contracts set aside out of the book, to wait whole with their holder."""
        if self.set_aside:
            quantity, holder = self.set_aside
            self.leave_holder()
            self.leaves, self.holder, self.set_aside = self.leaves + quantity, holder, None

    def _status(self) -> Status:
        if self.request and self.leaves:
            return Status.PENDING_CANCEL if isinstance(self.request, CancelOrder) else Status.PENDING_REPLACE
        return super()._status()

    def _resize(self, total: int) -> None:
        self.ticket = structs.replace(self.ticket, quantity=total + (self.set_aside[0] if self.set_aside else 0))


class OffBookInterest(Interest):
    """A party to a trade that is in no book: a response in the crowd, a leg of an order, a firm held to a price."""

    __slots__ = ("ticket",)

    def __init__(self, order_id: str, ticket: NewOrder, book: "Book", standing: Standing = Standing.DEALER) -> None:
        super().__init__(book, ticket.side, ticket.firm, standing)
        self.order_id = order_id
        self.ticket = ticket
        self.leaves = ticket.quantity
        self.limit_cents = limit_of(ticket)

    def key(self) -> str:
        """The legs of a multi-leg order share its OrderID."""
        return f"{self.order_id} {self.ticket.symbol}" if self.order_id.isdigit() else self.order_id

    def copy(self) -> "OffBookInterest":
        copy = OffBookInterest(self.order_id, self.ticket, self.book, self.standing)
        self._copy_to(copy)
        return copy

    def shrink(self, quantity: int) -> None:
        self.leaves = max(0, self.leaves - quantity)
        self._resize(self.filled + self.leaves)

    def terms(self) -> NewOrder:
        return self.ticket

    def _resize(self, total: int) -> None:
        self.ticket = structs.replace(self.ticket, quantity=total)


def limit_of(ticket: NewOrder) -> int:
    """The order's limit. A market order is given one that reaches every price."""
    if ticket.price_cents is not None:
        return ticket.price_cents
    return MAX_PRICE_CENTS + 1 if ticket.side is BUY else 0


class AwayTry:
    """One order's attempts to trade at one away market."""

    __slots__ = ("fruitless", "outcome", "quote_serial")

    def __init__(self, quote_serial: int = 0, outcome: str = "", fruitless: int = 0) -> None:
        self.quote_serial = quote_serial  # of the away quote that the order was last routed to
        self.outcome = outcome
        self.fruitless = fruitless  # how many of its linkage orders got no fill


class QuoteSide(Interest):
    """A quote's bid or offer. A requote changes it in place until it trades, and after that makes a new one."""

    __slots__ = ("entry", "session", "shown_cents", "since_ns")

    def __init__(self, book: "Book", side: Side, firm: str, session: str, entry: QuoteEntry) -> None:
        super().__init__(book, side, firm, Standing.MARKET_MAKER)
        self.session = session
        self.entry = entry
        self.shown_cents = 0  # 0: not in the book
        self.since_ns = 0  # when it last took a new price or grew

    def copy(self) -> "QuoteSide":
        copy = QuoteSide(self.book, self.side, self.firm, self.session, self.entry)
        self._copy_to(copy)
        copy.shown_cents, copy.since_ns = self.shown_cents, self.since_ns
        return copy

    def requote(self, session: str, entry: QuoteEntry, price_cents: int, size: int, serial: int, now_ns: int) -> None:
        """Take a new price and size, not yet displayed. It keeps its priority unless its price moves or it grows."""
        if price_cents != self.limit_cents or size > self.leaves:
            self.priority = serial
            self.since_ns = now_ns
        self.session, self.entry = session, entry
        self.limit_cents, self.leaves, self.shown_cents = price_cents, size, 0

    def supersede(self) -> None:
        """End this side, because its firm has cancelled or replaced the quote."""
        if self.leaves:
            self.ended = Status.CANCELLED
        self.leaves = self.shown_cents = 0

    def terms(self) -> NewOrder:
        entry = self.entry
        size = entry.bid_size if self.side is BUY else entry.offer_size
        return NewOrder(
            self.session,
            self.firm,
            entry.entry_id,
            entry.symbol,
            self.side,
            size,
            self.limit_cents,
            origin=Origin.MARKET_MAKER,
            memo=entry.memo,
            self_match=entry.self_match,
            self_match_id=entry.self_match_id,
        )

    def _resize(self, total: int) -> None:
        self.entry = replace(self.entry, bid_size=total) if self.side is BUY else replace(self.entry, offer_size=total)


class Quote:
    """One firm's slot in one series. Quotes change far more often than they trade, so they never move."""

    __slots__ = ("bid", "counts_as_live", "is_compliant", "is_small", "is_usual", "offer")

    def __init__(self, bid: QuoteSide, offer: QuoteSide) -> None:
        self.bid = bid
        self.offer = offer
        # Kept up to date by obligations/quoting.py
        self.counts_as_live = False
        self.is_compliant = False
        self.is_small = False  # entered below the minimum size, which only the 1-up flag allows
        self.is_usual = False  # compliant and of full size, so a similar requote needs no review

    def on(self, side: Side) -> QuoteSide:
        return self.bid if side is BUY else self.offer

    @property
    def is_live(self) -> bool:
        return bool(self.bid.leaves or self.offer.leaves)

    def as_entry(self) -> QuoteEntry:
        """The quote as it stands now."""
        bid, offer = self.bid, self.offer
        return QuoteEntry(
            *(bid.entry.entry_id, bid.entry.symbol),
            *(bid.shown_cents or bid.limit_cents, bid.leaves),
            *(offer.shown_cents or offer.limit_cents, offer.leaves),
            bid.entry.memo,
        )
