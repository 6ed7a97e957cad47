"""The engine and the plain model get the same random commands, and must agree after each."""

from collections import Counter
from random import Random

from hypothesis import given, settings
from hypothesis import strategies as st

from matching import Origin, Side, commands, events
from matching.prices import dollars
from tests.matching.model import Interest, Model
from tests.matching.venue import BUY, DAY, FOK, GTC, IOC, MARKET_MAKERS, SELL, Outcome, Venue, cents

QUOTERS = ["MM1", "MM2", "MM3", "MM4"]
AGENTS = ["AGENT1", "AGENT2"]  # they send no principal orders, so the 30-second rule never applies
ROLES = st.sampled_from(
    [
        {"MM1": ("dpm", 1)},
        {"MM1": ("dpm", 2), "MM4": ("rmm", 2)},
        {"MM1": ("dpm", 1), "MM2": ("e-dpm", 2), "MM3": ("e-dpm", 1)},
        {"MM1": ("e-dpm", 1), "MM2": ("e-dpm", 1)},
        {"MM1": ("lmm", 2), "MM2": ("lmm", 1)},
        {},
    ]
)
SETTINGS = st.fixed_dictionaries(
    {
        "kind": st.sampled_from(["equity", "index", "etf"]),
        "algorithm": st.sampled_from(["uma", "uma", "pro-rata", "price-time"]),
        "uma_parity_weight": st.sampled_from([0.5, 0.5, 0, 0.3, 1]),
        "customer_priority": st.sampled_from([True, True, False]),
        "entitlement": st.sampled_from(["greater", "fixed", "none"]),
        "entitlement_percent": st.sampled_from([(50, 40, 30), (50, 40, 30), (35, 25, 0)]),
    }
)
# Hypothesis picks a seed for the commands: drawing each one costs more than running it.
SEEDS = st.integers(0, 2**32)
seeded = settings(max_examples=300, derandomize=True, deadline=None, database=None)


class Pair:
    """An engine and a model in step."""

    def __init__(self, rules, roles, seed):
        self.random = Random(seed)
        self.venue = Venue(roles, min_quote_size=1, **rules)
        self.model = Model(rules, {firm: (role, 1) for firm, role in MARKET_MAKERS.items()} | roles)
        self.orders = []
        self.filled = Counter()  # by order id, from the engine's events alone

    def size(self):
        return self.random.choice([1, 2, 3, 7, 10, 10, 20, 25, 50, 130])

    def price(self, side):
        return 110 - side * self.random.choice([10, 5, 5, 5, 0, 0, -5, -10])

    # Each move gives both the same command, and returns the engine's outcome.

    def order(self, side=None, price=None, size=None, time_in_force=None):
        pick = self.random.choice
        side = side or pick([BUY, SELL])
        price = price or pick([None, *[self.price(side)] * 7])
        size = size or self.size()
        firm, origin = pick([*QUOTERS, "ANN", "BOB"]), pick([*Origin, Origin.MARKET_MAKER])
        if origin is Origin.CUSTOMER:
            firm = pick(AGENTS)
        time_in_force = time_in_force or pick([DAY, DAY, DAY, GTC, GTC, IOC, FOK])
        terms = {"origin": origin, "time_in_force": time_in_force, "preferred": pick([None, None, "MM3", "ANN"])}
        outcome = self.venue.order(firm, side, size, price and dollars(price), **terms)
        self.orders.append(Interest(outcome.client_id, firm, side, price, size, **terms))
        self.model.enter(self.orders[-1])
        return outcome

    def quote(self, bid=None, offer=None):
        firm = self.random.choice(QUOTERS)
        bid = self.random.choice([0, *[self.price(BUY)] * 9]) if bid is None else bid
        offer = offer or max(bid + 5, self.price(SELL))
        sizes = (0, 0) if self.random.random() < 0.05 else (self.size(), self.size())
        entry = self.venue.entry(f"{dollars(bid)}-{dollars(offer)}", sizes)
        self.model.quote(entry.entry_id, firm, bid, sizes[0], offer, sizes[1])
        return self.venue.mass_quote(firm, entry)

    def change(self):
        if not self.orders:
            return Outcome([])
        order = self.random.choice([each for each in self.orders if each.size] + self.orders[-1:])
        entered = Outcome([], order.firm, order.name)
        if self.random.random() < 0.3:
            self.model.change(order, ())
            return self.venue.cancel(entered)
        quantity, price = self.size(), self.random.choice([order.price, self.price(order.side)])
        outcome = self.venue.replace(entered, quantity=quantity, price_cents=price)
        self.model.change(order, (outcome.client_id, quantity, price))
        return outcome

    def away_quote(self):
        market = self.random.choice(["A1", "A2"])
        if self.random.random() < 0.15:
            self.model.away_quote(market)
            return self.venue.apply(commands.AwayDown(market))
        bid = self.price(BUY) - 5
        offer = max(bid + 5, self.price(SELL) + 5)
        size = 2 * self.size() + (market == "A1")  # the rules leave a tie in both price and size open
        is_firm = self.random.random() < 0.85
        self.model.away_quote(market, *([(BUY, bid, size), (SELL, offer, size)] if is_firm else []))
        return self.venue.away(market, f"{dollars(bid)}-{dollars(offer)}", size, is_firm=is_firm)

    def away_answer(self):
        waiting = [link.sent for link in self.venue.engine.linkage.links.values() if not link.outcome]
        assert len(waiting) == len(self.model.links)
        if not waiting:
            return Outcome([])
        sent, link = self.random.choice(list(zip(waiting, self.model.links, strict=True)))
        if self.random.random() < 0.4:
            self.model.finish(link)
            return self.venue.away_done(link=sent)
        quantity = self.random.choice([1, link.quantity - link.filled])
        self.model.away_fill(link, quantity)
        return self.venue.away_fill(quantity, link=sent)

    def time(self):
        seconds = self.random.choice([1, 2, 3, 7])
        self.model.advance(seconds)
        return self.venue.advance(seconds)

    # Checks

    def check(self, outcome):
        self.check_agreement(outcome)
        self.check_contracts(outcome)
        bid, offer = (self.venue.book().best(side) for side in (BUY, SELL))
        assert not offer or bid < offer

    def check_agreement(self, outcome):
        fills = Counter()
        for fill in outcome.of(events.Filled):
            fills[fill.order.ticket.client_id, fill.order.ticket.side, fill.price_cents] += fill.quantity
        assert fills == self.model.fills
        assert [(*link[:3], cents(link[3])) for link in outcome.links] == self.model.sent
        self.model.fills.clear()
        self.model.sent.clear()
        book = self.venue.book()
        for side in Side:
            assert [
                (each.terms().client_id, price, each.leaves)
                for price in book.prices(side)
                for each in book.interest_at(side, price)
            ] == [(each.name, each.price, each.size) for each in self.model.queue(side)]
        open_orders = self.venue.engine.market.open_orders.values()
        assert {order.ticket.client_id: order.leaves for orders in open_orders for order in orders} == {
            order.name: order.size for order in self.orders if order.size
        }

    def check_contracts(self, outcome):
        bought, sold, printed = Counter(), Counter(), Counter()
        for fill in outcome.of(events.Filled):
            order = fill.order
            self.filled[order.order_id] += fill.quantity
            assert 0 < fill.quantity <= self.filled[order.order_id] == order.filled
            assert order.leaves == order.ticket.quantity - order.filled >= 0
            limit = order.ticket.price_cents
            assert limit is None or order.ticket.side * (limit - fill.price_cents) >= 0
            if fill.market is None:
                (bought if order.ticket.side is BUY else sold)[fill.price_cents] += fill.quantity
        for trade in outcome.of(events.Traded):
            printed[trade.price_cents] += trade.quantity
        assert bought == sold == printed

    def check_no_trade_through(self, outcome):
        """For a new order or quote, which every firm away quote binds."""
        for trade in outcome.of(events.Traded):
            incoming = self.venue.engine.market.trades[trade.trade_id].fills[-1].interest
            for away in self.model.away:
                assert away.side == incoming.side or incoming.side * (away.price - trade.price_cents) >= 0


@seeded
@given(SETTINGS, ROLES, SEEDS)
def test_a_crowded_price_is_divided_as_the_model_divides_it(rules, roles, seed):
    pair = Pair(rules, roles, seed)
    for _ in range(5):
        for _ in range(pair.random.randint(1, 4)):
            pair.check(pair.quote(100, 120))
        for _ in range(pair.random.randint(0, 4)):
            pair.check(pair.order(SELL, 120, time_in_force=DAY))
        pair.check(pair.order(BUY, 120, pair.random.randint(1, 150), IOC))


@seeded
@given(SETTINGS, ROLES, SEEDS, st.booleans())
def test_a_random_day_goes_as_the_model_says(rules, roles, seed, has_linkage):
    pair = Pair(rules, roles, seed)
    moves = [pair.order] * 4 + [pair.quote] * 3 + [pair.change] * 2
    if has_linkage:
        moves += [pair.away_quote, pair.away_quote, pair.away_answer, pair.away_answer, pair.time]
    for move in pair.random.choices(moves, k=60):
        outcome = move()
        pair.check(outcome)
        if move in (pair.order, pair.quote):
            pair.check_no_trade_through(outcome)
