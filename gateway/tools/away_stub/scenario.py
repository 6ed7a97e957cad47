"""A scenario file: who the stub is, what it quotes, and what it does with orders.

The HTTP API takes the same tables as its bodies. Each error begins with its key, so the API can name the field.
"""

from decimal import Decimal
from typing import Annotated, Final, Literal

from msgspec import Meta, Struct, field

from gateway.support.access import is_loopback
from gateway.tools.away_stub.versions import Kind, Version
from matching.prices import MAX_PRICE_CENTS, MAX_QUANTITY
from matching.series import ROOT, parse_osi

Action = Literal[
    "fill",
    "part-fill",
    "fade",
    "reject",
    "silent",
    "fill-late",
    "fill-twice",
    "overfill",
    "resend",
    "nonsense",
    "disconnect",
    "non-firm",
    "trade-through",
    "send-order",
]
Flaw = Literal["unknown-order", "wrong-series", "wrong-side", "bad-price", "zero-quantity", "garbled"]
Side = Literal["buy", "sell"]

CompId = Annotated[
    str,
    Meta(
        pattern=r"\A[A-Za-z0-9_.-]{1,64}\Z",  # it becomes part of a file's name
        description="a name in quotes, of 1 to 64 letters, digits, dots, dashes or underscores",
    ),
]
Size = Annotated[int, Meta(ge=0, le=MAX_QUANTITY)]
Count = Annotated[int, Meta(ge=1, le=MAX_QUANTITY)]
Host = Annotated[str, Meta(pattern=r"\A[A-Za-z0-9_.:%-]{1,253}\Z", description="a host name or address in quotes")]
Port = Annotated[int, Meta(ge=0, le=65535)]
Seconds = Annotated[float, Meta(ge=0, le=86_400)]

_OSI_EXAMPLE: Final = "XYZ270115C00050000"
_ACTIONS_BY_KEY: Final[dict[str, tuple[Action, ...]]] = {  # the keys of a rule that only some actions read
    "quantity": ("part-fill", "overfill", "resend", "trade-through"),
    "price": ("trade-through",),
    "flaw": ("nonsense",),
}


class Settings(Struct, frozen=True, forbid_unknown_fields=True):
    comp_id: CompId = "AWAY1"
    host: Host = "127.0.0.1"
    port: Port = 9879
    router: CompId = "HYBRID"
    refresh: bool = False
    http_port: Port | None = None
    http_host: Host = "127.0.0.1"  # not `host`: the API has no password, so exposing FIX must not expose it
    http_names: tuple[str, ...] = ()
    allow_insecure: bool = False
    fix: Version | None = None  # without it, the version of each Logon

    def __post_init__(self) -> None:
        for key, host in (("host", self.host), ("http_host", self.http_host)):
            if not is_loopback(host) and not self.allow_insecure:
                raise ValueError(
                    f"{key} {host!r} lets other machines connect, and the stub has no passwords. "
                    "If everyone who can reach it is trusted, write allow_insecure = true."
                )


class Linkage(Struct, frozen=True, forbid_unknown_fields=True):
    """The router's session for orders from other markets. The CompIDs and version default to those of [away]."""

    port: Annotated[int, Meta(ge=1, le=65535)]
    host: Host = "127.0.0.1"
    comp_id: CompId | None = None
    router: CompId | None = None
    fix: Version | None = None


class Quote(Struct, forbid_unknown_fields=True):
    """The stub's quote in one series. It may be locked or crossed, because a router has to cope with that."""

    symbol: str
    bid: Decimal | None = None
    bid_size: Size = 10
    offer: Decimal | None = None
    offer_size: Size = 10
    firm: bool = True

    def __post_init__(self) -> None:
        self.symbol = _series(self.symbol)
        _check_price("bid", self.bid)
        _check_price("offer", self.offer)


class Selection(Struct, forbid_unknown_fields=True):
    """A series, a root, or with no symbol everything."""

    symbol: str | None = None

    def __post_init__(self) -> None:
        if self.symbol is not None:
            if not (parse_osi(self.symbol) or ROOT.fullmatch(self.symbol)):
                raise ValueError(
                    f'symbol {self.symbol[:80]!r} is no series or root. Write one like "{_OSI_EXAMPLE}" or "XYZ".'
                )
            self.symbol = compact(self.symbol)

    def covers(self, symbol: str) -> bool:
        return self.symbol in (None, *names_of(symbol))


class Rule(Selection):
    side: Side | None = None  # the order's
    times: Count | None = None
    action: Action = "fill"
    quantity: Count | None = None
    delay_s: Seconds = field(default=0, name="delay")
    kind: Kind | None = None
    hold: bool = False
    price: Decimal | None = None
    flaw: Flaw | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        _check_price("price", self.price, least_cents=1)
        for key, actions in _ACTIONS_BY_KEY.items():
            if getattr(self, key) is not None and self.action not in actions:
                choices = " or ".join(f'"{action}"' for action in actions)
                raise ValueError(
                    f'{key} means nothing to action "{self.action}". Remove it, or write action = {choices}.'
                )
        if self.hold and self.delay_s:
            raise ValueError("delay and hold both say when to answer. Remove one.")


class Trade(Struct, forbid_unknown_fields=True):
    """A trade to print."""

    symbol: str
    price: Decimal
    quantity: Count = 10
    delay_s: Seconds = field(default=0, name="delay")

    def __post_init__(self) -> None:
        self.symbol = _series(self.symbol)
        _check_price("price", self.price, least_cents=1)


class LinkageOrder(Trade, kw_only=True):
    """An order to send to the router."""

    side: Side
    kind: Kind = "P"
    account: CompId | None = None


class Scenario(Struct, forbid_unknown_fields=True):
    away: Settings = Settings()
    quotes: list[Quote] = field(default_factory=list, name="quote")
    rules: list[Rule] = field(default_factory=list, name="rule")
    linkage: Linkage | None = None
    trades: list[Trade] = field(default_factory=list, name="trade")
    orders: list[LinkageOrder] = field(default_factory=list, name="order")

    def __post_init__(self) -> None:
        numbers: dict[str, int] = {}
        for number, quote in enumerate(self.quotes, 1):
            if (first := numbers.setdefault(quote.symbol, number)) != number:
                raise ValueError(f"[[quote]] {first} and {number} are both for {quote.symbol}. Remove one.")
        senders = [f"[[rule]] {number}" for number, rule in enumerate(self.rules, 1) if rule.action == "send-order"]
        if self.linkage is None and (senders or self.orders):
            place = senders[0] if senders else "[[order]] 1"
            raise ValueError(f"{place} sends the router an order. Add [linkage], with the router's FIX port.")


def built_in() -> Scenario:
    return Scenario(
        quotes=[
            Quote(symbol, bid=Decimal(bid), offer=Decimal(offer))
            for symbol, bid, offer in (
                ("XYZ270115C00050000", "1.00", "1.15"),
                ("XYZ270115P00050000", "0.90", "1.05"),
                ("XYZ270115C00055000", "0.25", "0.40"),
                ("XYZ270115P00055000", "5.00", "5.30"),
            )
        ]
    )


def compact(symbol: str) -> str:
    """An OSI symbol without its padding. Any other text stays as it is."""
    series = parse_osi(symbol)
    return series.symbol if series else symbol


def names_of(symbol: str) -> tuple[str, ...]:
    """What a rule or a subscription may call a series: its symbol or its root."""
    series = parse_osi(symbol)
    return (series.symbol, series.root) if series else ()


def _series(symbol: str) -> str:
    if parse_osi(symbol) is None:
        raise ValueError(f'symbol {symbol[:80]!r} is no series. Write an OSI symbol, as "{_OSI_EXAMPLE}".')
    return compact(symbol)


def _check_price(key: str, price: Decimal | None, least_cents: int = 0) -> None:
    least, most = Decimal(least_cents) / 100, Decimal(MAX_PRICE_CENTS) / 100
    if price is not None and not (price.is_finite() and least <= price <= most and price == round(price, 2)):
        raise ValueError(f"{key} {price} is not allowed. Write whole cents, from {least} to {most:.2f}.")
