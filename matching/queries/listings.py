"""What is listed, and under which rules."""

from matching.commands import Scope
from matching.engine import Engine
from matching.rules import ClassRules
from matching.terms import Role


def roots(engine: Engine) -> list[str]:
    """The listed classes, in the order of listing."""
    return list(engine.market.classes)


def symbols(engine: Engine, root: str | None = None) -> list[str]:
    """The series of one class, or of all, in the order of listing."""
    return list(engine.market.books if root is None else engine.market.option_class(root).books)


def is_class_listed(engine: Engine, root: str) -> bool:
    return root in engine.market.classes


def is_series_listed(engine: Engine, symbol: str) -> bool:
    return symbol in engine.market.books


def check_scope(engine: Engine, scope: Scope) -> None:
    """Raise a Refusal if the scope names a series or a class that is not listed."""
    engine.market.check_scope(scope)


def root_of(engine: Engine, symbol: str) -> str:
    return engine.market.book(symbol).option_class.root


def class_rules(engine: Engine, root: str) -> ClassRules:
    return engine.market.option_class(root).rules


def roles(engine: Engine, root: str) -> dict[str, Role]:
    """The role of each firm that is appointed in a class."""
    return dict(engine.market.option_class(root).roles)


def traded_elsewhere(engine: Engine, root: str) -> str | None:
    """For a class that another unit trades, the words of a refusal that name that unit."""
    return engine.market.whose(root)
