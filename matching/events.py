"""Everything that the engine answers. Events are values: later commands never change one."""

from msgspec import Struct

from matching.commands import CancelOrder, Command, NewOrder, QuoteEntry, ReplaceOrder
from matching.reasons import Reason
from matching.terms import LinkageKind, Side, Status


class Event(Struct, frozen=True, gc=False):
    pass


class OrderState(Struct, frozen=True, gc=False):
    """An order, or one side of a quote, at the moment of an event."""

    order_id: str
    ticket: NewOrder
    status: Status
    filled: int
    value_cents: int  # of all its fills
    leaves: int


class Refused(Event, frozen=True):
    """The command changed nothing."""

    command: Command
    reason: Reason
    order: OrderState | None = None


# Orders


class Accepted(Event, frozen=True):
    order: OrderState


class Filled(Event, frozen=True):
    order: OrderState
    fill_id: str
    price_cents: int
    quantity: int
    market: str | None = None  # None: here


class Ended(Event, frozen=True):
    """Cancelled or expired: by the owner's `request`, or else for a `reason`."""

    order: OrderState
    request: CancelOrder | None = None
    reason: Reason | None = None


class Replaced(Event, frozen=True):
    order: OrderState
    original_id: str


class ChangePending(Event, frozen=True):
    order: OrderState
    request: CancelOrder | ReplaceOrder


class Restated(Event, frozen=True):
    """The order has gone to a manual queue."""

    order: OrderState
    reason: Reason


class FillNullified(Event, frozen=True):
    order: OrderState
    fill_id: str
    price_cents: int
    quantity: int
    reason: Reason


class FillCorrected(Event, frozen=True):
    order: OrderState
    fill_id: str
    old_fill_id: str
    price_cents: int
    quantity: int
    reason: Reason


class StatusReport(Event, frozen=True):
    order: OrderState


class MassCancelled(Event, frozen=True):
    """Each order's own event follows."""

    count: int


class MassStatus(Event, frozen=True):
    orders: tuple[OrderState, ...]


class Traded(Event, frozen=True):
    """A print on the tape."""

    trade_id: int
    symbol: str
    price_cents: int
    quantity: int


class TradeNullified(Event, frozen=True):
    trade_id: int
    symbol: str
    price_cents: int
    quantity: int


class TradeCorrected(Event, frozen=True):
    trade_id: int
    symbol: str
    price_cents: int  # the new one
    quantity: int


# Quotes


class QuotesApplied(Event, frozen=True):
    """One for a whole mass quote, before anything that its entries cause."""

    rejected: tuple[tuple[int, Reason], ...]  # by the entry's index


class QuotesCancelled(Event, frozen=True):
    count: int


class QuoteStatus(Event, frozen=True):
    quotes: tuple[QuoteEntry, ...]  # with the prices shown and the sizes left


class QuoteNotice(Event, frozen=True):
    """Something happened to a quote that its firm did not ask for."""

    session: str
    reason: Reason
    root: str
    quote: QuoteEntry | None = None  # None: all its quotes in the class


# Away markets


class LinkageOrder(Event, frozen=True):
    """To be sent, immediate-or-cancel. The answer comes back as AwayFill and AwayDone."""

    market: str
    link_id: str
    kind: LinkageKind
    symbol: str
    side: Side
    quantity: int
    price_cents: int
    account: str | None
