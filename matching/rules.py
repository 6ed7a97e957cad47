"""A class's settings, and the bounds that the rules put on them. Periods are seconds; prices, dollars."""

from decimal import Decimal, InvalidOperation
from typing import Literal

from msgspec import Struct

from matching.prices import MAX_PRICE_CENTS, Ticks, dollars
from matching.series import ROOT
from matching.terms import Origin, Queue, Role

Algorithm = Literal["uma", "pro-rata", "price-time"]
Entitlement = Literal["greater", "fixed", "none"]

_MOST_ENTITLEMENT_PERCENT = (50, 40, 30)
_DAY_S = 86_400


class ClassRules(Struct, frozen=True, forbid_unknown_fields=True):
    root: str
    kind: Literal["equity", "index", "etf"] = "equity"
    start: Literal["open", "preopen"] = "open"
    # Quotes
    ticks: Ticks = "standard"
    min_quote_size: int = 10
    one_up: bool = False
    intraday_width: float | str = 5.00
    reject_wide_quotes: bool = False
    # Allocation
    algorithm: Algorithm = "uma"
    uma_parity_weight: float = 0.5
    customer_priority: bool = True
    entitlement: Entitlement = "greater"
    entitlement_percent: tuple[int, int, int] = _MOST_ENTITLEMENT_PERCENT
    # Market participants against the book and each other
    n_second: float = 0
    n_second_size_cap: bool = False
    counting_period: float = 1
    # Incoming orders
    auto_ex_origins: tuple[Origin, ...] = tuple(Origin)
    auto_ex_max: int | None = None
    auto_ex_max_market_maker: int | None = None
    book_origins: tuple[Origin, ...] = tuple(Origin)
    manual_queue: Queue | dict[Origin, Queue] = "par"
    auto_floor: float | None = None
    better_away: Literal["linkage", "hal", "par"] = "linkage"
    # Linkage
    multiply_listed: bool | None = None  # None: yes, unless a venue has no away market at all
    linkage_timeout: float = 3
    firm_customer_size: int | None = None
    firm_principal_size: int | None = None
    # The opening and HAL
    opening_delay: float = 2
    eop_period: float = 5
    opening_range: float | str | None = None
    opening_quote: Literal["lead", "any"] = "lead"
    closing_rotation: bool = False
    hal_opening: bool = False
    hal_exposure: float = 1
    hal_allocation: float = 0.5
    hal_audience: Literal["appointed", "all"] = "appointed"
    # Obligations. Shares of volume are last quarter's.
    preferred_market_makers: tuple[str, ...] = ()
    electronic_percent: dict[str, float] | None = None  # by firm. A firm not named counts as over 20%
    days_on_hybrid: int | None = None  # None: more than 90
    quoting_tiers: Literal["flat", "2003"] = "flat"
    class_electronic_percent: float = 100
    rfq_response: float = 10
    firm_broker_dealer_size: int | None = None  # Rule 8.51. None: the displayed size, as for a customer
    # Protections
    price_check: float | str | None = None

    def __post_init__(self) -> None:
        if not ROOT.fullmatch(self.root):
            raise ValueError(f"root = {self.root!r} must be 1 to 6 capitals or digits, starting with a capital")
        allocation_rule = "Rule 6.45A" if self.kind == "equity" else "Rule 6.45B"
        for name, least, most, rule in (
            ("uma_parity_weight", 0, 1, f"{allocation_rule}(a)"),
            ("n_second", 0, 5, f"{allocation_rule}(c)"),
            ("counting_period", 0, 10 if self.kind == "equity" else 1, f"{allocation_rule}(d)"),
            ("eop_period", 5, 60, "Rule 6.2B"),
            ("hal_exposure", 0, 1.5, "Rule 6.14"),
            ("hal_allocation", 0, round(3 - self.hal_exposure, 9), "Rule 6.14: 3 s with hal_exposure"),
            ("firm_customer_size", 10, None, "Rules 6.80 to 6.85"),
            ("firm_principal_size", 10, None, "Rules 6.80 to 6.85"),
            ("firm_broker_dealer_size", 1, None, "Rule 8.51"),
            ("min_quote_size", 1, None, ""),
            ("auto_ex_max", 0, None, ""),
            ("auto_ex_max_market_maker", 0, None, ""),
            ("auto_floor", 0, _DAY_S, ""),
            ("linkage_timeout", 0.001, _DAY_S, ""),
            ("opening_delay", 0, _DAY_S, ""),
            ("days_on_hybrid", 0, 100_000, ""),
            ("class_electronic_percent", 0, 100, ""),
            ("rfq_response", 0, _DAY_S, ""),
        ):
            _check_bounds(name, getattr(self, name), least, most, rule)
        for firm, share in (self.electronic_percent or {}).items():
            _check_bounds(f"electronic_percent.{firm}", share, 0, 100, "")
        for percent, most in zip(self.entitlement_percent, _MOST_ENTITLEMENT_PERCENT, strict=True):
            if not 0 <= percent <= most:
                raise ValueError(
                    f"entitlement_percent = {list(self.entitlement_percent)} can only lower [50, 40, 30] "
                    "(Rules 8.87 and 8.15B)"
                )
        _ = self.intraday_width_cents, self.opening_range_cents
        if (self.price_check_cents or 0) > MAX_PRICE_CENTS:
            raise ValueError(f"price_check = {self.price_check!r} must be at most {dollars(MAX_PRICE_CENTS)}")

    @property
    def intraday_width_cents(self) -> int | None:
        """None if the opening's table of widths applies all day."""
        return None if self.intraday_width == "table" else _cents("intraday_width", self.intraday_width)

    @property
    def opening_range_cents(self) -> int | None:
        return None if self.opening_range is None else _cents("opening_range", self.opening_range)

    @property
    def price_check_cents(self) -> int | None:
        return None if self.price_check is None else _cents("price_check", self.price_check)


class Appointment(Struct, frozen=True):
    firm: str
    role: Role
    memberships: int = 1


def irregularities(rules: ClassRules, appointments: tuple[Appointment, ...], has_linkage: bool) -> list[str]:
    """Where a set-up departs from the rules. Small test venues are normal, so these only warn."""
    roles = [each.role for each in appointments]
    found = []
    if Role.DPM in roles and Role.LMM in roles:
        found.append("LMMs are appointed only where there is no DPM (Rule 8.15A)")
    if rules.kind != "equity" and Role.DPM not in roles and Role.LMM not in roles:
        if len(roles) < 4:
            found.append(f"with no DPM or LMM it needs four market-makers, and has {len(roles)} (Rule 8.14)")
        if has_linkage:
            found.append("with no DPM or LMM it cannot take part in linkage (Rule 8.14)")
    if rules.kind == "equity" and rules.algorithm != "uma":
        found.append(f"equity classes use UMA, not {rules.algorithm} (Rule 6.45A)")
    if rules.algorithm == "uma" and not rules.customer_priority:
        found.append("customer_priority is ignored: under UMA customers always come first (Rule 6.45A(a))")
    if rules.algorithm == "price-time" and rules.n_second:
        found.append("n_second is ignored: there is no N-second group under price-time (Rule 6.45B(c))")
    return found


def _check_bounds(name: str, value: float | None, least: float, most: float | None, rule: str) -> None:
    if value is not None and not (least <= value and (most is None or value <= most)):
        bounds = f"at least {least:g}" if most is None else f"from {least:g} to {most:g}"
        raise ValueError(f"{name} = {value:g} must be {bounds}{f' ({rule})' if rule else ''}")


def _cents(name: str, amount: float | str) -> int:
    try:
        cents = Decimal(str(amount)) * 100
        if cents > 0 and cents == int(cents):
            return int(cents)
    except (InvalidOperation, OverflowError):
        pass
    raise ValueError(f"{name} = {amount!r} must be a price in whole cents, above 0")
