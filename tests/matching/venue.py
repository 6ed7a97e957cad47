"""An engine with one class listed, driven in a trader's words: firms, sizes and prices as text."""

from decimal import Decimal

from msgspec import structs

from matching import Appointment, ClassRules, Engine, Origin, Role, Side, TimeInForce, commands, events
from matching.prices import dollars

CALL, PUT = "XYZ270115C00050000", "XYZ270115P00050000"
CUSTOMER, FIRM, BROKER_DEALER, MARKET_MAKER, AWAY_MARKET_MAKER = Origin
BUY, SELL = Side.BUY, Side.SELL
DAY, GTC, IOC, FOK = TimeInForce.DAY, TimeInForce.GTC, TimeInForce.IOC, TimeInForce.FOK
OPENING = TimeInForce.OPENING

MARKET_MAKERS = {f"MM{number}": "mm" for number in range(1, 5)}


def cents(price):
    return None if price is None else int(Decimal(price) * 100)


def two_sides(prices, size):
    """("1.00-1.20", 10) or ("1.00-1.20", (10, 25)) as bid, bid size, offer, offer size."""
    bid, offer = prices.split("-")
    bid_size, offer_size = size if isinstance(size, tuple) else (size, size)
    return cents(bid or "0"), bid_size, cents(offer or "0"), offer_size


def responses(crowd):
    return tuple(commands.Response(*each) for each in crowd)


class Outcome:
    """The events of one command. `client_id` names the order that it entered or replaced."""

    def __init__(self, happened, firm=None, client_id=None):
        self.events = happened
        self.firm = firm
        self.client_id = client_id

    def of(self, kind):
        return [event for event in self.events if isinstance(event, kind)]

    @property
    def kinds(self):
        return [type(event).__name__ for event in self.events]

    @property
    def all_fills(self):
        return [(fill.order.ticket.firm, fill.quantity, dollars(fill.price_cents)) for fill in self.of(events.Filled)]

    @property
    def fills(self):
        """Whom the sender traded with: (firm, quantity, price)."""
        return [fill for fill in self.all_fills if fill[0] != self.firm]

    @property
    def notices(self):
        """(session, code)."""
        return [(notice.session, notice.reason.code) for notice in self.of(events.QuoteNotice)]

    @property
    def links(self):
        """The linkage orders sent: (market, kind, quantity, price)."""
        return [
            (link.market, link.kind, link.quantity, dollars(link.price_cents)) for link in self.of(events.LinkageOrder)
        ]

    @property
    def exposed(self):
        """What HAL showed: (quantity, price)."""
        return [(each.quantity, dollars(each.price_cents)) for each in self.of(events.Exposed)]

    @property
    def prints(self):
        """The tape: (quantity, price)."""
        return [(each.quantity, dollars(each.price_cents)) for each in self.of(events.Traded)]

    @property
    def codes(self):
        """Of every refusal, rejected quote entry, notice and unsolicited cancel."""
        reasons = []
        for event in self.events:
            reasons += [reason for _, reason in getattr(event, "rejected", ())]
            reasons.append(getattr(event, "reason", None))
        return [reason.code for reason in reasons if reason]


class Venue:
    """Keyword arguments are class settings. Each firm's session has the firm's name.

    `roles` appoints firms beside MM1 to MM4: a role, or (role, memberships).
    """

    def __init__(self, roles=None, symbols=(CALL, PUT), **settings):
        self.engine = Engine()
        self.now_ns = 0
        self.tickets = {}  # by client id
        self.links = []  # every linkage order sent
        self.exposures = []  # every order that HAL showed
        self._last_id = 0
        self.rules = ClassRules("XYZ", **{"counting_period": 0, **settings})
        self.appointments = tuple(
            Appointment(firm, Role(role)) if isinstance(role, str) else Appointment(firm, Role(role[0]), role[1])
            for firm, role in {**MARKET_MAKERS, **(roles or {})}.items()
        )
        assert self.apply(commands.ListClass(self.rules, symbols, self.appointments)).codes == []

    def apply(self, command, firm=None, client_id=None):
        outcome = Outcome(self.engine.apply(command, self.now_ns), firm, client_id)
        self.links += outcome.of(events.LinkageOrder)
        self.exposures += outcome.of(events.Exposed)
        return outcome

    def advance(self, seconds):
        self.now_ns += round(seconds * 1e9)
        return self.apply(commands.Tick())

    def new_id(self):
        self._last_id += 1
        return f"id{self._last_id}"

    # Quotes

    def entry(self, prices, size=10, symbol=CALL):
        return commands.QuoteEntry(self.new_id(), symbol, *two_sides(prices, size))

    def quote(self, firm, prices, size=10, symbol=CALL):
        return self.mass_quote(firm, self.entry(prices, size, symbol))

    def mass_quote(self, firm, *entries):
        return self.apply(commands.MassQuote(firm, firm, entries), firm)

    # Orders. An `order` is the outcome that entered or last replaced it.

    def buy(self, firm, quantity, price=None, **terms):
        return self.order(firm, BUY, quantity, price, **terms)

    def sell(self, firm, quantity, price=None, **terms):
        return self.order(firm, SELL, quantity, price, **terms)

    def order(self, firm, side, quantity, price=None, symbol=CALL, client_id=None, **terms):
        client_id = client_id or self.new_id()
        ticket = commands.NewOrder(firm, firm, client_id, symbol, side, quantity, cents(price), **terms)
        self.tickets.setdefault(client_id, ticket)
        return self.apply(ticket, firm, client_id)

    def cancel(self, order):
        return self.apply(commands.CancelOrder(order.firm, self.new_id(), order.client_id), order.firm)

    def replace(self, order, **changes):
        """`changes` are a NewOrder's fields, with `price` as text."""
        if "price" in changes:
            changes["price_cents"] = cents(changes.pop("price"))
        changes.setdefault("client_id", self.new_id())
        ticket = structs.replace(self.tickets[order.client_id], **changes)
        self.tickets.setdefault(ticket.client_id, ticket)
        return self.apply(commands.ReplaceOrder(order.client_id, ticket), order.firm, ticket.client_id)

    def status(self, order):
        (report,) = self.apply(commands.AskStatus(order.firm, order.client_id)).of(events.StatusReport)
        return report.order

    # The floor. `crowd` is (firm, size), (firm, size, sequence) or (firm, size, sequence, declines).

    def paper(self, firm, side, quantity, price=None, **terms):
        """Hand an order to a floor broker."""
        ticket = commands.NewOrder(firm, firm, self.new_id(), CALL, side, quantity, cents(price), **terms)
        self.tickets[ticket.client_id] = ticket
        return self.apply(commands.PaperOrder(ticket), firm, ticket.client_id)

    def on_floor(self, command, order, *arguments):
        return self.apply(command(self.status(order).order_id, *arguments), order.firm)

    def outcry(self, order, price, *crowd, quantity=None):
        return self.on_floor(commands.ReportOutcry, order, cents(price), responses(crowd), quantity)

    def queued(self):
        """(firm, contracts left, queue), oldest first."""
        return [(place.order.firm, place.order.leaves, place.queue) for place in self.engine.queues.places.values()]

    # The day

    def rotate(self):
        """The underlying opens, and time passes to the very end of the rotation, whose events these are."""
        outcome = self.apply(commands.OpenClass("XYZ"))
        while self.state == "rotation":
            self.now_ns = self.engine.next_timer_ns()
            outcome = self.apply(commands.Tick())
        return outcome

    def halt(self):
        return self.apply(commands.HaltClass("XYZ"))

    def close(self):
        return self.apply(commands.CloseClass("XYZ"))

    def preopen(self):
        return self.apply(commands.PreopenClass("XYZ"))

    def force_open(self, symbol=None):
        return self.apply(commands.ForceOpen("XYZ", symbol))

    def respond(self, firm, quantity, **changes):
        """Step up to the latest exposure."""
        shown = self.exposures[-1]
        terms = {"side": Side(-shown.side), "price": dollars(shown.price_cents), "responds_to": shown.exposure_id}
        return self.order(firm, quantity=quantity, **{"origin": MARKET_MAKER, **terms, **changes})

    # Away markets. An answer is to the latest linkage order, unless `link` names another.

    def away(self, market, prices, size=10, symbol=CALL, is_firm=True):
        """ "-1.15" has no bid, and "1.00-" no offer."""
        bid, bid_size, offer, offer_size = two_sides(prices, size)
        sides = (
            commands.AwaySide(BUY, bid, bid_size, is_firm),
            commands.AwaySide(SELL, offer, offer_size, is_firm),
        )
        return self.apply(commands.AwayQuote(market, symbol, sides))

    def away_fill(self, quantity, price=None, link=None, **changes):
        link = link or self.links[-1]
        price_cents = link.price_cents if price is None else cents(price)
        fill = commands.AwayFill(
            link.market, link.link_id, self.new_id(), link.symbol, link.side, quantity, price_cents
        )
        return self.apply(structs.replace(fill, **changes))

    def away_done(self, outcome="cancelled", link=None):
        link = link or self.links[-1]
        return self.apply(commands.AwayDone(link.market, link.link_id, outcome))

    # Reading

    @property
    def state(self):
        return self.engine.market.classes["XYZ"].state

    def book(self, symbol=CALL):
        return self.engine.market.books[symbol]

    def depth(self, side, symbol=CALL):
        """(size, price), best first."""
        return [(size, dollars(price)) for price, size in self.book(symbol).depth(side)]

    def bids(self, symbol=CALL):
        return self.depth(BUY, symbol)

    def offers(self, symbol=CALL):
        return self.depth(SELL, symbol)

    def nbbo(self, symbol=CALL):
        return "-".join(dollars(self.book(symbol).national_best(side)) for side in (BUY, SELL))

    def last_trade(self):
        return next(reversed(self.engine.market.trades.values()))

    def refusal(self, action, *arguments, **terms):
        """The code with which an action is refused, once it is shown to have changed nothing."""
        before = self.snapshot()
        outcome = action(*arguments, **terms)
        assert outcome.kinds == ["Refused"]
        assert self.snapshot() == before
        return outcome.codes[0]

    def snapshot(self):
        """All that a refused command must leave alone, time priority included."""
        market = self.engine.market
        queues = {
            (symbol, side, price): [each.state() for each in book.interest_at(side, price)]
            for symbol, book in market.books.items()
            for side in Side
            for price in book.prices(side)
        }
        return (
            queues,
            [order.state() for orders in market.open_orders.values() for order in orders],
            {symbol: dict(book.away) for symbol, book in market.books.items()},
            {root: (each.rules, each.appointments) for root, each in market.classes.items()},
            set(self.engine.market.resident.by_client_id),
            dict(market.last_ids),
            self.engine.next_timer_ns(),
            self.queued(),
            {root: each.state for root, each in market.classes.items()},
            [(trade.price_cents, trade.is_nullified, trade.steps()) for trade in market.trades.values()],
            {key: monitor.limit for key, monitor in self.engine.risk_monitor.monitors.items()},
        )


class Facing:
    """Writes a case once, for a buyer. For a seller, every price is reflected about 1.20."""

    def __init__(self, side):
        self.side = side
        self.contra = Side(-side)

    def __call__(self, prices):
        """A price, or a quote's two."""
        if self.side is BUY:
            return prices
        return "-".join(each and dollars(240 - cents(each)) for each in reversed(prices.split("-")))


def before_the_open(**settings):
    """One series, pre-open."""
    return Venue(**{"symbols": (CALL,), "start": "preopen", **settings})
