"""Everything that can be asked of the engine.

A `session` is whoever gets the reports, and the scope of its client ids. A `memo` is the caller's own
text: the engine hands it back unread.
"""

from collections.abc import Sequence

from msgspec import Struct

from matching.rules import Appointment, ClassRules
from matching.terms import Origin, Side, TimeInForce


class Command(Struct, frozen=True, tag=True, omit_defaults=True):
    pass


class Tick(Command, frozen=True):
    """Time has passed: run the timers that are due. Every other command does this first."""


class ListClass(Command, frozen=True):
    """List a class, or change a listed one. A change pulls its quotes."""

    rules: ClassRules
    symbols: tuple[str, ...]
    appointments: tuple[Appointment, ...] = ()


class DelistClass(Command, frozen=True):
    root: str


class EndSession(Command, frozen=True):
    session: str
    cancel_orders: bool = False


# Orders


class NewOrder(Command, frozen=True, gc=False):
    session: str
    firm: str
    client_id: str
    symbol: str
    side: Side
    quantity: int
    price_cents: int | None = None  # None: a market order
    time_in_force: TimeInForce = TimeInForce.DAY
    origin: Origin = Origin.CUSTOMER
    preferred: str | None = None  # the firm named as Preferred Market-Maker
    memo: str = ""


class CancelOrder(Command, frozen=True):
    session: str
    client_id: str
    original_id: str


class ReplaceOrder(Command, frozen=True):
    """`ticket.quantity` is the new total, filled contracts included."""

    original_id: str
    ticket: NewOrder


class AskStatus(Command, frozen=True):
    session: str
    client_id: str


class Scope(Struct, frozen=True):
    """One series, one class, or everything; one side or both."""

    symbol: str | None = None
    root: str | None = None
    side: Side | None = None


class MassCancel(Command, frozen=True):
    session: str
    scope: Scope = Scope()


class AskMassStatus(Command, frozen=True):
    session: str
    scope: Scope = Scope()


# Quotes


class QuoteEntry(Struct, frozen=True, gc=False):
    """Both sizes 0 cancels the quote."""

    entry_id: str
    symbol: str
    bid_cents: int
    bid_size: int
    offer_cents: int
    offer_size: int
    memo: str = ""


class MassQuote(Command, frozen=True):
    session: str
    firm: str
    entries: Sequence[QuoteEntry]


class CancelQuotes(Command, frozen=True):
    firm: str
    scopes: tuple[Scope, ...] = (Scope(),)


class AskQuotes(Command, frozen=True):
    firm: str
    scope: Scope = Scope()


# Away markets


class AwaySide(Struct, frozen=True):
    """Size 0 clears the side. None leaves that part as it was."""

    side: Side
    price_cents: int | None
    size: int | None
    is_firm: bool = True


class AwayQuote(Command, frozen=True):
    market: str
    symbol: str
    sides: tuple[AwaySide, ...]


class AwayDown(Command, frozen=True):
    market: str


class AwayFill(Command, frozen=True):
    market: str
    link_id: str
    exec_id: str
    symbol: str
    side: Side | None
    quantity: int
    price_cents: int
    is_last: bool = False  # the market says that nothing more will come


class AwayDone(Command, frozen=True):
    """The market cancelled or rejected what was left of a linkage order."""

    market: str
    link_id: str
    outcome: str = "cancelled"
