"""How a snapshot stores the core: classes, interest and trades. Each mechanism's record is in its own module.

These are a stored format: a field may be added at the end of a record, with a default, and nothing else may change.
Each order or quote side is written once, in `CoreRecord.interests`. Every other record names it by its index there.
"""

from msgspec import Raw, Struct

from matching.commands import CancelOrder, ListClass, NewOrder, ReplaceOrder
from matching.reasons import Reason
from matching.rules import Algorithm, Entitlement
from matching.terms import ClassState, Role, Side, Standing, Status

EngineState = dict[str, Raw]  # the record of the core and of each mechanism, in MessagePack, by its stored name
CORE = "core"

Ref = int  # an index into CoreRecord.interests
Due = tuple[int, int]  # a timer's time and serial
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
    hidden_ns: int | None = None


class QuoteSideRecord(InterestRecord, tag="quote"):
    side: Side
    firm: str
    session: str
    entry: tuple[str, int, int, int, int, str]  # id, bid and size, offer and size, memo
    shown_cents: int
    valid_until_ns: int = 0
    since_ns: int = 0
    self_match: tuple[str, str] = ("", "")  # instruction, id


class OffBookRecord(InterestRecord, tag="spoken"):  # the tag is stored, so it cannot follow the class's name
    ticket: NewOrder


# Classes


class BookRecord(Record):
    is_open: bool
    quotes: list[tuple[Ref, Ref]]  # bid, offer


class ClassRecord(Record):
    listing: ListClass
    books: list[BookRecord]  # in the order of the listing's symbols
    state: ClassState
    lead: str | None
    is_one_up: bool
    removed_markets: list[str]
    quoted: dict[str, list[str]]  # each firm's symbols, in the order that it first quoted them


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
    policy: int  # an index into CoreRecord.policies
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


class CoreRecord(Struct):
    now_ns: int
    serial: int
    last_ids: dict[str, int]
    elsewhere: dict[str, str]
    classes: list[ClassRecord]
    open_orders: dict[str, list[Ref]]
    trades: list[TradeRecord]
    watchers: dict[str, list[str]]  # by symbol, where there are several: each one's mechanism, in the book's order
    interests: list[OrderRecord | QuoteSideRecord | OffBookRecord]
    policies: list[PolicyRecord]
    expired: dict[str, str] = {}  # the root of each series that has ended, by symbol
