"""The records of a snapshot. They are a stored format: a field may be added at the end, with a default, and no more.

Interest is written once, in `EngineState.interests`, and referred to everywhere else by its index there.
"""

from msgspec import Struct

from matching.commands import CancelOrder, ListClass, NewOrder, QuoteEntry, RemoveAway, ReplaceOrder, SetRiskLimit
from matching.events import Exposed, LinkageOrder, SeriesShut
from matching.obligations.records import Compliance, Piece, Rfq, Suspicion, Timesheet
from matching.reasons import Reason
from matching.rules import Algorithm, Entitlement
from matching.terms import ClassState, Origin, Queue, Role, Side, Standing, Status

Ref = int
Due = tuple[int, int]  # a timer's time and serial
AwayLevelRecord = tuple[str, Side, int, int, bool, int]  # market, side, price, size, firm, serial
ClaimRecord = tuple[str, str, int, Standing]  # firm, name, size, standing


class Record(Struct, array_like=True, gc=False):
    pass


# Interest


class InterestRecord(Record):
    symbol: str  # of its book
    order_id: str
    standing: Standing
    limit_cents: int
    leaves: int
    filled: int
    value_cents: int
    priority: int
    ended: Status | None


class OrderRecord(InterestRecord, tag="order"):
    ticket: NewOrder
    client_ids: list[str]
    is_booked: bool
    entered_ns: int
    shown_ns: int | None
    is_triggered: bool
    is_cleared: bool
    was_exposed: bool
    away_tries: dict[str, tuple[int, str, int]]  # quote serial, outcome, fruitless
    request: CancelOrder | ReplaceOrder | None
    pending_end: tuple[Status, Reason] | None


class QuoteSideRecord(InterestRecord, tag="quote"):
    side: Side
    firm: str
    session: str
    entry: tuple[str, int, int, int, int, str]  # id, bid and size, offer and size, memo
    shown_cents: int


class OffBookRecord(InterestRecord, tag="spoken"):
    ticket: NewOrder


# A series and its watchers


class LockRecord(Record, tag="lock"):
    price_cents: int
    due: Due
    held: list[Ref]
    told: list[tuple[str, Side, bool]]


class GroupRecord(Record, tag="group"):
    side: Side
    trade_id: int
    book_size: int
    due: Due
    members: list[Ref]
    requotes: list[Ref]


class WaitingRecord(Record, tag="contingent"):
    orders: list[Ref]


class ExposureRecord(Record, tag="exposure"):
    order: Ref
    notice: Exposed
    due: Due
    responses: list[Ref]
    initial_bbo: list[Ref]


class ShutRecord(Record, tag="shut"):
    notice: SeriesShut | None
    is_forced: bool


WatcherRecord = LockRecord | GroupRecord | WaitingRecord | ExposureRecord | ShutRecord


class BookRecord(Record):
    is_open: bool
    quotes: list[tuple[Ref, Ref]]  # bid, offer
    away: list[AwayLevelRecord]
    market_orders: list[Ref]
    watchers: list[WatcherRecord]


class RotationRecord(Record):
    is_closing: bool
    ends_ns: int | None
    due: Due


class ClassRecord(Record):
    listing: ListClass
    books: list[BookRecord]  # in the order of the listing's symbols
    state: ClassState
    lead: str | None
    is_one_up: bool
    removed_markets: list[str]
    quoted: dict[str, list[str]]  # each firm's symbols, in the order that it first quoted them
    rotation: RotationRecord | None


# Trades


class PolicyRecord(Record):
    algorithm: Algorithm
    parity: tuple[int, int]
    customers_first: bool
    entitlement: Entitlement
    entitlement_percent: tuple[int, int, int]
    roles: dict[str, Role]
    counted_twice: list[str]


class AllocationRecord(Record):
    quantity: int
    claims: list[ClaimRecord]
    policy: int  # an index into EngineState.policies
    preferred: str | None


class TradeRecord(Record):
    trade_id: int
    time_ns: int
    symbol: str
    price_cents: int
    kind: str
    fills: list[tuple[str, Ref, int]]
    workings: list[AllocationRecord | str]
    quantity: int
    market: str | None
    package: tuple[int, ...]
    is_printed: bool
    is_complete: bool
    is_nullified: bool
    corrections: int


# The other mechanisms


class PlaceRecord(Record):
    order: Ref
    queue: Queue
    reason: Reason
    since_ns: int
    due: Due | None
    last_outcry: tuple[int, dict[str, int]]


class LinkRecord(Record):
    sent: LinkageOrder
    order: Ref
    sent_ns: int
    due: Due
    nbbo_cents: tuple[int, int]
    protected: list[AwayLevelRecord]
    filled: int
    exec_ids: list[str]
    answers: list[tuple[int, str]]
    outcome: str | None


class MonitorRecord(Record):
    limit: SetRiskLimit
    fills: list[tuple[int, int]]
    trips: int


class DutyRecord(Record):
    sheet: Timesheet
    since_ns: int
    tripped: list[str]
    rfqs: dict[str, list[Rfq]]
    small_quotes: list[str]  # symbols


class RosterRecord(Record):
    day_began_ns: int
    duties: dict[str, DutyRecord]
    earlier_days: list[list[Compliance]]


class EngineState(Struct):
    now_ns: int
    seed: int
    serial: int
    last_ids: dict[str, int]
    classes: list[ClassRecord]
    interests: list[OrderRecord | QuoteSideRecord | OffBookRecord]
    open_orders: dict[str, list[Ref]]
    policies: list[PolicyRecord]
    trades: list[TradeRecord]
    places: list[PlaceRecord]
    legs: list[tuple[Ref, list[Ref]]]
    monitors: list[MonitorRecord]
    indications: list[tuple[str, str, QuoteEntry]]  # firm, session
    links: list[LinkRecord]
    linkage_deadlines: list[tuple[Ref, Due]]
    trade_throughs: list[tuple[int, int, AwayLevelRecord, int]]  # time, trade id, what it went through, unsatisfied
    away_quoted: dict[str, list[str]]
    away_rulings: list[tuple[int, RemoveAway]]
    rosters: dict[str, RosterRecord] = {}
    is_outage: bool = False
    departed: list[str] = []
    recent_pieces: list[tuple[tuple[str, str, Side, Origin], list[Piece]]] = []
    suspicions: list[Suspicion] = []
    elsewhere: dict[str, str] = {}
