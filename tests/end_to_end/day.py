"""One venue and two real stubs, for the tests of openings, HAL and linkage.

A test is written for a buyer. In the mirror, sides are swapped and prices are reflected about a middle price,
on the way in and on the way out, so that the same text tests a seller.
"""

from contextlib import ExitStack, closing, contextmanager
from decimal import Decimal

from tests.end_to_end.hybrid import call
from tests.end_to_end.journals import check_journals
from tests.end_to_end.peers import Message, expect
from tests.end_to_end.running import RunningVenue
from tests.end_to_end.test_stub_away_api import running_stub

HAL = {"hal_opening": True, "better_away": "hal"}
CLASSES = {
    "XYZ": {"firm_customer_size": 20, "firm_principal_size": 10},
    "HAL": HAL,
    "ALL": HAL | {"hal_audience": "all"},
    "ONE": HAL | {"multiply_listed": False},
    "END": {"closing_rotation": True},
}
SESSIONS = {
    "MM1": {"role": "market-maker", "appointments": dict.fromkeys(CLASSES, "dpm")},
    "MM2": {"role": "market-maker", "appointments": dict.fromkeys(CLASSES, "mm"), "fix": "4.4"},
    "ANN": {},
    "BOB": {"fix": "4.4"},
    "EVE": {"hal_notices": True},
    "AWAY1": {"role": "linkage"},
}
EOP_PERIOD_S = 5

_MIRRORED_TAGS = {132: 133, 133: 132, 134: 135, 135: 134}


@contextmanager
def running(tmp_path_factory):
    quotes = "".join(f'[[quote]]\nsymbol = "{call(root)}"\n' for root in CLASSES)
    with ExitStack() as stack:
        stubs = {
            name: stack.enter_context(running_stub(tmp_path_factory.mktemp(name), f'away.comp_id = "{name}"\n{quotes}'))
            for name in ("AWAY1", "AWAY2")
        }
        xyz, *others = (
            {"root": root, "series": [call(root)], "opening_delay": 0} | each for root, each in CLASSES.items()
        )
        aways = {name: stub.fix_port for name, stub in stubs.items()}
        venue = RunningVenue(tmp_path_factory.mktemp("day"), SESSIONS, aways=aways, classes=others, **xyz)
        stack.enter_context(closing(venue)).start()
        clients = {name: venue.client(name) for name in SESSIONS}
        for client in clients.values():  # they are silent while other modules run, however long that takes
            expect([client.logon(venue.fix_port, heartbeat_s=3600)], "35=A")
        yield venue, stubs, clients
        venue.check_log()
        check_journals(venue.directory)


class Pit:
    """One series, pre-open and empty. Whatever a session receives waits for `heard`."""

    def __init__(self, venue, stubs, clients, root, side, middle="1.10"):
        self.venue, self.stubs, self.clients, self.root, self.symbol = venue, stubs, clients, root, call(root)
        self.is_mirrored, self.middle = side == "sell", Decimal(middle)
        for stub in stubs.values():
            stub.do("reset")
        self.advance(200)  # past any timer, and the three minutes for which a trade-through is owed
        while venue.get(f"/api/classes/{root}")["state"] != "closed":
            self.do("close")
        self.do("preopen")
        for client in clients.values():
            client.symbol = self.symbol
            client.sync()
        for stub in stubs.values():
            stub.do("reset")

    # The official and the clock

    def do(self, action, **body):
        return self.venue.post(f"/api/classes/{self.root}/{action}", **body)

    def open(self):
        self.do("open")
        self.advance(EOP_PERIOD_S)

    def advance(self, seconds):
        self.venue.advance(seconds)
        self.settle()

    def settle(self):
        for stub in self.stubs.values():
            stub.do("sync")

    # Members

    def buy(self, name, quantity, price=None, more=""):
        return self._order(name, not self.is_mirrored, quantity, price, more)

    def sell(self, name, quantity, price=None, more=""):
        return self._order(name, self.is_mirrored, quantity, price, more)

    def quote(self, name, bid, offer, size=25, more=""):
        expect(self.clients[name].quote(*self._prices(bid, offer), size, more)[:1], "297=0")

    def heard(self, name):
        self.settle()
        return [self._seen(each.pairs) for each in self.clients[name].sync()]

    def _order(self, name, is_buy, quantity, price, more):
        """The session's next message, which should be the answer. The rest wait for `heard`."""
        client = self.clients[name]
        client.send(f"35=D|{client.terms(1 if is_buy else 2, quantity, self.price(price))}|{more}")
        return self._seen(client.read().pairs)

    # Away markets

    def away(self, bid, offer, size=25, market="AWAY1", **more):
        bid, offer = self._prices(bid, offer)
        quote = {"symbol": self.symbol, "bid": bid, "offer": offer, "bid_size": size, "offer_size": size}
        self.stubs[market].do("quotes", **quote, **more)
        self.settle()

    def misbehave(self, action, market="AWAY1", **rule):
        self.stubs[market].do("rules", **{"action": action, "times": 1} | rule)

    def sent(self, market="AWAY1", kind="D"):
        self.settle()
        received = self.stubs[market].read(f"received?type={kind}")
        return [self._seen([(int(tag), value) for tag, value in each["fields"].items()]) for each in received]

    # The mirror

    def state(self):
        return self.venue.get(f"/api/book/{self.symbol}")["state"]

    def book(self):
        sides = [[(self.price(price), size) for price, size in side] for side in self.venue.book(self.symbol)]
        return tuple(reversed(sides) if self.is_mirrored else sides)

    def price(self, price):
        return str(2 * self.middle - Decimal(price)) if price and self.is_mirrored else price

    def _prices(self, bid, offer):
        return (self.price(offer), self.price(bid)) if self.is_mirrored else (bid, offer)

    def _seen(self, pairs):
        def mirrored(tag, value):
            if tag == 54:
                return tag, {"1": "2", "2": "1"}[value]
            return _MIRRORED_TAGS.get(tag, tag), self.price(value) if tag in (31, 44, 132, 133) else value

        return Message([mirrored(*pair) for pair in pairs] if self.is_mirrored else pairs)
