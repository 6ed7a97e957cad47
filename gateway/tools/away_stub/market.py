"""The stub's quotes, and the subscriptions that hear of each change and each trade."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import Any, Final, NamedTuple

from gateway.fix.routing import routed, routing_of
from gateway.fix.tagvalue import fields, join, pairs
from gateway.tools.away_stub.scenario import Quote, Selection, Side, Trade, compact, names_of

_ENTRY_TYPES: Final[dict[Side, str]] = {"buy": "0", "sell": "1"}
_TRADE: Final = "2"
_NON_FIRM: Final = "I"  # QuoteCondition
_SUBSCRIBE: Final = "1"
_UNSUBSCRIBE: Final = "2"


class Level(NamedTuple):
    price: Decimal
    size: int


class Market:
    """The stub's quotes. With `may_grow`, it accepts subscriptions to roots that it does not quote yet."""

    def __init__(self, quotes: Iterable[Quote], send: Callable[[str], None], may_grow: bool, log: Any) -> None:
        self.levels: dict[str, dict[Side, Level]] = {}
        self.subscriptions: dict[str, set[str]] = {}  # roots and series, by MDReqID
        self._routings: dict[str, str] = {}  # by MDReqID
        self.set_by_hand: set[str] = set()  # series whose quotes do not follow a moving market
        self._non_firm: set[str] = set()
        self._send = send
        self._log = log
        self._may_grow = may_grow
        self.restore(quotes)

    def request(self, text: str) -> None:
        """Answer a MarketDataRequest."""
        request = fields(text)
        request_id = request["262"]
        if request["263"] == _UNSUBSCRIBE:
            self.subscriptions.pop(request_id, None)
            return
        self._routings = {each: self._routings[each] for each in self.subscriptions} | {request_id: routing_of(text)}
        names = {compact(value) for tag, value in pairs(text) if tag == "55"}
        symbols = [symbol for symbol in self.levels if names.intersection(names_of(symbol))]
        self._log.info("quotes requested", request=request_id, series=len(symbols))
        if not symbols and not (self._may_grow and request["263"] == _SUBSCRIBE):
            why = f"UNKNOWN_SERIES: the scenario has no quote for Symbol (55) {', '.join(sorted(names))}"
            self._answer(request_id, join([(35, "Y"), (262, request_id), (281, 0), (58, why)]))
            return
        if request["263"] == _SUBSCRIBE:
            self.subscriptions.setdefault(request_id, set()).update(names)
        for symbol in symbols:
            self._snapshot(request_id, symbol)

    def quotes(self) -> list[Quote]:
        def side(level: Level | None) -> tuple[Decimal | None, int]:
            return (round(level.price, 2), level.size) if level else (None, 0)

        return [
            Quote(symbol, *side(levels.get("buy")), *side(levels.get("sell")), firm=symbol not in self._non_firm)
            for symbol, levels in self.levels.items()
        ]

    def quote(self, quote: Quote) -> None:
        self.levels[quote.symbol] = _levels(quote)
        self.set_by_hand.add(quote.symbol)
        self._mark(quote.symbol, quote.firm)

    def show(self, symbol: str, levels: dict[Side, Level]) -> None:
        """Show new prices and sizes. A series that is non-firm stays so."""
        self.levels[symbol] = levels
        self._publish(symbol)

    def restore(self, quotes: Iterable[Quote]) -> None:
        """Show these quotes and no others."""
        kept = {quote.symbol: quote for quote in quotes}
        for symbol in [symbol for symbol in self.levels if symbol not in kept]:
            self.quote(Quote(symbol))
            del self.levels[symbol]
        self.set_by_hand.clear()
        for quote in kept.values():
            self.quote(quote)

    def mark(self, selection: Selection, is_firm: bool) -> None:
        for symbol in filter(selection.covers, self.levels):
            self._mark(symbol, is_firm)

    def print_trade(self, trade: Trade) -> None:
        self.levels.setdefault(trade.symbol, {})  # a Satisfaction order may follow
        price, requests = f"{trade.price:.2f}", self.listeners(trade.symbol)
        self._log.info(
            "printed", symbol=trade.symbol, quantity=trade.quantity, price=price, subscriptions=len(requests)
        )
        entry = join([(279, 0), (269, _TRADE), (55, trade.symbol), (270, price), (271, trade.quantity)])
        for request_id in requests:
            self._answer(request_id, join([(35, "X"), (262, request_id), (268, 1)]) + entry)

    def listeners(self, symbol: str) -> list[str]:
        """The MDReqID of each subscription that covers a series."""
        return [request_id for request_id, names in self.subscriptions.items() if names.intersection(names_of(symbol))]

    def resize(self, symbol: str, side: Side, size: int) -> None:
        """Show a new size on one side, or withdraw the side for 0."""
        levels = self.levels[symbol]
        if size:
            levels[side] = levels[side]._replace(size=size)
        else:
            del levels[side]
        self._publish(symbol)

    def _mark(self, symbol: str, is_firm: bool) -> None:
        if is_firm:
            self._non_firm.discard(symbol)
        else:
            self._non_firm.add(symbol)
        self._publish(symbol)

    def _answer(self, request_id: str, body: str) -> None:
        self._send(routed(self._routings[request_id], body))

    def _publish(self, symbol: str) -> None:
        for request_id in self.listeners(symbol):
            self._snapshot(request_id, symbol)

    def _snapshot(self, request_id: str, symbol: str) -> None:
        condition = _NON_FIRM if symbol in self._non_firm else None
        entries = [
            join([(269, _ENTRY_TYPES[side]), (270, f"{level.price:.2f}"), (271, level.size), (276, condition)])
            for side, level in self.levels[symbol].items()
        ]
        self._answer(
            request_id, join([(35, "W"), (262, request_id), (55, symbol), (268, len(entries))]) + "".join(entries)
        )


def _levels(quote: Quote) -> dict[Side, Level]:
    levels: dict[Side, Level] = {}
    if quote.bid and quote.bid_size:
        levels["buy"] = Level(quote.bid, quote.bid_size)
    if quote.offer and quote.offer_size:
        levels["sell"] = Level(quote.offer, quote.offer_size)
    return levels
