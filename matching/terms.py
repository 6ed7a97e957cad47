"""The exchange's basic terms: sides, origins, roles, and the states of orders and classes."""

from enum import IntEnum, StrEnum
from typing import Final, Literal

HOUSE: Final = "HOUSE:"  # starts the names of the venue's own participants. No CompID has a colon


class Side(IntEnum):
    """The value is a sign: the greater `side * price`, the better the price for the other side."""

    BUY = 1
    SELL = -1


BUY: Final = Side.BUY
SELL: Final = Side.SELL
OPPOSITE: Final = {BUY: SELL, SELL: BUY}


def reaches(side: Side, limit_cents: int, price_cents: int) -> bool:
    """Would someone on `side` with this limit trade at the price?"""
    return limit_cents >= price_cents if side is BUY else limit_cents <= price_cents


class Origin(StrEnum):
    CUSTOMER = "C"
    FIRM = "F"
    BROKER_DEALER = "B"
    MARKET_MAKER = "M"
    AWAY_MARKET_MAKER = "N"


class Role(StrEnum):
    """A firm's appointment in a class."""

    DPM = "dpm"
    E_DPM = "e-dpm"
    LMM = "lmm"
    MM = "mm"
    RMM = "rmm"


class Standing(StrEnum):
    """How interest counts in an allocation."""

    CUSTOMER = "customer"
    MARKET_MAKER = "market-maker"  # an appointed firm's quote, or its origin-M order
    FLOOR_BROKER = "floor broker"
    DEALER = "dealer"  # every other order: together, the dealer block


PARTICIPANTS: Final = (Standing.MARKET_MAKER, Standing.FLOOR_BROKER)


class TimeInForce(StrEnum):
    DAY = "day"
    GTC = "gtc"
    OPENING = "opening"
    IOC = "ioc"
    FOK = "fok"
    GTD = "gtd"


IMMEDIATE: Final = (TimeInForce.IOC, TimeInForce.FOK)


class Status(StrEnum):
    """An order's state. The first that applies, in this order, is the one reported."""

    CANCELLED = "cancelled"
    EXPIRED = "expired"
    FILLED = "filled"
    PENDING_CANCEL = "pending cancel"
    PENDING_REPLACE = "pending replace"
    PARTLY_FILLED = "partly filled"
    NEW = "new"


class ClassState(StrEnum):
    PREOPEN = "preopen"
    ROTATION = "rotation"
    OPEN = "open"
    HALTED = "halted"
    CLOSED = "closed"


class LinkageKind(StrEnum):
    PRINCIPAL_AS_AGENT = "P/A"
    PRINCIPAL = "P"
    SATISFACTION = "S"


Queue = Literal["par", "bart", "booth"]


def ns(seconds: float) -> int:
    return round(seconds * 1_000_000_000)
