"""The obligations' timesheets and reports. Snapshots store these: a field may be added at the end, with a default."""

from typing import Literal

from msgspec import Struct, field

from matching.terms import Role, Side


class Excuse(Struct, frozen=True, array_like=True):
    """A period in which a firm's gaps do not count."""

    start_ns: int
    end_ns: int
    official: str
    why: str


class Timesheet(Struct, array_like=True):
    """One firm's day in one class."""

    measured_ns: int = 0
    missed_ns: int = 0
    gap_count: int = 0
    gaps: list[tuple[int, int]] = []  # start and end in ns, of the longest gaps and the latest, in time order
    rfqs: int = 0  # requests for quotes whose outcome is known
    rfqs_answered: int = 0
    is_preferred: bool = False  # an order has named the firm as its Preferred Market-Maker
    excused_ns: int = 0  # of gaps. It is in neither `measured_ns` nor `missed_ns`
    excuses: list[Excuse] = []
    calls: "list[Call]" = []
    outcry_requests: int = 0
    outcry_answered: int = 0

    @property
    def percent_of_time(self) -> float:
        """The share of measured time that the firm was quoting. Rounded down, so that a miss never reads as 99."""
        measured_ns = self.measured_ns
        return (measured_ns - self.missed_ns) * 1_000_000 // measured_ns / 10_000 if measured_ns else 100.0


class Call(Struct, array_like=True):
    """An official's call on a firm to quote, and how the firm has answered."""

    call_id: str
    official: str
    why: str
    symbols: tuple[str, ...]
    is_continuous: bool
    called_ns: int
    response_ns: int
    ends_ns: int | None = None  # of continuous quotes. None: with the day
    sheet: Timesheet = field(default_factory=Timesheet)  # for a single quote, it measures the time taken to answer
    # The state that has held since `since_ns`, and is not yet on the timesheet.
    unquoted: list[str] = []
    is_measured: bool = False
    since_ns: int = 0

    @property
    def outcome(self) -> Literal["pending", "met", "missed"]:
        if self.is_continuous:
            return "pending" if not self.sheet.measured_ns else "met" if self.sheet.percent_of_time >= 99 else "missed"
        return "missed" if self.sheet.measured_ns > self.response_ns else "pending" if self.unquoted else "met"


class Standard(Struct, frozen=True, array_like=True):
    """What a firm owes in a class."""

    basis: str  # in words: the role or tier that sets the rest
    series_percent: int
    is_all_day: bool  # if False, the firm is measured only while it is quoting
    rfq_instead_percent: int | None = None  # answering this share of requests excuses it from quoting
    rfq_percent: int | None = None  # it must also answer this share of requests


class Rfq(Struct, array_like=True):
    """A request for a quote that one firm may still answer or miss."""

    asked_ns: int
    held_since_ns: int | None = None


class Compliance(Struct, frozen=True, array_like=True):
    firm: str
    root: str
    role: Role
    day_began_ns: int
    standard: Standard
    series_required: int
    series_quoted: int
    sheet: Timesheet
    electronic_contracts: int
    outcry_contracts: int

    @property
    def percent_of_time(self) -> float:
        return self.sheet.percent_of_time

    @property
    def calls_missed(self) -> int:
        return sum(call.outcome == "missed" for call in self.sheet.calls)

    @property
    def rfq_percent(self) -> float | None:
        return self.sheet.rfqs_answered * 1_000_000 // self.sheet.rfqs / 10_000 if self.sheet.rfqs else None

    @property
    def electronic_percent(self) -> float | None:
        total = self.electronic_contracts + self.outcry_contracts
        return round(100 * self.electronic_contracts / total, 4) if total else None

    @property
    def is_met(self) -> bool:
        if self.calls_missed or self.sheet.outcry_answered < self.sheet.outcry_requests:
            return False
        answered, instead, owed = self.rfq_percent, self.standard.rfq_instead_percent, self.standard.rfq_percent
        is_continuous = self.percent_of_time >= 99
        if answered is None:
            return is_continuous
        return (is_continuous or (instead is not None and answered >= instead)) and answered >= (owed or 0)


class Piece(Struct, frozen=True, array_like=True):
    time_ns: int
    client_id: str
    quantity: int


class Suspicion(Struct, frozen=True, array_like=True):
    """Orders that were each within the limit for automatic execution, and together over it."""

    firm: str
    root: str
    symbol: str
    side: Side
    limit: int
    pieces: list[Piece]
