"""Where classes and series are in their trading day."""

from matching.engine import Engine
from matching.events import ExpectedOpening, OpeningNotice, SeriesShut
from matching.terms import ClassState, Side


def class_state(engine: Engine, root: str) -> ClassState:
    return engine.market.option_class(root).state


def series_state(engine: Engine, symbol: str) -> ClassState:
    """The state of its class, except that a series which could not open is still in rotation."""
    return engine.market.book(symbol).state


def is_open(engine: Engine, symbol: str) -> bool:
    return engine.market.book(symbol).is_open


def is_in_closing_rotation(engine: Engine, root: str) -> bool:
    rotation = engine.day.rotations.get(root)
    return rotation is not None and rotation.is_closing and rotation.option_class.state is ClassState.ROTATION


def opening_notice(engine: Engine, root: str) -> OpeningNotice | None:
    """The notice of the rotation under way, if it has been given."""
    rotation = engine.day.rotations.get(root)
    if rotation is None or rotation.ends_ns is None or rotation.option_class.state is ClassState.HALTED:
        return None
    return OpeningNotice(root, rotation.ends_ns, rotation.is_closing)


def expected_opening(engine: Engine, symbol: str) -> ExpectedOpening | None:
    """What would trade if the series opened now."""
    return engine.opening.expected(engine.market.book(symbol))


def market_order_size(engine: Engine, symbol: str, side: Side) -> int:
    """The contracts in market orders that wait for the series to open."""
    return sum(order.leaves for order in engine.opening.market_orders.of(engine.market.book(symbol), side))


def why_shut(engine: Engine, symbol: str) -> SeriesShut | None:
    """The latest notice about a series that its rotation could not open."""
    shut = engine.opening.shut.get(engine.market.book(symbol))
    return shut.notice if shut else None


def shut_series(engine: Engine, root: str) -> list[SeriesShut]:
    """`why_shut` for each such series of a class, in the order of listing."""
    books, shut = engine.market.option_class(root).books.values(), engine.opening.shut
    notices = [shut[book].notice for book in books if book in shut] if shut else []
    return [notice for notice in notices if notice]
