"""Every query, asked all through simulated days, changes nothing and hands out nothing of the engine's."""

from enum import Enum
from itertools import product

import msgspec
import pytest

from matching import Side, queries
from matching.commands import Command, Scope
from matching.events import Event
from matching.rules import ClassRules
from tests.simulation.day import Day

SEEDS = range(40)
EVERY = 50  # inputs


def calls(engine):
    """Each query's arguments, after the engine."""
    market = engine.market
    roots, symbols = [(root,) for root in market.classes], [(symbol,) for symbol in market.books]
    sides = list(product(market.books, Side))
    orders, sessions = list(engine.market.resident.by_client_id)[-3:], list(market.open_orders)
    queued = [(order_id,) for order_id in engine.queues.places]
    by_names = {
        "roots units_by_root has_changed_series open_orders last_order_number queued_orders last_trade_id": [()],
        "compliance_earlier suspected_unbundling is_in_outage": [()],
        "symbols is_class_listed class_rules roles traded_elsewhere series_count lead_firm is_one_up": roots,
        "price_check_cents": roots,
        "risk_limits class_state is_in_closing_rotation opening_notice shut_series open_linkage_orders": roots,
        "is_series_listed listed_symbol root_of series_state is_open expected_opening why_shut away_prices": symbols,
        "depth best_price national_best_cents market_order_size": sides,
        "blocked_firms open_orders_by_firm": [()],
        "expired_symbols quoting_firms": roots,
        "sides_at_best": [(root, firm, 2, 1) for root, each in market.classes.items() for firm in each.quotes],
        "quoted_prices": [(root, firm, 2) for root, each in market.classes.items() for firm in each.quotes],
        "quote_slots": [(root, firm, 0, 2) for root, each in market.classes.items() for firm in each.quotes],
        "price_levels": [(*each, 3, 3) for each in sides],
        "check_scope": [(Scope(root=root),) for root in market.classes],
        "order ticket is_client_id_used": orders,
        "open_order_count": [(session, Scope()) for session in sessions],
        "newest_open_orders": [(session, 3) for session in sessions],
        "queued_order queue_of": queued,
        "last_sales": [(list(market.books),)],
        "latest_trades": [(None, 3)],
        "trade_details valuation": [(trade_id,) for trade_id in list(market.trades)[-3:]],
        "linkage_log": [(3,)],
        "order_id_behind": [(link_id,) for link_id in engine.linkage.links],
        "roots_removed_from away_rulings": [("AWAY1",)],
        "compliance_today": [(market.now_ns + 10**9,)],
    }
    return {name: arguments for names, arguments in by_names.items() for name in names.split()}


def changeable_parts(value):
    """The lists, dicts and unfrozen records in an answer. Fails on anything that is not plain data."""
    if value is None or isinstance(value, int | float | str | Enum | Command | Event | ClassRules):
        return
    if isinstance(value, msgspec.Struct):
        is_frozen, parts = value.__struct_config__.frozen, msgspec.structs.astuple(value)
    else:
        assert isinstance(value, tuple | list | dict), f"{type(value).__name__} is not a value"
        is_frozen, parts = isinstance(value, tuple), value.items() if isinstance(value, dict) else value
    if not is_frozen:
        yield value
    for part in parts:
        yield from changeable_parts(part)


def check_is_a_value(ask):
    """A part that two answers share can only be the engine's own."""
    first, second = ask(), ask()
    assert first == second
    assert not {id(part) for part in changeable_parts(first)} & {id(part) for part in changeable_parts(second)}
    return first


def test_every_query_gives_values_and_changes_nothing():
    unanswered = {name for name in queries.__all__ if name.islower()}
    assert set(calls(Day(0).engine)) == unanswered

    def ask_everything(day, _step):
        if day.inputs % EVERY:
            return
        engine, before = day.engine, msgspec.msgpack.encode(day.venue.state())
        for name, arguments in calls(engine).items():
            for each in arguments:
                if check_is_a_value(lambda name=name, each=each: getattr(queries, name)(engine, *each)):
                    unanswered.discard(name)
        assert msgspec.msgpack.encode(day.venue.state()) == before

    # These give only a flag, a string or a dict of strings, and no simulated day need make them true.
    unanswered -= {"check_scope", "traded_elsewhere", "units_by_root", "has_changed_series", "is_in_outage"}
    unanswered -= {"is_in_closing_rotation", "is_one_up", "price_check_cents"}
    unanswered -= {"blocked_firms", "valuation", "expired_symbols"}
    for seed in SEEDS:
        Day(seed, checkers=[], hooks=[ask_everything]).run()
        if not unanswered:
            break

    assert unanswered == set()


@pytest.mark.parametrize(
    "leak",
    [
        lambda engine: next(iter(engine.market.books.values())),
        lambda engine: [engine.market.last_ids],
        lambda engine: engine.market.classes["XYZ"].roles,
    ],
)
def test_the_check_sees_a_leak(leak):
    engine = Day(0).engine

    with pytest.raises(AssertionError):
        check_is_a_value(lambda: leak(engine))
