"""The trading rules for one series, written to be obviously right: lists, scans and Fractions.

It shares no code with `matching`. A side is +1 to buy and -1 to sell, and prices are cents.
"""

from collections import Counter
from dataclasses import dataclass, field
from fractions import Fraction
from math import floor


@dataclass(eq=False)
class Interest:
    name: str
    firm: str
    side: int
    price: int | None
    size: int  # what is left
    origin: str = "M"
    time_in_force: str = "day"
    preferred: str | None = None
    is_quote: bool = False
    time: int = 0
    filled: int = 0
    pending: tuple | None = None
    spent_quotes: list = field(default_factory=list)
    last_links: dict = field(default_factory=dict)  # by market
    fruitless: Counter = field(default_factory=Counter)

    def reaches(self, price):
        return self.price is None or self.side * self.price >= self.side * price


@dataclass(eq=False)
class AwayQuote:
    market: str
    side: int
    price: int
    size: int


@dataclass(eq=False)
class Link:
    order: Interest
    quote: AwayQuote
    quantity: int
    due: int
    filled: int = 0


# Allocation at one price. Every list is in time order, and every result is a Counter.


def rounded(exact):
    """Down, then the odd contracts by largest fraction. The sort is stable, so a tie goes to the earliest."""
    whole = Counter({key: floor(share) for key, share in exact.items()})
    odd = int(sum(exact.values()) - sum(whole.values()))
    for key in sorted(exact, key=lambda key: whole[key] - exact[key])[:odd]:
        whole[key] += 1
    return whole


def by_time(quantity, sizes):
    got = Counter()
    for key, size in sizes.items():
        got[key] = min(size, quantity - got.total())
    return got


def by_formula(quantity, sizes, parity, heads=lambda key: 1):
    """UMA, with caps. A parity weight of 0 is pro-rata."""
    if not sizes:
        return Counter()
    everyone, total = sum(map(heads, sizes)), sum(sizes.values())
    exact = {
        key: quantity * (parity * Fraction(heads(key), everyone) + (1 - parity) * Fraction(size, total))
        for key, size in sizes.items()
    }
    full = Counter({key: size for key, size in sizes.items() if exact[key] >= size})
    if not full:
        return rounded(exact)
    rest = {key: size for key, size in sizes.items() if key not in full}
    return full + by_formula(quantity - full.total(), rest, parity, heads)


class Allocator:
    def __init__(self, settings, roles):
        self.settings = settings
        self.roles = {firm: role for firm, (role, _) in roles.items()}
        self.counts_twice = {
            firm
            for firm, (role, memberships) in roles.items()
            if role in ("dpm", "lmm") and memberships > 1 and settings["kind"] != "equity"
        }
        self.customers_first = settings["algorithm"] == "uma" or settings["customer_priority"]

    def participant(self, interest):
        return interest.firm if interest.origin == "M" and interest.firm in self.roles else "the block"

    def of(self, participant, sizes):
        return {each: size for each, size in sizes.items() if self.participant(each) == participant}

    def allocate(self, quantity, resting, preferred):
        sizes = {each: each.size for each in resting}
        if not self.customers_first:
            return self.algorithm(quantity, sizes)
        got = by_time(quantity, {each: size for each, size in sizes.items() if each.origin == "C"})
        sizes = {each: size for each, size in sizes.items() if each.origin != "C"}
        return got + self.with_entitlement(min(quantity - got.total(), sum(sizes.values())), sizes, preferred)

    def algorithm(self, quantity, sizes):
        sizes = {each: size for each, size in sizes.items() if size}
        if self.settings["algorithm"] == "price-time":
            return by_time(quantity, sizes)
        if self.settings["algorithm"] == "pro-rata":
            return by_formula(quantity, sizes, 0)
        parity = Fraction(str(self.settings["uma_parity_weight"]))
        totals = {who: sum(self.of(who, sizes).values()) for who in map(self.participant, sizes)}
        got = Counter()
        for who, share in by_formula(quantity, totals, parity, lambda who: 1 + (who in self.counts_twice)).items():
            own = self.of(who, sizes)
            got += by_formula(share, own, parity) if who == "the block" else by_time(share, own)
        return got

    def entitlements(self, quantity, sizes, preferred):
        present = list(dict.fromkeys(map(self.participant, sizes)))
        if preferred in present:
            holders, percents = [preferred], (50, 40)
        else:
            holders = [who for who in present if self.roles.get(who) in ("dpm", "e-dpm", "lmm")]
            percents = self.settings["entitlement_percent"]
        others = len(present) - len(holders)
        if self.settings["entitlement"] == "none" or not holders or not others:
            return {}
        whole = floor(Fraction(quantity * percents[min(others, len(percents)) - 1], 100) + Fraction(1, 2))
        dpms = [who for who in holders if self.roles[who] == "dpm"]
        parts = {who: Fraction(whole, len(holders)) for who in holders}
        if dpms and len(holders) > 1:
            parts = {who: Fraction(whole, 2 if who in dpms else 2 * (len(holders) - 1)) for who in holders}
        return {who: min(part, sum(self.of(who, sizes).values())) for who, part in rounded(parts).items()}

    def with_entitlement(self, quantity, sizes, preferred):
        due = self.entitlements(quantity, sizes, preferred)
        got = Counter()
        if self.settings["algorithm"] == "price-time" or self.settings["entitlement"] == "fixed":
            for who, part in due.items():
                got += by_time(part, self.of(who, sizes))
            if self.settings["algorithm"] != "price-time":
                others = {each: size for each, size in sizes.items() if self.participant(each) not in due}
                got += self.algorithm(quantity - got.total(), others)
            left = {each: size - got[each] for each, size in sizes.items()}
            return got + self.algorithm(quantity - got.total(), left)
        while True:
            trial = self.algorithm(quantity - got.total(), sizes)
            short = [who for who in due if sum(trial[each] for each in self.of(who, sizes)) < due[who]]
            if not short:
                return got + trial
            for who in short:
                got += by_time(due.pop(who), self.of(who, sizes))
            sizes = {each: size for each, size in sizes.items() if self.participant(each) not in short}


class Model:
    """`fills` and `sent` gather what happens; the test clears them between commands."""

    def __init__(self, settings, roles):
        self.allocator = Allocator(settings, roles)
        self.resting = []
        self.away = []
        self.links = []  # those still waiting
        self.now = 0  # seconds
        self.time = 0  # priority
        self.fills = Counter()  # by (name, side, price)
        self.sent = []

    def queue(self, side):
        found = [each for each in self.resting if each.side == side and each.size]
        return sorted(found, key=lambda each: (-side * each.price, each.time))

    def stamp(self, interest):
        self.time += 1
        interest.time = self.time

    def fill(self, interest, quantity, price):
        interest.size -= quantity
        interest.filled += quantity
        self.fills[interest.name, interest.side, price] += quantity

    def binding_away(self, incoming):
        quotes = [
            quote
            for quote in self.away
            if quote.side != incoming.side
            and quote not in incoming.spent_quotes
            and incoming.fruitless[quote.market] < 3
        ]
        return min(quotes, key=lambda quote: (incoming.side * quote.price, -quote.size), default=None)

    def tradable(self, incoming):
        away = self.binding_away(incoming)
        return [
            each
            for each in self.queue(-incoming.side)
            if incoming.reaches(each.price) and not (away and incoming.side * away.price < incoming.side * each.price)
        ]

    def trade(self, incoming):
        while incoming.size and (tradable := self.tradable(incoming)):
            price = tradable[0].price
            level = [each for each in tradable if each.price == price]
            if incoming.is_quote:  # booked orders come before the quotes that it locks
                level = [each for each in level if not each.is_quote] or level
            for each, share in self.allocator.allocate(incoming.size, level, incoming.preferred).items():
                if share:
                    self.fill(each, share, price)
                    self.fill(incoming, share, price)

    # Orders

    def enter(self, order):
        if order.time_in_force != "fok" or sum(each.size for each in self.tradable(order)) >= order.size:
            self.trade(order)
        away = self.binding_away(order)
        if not order.size or order.time_in_force in ("ioc", "fok"):
            order.size = 0
        elif away and order.reaches(away.price):
            link = Link(order, away, min(order.size, away.size), self.now + 3)
            self.links.append(link)
            self.sent.append((away.market, "P/A" if order.origin == "C" else "P", link.quantity, away.price))
        elif order.price is None:
            order.size = 0
        else:
            self.stamp(order)
            self.resting.append(order)

    def change(self, order, request, used_up=()):
        """`request` is () to cancel, or (name, quantity, price) to replace."""
        if not order.size or order.pending is not None:
            return
        if any(link.order is order for link in self.links):
            order.pending = request
        elif not request:
            order.size = 0
        else:
            order.name, quantity, price = request
            size = max(0, quantity - order.filled)
            keeps_place = order in self.resting and price == order.price and size <= order.size
            order.size, order.price = size, price
            order.spent_quotes, order.fruitless = [each.quote for each in used_up], Counter()
            order.last_links = {each.quote.market: each for each in used_up}
            if not keeps_place:
                self.resting = [each for each in self.resting if each is not order]
                self.enter(order)

    # Quotes

    def quote(self, name, firm, bid, bid_size, offer, offer_size):
        old = {each.side: each for each in self.resting if each.is_quote and each.firm == firm}
        self.resting = [each for each in self.resting if each not in old.values()]
        for side, price, size in ((1, bid, bid_size), (-1, offer, offer_size)):
            if not price or not size:
                continue
            new = Interest(name, firm, side, price, size, is_quote=True)
            self.stamp(new)
            if side in old and old[side].price == price and size <= old[side].size:
                new.time = old[side].time
            self.trade(new)
            would_trade_through = any(new.reaches(each.price) for each in self.queue(-side))
            if not would_trade_through:
                self.resting.append(new)

    # Away markets

    def away_quote(self, market, *sides):
        self.away = [quote for quote in self.away if quote.market != market]
        self.away += [AwayQuote(market, side, price, size) for side, price, size in sides if price and size]

    def away_fill(self, link, quantity):
        self.fill(link.order, quantity, link.quote.price)
        link.filled += quantity
        if link.filled == link.quantity:
            self.finish(link)

    def finish(self, link):
        self.links.remove(link)
        order = link.order
        order.spent_quotes.append(link.quote)
        order.last_links[link.quote.market] = link
        order.fruitless[link.quote.market] += not link.filled
        request, order.pending = order.pending, None
        if request is None:
            self.enter(order)
        else:
            self.change(order, request, [each for each in order.last_links.values() if each.filled == each.quantity])

    def advance(self, seconds):
        until = self.now + seconds
        while self.links and self.links[0].due <= until:
            self.now = self.links[0].due
            self.finish(self.links[0])
        self.now = until
