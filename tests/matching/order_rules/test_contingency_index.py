"""The indexes only save time: the events are those of a model that checks every waiting order at every change."""

from random import Random

import pytest
from msgspec.structs import replace

from gateway.support.resources import is_compiled
from matching import Appointment, ClassRules, Engine, Role, Side
from matching.commands import CancelOrder, ListClass, MassQuote, NewOrder, QuoteEntry, ReplaceOrder
from matching.events import Traded

SERIES = "XYZ270115C00050000"
PRICES = range(90, 150, 5)


class Scan:
    """Holds contingency orders in one list, and goes through all of it."""

    def __init__(self, engine):
        self.contingencies, self.orders = engine.contingencies, []
        gates = engine.execution.gates
        gates[gates.index(engine.contingencies.hold)] = self.hold
        engine.market.after_print.append(self.trigger)
        engine.market.books[SERIES].watch(self)

    def hold(self, order):
        if (order.ticket.stop_cents or order.ticket.all_or_none) and not self.contingencies.is_ready(order):
            self.orders.append(order)
            order.holder = self
        return order.holder is self

    def trigger(self, trade, _quantity):
        for order in self.orders:
            if order.ticket.stop_cents and order.side * (trade.price_cents - order.ticket.stop_cents) >= 0:
                order.is_triggered = True

    def book_changed(self):
        for order in list(self.orders):
            if order.holder is self and self.contingencies.is_ready(order):
                order.leave_holder()
                self.contingencies.execution.process(order)

    def release(self, order):
        self.orders.remove(order)

    def resize(self, order):
        pass

    def defers_changes(self):
        return False


def traffic(random):
    tickets = []
    for number in map(str, range(400)):
        draw = random.random()
        if draw < 0.3:
            firm, bid = random.choice(["MM1", "MM2"]), random.choice(PRICES)
            sizes = random.randint(10, 40), random.randint(10, 40)
            yield MassQuote(firm, firm, [QuoteEntry(number, SERIES, bid, sizes[0], bid + 20, sizes[1])])
        elif draw < 0.8 or not tickets:
            side, price = random.choice(list(Side)), random.choice([None, *PRICES])
            terms = {"stop_cents": random.choice([None, random.choice(PRICES)]), "all_or_none": random.random() < 0.5}
            tickets.append(NewOrder("ANN", "ANN", number, SERIES, side, random.randint(1, 90), price, **terms))
            yield tickets[-1]
        elif draw < 0.95:
            old = tickets.pop(random.randrange(len(tickets)))
            tickets.append(replace(old, client_id=number, quantity=random.randint(1, old.quantity)))
            yield ReplaceOrder(old.client_id, tickets[-1])
        else:
            yield CancelOrder("ANN", number, random.choice(tickets).client_id)


def listed():
    engine, makers = Engine(), (Appointment("MM1", Role.MM), Appointment("MM2", Role.MM))
    engine.apply(ListClass(ClassRules(root="XYZ", counting_period=0), (SERIES,), makers))
    return engine


@pytest.mark.skipif(is_compiled(), reason="compiled code takes no holder that is written in a test")
@pytest.mark.parametrize("seed", range(10))
def test_the_events_are_those_of_a_full_scan(seed):
    indexed, scanned, trades = listed(), listed(), 0
    Scan(scanned)

    for command in traffic(Random(seed)):
        events = indexed.apply(command)
        assert events == scanned.apply(command)
        trades += sum(isinstance(event, Traded) for event in events)

    assert trades > 50
