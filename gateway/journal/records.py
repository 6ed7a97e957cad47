"""What the journal holds. These names and field orders are the stored format: add, but never change."""

from functools import reduce
from operator import or_
from typing import TYPE_CHECKING

from msgspec import Struct

from gateway.config.amendments import Amendment
from gateway.config.market import MarketConfig
from gateway.config.patch import Patch
from gateway.config.setup import Setup
from gateway.fix.store import Mark
from matching import Code, Side
from matching.commands import Command
from matching.engine import EngineState

if TYPE_CHECKING:
    AnyCommand = Command
else:
    AnyCommand = reduce(or_, Command.__subclasses__())


class _Input(Struct, frozen=True, tag=True, array_like=True, gc=False):
    time_ns: int


class Configured(_Input, frozen=True):
    setup: Setup


class LoggedOn(_Input, frozen=True):
    session: str


class LoggedOut(_Input, frozen=True):
    session: str


class Received(_Input, frozen=True):
    session: str
    number: int  # MsgSeqNum
    text: str
    rejected_id: str = ""  # if an away market is rejecting one of our orders by its MsgSeqNum: the ClOrdID
    exceeded_rate: int = 0  # the session's rate_limit, if this broke it. Stored because it depends on real time


class Commanded(_Input, frozen=True):
    """A command from the HTTP API, certification, the schedule or a timer."""

    command: AnyCommand


class Published(_Input, frozen=True):
    """These subscribers were sent the books that had changed. Stored because its timing depends on real time."""

    sessions: tuple[str, ...]


class Amended(_Input, frozen=True):
    """The config changed while the venue ran."""

    patch: Patch
    amendments: dict[str, Amendment | None]  # those that changed, by key. None: it is gone


class Renumbered(_Input, frozen=True):
    """A session's numbers were set. The batch's Traffic has both; stored messages from `next_out` on are void."""

    session: str
    next_out: int


class Moved(_Input, frozen=True):
    """The underlying of a moving class has a new price, or its market's time has passed."""

    root: str
    exact_cents: float
    market_ns: int


class Steered(_Input, frozen=True):
    """A moving class has new settings."""

    root: str
    settings: MarketConfig
    is_paused: bool


HouseQuote = tuple[str, int, int, int]  # symbol, bid and offer in cents, and the size of each. Size 0 cancels


class Quoted(_Input, frozen=True):
    """A house maker's mass quote. It is a MassQuote command, in a fifth of the bytes."""

    firm: str
    entries: list[HouseQuote]


Input = (
    Configured
    | LoggedOn
    | LoggedOut
    | Received
    | Commanded
    | Published
    | Amended
    | Renumbered
    | Moved
    | Steered
    | Quoted
)


class Traffic(Struct, frozen=True, array_like=True, gc=False):
    """One session's part in a batch: its next sequence numbers afterwards, and its messages as sent."""

    session: str
    next_in: int
    next_out: int
    sent: list[str]


class Batch(Struct, frozen=True, array_like=True, gc=False):
    """One journal record. It is atomic: if it was not stored whole, none of its messages was sent."""

    inputs: list[Input]
    traffic: list[Traffic]


class Opening(Struct, frozen=True, array_like=True):
    """A segment's first record. Without it, a segment that had lost whole records from its end would look sound."""

    previous_bytes: int  # the size of the segment before


class AwayEntry(Struct, frozen=True, array_like=True, gc=False):
    """One bid or offer of an away market."""

    entry_id: str  # empty if it has none
    owner: str  # the exchange or market-maker within that market; usually empty
    price_cents: int
    size: int
    is_firm: bool


class SavedAwayBook(Struct):
    entries: list[tuple[str, Side, tuple[AwayEntry, ...]]]  # by symbol and side
    places: dict[str, list[tuple[str, Side]]]  # where each id is in use, oldest first
    other_ids: dict[str, str]  # the symbols of trades and statistics


class MarketState(Struct, frozen=True):
    """Where a moving class stands."""

    settings: MarketConfig
    is_paused: bool
    started_ns: int
    market_ns: int
    exact_cents: float


class VenueState(Struct):
    setup: Setup | None
    now_ns: int
    last_report_id: int
    connected: list[str]
    dropped: list[tuple[str, Code, int]]  # bad away data: market, kind, count
    last_sales: dict[tuple[str, str], list[tuple[str | None, ...]]]  # by away market and symbol
    engine: EngineState
    away_books: dict[str, SavedAwayBook] = {}  # by away market
    amendments: dict[str, Amendment] = {}  # by key
    markets: dict[str, MarketState] = {}  # by root
    scores: bytes = b""  # an encoded SavedScores


class Snapshot(Struct):
    """Market data subscriptions are left out: they end with their connections, and change no report."""

    venue: VenueState
    numbers: dict[str, tuple[int, int]]  # each session's next MsgSeqNums: in, out
    stores: dict[str, Mark]
    is_continued: bool = False  # more records follow, and `venue.engine` is in the last of them


class Closing(Struct):
    """A snapshot's last record."""

    engine: EngineState
    part_count: int
    pages_end: int  # how long the file of pages was
