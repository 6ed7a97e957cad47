"""The things that firms know of: orders, fills, prints and series. A side is 1 to buy and -1 to sell."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from tests.simulation.ledger import cents

SECOND_NS = 10**9
SIDES = {"1": 1, "2": -1, "B": 1, "C": -1}
DAY, GTC, OPENING_ONLY, IOC, FOK, GTD = "012346"  # TimeInForce (59)
HALTED, OPEN, CLOSED, BEFORE_OPEN, CLOSING = "12345"  # TradSesStatus (340)
_ENTRY_ID = re.compile(r"\x01(?:117|299)=([^\x01]*)")


def reaches(side, limit, price):
    """Would someone on this side trade at the price? A limit of None is a market order's."""
    return limit is None or side * (limit - price) >= 0


def code_of(message):
    return message.get("58", "").partition(":")[0]


def entry_ids(text):
    """A Quote's or a MassQuote's QuoteID, and its QuoteEntryIDs."""
    return _ENTRY_ID.findall(text)


class Request(NamedTuple):
    """An order's or a replace's fields, and when it was sent."""

    fields: dict
    time_ns: int
    closes: int  # how often its class had closed
    openings: int  # how often its series had opened


class Order:
    """Its terms are those that its owner sent, never those that a report repeats."""

    def __init__(self, order_id, member, origin, request, series, option_class):
        fields = request.fields
        self.order_id, self.member, self.firm, self.origin = order_id, member, member.firm_id, origin
        self.series, self.option_class = series, option_class  # a multi-leg order has no series
        self.side = SIDES[fields["54"]]
        self.responds_to = fields.get("117")
        self.linkage = fields.get("47", "A") if member.role == "linkage" else None
        self.is_paper = "paper" in fields
        is_brokers = member.role == "floor" and not self.is_paper
        self.is_market_makers = origin == "M" and self.firm in option_class.appointed
        self.is_participants = is_brokers or self.is_market_makers
        self.has_customer_priority = origin == "C" and not is_brokers
        self.filled = self.leaves = 0
        self.queued_ns = None  # since when it has been in a manual queue
        self.may_be_queued = False  # the automatic floor has come to it, in a series that was not open
        self.is_withdrawn = False  # it may be out of the book until a Satisfaction order is answered
        self.may_be_barred = False  # the 30-second rule may have cancelled it, which is told only after that answer
        # Numbers of inputs:
        self.accepted = 0
        self.entered = 0  # it has no priority from before this one
        self.arrived = 0  # it last had to be processed
        self.placed = None  # since then it has certainly rested, held by no timer
        self.take(request)

    def take(self, request):
        fields = request.fields
        self.request = request
        self.quantity = int(fields["38"])
        self.limit = cents(fields["44"]) if "44" in fields else None
        self.stop = fields.get("99")
        self.time_in_force = IOC if self.linkage else fields.get("59", DAY)
        self.is_immediate = self.time_in_force in (IOC, FOK)
        self.is_all_or_none = fields.get("18") == "G"
        self.is_solicited = fields.get("377") == "Y"
        self.is_plain = bool(self.series) and not (
            self.stop or self.is_all_or_none or self.is_immediate or self.responds_to
        )

    @property
    def is_booked(self):
        return self.placed is not None and self.limit is not None

    def is_held(self):
        """May it be waiting for a timer, with contracts that are committed?"""
        if self.responds_to:
            return any(each.kind == "exposure" for each in self.series.holds)
        return bool(self.series) and self.queued_ns is None and any(each.may_hold(self) for each in self.series.holds)

    def __repr__(self):
        return f"order {self.order_id} ({self.member.comp_id}'s {self.request.fields['11']}, {self.leaves} left)"


class Fill(NamedTuple):
    order: Order | None  # None: a quote's, a response's in the crowd, or one that the exchange assigned
    firm: str
    side: int
    quantity: int
    price: int
    trade_id: str
    is_quotes: bool
    report: dict
    is_solicited: bool  # when it traded: a replace may change that before an N-second group divides the trade

    @property
    def limit(self):
        return self.order.limit if self.order else cents(self.report["44"]) if "44" in self.report else None

    def __repr__(self):
        return f"fill {self.report['17']} of {self.quantity} at {self.price} for {self.firm}'s {self.report['11']}"


class Print(NamedTuple):
    """A trade on the tape, with the fills reported for it so far."""

    trade_id: str
    series: "Series"
    price: int
    quantity: int
    kind: str  # "opening", "closing", "multi-leg", "satisfaction", "outcry", "group" or "regular"
    fills: list


@dataclass(eq=False)
class Hold:
    """A timer that keeps some order on one side out of the book. No message says which order."""

    kind: str  # "A", "P" or "S" for a linkage order, as in Rule80A (47); "exposure"; "group"
    series: "Series"
    side: int
    price: int
    quantity: int
    began: int  # the input's number
    began_ns: int
    ends_ns: float  # at the latest
    market: str = ""
    link_id: str = ""
    filled: int = 0
    fills: list = field(default_factory=list)  # a group's

    def may_hold(self, order):
        if self.side != order.side:
            return False
        if self.kind == "group":
            return order.is_participants
        is_its_kind = self.kind == "exposure" or (self.kind != "P") == (order.origin == "C")
        return is_its_kind and reaches(order.side, order.limit, self.price)


class AwayQuote(NamedTuple):
    price: int
    size: int
    serial: int  # tells it from an earlier one at the same price


class OptionClass:
    def __init__(self, root):
        self.root = root
        self.rules = None
        self.appointed = {}  # roles, by firm
        self.state = None
        self.closes = self.closed_ns = 0  # how often it has closed, and when last
        self.removed = set()  # the away markets that an official has taken out of the NBBO

    @property
    def has_customer_priority(self):
        return self.rules.algorithm == "uma" or self.rules.customer_priority


class Series:
    def __init__(self, symbol, option_class):
        self.symbol, self.option_class = symbol, option_class
        self.status = None  # SecurityTradingStatus (326)
        self.is_open = False
        self.openings = 0
        self.awaits_opening_trade = False
        self.orders = {}  # the open ones, by id
        self.depth = {1: {}, -1: {}}  # by side: sizes by price, as last published
        self.away = {1: {}, -1: {}}  # by side: firm quotes by market
        self.holds = []

    def best(self, side):
        levels = self.depth[side]
        return (max(levels) if side > 0 else min(levels)) if levels else None

    def protected(self, side):
        """The away quotes that count in the NBBO, each with its market."""
        return [each for each in self.away[side].items() if each[0] not in self.option_class.removed]

    def __repr__(self):
        return self.symbol
