"""What is listed, and under which rules."""

from typing import NamedTuple

from matching.commands import Scope
from matching.engine import Engine
from matching.rules import ClassRules
from matching.terms import Role


class RiskLimit(NamedTuple):
    """A firm's Quote Risk Monitor in one class."""

    firm: str
    contracts: int | None
    seconds: float
    trips: int  # how often it has pulled the firm's quotes


def roots(engine: Engine) -> list[str]:
    """The listed classes, in the order of listing."""
    return list(engine.market.classes)


def symbols(engine: Engine, root: str | None = None) -> list[str]:
    """The series of one class, or of all, in the order of listing."""
    return list(engine.market.books if root is None else engine.market.option_class(root).books)


def is_class_listed(engine: Engine, root: str) -> bool:
    return root in engine.market.classes


def listed_symbol(engine: Engine, symbol: str) -> str:
    """An equal string. For a listed series it is the engine's own, by which the engine finds the book sooner."""
    book = engine.market.books.get(symbol)
    return symbol if book is None else book.symbol


def is_series_listed(engine: Engine, symbol: str) -> bool:
    return symbol in engine.market.books


def check_scope(engine: Engine, scope: Scope) -> None:
    """Raise a Refusal if the scope names a series or a class that is not listed."""
    engine.market.check_scope(scope)


def root_of(engine: Engine, symbol: str) -> str:
    return (engine.market.expired.get(symbol) or engine.market.book(symbol)).option_class.root


def class_rules(engine: Engine, root: str) -> ClassRules:
    return engine.market.option_class(root).rules


def roles(engine: Engine, root: str) -> dict[str, Role]:
    """The role of each firm that is appointed in a class."""
    return dict(engine.market.option_class(root).roles)


def traded_elsewhere(engine: Engine, root: str) -> str | None:
    """For a class that another unit trades, the words of a refusal that name that unit."""
    return engine.market.whose(root)


def units_by_root(engine: Engine) -> dict[str, str]:
    """The name of the unit that trades each class which this engine does not."""
    return dict(engine.market.elsewhere)


def series_count(engine: Engine, root: str) -> int:
    return len(engine.market.option_class(root).books)


def lead_firm(engine: Engine, root: str) -> str | None:
    """The DPM, or else the active LMM."""
    return engine.market.option_class(root).lead


def price_check_cents(engine: Engine, root: str) -> int | None:
    return engine.market.option_class(root).price_check_cents or None


def is_one_up(engine: Engine, root: str) -> bool:
    return engine.market.option_class(root).is_one_up


def risk_limits(engine: Engine, root: str) -> list[RiskLimit]:
    return [
        RiskLimit(firm, monitor.limit.contracts, monitor.limit.seconds, monitor.trips)
        for (firm, monitored_root), monitor in engine.risk_monitor.monitors.items()
        if monitored_root == root
    ]
