"""Why something was refused, cancelled or announced. The codes are stable; the sentences are not."""

from enum import StrEnum, auto
from typing import TYPE_CHECKING

from msgspec import Struct

if TYPE_CHECKING:
    from matching.events import OrderState


class Code(StrEnum):
    @staticmethod
    def _generate_next_value_(name: str, start: int, count: int, last_values: list[str]) -> str:
        return name

    # Any request
    UNKNOWN_SERIES = auto()
    UNKNOWN_CLASS = auto()
    CLASS_CLOSED = auto()
    BAD_TICK = auto()
    BAD_PRICE = auto()
    BAD_QUANTITY = auto()
    BAD_VALUE = auto()
    BAD_FORMAT = auto()
    BAD_GROUP_COUNT = auto()
    MISSING_TAG = auto()
    UNSUPPORTED = auto()
    NOT_PERMITTED = auto()
    WRONG_STATE = auto()
    UNKNOWN_TRADE = auto()
    INTERNAL_ERROR = auto()
    # A gateway's limits
    RATE_LIMITED = auto()
    FIELD_TOO_LONG = auto()
    TOO_MANY_ENTRIES = auto()
    TOO_MANY_ORDERS = auto()
    # Orders
    DUPLICATE_ORDER = auto()
    UNKNOWN_ORDER = auto()
    TOO_LATE = auto()
    CHANGE_PENDING = auto()
    BAD_REPLACE = auto()
    NO_LIQUIDITY = auto()
    WOULD_TRADE_THROUGH = auto()
    MASS_CANCEL = auto()
    DISCONNECTED = auto()
    RESTARTED = auto()
    NOT_ELIGIBLE = auto()
    EXPOSURE_RULE = auto()
    BAD_LEGS = auto()
    SELF_MATCH = auto()
    PRICE_CHECK = auto()
    # The opening and HAL
    NOT_OPEN = auto()
    OPENING_ONLY = auto()
    NO_OPENING_QUOTE = auto()
    OUTSIDE_OPENING_RANGE = auto()
    MARKET_IMBALANCE = auto()
    BAD_RESPONSE = auto()
    HAL_ENDED = auto()
    # The floor
    ROUTED_PAR = auto()
    ROUTED_BART = auto()
    ROUTED_BOOTH = auto()
    FLOOR_CANCELLED = auto()
    CUSTOMER_PRIORITY = auto()
    NULLIFIED = auto()
    PRICE_CORRECTED = auto()
    # Quotes
    NOT_APPOINTED = auto()
    ONE_SIDED_QUOTE = auto()
    CROSSED_QUOTE = auto()
    QUOTE_TOO_SMALL = auto()
    QUOTE_TOO_WIDE = auto()
    NO_QUOTE = auto()
    QUOTE_LOCKED = auto()
    QUOTE_ADJUSTED = auto()
    QUOTE_RESTORED = auto()
    QUOTE_EXPIRED = auto()
    QRM_TRIPPED = auto()
    CALLED_TO_QUOTE = auto()
    CALL_ENDED = auto()
    UNKNOWN_CALL = auto()
    # Away markets
    LATE_FILL = auto()
    DUPLICATE_FILL = auto()
    OVERFILL = auto()
    WRONG_SIDE = auto()
    UNKNOWN_MARKET = auto()
    UNKNOWN_SESSION = auto()
    UNKNOWN_CERTIFICATION = auto()
    LINKAGE_TIMEOUT = auto()
    NO_TRADE_THROUGH = auto()
    NBBO_REMOVED = auto()
    NBBO_RESTORED = auto()
    # Lifetimes
    ORDER_EXPIRED = auto()
    SERIES_EXPIRED = auto()
    FIRM_BLOCKED = auto()
    UNKNOWN_FIRM = auto()
    # Listing
    OPEN_ORDERS = auto()
    RECONFIGURED = auto()
    VENUE_RESET = auto()


class Reason(Struct, frozen=True):
    """With a `field`, `why` continues a sentence that starts with the field and its value."""

    code: Code
    why: str
    field: str = ""
    value: str = ""

    def sentence(self, label: str = "") -> str:
        """`label` is the field's name in the reader's own terms, such as a FIX tag."""
        if not self.field:
            return self.why
        return f"{label or self.field}{'=' if self.value else ''}{self.value} {self.why}"

    def __str__(self) -> str:
        return f"{self.code}: {self.sentence()}"


class Refusal(Exception):
    """Raised by a command's checks, before anything has changed. The engine makes it an event."""

    def __init__(
        self, code: Code, why: str, field: str = "", value: object = "", order: "OrderState | None" = None
    ) -> None:
        self.reason = Reason(code, why, field, str(value)[:80])
        self.order = order
        super().__init__(str(self.reason))
