"""Prices are whole cents. Ticks follow Rule 6.42, and legal widths Rule 8.7(b)(iv)."""

from typing import Final, Literal

from matching.reasons import Code, Refusal

Ticks = Literal["standard", "penny", "all-penny"]

MAX_PRICE_CENTS: Final = 99_999_99
MAX_QUANTITY: Final = 999_999_999

TICK_BREAK_CENTS: Final = 300
TICK_CENTS: Final[dict[Ticks, tuple[int, int]]] = {  # the tick below TICK_BREAK_CENTS, and at or above it
    "standard": (5, 10),
    "penny": (1, 5),
    "all-penny": (1, 1),
}


def tick_cents(ticks: Ticks, price_cents: int) -> int:
    return TICK_CENTS[ticks][price_cents >= TICK_BREAK_CENTS]


def on_tick(ticks: Ticks, price_cents: int) -> bool:
    return price_cents % tick_cents(ticks, price_cents) == 0


def next_tick(ticks: Ticks, price_cents: int, direction: int) -> int:
    """The nearest price on the tick that is above (`direction` 1) or below (-1)."""
    price_cents += direction
    while not on_tick(ticks, price_cents):
        price_cents += direction
    return price_cents


def legal_width_cents(bid_cents: int) -> int:
    """The widest quote allowed at the opening and in open outcry."""
    if bid_cents < 200:
        return 25
    if bid_cents <= 500:
        return 40
    if bid_cents <= 1000:
        return 50
    return 80 if bid_cents <= 2000 else 100


def check_quantity(field: str, quantity: int, least: int = 1) -> None:
    if not least <= quantity <= MAX_QUANTITY:
        raise Refusal(Code.BAD_QUANTITY, f"must be from {least} to {MAX_QUANTITY}", field, quantity)


_USUAL_DOLLARS: Final = [f"{cents // 100}.{cents % 100:02d}" for cents in range(5000)]  # faster than formatting


def dollars(cents: int) -> str:
    """115 is "1.15"."""
    if cents < 0:
        return f"-{dollars(-cents)}"
    return _USUAL_DOLLARS[cents] if cents < len(_USUAL_DOLLARS) else f"{cents // 100}.{cents // 10 % 10}{cents % 10}"
