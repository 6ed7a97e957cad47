"""The stub's quotes, and the subscriptions that hear of each change."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import Final, NamedTuple

import structlog

from gateway.away.scenario import Quote, Side, compact, names_of
from gateway.fix.tagvalue import fields, join, pairs

log = structlog.get_logger()

_ENTRY_TYPES: Final[dict[Side, str]] = {"buy": "0", "sell": "1"}
_SUBSCRIBE: Final = "1"
_UNSUBSCRIBE: Final = "2"


class Level(NamedTuple):
    price: Decimal
    size: int


class Market:
    def __init__(self, quotes: Iterable[Quote], send: Callable[[str], None]) -> None:
        self.levels = {quote.symbol: _levels(quote) for quote in quotes}
        self.subscriptions: dict[str, set[str]] = {}  # roots and series, by MDReqID
        self._send = send

    def request(self, text: str) -> None:
        """Answer a MarketDataRequest."""
        request = fields(text)
        request_id = request["262"]
        if request["263"] == _UNSUBSCRIBE:
            self.subscriptions.pop(request_id, None)
            return
        names = {compact(value) for tag, value in pairs(text) if tag == "55"}
        symbols = [symbol for symbol in self.levels if names.intersection(names_of(symbol))]
        log.info("quotes requested", request=request_id, series=len(symbols))
        if not symbols:
            why = f"UNKNOWN_SERIES: the scenario has no quote for Symbol (55) {', '.join(sorted(names))}"
            self._send(join([(35, "Y"), (262, request_id), (281, 0), (58, why)]))
            return
        if request["263"] == _SUBSCRIBE:
            self.subscriptions.setdefault(request_id, set()).update(names)
        for symbol in symbols:
            self._snapshot(request_id, symbol)

    def resize(self, symbol: str, side: Side, size: int) -> None:
        """Show a new size on one side, or withdraw the side for 0."""
        levels = self.levels[symbol]
        if size:
            levels[side] = levels[side]._replace(size=size)
        else:
            del levels[side]
        for request_id, names in self.subscriptions.items():
            if names.intersection(names_of(symbol)):
                self._snapshot(request_id, symbol)

    def _snapshot(self, request_id: str, symbol: str) -> None:
        entries = [
            join([(269, _ENTRY_TYPES[side]), (270, f"{level.price:.2f}"), (271, level.size)])
            for side, level in self.levels[symbol].items()
        ]
        self._send(join([(35, "W"), (262, request_id), (55, symbol), (268, len(entries))]) + "".join(entries))


def _levels(quote: Quote) -> dict[Side, Level]:
    levels: dict[Side, Level] = {}
    if quote.bid and quote.bid_size:
        levels["buy"] = Level(quote.bid, quote.bid_size)
    if quote.offer and quote.offer_size:
        levels["sell"] = Level(quote.offer, quote.offer_size)
    return levels
