"""Everything that the engine answers. Events are values: later commands never change one."""

from msgspec import Struct

from matching.commands import CallToQuote, CancelOrder, Command, NewOrder, QuoteEntry, ReplaceOrder
from matching.reasons import Reason
from matching.terms import ClassState, LinkageKind, Side, Status


class Event(Struct, frozen=True, gc=False):
    pass


class Answer(Event, frozen=True):
    """An event that goes only to whoever gave the command."""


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


class UnitsJoined(Event, frozen=True):
    ids_after: int


# Orders


class Accepted(Event, frozen=True):
    order: OrderState


class Filled(Event, frozen=True):
    order: OrderState
    fill_id: str
    price_cents: int
    quantity: int
    market: str | None = None  # the away market that filled it, or None for this exchange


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
    market: str | None = None  # the away market that had filled it


class FillCorrected(Event, frozen=True):
    order: OrderState
    fill_id: str
    old_fill_id: str
    price_cents: int
    quantity: int
    reason: Reason
    market: str | None = None  # the away market that filled it


class StatusReport(Answer, frozen=True):
    order: OrderState


class MassCancelled(Answer, frozen=True):
    """A mass cancel was accepted. Each order's own event follows."""

    count: int


class MassStatus(Answer, frozen=True):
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
    price_cents: int  # the corrected price
    quantity: int


# Quotes


class QuotesApplied(Answer, frozen=True):
    """One for a whole mass quote, before anything that its entries cause."""

    rejected: tuple[tuple[int, Reason], ...]  # by the entry's index


class QuotesCancelled(Answer, frozen=True):
    count: int


class QuoteStatus(Answer, frozen=True):
    quotes: tuple[QuoteEntry, ...]  # with the prices shown and the sizes left


class QuoteNotice(Event, frozen=True):
    """Something happened to a quote that its firm did not ask for."""

    session: str
    reason: Reason
    root: str
    quote: QuoteEntry | None = None  # None: all its quotes in the class


class Called(Event, frozen=True):
    """An official has called on a firm to quote."""

    call_id: str
    call: CallToQuote
    symbols: tuple[str, ...]  # each once
    response_seconds: float


class CallEnded(Event, frozen=True):
    call_id: str
    firm: str
    root: str


# The day


class ClassChanged(Event, frozen=True):
    """A class has a new state, and no series open yet. If it is open, a SeriesOpened or SeriesShut follows for each."""

    root: str
    state: ClassState


class MarketReset(Event, frozen=True):
    """It follows all that the reset has caused."""


class OpeningNotice(Event, frozen=True):
    root: str
    ends_ns: int  # when the series will open
    is_closing: bool = False


class Indicated(Event, frozen=True):
    symbol: str
    bid_cents: int
    offer_cents: int


class ExpectedOpening(Event, frozen=True):
    symbol: str
    price_cents: int  # 0: nothing would trade
    quantity: int
    buying: int  # all that would buy at that price
    selling: int


class SeriesShut(Event, frozen=True):
    """Why a series stays shut. It is sent again whenever the reason changes."""

    symbol: str
    reason: Reason
    side: Side | None = None  # of the market orders that would be left over
    imbalance: int = 0


class SeriesOpened(Event, frozen=True):
    symbol: str
    price_cents: int  # 0: with no trade
    quantity: int


class SeriesExpired(Event, frozen=True):
    """The series is no longer listed."""

    symbol: str
    reason: Reason


class Exposed(Event, frozen=True):
    """HAL shows an order. A NewOrder with `responds_to` answers it."""

    exposure_id: str
    symbol: str
    side: Side
    price_cents: int
    quantity: int
    owner: str  # the order's session
    agents: tuple[str, ...]  # the sessions with orders at the top of the book


# Away markets


class AwayRuled(Event, frozen=True):
    """An official has taken a market out of the NBBO, or put it back."""

    market: str
    is_removed: bool
    root: str | None  # None: every class
    why: str


class LinkageOrder(Event, frozen=True):
    """An immediate-or-cancel order to send to an away market. The answer comes back as AwayFill and AwayDone."""

    market: str
    link_id: str
    kind: LinkageKind
    symbol: str
    side: Side
    quantity: int
    price_cents: int
    account: str | None
