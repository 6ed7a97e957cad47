"""Simulated days, recovered from their reports alone from some batch on, against the engine that really traded them."""

from random import Random

import pytest
from msgspec import msgpack
from structlog.testing import capture_logs

from gateway.core.replaying import follow, replay
from gateway.core.venue import Venue
from gateway.fix.tagvalue import fields
from gateway.journal.records import Batch, Commanded, LoggedOut, Traffic, VenueState
from matching.commands import ResumeMatching, Tick
from matching.core.book import Book
from matching.core.queues import Place
from matching.linkage.outbound import Link
from tests.simulation.day import Day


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
    return {key: order.state() for key, order in venue.engine.orders.by_client_id.items() if order.order_id not in but}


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

        before = orders(true)
        restart(true)
        told = {each["37"] for each in restart(venue)}
        for key, order in orders(venue).items():
            assert order == before[key] or order.order_id in told
        found, wanted = places(venue), places(true)
        assert {order_id: found.get(order_id) for order_id in wanted} == wanted

        venue = Venue(msgpack.decode(msgpack.encode(venue.state()), type=VenueState))
        venue.handle(Commanded(venue.dispatcher.now_ns + 60 * 10**9, Tick()))
        assert all(trade.is_complete for trade in venue.engine.market.trades.values())
        assert all(order.holder for each in venue.engine.market.open_orders.values() for order in each)
    assert [each for each in logs if each["event"] == "fault"] == []


@pytest.mark.parametrize("seed", range(25))
def test_following_the_reports_gives_the_same_orders_trades_and_books(seed):
    compare(seed)
