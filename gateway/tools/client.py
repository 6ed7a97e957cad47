"""A FIX client on a QuickFIX session, for the tools that are only the exchange's peers."""

import asyncio
import secrets
import time
from collections.abc import Callable, Iterable
from itertools import count
from pathlib import Path
from typing import Final, Literal, NamedTuple, Self

from gateway.fix.connection import Connection
from gateway.fix.session import Session, SessionSpec
from gateway.fix.sessions import Sessions
from gateway.fix.tagvalue import fields, join, timestamp, value_of
from gateway.fix.versions import Version
from matching.prices import dollars
from matching.series import Series

Message = dict[str, str]  # values by tag; of a tag that a group repeats, the last
Side = Literal["buy", "sell"]
TimeInForce = Literal["day", "ioc", "fok"]

SIDE_CODES: Final[dict[Side, str]] = {"buy": "1", "sell": "2"}

_TIME_IN_FORCE_CODES: Final[dict[TimeInForce, str]] = {"day": "0", "ioc": "3", "fok": "4"}
_ENTRIES_PER_MESSAGE: Final = 100
_PATIENCE_S: Final = 30


class NoAnswerError(Exception):
    """The exchange hung up or stayed silent."""


class Quote(NamedTuple):
    series: Series
    bid_cents: int
    offer_cents: int
    size: int  # of each side


class Order(NamedTuple):
    client_id: str
    symbol: str
    side: Side
    quantity: int


class Client:
    """One FIX session. Use it with `async with`, which logs out at the end. Sequence numbers restart at each Logon."""

    def __init__(self, comp_id: str, version: Version, exchange: str, store_dir: Path) -> None:
        self.comp_id = comp_id
        self.orders: list[Order] = []
        self.messages: list[Message] = []  # application messages and Rejects, as they came
        self.on_message: Callable[[Message], None] = self.messages.append  # a client that runs for days replaces it
        self._id_prefix = secrets.token_hex(4)  # the exchange remembers the ClOrdIDs of a session's earlier clients
        self._numbers = count(1)
        self._awaited_barriers: set[str] = set()
        self._changed = asyncio.Event()
        self._connection: Connection | None = None
        self._sessions = Sessions(self)
        self._session = self._sessions.add(
            SessionSpec(f"client/{comp_id}", version, comp_id, exchange, store_dir, initiator=True, reset_on_logon=True)
        )

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_error: object) -> None:
        await self._sessions.close("")

    @property
    def is_logged_on(self) -> bool:
        return self._session.is_logged_on

    async def log_on(self, host: str, port: int) -> None:
        _, self._connection = await asyncio.get_running_loop().create_connection(
            lambda: _WatchedConnection(self._sessions, self._session, self._heard), host, port
        )
        await self.until(lambda: self.is_logged_on, "a Logon")

    # Sending

    def send(self, kind: str, items: Iterable[tuple[int, object]]) -> None:
        self._session.send(join([(35, kind), *items]))
        self._sessions.flush()

    def order(
        self,
        side: Side,
        quantity: int,
        symbol: str,
        price_cents: int | None,
        time_in_force: TimeInForce = "day",
        responds_to: str | None = None,
    ) -> Order:
        """A limit order, or without a price a market order. `responds_to` is the QuoteID of a HAL exposure."""
        order = Order(self._next_id(), symbol, side, quantity)
        self.orders.append(order)
        price = [(40, "1")] if price_cents is None else [(40, "2"), (44, dollars(price_cents))]
        handling = [(59, _TIME_IN_FORCE_CODES[time_in_force]), (117, responds_to)]
        self.send("D", [(11, order.client_id), (21, 1), *_terms(order), *price, *handling])
        return order

    def cancel(self, order: Order) -> None:
        self.send("F", [(11, self._next_id()), (41, order.client_id), *_terms(order)])

    def replace(self, order: Order, quantity: int, price_cents: int) -> Order:
        """Replace `order` with a day limit order. `quantity` is the new total, filled contracts included."""
        new = order._replace(client_id=self._next_id(), quantity=quantity)
        price = [(40, "2"), (44, dollars(price_cents))]
        self.send("G", [(11, new.client_id), (41, order.client_id), (21, 1), *_terms(new), *price])
        return new

    def mass_quote(self, quotes: Iterable[Quote]) -> int:
        """Send the quotes in as many MassQuotes as they need, and return how many. An entry's id is its symbol."""
        by_root: dict[str, list[Quote]] = {}
        for quote in quotes:
            by_root.setdefault(quote.series.root, []).append(quote)
        batches = [
            (root, each[start : start + _ENTRIES_PER_MESSAGE])
            for root, each in by_root.items()
            for start in range(0, len(each), _ENTRIES_PER_MESSAGE)
        ]
        for root, batch in batches:
            items: list[tuple[int, object]] = [(117, self._next_id()), (296, 1), (302, 1), (311, root)]
            items += [(304, len(batch)), (295, len(batch))]
            for series, bid_cents, offer_cents, size in batch:
                items += [(299, series.symbol), (55, series.symbol)]
                items += [(132, dollars(bid_cents)), (133, dollars(offer_cents)), (134, size), (135, size)]
            self.send("i", items)
        return len(batches)

    # Waiting

    async def barrier(self) -> None:
        """Return once everything that the exchange owes this session so far has come."""
        request_id = self._next_id()
        self._awaited_barriers.add(request_id)
        self.send("1", [(112, request_id)])
        await self.until(lambda: request_id not in self._awaited_barriers, "the answer to a TestRequest")

    async def until(self, is_done: Callable[[], object], what: str) -> None:
        try:
            async with asyncio.timeout(_PATIENCE_S):
                while not is_done():
                    if self._connection is None or self._connection.ended.is_set():
                        raise NoAnswerError(f"{self.comp_id} was disconnected while it waited for {what}")
                    self._changed.clear()
                    await self._changed.wait()
        except TimeoutError:
            raise NoAnswerError(f"{self.comp_id} waited {_PATIENCE_S} s for {what}") from None

    def reports(self, order: Order) -> list[Message]:
        """The order's ExecutionReports so far."""
        return [
            each for each in self.messages if each["35"] == "8" and order.client_id in (each.get("11"), each.get("41"))
        ]

    # The session's callbacks

    def logged_on(self, session: Session) -> None:
        self._changed.set()

    def logged_out(self, session: Session) -> None:
        self._changed.set()

    def received(self, session: Session, number: int, text: str) -> None:
        self.on_message(fields(text))

    def _heard(self, text: str) -> None:
        if value_of(text, 35) == "0":
            self._awaited_barriers.discard(value_of(text, 112) or "")
        self._changed.set()

    def _next_id(self) -> str:
        return f"{self._id_prefix}-{next(self._numbers)}"


class _WatchedConnection(Connection):
    """Tells the client of every message and of a disconnection. A session hides Heartbeats and refused Logons."""

    def __init__(self, sessions: Sessions, session: Session, heard: Callable[[str], None]) -> None:
        super().__init__(sessions, session)
        self._heard = heard

    def deliver(self, raw: str, now: object) -> None:
        super().deliver(raw, now)
        self._heard(raw)

    def connection_lost(self, exc: Exception | None) -> None:
        super().connection_lost(exc)
        self._heard("")


def _terms(order: Order) -> list[tuple[int, object]]:
    return [(55, order.symbol), (54, SIDE_CODES[order.side]), (38, order.quantity), (60, timestamp(time.time_ns()))]
