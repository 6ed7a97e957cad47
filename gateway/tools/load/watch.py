"""The market data that a run on a moving venue asks for: the underlying's price, and now and then some best prices."""

import asyncio
from collections.abc import Iterator, Sequence
from itertools import cycle
from typing import Final

from gateway.dialect.values import scaled
from gateway.fix.tagvalue import join, pairs, value_of
from gateway.tools.load.following import MovingPrices
from gateway.tools.load.peer import Peer
from gateway.tools.load.target import OptionClass
from matching.reasons import Refusal

_FIRST_ANSWER_S: Final = 1  # a venue that says nothing for so long is taken to have no market data
_LOOK_EVERY_S: Final = 0.2
_SERIES_IN_A_LOOK: Final = 10
_SNAPSHOT, _SUBSCRIBE = 0, 1
_BID, _OFFER, _TRADE = "012"


class Watch:
    def __init__(self, peer: Peer, classes: Sequence[OptionClass]) -> None:
        self.prices: dict[str, MovingPrices] = {}  # of the classes that move, by root
        self._peer = peer
        self._classes = {each.root: each for each in classes}
        peer.on_market_data = self._received

    async def start(self, timeout_s: float) -> None:
        """Find the classes that move, and their markets. A class that is still answers for its series instead."""
        for root in self._classes:
            self._ask(root, _SNAPSHOT, [_TRADE], [f"55={root}\x01167=CS\x01"])
        await self._peer.catch_up(min(_FIRST_ANSWER_S, timeout_s), timeout_s)
        for root in self.prices:
            self._ask(root, _SUBSCRIBE, [_TRADE], [f"55={root}\x01167=CS\x01"])
            self._ask(f"{root}-books", _SNAPSHOT, [_BID, _OFFER], [f"55={root}\x01"])
        if self.prices:
            await self._peer.catch_up(timeout_s, timeout_s)

    async def keep_looking(self) -> None:
        """Renew a few anchors at a time, so that a long run keeps up with time decay and changes of volatility."""
        for root, names in cycle(self._looks()):
            await asyncio.sleep(_LOOK_EVERY_S)
            self._ask(f"{root}-books", _SNAPSHOT, [_BID, _OFFER], names)

    def _looks(self) -> Iterator[tuple[str, list[str]]]:
        for root in self.prices:
            names = [f"55={each.series.symbol}\x01" for each in self._classes[root].listings]
            for first in range(0, len(names), _SERIES_IN_A_LOOK):
                yield root, names[first : first + _SERIES_IN_A_LOOK]

    def _ask(self, request_id: str, kind: int, entry_types: list[str], names: list[str]) -> None:
        head = [(35, "V"), (262, request_id), (263, kind), (264, 1), (265, 1 if kind == _SUBSCRIBE else None)]
        types = [(267, len(entry_types)), *((269, each) for each in entry_types)]
        self._peer.ask(join([*head, *types, (146, len(names))]) + "".join(names))

    def _received(self, text: str) -> None:
        root, symbol = (value_of(text, 262) or "").removesuffix("-books"), value_of(text, 55) or ""
        if root not in self._classes:
            return
        if symbol == root:
            if (cents := _prices_cents(text).get(_TRADE, 0)) <= 0:
                return
            if root not in self.prices:
                self.prices[root] = MovingPrices(self._classes[root], cents)
            self.prices[root].underlying_cents = cents
        elif root in self.prices:
            best = _prices_cents(text)
            self.prices[root].saw(symbol, best.get(_BID, 0), best.get(_OFFER, 0))


def _prices_cents(text: str) -> dict[str, int]:
    """The last price of each entry type. One that is no whole number of cents is 0."""
    found, entry_type = {}, ""
    for tag, value in pairs(text):
        if tag == "269":
            entry_type = value
        elif tag == "270":
            try:
                found[entry_type] = scaled(tag, value, 2) or 0
            except Refusal:
                found[entry_type] = 0
    return found
