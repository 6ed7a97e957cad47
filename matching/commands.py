"""Everything that can be asked of the engine.

A `session` is whoever gets the reports, and the scope of its client ids. A `memo` is the caller's own
text: the engine hands it back unread.
"""

from collections.abc import Sequence
from typing import Any, Literal

from msgspec import Struct

from matching.quote_entry import QuoteEntry as QuoteEntry
from matching.rules import Appointment, ClassRules
from matching.terms import ClassState, LinkageKind, Origin, Queue, Side, TimeInForce


class Command(Struct, frozen=True, tag=True, omit_defaults=True):
    pass


class Tick(Command, frozen=True):
    """Time has passed: run the timers that are due. Every other command does this first."""


class ListClass(Command, frozen=True):
    """List a class, or change a listed one. A change pulls its quotes."""

    rules: ClassRules
    symbols: tuple[str, ...]
    appointments: tuple[Appointment, ...] = ()


class DelistClass(Command, frozen=True):
    root: str


class ScheduleExpiries(Command, frozen=True):
    """Say when series end. Any that is left out never does."""

    by_symbol: dict[str, tuple[int, int]]  # the time of its last close, and that when its expiry date is over


class JoinUnits(Command, frozen=True):
    """This engine is one of several that share a venue's classes."""

    ids_after: int  # its ids start above this, so that units never share one
    elsewhere: dict[str, str]  # the other units' names, by root


class SetOneUp(Command, frozen=True):
    """Flag a class as having a 100-share underlying quote, which allows quotes of one contract."""

    root: str
    is_flagged: bool


class SetPriceCheck(Command, frozen=True):
    """Change a class's price check, until the class is listed anew. None turns it off."""

    root: str
    amount_cents: int | None


class SetActiveLmm(Command, frozen=True):
    root: str
    firm: str


class EndSession(Command, frozen=True):
    session: str
    cancel_orders: bool = False


class KillFirm(Command, frozen=True):
    """Cancel a firm's orders and quotes, and refuse its new ones until a ResumeFirm."""

    firm: str


class ResumeFirm(Command, frozen=True):
    firm: str


class ExtendClass(Command, frozen=True):
    """Add series to a class, and give it these appointments. Only a firm that is no longer appointed loses quotes."""

    root: str
    symbols: tuple[str, ...]
    appointments: tuple[Appointment, ...]


class PullQuotes(Command, frozen=True):
    """Cancel all the quotes in a class whose listing is about to change, and tell their owners."""

    root: str
    leaving: tuple[str, ...] = ()  # series that are to be delisted. Their N-second groups divide their trades now


class ClearSessions(Command, frozen=True):
    """Cancel the orders of sessions that are being removed. It is refused while any has contracts committed."""

    sessions: tuple[str, ...]


class ResetMarket(Command, frozen=True):
    """Cancel every order and quote, free every client id, and undo what officials have set. Ids are not reused."""

    risk_limits: "tuple[SetRiskLimit, ...]" = ()  # the only ones afterwards
    state: ClassState | None = None  # of every class afterwards. None: each one's `start`


class SetOutage(Command, frozen=True):
    """The exchange itself is going down, or is back. The time between counts against nobody's obligations."""

    is_down: bool


# The day


class PreopenClass(Command, frozen=True):
    """Begin a closed class's next day."""

    root: str


class OpenClass(Command, frozen=True):
    """The underlying has opened, and the rotation follows."""

    root: str


class HaltClass(Command, frozen=True):
    root: str


class CloseClass(Command, frozen=True):
    root: str


class ForceOpen(Command, frozen=True):
    root: str
    symbol: str | None = None  # None: every series that stayed shut


# Orders


class Leg(Struct, frozen=True):
    symbol: str
    side: Side  # for a buyer of the multi-leg order
    ratio: int
    is_stock: bool = False
    memo: str = ""


class GoodTill(Struct, frozen=True):
    """When a good-till-date order ends. `time` and `date` are as its owner wrote them, and one may be empty."""

    ends_ns: int  # at the latest
    time: str = ""
    date: str = ""
    last_day_ns: int = 0  # with a date: any close of its class from this time on ends it
    is_time_first: bool = False  # `ends_ns` is its time, and not the end of its date


class NewOrder(Command, frozen=True, gc=False):
    session: str
    firm: str
    client_id: str
    symbol: str
    side: Side
    quantity: int
    price_cents: int | None = None  # None: a market order
    time_in_force: TimeInForce = TimeInForce.DAY
    origin: Origin = Origin.CUSTOMER
    preferred: str | None = None  # the firm named as Preferred Market-Maker
    memo: str = ""
    stop_cents: int | None = None
    all_or_none: bool = False
    solicited: bool = False
    on_floor: bool = False  # a floor broker's, so it counts as a market participant's
    queue: Queue | None = None  # the firm's choice of manual queue
    legs: tuple[Leg, ...] = ()  # only in a NewMultiLeg
    responds_to: str | None = None  # a HAL exposure's id
    linkage: LinkageKind | None = None  # set if the order comes from an away market
    good_till: GoodTill | None = None  # required with TimeInForce.GTD; with another, whichever comes first ends it
    self_match: str = ""  # "cancel-newest", "cancel-oldest" or "cancel-both"; empty if its firm may trade with itself
    self_match_id: str = ""  # narrows `self_match` to interest with the same id


class NewMultiLeg(Command, frozen=True):
    """The ticket's price is net, and its symbol is not read."""

    ticket: NewOrder


class CancelOrder(Command, frozen=True):
    session: str
    client_id: str
    original_id: str
    memo: str = ""


class ReplaceOrder(Command, frozen=True):
    """`ticket.quantity` is the new total, filled contracts included."""

    original_id: str
    ticket: NewOrder


class AskStatus(Command, frozen=True):
    session: str
    client_id: str


class Scope(Struct, frozen=True):
    """One series, one class, or everything; one side or both."""

    symbol: str | None = None
    root: str | None = None
    side: Side | None = None


class MassCancel(Command, frozen=True):
    session: str
    scope: Scope = Scope()


class AskMassStatus(Command, frozen=True):
    session: str
    scope: Scope = Scope()


# Quotes


class MassQuote(Command, frozen=True):
    session: str
    firm: str
    entries: Sequence[QuoteEntry]


class Indicate(Command, frozen=True):
    """Pre-opening indications: published, but not quotes until they are confirmed."""

    session: str
    firm: str
    entries: Sequence[QuoteEntry]


class ConfirmIndications(Command, frozen=True):
    firm: str
    root: str


class CancelQuotes(Command, frozen=True):
    firm: str
    scopes: tuple[Scope, ...] = (Scope(),)


class AskQuotes(Command, frozen=True):
    firm: str
    scope: Scope = Scope()


class RequestQuotes(Command, frozen=True):
    """`firm` has asked the market-makers of these series for quotes."""

    firm: str
    symbols: tuple[str, ...]


class SetRiskLimit(Command, frozen=True):
    firm: str
    root: str
    contracts: int | None  # None: no limit
    seconds: float = 0


# Obligations


class CallToQuote(Command, frozen=True):
    """An official calls on a firm for a single quote, or for continuous quotes, in some series of a class."""

    firm: str
    root: str
    symbols: tuple[str, ...]
    official: str
    is_continuous: bool = False
    seconds: float | None = None  # of continuous quotes. None: the rest of the day
    why: str = ""


class EndCall(Command, frozen=True):
    call_id: str


class SpokenQuote(Struct, frozen=True):
    """A market spoken in the crowd. A price of None leaves that side out."""

    firm: str
    bid_cents: int | None
    bid_size: int
    offer_cents: int | None
    offer_size: int


class ReportQuoteRequest(Command, frozen=True):
    """A request for a quote in open outcry, with the crowd's answers."""

    symbol: str
    responses: tuple[SpokenQuote, ...] = ()
    is_for_broker_dealer: bool = False
    to: str | None = None  # the firm that it was directed at. None: the whole crowd
    present: tuple[str, ...] | None = None  # None: every appointed firm that is not remote
    is_thin: bool = False  # fewer than a reasonable number answered
    asked_by: str | None = None


class ExcuseTime(Command, frozen=True):
    """An official excuses a firm from quoting continuously in a class, for a period past or to come."""

    firm: str
    root: str
    start_ns: int
    end_ns: int
    official: str
    why: str


# The floor. An `order_id` is that of an order in a manual queue.


class PaperOrder(Command, frozen=True):
    """An order handed to a floor broker. It goes straight to PAR, and may be at the cabinet price."""

    ticket: NewOrder


class BookOrder(Command, frozen=True):
    """Process a queued order again, without the eligibility limits."""

    order_id: str


class RouteOrder(Command, frozen=True):
    order_id: str
    to: Literal["par", "bart", "booth", "away"]


class CancelOnFloor(Command, frozen=True):
    order_id: str
    why: str = ""


class Response(Struct, frozen=True):
    """A bid or offer spoken in the crowd."""

    firm: str
    size: int
    sequence: int | None = None  # None: not known
    declines: int = 0  # contracts of its share that it turns down
    session: str = ""  # the session that is sent its fill

    def __str__(self) -> str:
        return f"{self.firm} for {self.size}"


class ReportOutcry(Command, frozen=True):
    order_id: str
    price_cents: int
    responses: tuple[Response, ...]
    quantity: int | None = None  # None: all that is left


class ReportMultiLeg(Command, frozen=True):
    """A multi-leg order's trade in the crowd. Sizes are in units of the order, not in contracts."""

    order_id: str
    prices_cents: tuple[int, ...]  # by leg
    responses: tuple[Response, ...]
    quantity: int | None = None


class Authority(Struct, frozen=True):
    """Who allows a trade to be changed: an official, or else every firm that is party to it."""

    official: str = ""
    agreed_by: tuple[str, ...] = ()
    why: str = ""


class Nullify(Command, frozen=True):
    trade_id: int
    authority: Authority


class ValueTrade(Command, frozen=True):
    """Keep two numbers of the caller's with a trade that has just been made or changed. The engine never reads them."""

    trade_id: int
    valuation: tuple[int, int]


class CorrectPrice(Command, frozen=True):
    trade_id: int
    price_cents: int
    authority: Authority


# Away markets


class AwaySide(Struct, frozen=True):
    """A change to one side of an away quote. Size 0 clears it. A price or size of None stays as it was."""

    side: Side
    price_cents: int | None
    size: int | None
    is_firm: bool = True


class AwayQuote(Command, frozen=True):
    market: str
    symbol: str
    sides: tuple[AwaySide, ...]


class AwayTrade(Command, frozen=True):
    """A print on an away market's tape."""

    market: str
    symbol: str
    price_cents: int
    quantity: int


class RemoveAway(Command, frozen=True):
    """An official takes a market out of the NBBO, or puts it back."""

    market: str
    is_removed: bool = True
    root: str | None = None  # None: every class
    why: str = ""


class AwayDown(Command, frozen=True):
    market: str


class AwayFill(Command, frozen=True):
    market: str
    link_id: str
    exec_id: str
    symbol: str
    side: Side | None
    quantity: int
    price_cents: int
    is_last: bool = False  # the market says that nothing more will come


class AwayRevision(Command, frozen=True):
    """The market busts a fill that it gave us, or corrects it."""

    market: str
    link_id: str  # "": not given
    exec_id: str
    revised_id: str  # the ExecID of the fill, or of a correction of it
    symbol: str
    side: Side | None
    corrected: tuple[int, int] | None = None  # the right quantity and price; None: a bust


class AwayDone(Command, frozen=True):
    """The market cancelled or rejected what was left of a linkage order."""

    market: str
    link_id: str
    outcome: str = "cancelled"


# Following a record that these rules would not repeat. matching/record/suspension.py has the method.


class SuspendMatching(Command, frozen=True):
    """Stop matching orders, and take from `TakeAsDone` what became of them. It may be given again."""

    reported_to: frozenset[str]  # the sessions whose reports the record has, from here on


class TakeAsDone(Command, frozen=True):
    """Events that were reported at this time. They stand, whatever the rules say."""

    events: tuple[Any, ...]
    is_whole: bool = False  # the record has no more about the commands so far


class ResumeMatching(Command, frozen=True):
    """Put the open orders back to work. It does nothing unless matching is suspended."""
