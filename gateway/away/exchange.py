"""The stub's one FIX session: each message goes to the market or, by the scenario's rules, to an action."""

import asyncio
from collections import Counter
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Final

import structlog

from gateway.away.actions import ACTIONS, Turn
from gateway.away.market import Market
from gateway.away.order import Order
from gateway.away.scenario import Rule, Scenario, names_of
from gateway.fix.door import Door
from gateway.fix.session import Session, SessionSpec
from gateway.fix.switchboard import Switchboard
from gateway.fix.tagvalue import join, value_of
from gateway.process import listen

log = structlog.get_logger()

_COMPLAINTS: Final = ("3", "j", "Q")  # never answered: two peers could reject each other for ever
_UNKNOWN_SYMBOL, _DUPLICATE_ORDER = 1, 6  # OrdRejReason
_UNSUPPORTED_MESSAGE: Final = 3  # BusinessRejectReason


class Exchange:
    def __init__(self, scenario: Scenario, store_dir: Path) -> None:
        self._settings = settings = scenario.away
        self._rules = scenario.rules
        self._uses: Counter[int] = Counter()  # by the rule's number
        self._client_ids: set[str] = set()
        self._delayed: dict[Order, asyncio.TimerHandle] = {}
        self._board = Switchboard(self)
        self.door = Door(self._board)
        spec = SessionSpec(settings.router, "4.2", settings.comp_id, settings.router, store_dir)
        self._send = self.door.expect(spec).send
        self._market = Market(scenario.quotes, self._send)

    async def close(self) -> None:
        await self._board.close("SHUTTING_DOWN: the away exchange is stopping")
        for timer in self._delayed.values():
            timer.cancel()

    def logged_on(self, session: Session) -> None:
        self._client_ids.clear()  # a restarted router may number its orders from the start

    def logged_out(self, session: Session) -> None:
        self._market.subscriptions.clear()

    def received(self, session: Session, number: int, text: str) -> None:
        kind = value_of(text, 35)
        if kind == "V":
            self._market.request(text)
        elif kind == "D":
            self._take(Order(text, self._settings.comp_id, self._send))
        elif kind in _COMPLAINTS:
            log.warning("router complained", type=kind, text=value_of(text, 58))
        else:
            why = f"UNSUPPORTED_MESSAGE: MsgType (35) is {kind}; this exchange takes D and V"
            self._send(join([(35, "j"), (45, number), (372, kind), (380, _UNSUPPORTED_MESSAGE), (58, why)]))

    def _take(self, order: Order) -> None:
        if order.client_id in self._client_ids:
            order.reject(f"DUPLICATE_ORDER: ClOrdID (11) {order.client_id} was used before", _DUPLICATE_ORDER)
        elif order.symbol not in self._market.levels:
            why = f"UNKNOWN_SERIES: the scenario has no quote for Symbol (55) {order.symbol}"
            order.reject(why, _UNKNOWN_SYMBOL)
        elif flaw := order.flaw():
            order.reject(flaw)
        else:
            self._client_ids.add(order.client_id)
            self._begin(Turn(order, self._use_rule(order), self._market, self._settings))

    def _use_rule(self, order: Order) -> Rule:
        names = (None, *names_of(order.symbol))
        for number, rule in enumerate(self._rules):
            if rule.symbol in names and rule.side in (None, order.side) and self._uses[number] != rule.times:
                self._uses[number] += 1
                return rule
        return Rule()

    def _begin(self, turn: Turn) -> None:
        order, rule = turn.order, turn.rule
        log.info(
            "order",
            order=order.client_id,
            side=order.side,
            quantity=order.quantity,
            symbol=order.symbol,
            price=order.fields.get("44"),
            action=rule.action,
        )
        if rule.delay_s:
            self._delayed[order] = asyncio.get_running_loop().call_later(rule.delay_s, self._act_late, turn)
        else:
            ACTIONS[rule.action](turn)

    def _act_late(self, turn: Turn) -> None:
        del self._delayed[turn.order]
        ACTIONS[turn.rule.action](turn)
        self._board.flush()


@asynccontextmanager
async def open_exchange(scenario: Scenario) -> AsyncIterator[int]:
    """Listen, and yield the port. On leaving, log the router out."""
    with (
        listen(scenario.away.host, scenario.away.port, "--port, or [away] in the scenario") as listener,
        TemporaryDirectory(prefix="hybrid-away-") as store_dir,
    ):
        exchange = Exchange(scenario, Path(store_dir))
        server = await exchange.door.open(listener)
        try:
            yield listener.getsockname()[1]
        finally:
            server.close()
            await exchange.close()
