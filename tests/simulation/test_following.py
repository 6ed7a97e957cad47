"""Simulated days, recovered from their reports alone from some batch on, against the engine that really traded them."""

from random import Random

import pytest
from msgspec import msgpack
from structlog.testing import capture_logs

from gateway.config.schema import ClassConfig, Config, SessionConfig
from gateway.config.setup import Setup
from gateway.core.replaying import follow, replay
from gateway.core.venue import Venue
from gateway.fix.tagvalue import fields
from gateway.journal.records import Batch, Commanded, Configured, LoggedOn, LoggedOut, Received, Traffic, VenueState
from matching import Side
from matching.commands import NewOrder, ResumeMatching, Tick
from matching.core.book import Book
from matching.core.queues import Place
from matching.linkage.outbound import Link
from tests.simulation.day import Day
from tests.simulation.world import SYMBOLS

NOW_NS = 1_800_000_000 * 10**9


class CrashError(Exception):
    pass


def crashed(seed):
    """A venue as it was at a random input, and its journal, in batches of a random size."""
    random, steps = Random(seed), []
    last = random.randint(100, 450)

    def note(day, step):
        steps.append(step)
        if day.inputs == last:
            raise CrashError

    day = Day(seed, checkers=(), hooks=[note])
    with pytest.raises(AssertionError) as failure:
        day.run()
    assert isinstance(failure.value.__cause__, CrashError)
    batches, inputs, sent = [], [], {}
    for step in steps:
        inputs.append(step.given)
        for session, body in step.bodies:
            sent.setdefault(session, []).append(body)
        # As in a real journal, a command ends its batch, and no linkage order is answered in its own.
        is_routed = any(body.startswith("35=D") for _, body in step.bodies)
        if not step.request or is_routed or random.random() < 0.6 or step is steps[-1]:
            batches.append(Batch(inputs, [Traffic(session, 0, 0, bodies) for session, bodies in sent.items()]))
            inputs, sent = [], {}
    return day.venue, batches


def recovered(batches, first_followed):
    venue = Venue()
    for batch in batches[:first_followed]:
        assert replay(venue, batch) == []
    for batch in batches[first_followed:]:
        follow(venue, batch)
    return venue


def restart(venue):
    now_ns = venue.dispatcher.now_ns
    inputs = [*(LoggedOut(now_ns, name) for name in venue.dispatcher.connected), Commanded(now_ns, ResumeMatching())]
    return [fields(body) for given in inputs for _, body in venue.handle(given) if body.startswith("35=8")]


def orders(venue, but=()):
    return {
        key: order.state()
        for key, order in venue.engine.market.resident.by_client_id.items()
        if order.order_id not in but
    }


def in_mid_flight(venue):
    open_orders = (order for each in venue.engine.market.open_orders.values() for order in each)
    return {order.order_id for order in open_orders if order.holder.defers_changes()}


def trades(venue):
    """Those that are divided. A party is named only if it gets reports."""
    return {
        trade.trade_id: (
            *(trade.symbol, trade.price_cents, trade.quantity, trade.market, trade.is_nullified, trade.package),
            sorted(
                (fill.fill_id, fill.quantity, fill.interest.order_id, fill.interest.firm, fill.interest.side)
                for fill in trade.fills
                if fill.interest.terms().session
            ),
        )
        for trade in venue.engine.market.trades.values()
        if trade.is_complete
    }


def places(venue):
    found = {}
    for order in (order for each in venue.engine.market.open_orders.values() for order in each):
        match order.holder:
            case Book():
                found[order.order_id] = "book"
            case Place(queue=queue):
                found[order.order_id] = queue
            case Link(sent=sent):
                found[order.order_id] = sent.link_id
    return found


def levels(venue, order_ids):
    """The orders at each price, in time priority."""
    return {
        (book.symbol, side, price): found
        for book in venue.engine.market.books.values()
        for side in Side
        for price in book.prices(side)
        if (found := [each.order_id for each in book.interest_at(side, price) if each.order_id in order_ids])
    }


def compare(seed):
    true, batches = crashed(seed)
    with capture_logs() as logs:
        venue = recovered(batches, Random(seed).randrange(1, len(batches)))
        moving = in_mid_flight(true)
        assert orders(venue, but=moving) == orders(true, but=moving)
        assert trades(venue) == trades(true)
        assert venue.dispatcher.last_report_id >= true.dispatcher.last_report_id
        for kind in ("order", "link"):
            assert venue.engine.market.last_ids[kind] == true.engine.market.last_ids[kind]

        before, was_exposing = orders(true), bool(true.engine.hal.exposures)
        restart(true)
        told = {each["37"] for each in restart(venue)}
        for key, order in orders(venue).items():
            assert order == before[key] or order.order_id in told
        found, wanted = places(venue), places(true)
        # No report shows the random delay before an Opening Notice, so a rotation may end a little sooner.
        has_opened_early = true.engine.day.rotations.keys() - venue.engine.day.rotations.keys()
        if not was_exposing and not has_opened_early:  # or else the orders have been processed again
            assert {order_id: found.get(order_id) for order_id in wanted} == wanted
        has_hal = any(each.rules.better_away == "hal" or each.rules.hal_opening for each in true.setup.listings)
        if not has_hal and not has_opened_early:
            assert levels(venue, wanted) == levels(true, wanted)

        venue = Venue(msgpack.decode(msgpack.encode(venue.state()), type=VenueState))
        venue.handle(Commanded(venue.dispatcher.now_ns + 60 * 10**9, Tick()))
        assert all(trade.is_complete for trade in venue.engine.market.trades.values())
        assert all(order.holder for each in venue.engine.market.open_orders.values() for order in each)
    assert [each for each in logs if each["event"] == "fault"] == []


@pytest.mark.parametrize("seed", range(25))
def test_following_the_reports_gives_the_same_orders_trades_and_books(seed):
    compare(seed)


@pytest.mark.parametrize("seed", range(10))
def test_orders_that_get_no_reports_are_given_their_fills(seed):
    random, symbol, true, batches = Random(seed), SYMBOLS[0], Venue(), []
    config = Config(classes=(ClassConfig("XYZ", series=(symbol,)),), sessions=(SessionConfig("ANN"),))
    inputs = [Configured(NOW_NS, Setup.of(config)), LoggedOn(NOW_NS, "ANN")]
    for number in range(60):
        side, size, cents = random.choice(list(Side)), random.randint(1, 9), random.choice((110, 115, 120))
        text = f"35=D|11={number}|55={symbol}|54={1 if side is Side.BUY else 2}|38={size}|40=2|44={cents / 100}|"
        by_fix = Received(NOW_NS, "ANN", number, text.replace("|", "\x01"))
        by_console = Commanded(NOW_NS, NewOrder("console", "CONSOLE", str(number), symbol, side, size, cents))
        inputs.append(random.choice((by_fix, by_console)))
    for given in inputs:
        batches.append(Batch([given], [Traffic("ANN", 0, 0, [body for _, body in true.handle(given)])]))

    venue = recovered(batches, 2)

    assert restart(venue) == []
    assert orders(venue) == orders(true)
    assert sorted(each[:3] for each in trades(venue).values()) == sorted(each[:3] for each in trades(true).values())
