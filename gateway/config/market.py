"""The `market` table of a class, and what is added to it when the class's chain is read. The journal stores both."""

import re
from datetime import datetime
from typing import Annotated, Final

from msgspec import Meta, Struct
from msgspec.structs import asdict

from gateway.chains.implied import Smile
from matching import Appointment, Role, terms

HOUSE: Final = terms.HOUSE
CUSTOMER: Final = f"{HOUSE}CUSTOMER"
DEALER: Final = f"{HOUSE}DEALER"
INFORMED: Final = f"{HOUSE}INFORMED"
ORDER_SESSIONS: Final = (CUSTOMER, DEALER, INFORMED)

MOST_MAKERS: Final = 8
MOST_ORDERS_PER_S: Final = 1000
MOST_SPEED: Final = 10_000
MOST_VOLATILITY: Final = 5
MOST_UNDERLYING: Final = 50_000  # dollars. No call is then worth more than the highest price that the venue takes

_PRICE: Final = re.compile(r"[0-9]+(\.[0-9]+)?")


class MarketConfig(Struct, frozen=True, forbid_unknown_fields=True):
    underlying: Annotated[float, Meta(ge=0.01, le=MOST_UNDERLYING)] | str | None = None
    volatility: Annotated[float, Meta(ge=0, le=MOST_VOLATILITY)] = 0.25
    speed: Annotated[float, Meta(gt=0, le=MOST_SPEED)] = 1
    makers: Annotated[int, Meta(ge=0, le=MOST_MAKERS)] = 2
    orders_per_second: Annotated[float, Meta(ge=0, le=MOST_ORDERS_PER_S)] = 5

    def __post_init__(self) -> None:
        price = self.underlying
        if isinstance(price, str) and not (_PRICE.fullmatch(price) and 0.01 <= float(price) <= MOST_UNDERLYING):
            raise ValueError(f"underlying = {price!r} must be a price from 0.01 to {MOST_UNDERLYING}")

    @property
    def underlying_cents(self) -> int:
        """0 if none is stated."""
        return round(float(self.underlying or 0) * 100)

    @property
    def maker_firms(self) -> list[str]:
        """Fastest first."""
        return [f"{HOUSE}MM{number + 1}" for number in range(self.makers)]

    def keys(self) -> "MarketConfig":
        """Only what a user can write."""
        return MarketConfig(*(getattr(self, name) for name in MarketConfig.__struct_fields__))


class Market(MarketConfig, frozen=True):
    """The table, with the prices of the class's chain."""

    smiles: tuple[Smile, ...] = ()
    quoted_at: datetime | None = None  # the chain's own date, if it has one

    @classmethod
    def of(cls, table: MarketConfig) -> "Market":
        return cls(**asdict(table))


def with_house(appointments: tuple[Appointment, ...], market: MarketConfig | None) -> tuple[Appointment, ...]:
    """The users' appointments, and the house makers'. The first of those is the DPM, unless a user leads the class."""
    users = tuple(each for each in appointments if not each.firm.startswith(HOUSE))
    is_led = any(each.role in (Role.DPM, Role.LMM) for each in users)
    firms = market.maker_firms if market else []
    return users + tuple(Appointment(firm, Role.MM if rank or is_led else Role.DPM) for rank, firm in enumerate(firms))
