"""A scenario file: who the stub is, what it quotes, and what it does with orders."""

from decimal import Decimal
from typing import Annotated, Final, Literal

from msgspec import Meta, Struct, field

from matching.prices import MAX_PRICE_CENTS, MAX_QUANTITY, dollars
from matching.series import ROOT, parse_osi

Action = Literal["fill", "part-fill", "fade", "reject", "silent"]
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

_OSI_EXAMPLE: Final = "XYZ270115C00050000"


class Settings(Struct, frozen=True, forbid_unknown_fields=True):
    comp_id: CompId = "AWAY1"
    host: Annotated[str, Meta(min_length=1)] = "127.0.0.1"
    port: Annotated[int, Meta(ge=0, le=65535)] = 9879
    router: CompId = "HYBRID"
    refresh: bool = False


class Quote(Struct, forbid_unknown_fields=True):
    """It may be locked or crossed: a router has to cope with those."""

    symbol: str
    bid: Decimal | None = None
    bid_size: Size = 10
    offer: Decimal | None = None
    offer_size: Size = 10

    def __post_init__(self) -> None:
        if parse_osi(self.symbol) is None:
            raise ValueError(f'symbol {self.symbol!r} is no series. Write an OSI symbol, as "{_OSI_EXAMPLE}".')
        self.symbol = compact(self.symbol)
        for key, price in (("bid", self.bid), ("offer", self.offer)):
            if price is not None and not _is_price(price):
                raise ValueError(
                    f"{key} {price} is not allowed. Write whole cents, from 0 to {dollars(MAX_PRICE_CENTS)}."
                )


class Rule(Struct, forbid_unknown_fields=True):
    symbol: str | None = None
    side: Side | None = None  # the order's
    times: Count | None = None
    action: Action = "fill"
    quantity: Count | None = None
    delay_s: Annotated[float, Meta(ge=0, le=86_400)] = field(default=0, name="delay")

    def __post_init__(self) -> None:
        if self.symbol is not None:
            if not (parse_osi(self.symbol) or ROOT.fullmatch(self.symbol)):
                raise ValueError(
                    f'symbol {self.symbol!r} is no series or root. Write one like "{_OSI_EXAMPLE}" or "XYZ".'
                )
            self.symbol = compact(self.symbol)
        if self.quantity is not None and self.action != "part-fill":
            raise ValueError(
                f'quantity means nothing to action "{self.action}". Remove it, or write action = "part-fill".'
            )


class Scenario(Struct, forbid_unknown_fields=True):
    away: Settings = Settings()
    quotes: list[Quote] = field(default_factory=list, name="quote")
    rules: list[Rule] = field(default_factory=list, name="rule")

    def __post_init__(self) -> None:
        numbers: dict[str, int] = {}
        for number, quote in enumerate(self.quotes, 1):
            if (first := numbers.setdefault(quote.symbol, number)) != number:
                raise ValueError(f"[[quote]] {first} and {number} are both for {quote.symbol}. Remove one.")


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


def _is_price(price: Decimal) -> bool:
    return price.is_finite() and 0 <= price <= Decimal(MAX_PRICE_CENTS) / 100 and price == round(price, 2)
