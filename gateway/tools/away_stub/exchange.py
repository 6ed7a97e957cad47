"""The stub exchange. It passes market data requests to its `Market`, and each order to the action that a rule names."""

import asyncio
from collections import OrderedDict, deque
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from copy import copy
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Final, Literal, NamedTuple

from gateway.dialect.business_reject import business_id
from gateway.fix.acceptor import Acceptor
from gateway.fix.initiator import keep_connected
from gateway.fix.routing import routed, routing_of
from gateway.fix.session import Session, SessionSpec
from gateway.fix.tagvalue import join, value_of
from gateway.support.process import listen
from gateway.tools.away_stub.actions import ACTIONS, Turn
from gateway.tools.away_stub.links import Link, Links, RouterLinks
from gateway.tools.away_stub.market import Market
from gateway.tools.away_stub.order import Order
from gateway.tools.away_stub.scenario import LinkageOrder, Rule, Scenario, Trade
from gateway.tools.away_stub.surroundings import Surroundings, new_id

SessionName = Literal["market", "linkage"]

_COMPLAINTS: Final = ("3", "j", "Q")  # never answered: two peers could reject each other for ever
_UNSUPPORTED_MESSAGE: Final = 3  # BusinessRejectReason
_LATE_S: Final = 5  # past the 3 s that a linkage order is given


class Received(NamedTuple):
    time_ns: int
    session: SessionName
    text: str


class Exchange:
    def __init__(self, scenario: Scenario, store_dir: Path, surroundings: Surroundings) -> None:
        self._surroundings, self._log = surroundings, surroundings.log
        self._scenario = scenario
        self._settings = settings = scenario.away
        self.sessions = Links(self)
        self.acceptor = Acceptor(self.sessions)
        self.acceptor.newcomers = self._router = RouterLinks(
            self.sessions, settings, store_dir, surroundings.name_prefix
        )
        self.linkage: Link | None = None
        self._connecting: asyncio.Task[None] | None = None
        if to := scenario.linkage:
            ours, theirs = to.comp_id or settings.comp_id, to.router or settings.router
            version = to.fix or settings.fix or "4.2"
            spec = SessionSpec(f"linkage/{theirs}", version, ours, theirs, store_dir / "linkage", True, True)
            self.linkage = self.sessions.add(spec)
            self._connecting = asyncio.create_task(keep_connected(self.sessions, self.linkage, to.host, to.port))

        self.market = Market(
            scenario.quotes, lambda body: self.link.send(body), settings.http_port is not None, self._log
        )
        self.inbox: deque[Received] = deque(maxlen=surroundings.kept)
        self.received_count = 0
        self.added_rules: list[Rule] = []  # over HTTP; they go before the scenario's
        self.rules = list(map(copy, scenario.rules))  # each counts its own `times` down
        self.held: list[Turn] = []
        self.after_reset: Callable[[], None] | None = None
        self._orders: OrderedDict[str, Order] = OrderedDict()  # by ClOrdID
        self._timers: set[asyncio.TimerHandle] = set()
        self._unprinted, self._unsent = list(scenario.trades), list(scenario.orders)

    @property
    def link(self) -> Link:
        """The session on which the router last logged on."""
        return self._router.current

    async def close(self) -> None:
        if self._connecting:
            self._connecting.cancel()
        await self.sessions.close("SHUTTING_DOWN: the away exchange is stopping")
        self._cancel_timers()

    # What a test asks for

    def reset(self) -> None:
        """Restore the scenario's quotes and rules, and forget pending answers and past messages. Sessions stay up."""
        self._cancel_timers()
        for each in (self.inbox, self.added_rules, self.held, self._orders):
            each.clear()
        self.rules = list(map(copy, self._scenario.rules))
        self.market.restore(self._scenario.quotes)
        if self.after_reset:
            self.after_reset()

    async def round_trip(self, name: SessionName) -> None:
        """Wait for the session's Logon, and then for the answer to a TestRequest. The caller sets the time limit."""
        if name == "market":
            await self.sessions.round_trip(lambda: self.link)
        elif linkage := self.linkage:
            await self.sessions.round_trip(lambda: linkage)

    def release(self, turn: Turn) -> None:
        self.held.remove(turn)
        ACTIONS[turn.rule.action](turn)

    def last_filled(self, client_id: str | None) -> Order | None:
        """The latest order that has a fill standing, or the one named if it has."""
        orders = reversed(self._orders.values())
        return next((each for each in orders if each.fills and client_id in (None, each.client_id)), None)

    def print_trade(self, trade: Trade) -> None:
        self._after(trade.delay_s, partial(self.market.print_trade, trade))

    def send_order(self, order: LinkageOrder) -> str:
        """Send a linkage order to the router after its delay, and return its ClOrdID."""
        assert self.linkage
        client_id = new_id()
        self._after(order.delay_s, partial(self.linkage.send_order, order, client_id))
        return client_id

    # The sessions' callbacks

    def logged_on(self, session: Session) -> None:
        if session is self.link:
            self._orders.clear()  # a restarted router may number its orders from the start
        while session is self.linkage and self._unsent:
            self.send_order(self._unsent.pop(0))

    def logged_out(self, session: Session) -> None:
        if session is self.link:
            self.market.subscriptions.clear()

    def received(self, session: Session, number: int, text: str) -> None:
        name: SessionName = "market" if session is self.link else "linkage"
        self.inbox.append(Received(self._surroundings.now_ns(), name, text))
        self.received_count += 1
        kind = value_of(text, 35)
        if kind in _COMPLAINTS:
            self._log.warning("router complained", type=kind, text=value_of(text, 58))
        elif session is self.linkage:
            told = {"order": 11, "status": 39, "quantity": 32, "price": 31, "text": 58}
            self._log.info("router answered", type=kind, **{key: value_of(text, tag) for key, tag in told.items()})
        elif kind == "B":
            self._log.info("router's news", text=value_of(text, 58))
        elif kind == "V":
            self._subscribe(text)
        elif kind == "D":
            self._take(Order(text, self._settings.comp_id, session.send, self.link.spelling, self._surroundings))
        else:
            why = f"UNSUPPORTED_MESSAGE: MsgType (35) is {kind}; this exchange takes D and V"
            about = join([(35, "j"), (45, number), (372, kind), (379, business_id(text))])
            session.send(routed(routing_of(text), about + join([(380, _UNSUPPORTED_MESSAGE), (58, why)])))

    def _subscribe(self, text: str) -> None:
        self.market.request(text)
        for trade in [trade for trade in self._unprinted if self.market.listeners(trade.symbol)]:
            self._unprinted.remove(trade)
            self.print_trade(trade)

    def _take(self, order: Order) -> None:
        if first := self._orders.get(order.client_id):
            why = f"DUPLICATE_ORDER: ClOrdID (11) {order.client_id} was used before"
            order.reject_as_repeat_of(first, why)
        elif order.symbol not in self.market.levels:
            why = f"UNKNOWN_SERIES: the scenario has no quote for Symbol (55) {order.symbol}"
            order.reject(why)
        elif flaw := order.flaw():
            order.reject(flaw)
        else:
            self._orders[order.client_id] = order
            if len(self._orders) > self._surroundings.kept:
                self._orders.popitem(last=False)
            self._begin(Turn(order, self._use_rule(order), self.market, self._settings, self.link, self.linkage))

    def _use_rule(self, order: Order) -> Rule:
        for rules in (self.added_rules, self.rules):
            for index, rule in enumerate(rules):
                if rule.covers(order.symbol) and rule.side in (None, order.side) and rule.kind in (None, order.kind):
                    if rule.times == 1:
                        del rules[index]
                    elif rule.times:
                        rule.times -= 1
                    return rule
        return Rule()

    def _begin(self, turn: Turn) -> None:
        order, rule = turn.order, turn.rule
        self._log.info(
            "order",
            order=order.client_id,
            side=order.side,
            quantity=order.quantity,
            symbol=order.symbol,
            price=order.fields.get("44"),
            action=rule.action,
        )
        delay_s = rule.delay_s
        if rule.action == "fill-late":
            order.accept()
            delay_s = delay_s or _LATE_S
        if rule.hold:
            self.held.append(turn)
        else:
            self._after(delay_s, partial(ACTIONS[rule.action], turn))

    def _after(self, delay_s: float, act: Callable[[], None]) -> None:
        def act_late() -> None:
            self._timers.remove(timer)
            act()
            self.sessions.flush()

        if delay_s:
            timer = asyncio.get_running_loop().call_later(delay_s, act_late)
            self._timers.add(timer)
        else:
            act()

    def _cancel_timers(self) -> None:
        while self._timers:
            self._timers.pop().cancel()


@asynccontextmanager
async def open_exchange(scenario: Scenario) -> AsyncIterator[tuple[Exchange, int]]:
    """Listen, and yield the exchange and its port. On leaving, log the router out."""
    with (
        listen(scenario.away.host, scenario.away.port, "--port, or [away] in the scenario") as listener,
        TemporaryDirectory(prefix="hybrid-away-") as store_dir,
    ):
        exchange = Exchange(scenario, Path(store_dir), Surroundings())
        server = await exchange.acceptor.open(listener)
        try:
            yield exchange, listener.getsockname()[1]
        finally:
            server.close()
            await exchange.close()
