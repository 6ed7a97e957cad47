"""What the client holds and has open, added up from its own orders and their fills. It never reads LeavesQty."""

from dataclasses import dataclass, field
from decimal import Decimal


@dataclass
class Order:
    request: dict  # the latest that the exchange took
    symbol: str
    fills: dict = field(default_factory=dict)  # size and price, by ExecID
    traded: int = 0  # busted contracts included, as they do not return to the book
    order_id: str | None = None
    has_ended: bool = False

    @property
    def held(self):
        return sum(size for size, _ in self.fills.values())

    @property
    def open(self):
        return 0 if self.has_ended else int(Decimal(self.request[38])) - self.traded


class Ledger:
    def __init__(self):
        self.orders, self.replaces, self.exec_ids = {}, {}, set()  # the first two by ClOrdID
        self.quoted, self.quote_entries = {}, {}  # sizes left, by symbol and side; symbols, by QuoteEntryID

    def sent(self, request, symbol):
        if request[35] in ("D", "AB"):
            self.orders.setdefault(request[11], Order(request, symbol))
        elif request[35] in ("F", "G") and request[41] in self.orders:
            self.orders[request[11]] = self.orders[request[41]]
            if request[35] == "G":
                self.replaces[request[11]] = request

    def sent_quote(self, entry_id, symbol, entry):
        self.quote_entries[entry_id] = symbol
        self.quoted[symbol, "1"], self.quoted[symbol, "2"] = int(entry[134]), int(entry[135])

    def take(self, report):
        if report[35] != "8" or report[17] in self.exec_ids:
            return
        self.exec_ids.add(report[17])
        kind = {"1": "H", "2": "G", "3": "I"}.get(report.get(20), report[150])
        if report.get(11) in self.quote_entries and kind in "12F":
            self.quoted[self.quote_entries[report[11]], report[54]] -= int(report[32])
        if not (order := self.orders.get(report.get(11))):
            return
        order.order_id = report[37]
        order.has_ended |= report[39] in "48C"
        if kind in "HG":
            del order.fills[report[19]]
        if kind in "12FG":
            order.fills[report[17]] = int(report[32]), Decimal(report[31])
            order.traded += 0 if kind == "G" else int(report[32])
        elif kind == "5":
            order.request = self.replaces[report[11]]
        elif kind == "I" and (missed := int(report[14]) - order.held) > 0:
            cost = int(report[14]) * Decimal(report[6]) - sum(size * price for size, price in order.fills.values())
            order.fills[report[17]] = missed, cost / missed
            order.traded += missed

    def orders_in(self, symbol):
        return list({id(each): each for each in self.orders.values() if each.symbol == symbol}.values())

    def work_out(self, what, symbol):
        orders = self.orders_in(symbol)
        if what == "open":
            return sum(each.open for each in orders)
        if what == "position":
            return sum(each.held if each.request[54] == "1" else -each.held for each in orders)
        bought = [fill for each in orders if each.request[54] == "1" for fill in each.fills.values()]
        return sum(size * price for size, price in bought) / sum(size for size, _ in bought)
