"""How a snapshot stores the core: classes, interest and trades. Each mechanism's record is in its own module.

These are a stored format: a field may be added at the end of a record, with a default, and nothing else may change.
Each order or quote side is written once. One that other records name has a number, its `Ref`.
"""

from typing import TypedDict

from msgspec import Raw, Struct

from matching.commands import CancelOrder, ListClass, NewOrder, ReplaceOrder
from matching.events import LinkageOrder
from matching.reasons import Reason
from matching.rules import Algorithm, Entitlement
from matching.terms import ClassState, Role, Side, Standing, Status

EngineState = dict[str, Raw]  # the record of the core and of each mechanism, in MessagePack, by its stored name
CORE = "core"
COLD = "cold_store"
PARTS = "parts"  # only where the parts are not stored apart

Ref = int  # an index into CoreRecord.interests, followed by each Part.referred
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
    expiry: Due | None = None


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


AnyInterest = OrderRecord | QuoteSideRecord | OffBookRecord

# Symbol, firm, session; the entry's id, bid and size, offer and size, memo and valid_until_ns; each side's priority
# and since_ns
PlainQuote = tuple[str, str, str, str, int, int, int, int, str, int, int, int, int, int]
OtherQuote = TypedDict("OtherQuote", {"bid": Ref | QuoteSideRecord, "offer": Ref | QuoteSideRecord})
Slot = PlainQuote | OtherQuote


class Part(Struct, omit_defaults=True, gc=False):
    """What one step of a snapshot wrote. Each list goes on from the same list of the parts before."""

    referred: list[AnyInterest] = []
    others: list[AnyInterest] = []  # no record of the snapshot names these: mostly orders that rest in a book
    slots: list[Slot] = []  # book by book, in the order that they were made
    quoted: list[tuple[str, list[str]]] = []  # a firm, and symbols in the order that it first quoted them


# Classes


class BookRecord(Record):
    is_open: bool
    quotes: list[tuple[Ref, Ref]]  # bid, offer


class ClassRecord(Record):
    listing: ListClass
    books: list[BookRecord]  # only in format 1: in the order of the listing's symbols
    state: ClassState
    lead: str | None
    is_one_up: bool
    removed_markets: list[str]
    quoted: dict[str, list[str]]  # only in format 1: as Part.quoted
    closed: list[str] = []  # the symbols of the series that are not open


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
    policy: int  # an index into the policies of its CoreRecord or Page
    preferred: str | None


class TradeRecord(Record):
    trade_id: int
    time_ns: int
    symbol: str
    price_cents: int
    kind: str
    fills: list[tuple[str, Ref | str, int]]  # id, party, quantity. A page names a party by its key
    workings: list[AllocationRecord | str]
    quantity: int
    market: str | None
    package: tuple[int, ...]
    is_printed: bool
    is_complete: bool
    is_nullified: bool
    corrections: int
    stays_resident: bool = False
    book: str = ""  # the symbol of its book, which a stock leg's own symbol is not
    valuation: tuple[int, int] | None = None


class CoreRecord(Struct):
    now_ns: int
    serial: int
    last_ids: dict[str, int]
    elsewhere: dict[str, str]
    classes: list[ClassRecord]
    open_orders: dict[str, list[Ref]]  # only the sessions and their order are read
    trades: list[TradeRecord]
    watchers: dict[str, list[str]]  # by symbol, where there are several: each one's mechanism, in the book's order
    interests: list[AnyInterest]  # only in format 1
    policies: list[PolicyRecord]
    expired: dict[str, str] = {}  # the root of each series that has ended, by symbol


# The cold store


class LinkRecord(Record):
    """A line of the linkage log, apart from the order that it was sent for."""

    sent: LinkageOrder
    sent_ns: int
    order_id: str
    ticket: NewOrder
    nbbo_cents: tuple[int, int]
    protected: list[tuple[str, Side, int, int]]  # market, side, price, size
    filled: int
    exec_ids: list[str]
    trade_ids: dict[str, int]
    answers: list[tuple[int, str]]
    outcome: str | None


class Page(Record):
    """Some ended interest, some trades, or some lines of the linkage log."""

    era: int
    last_trade_id: int  # the highest in this page or any before it
    keys: list[str]  # of `interests`
    interests: list[AnyInterest]
    trades: list[TradeRecord]
    policies: list[PolicyRecord]
    links: list[LinkRecord] = []
    last_link_number: int = 0  # in a page of links: the highest in it or any before it


class Label(Record):
    """What the index needs of a page, so that a start need not read the page itself."""

    era: int
    roots: list[str]
    hashes: list[int]


class ColdRecord(Record):
    has_pages: bool
    first_place: int
    last_trade_id: int
    era: int
    first_eras: dict[str, int]
    contracts: list[tuple[str, str, bool, int]]
    last_link_number: int = 0
