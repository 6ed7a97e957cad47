"""A synchronous wrapper round `gateway.tools.client`, for tests that use no asyncio."""

import asyncio
import signal
import threading
from collections.abc import Callable, Coroutine, Mapping
from contextlib import suppress
from decimal import Decimal, InvalidOperation
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from gateway.testing.child import HOST, Listener, VenueError
from matching.series import parse_osi

if TYPE_CHECKING:  # it loads QuickFIX, which a test with its own engine does not want
    from gateway.fix.versions import Version
    from gateway.tools import client

T = TypeVar("T")
Message = dict[int, str]  # values by tag; of a tag that a group repeats, the last
Price = str | Decimal


class Fill(NamedTuple):
    quantity: int
    price: str
    market: str


class Order:
    """An order that was sent. After a replace, the same object stands for the new order."""

    def __init__(self, trader: "Trader", sent: "client.Order") -> None:
        self._trader = trader
        self._current = sent
        self._ids = {sent.client_id}

    @property
    def reports(self) -> list[Message]:
        """Its ExecutionReports and OrderCancelRejects, oldest first."""
        return [each for each in self._trader.received() if self._ids & {each.get(11), each.get(41)}]

    @property
    def fills(self) -> list[Fill]:
        """Its trades, less any that were busted."""
        reports = self.reports
        busted = {each.get(19) for each in reports}
        fills = [each for each in reports if int(each.get(32, 0)) and 19 not in each and each[17] not in busted]
        return [Fill(int(each[32]), each[31], each[30]) for each in fills]

    def cancel(self) -> None:
        self._trader._do(lambda peer: peer.cancel(self._current))

    def replace(self, quantity: int, price: Price) -> None:
        """`quantity` is the new total, filled contracts included."""
        price_cents = _cents(price)
        new = self._trader._do(lambda peer: peer.replace(self._current, quantity, price_cents))
        self._ids.add(new.client_id)
        if not any(each[35] == "9" and each[11] == new.client_id for each in self.reports):
            self._current = new


class Trader:
    """A FIX session that is logged on. What the venue rejects is a message to read, not an exception."""

    def __init__(self, thread: "ClientThread", peer: "client.Client") -> None:
        self._thread = thread
        self._client = peer

    def buy(
        self, symbol: str, quantity: int, price: Price | None = None, time_in_force: "client.TimeInForce" = "day"
    ) -> Order:
        """A limit order, or without a price a market order."""
        return self._order("buy", symbol, quantity, price, time_in_force)

    def sell(
        self, symbol: str, quantity: int, price: Price | None = None, time_in_force: "client.TimeInForce" = "day"
    ) -> Order:
        """A limit order, or without a price a market order."""
        return self._order("sell", symbol, quantity, price, time_in_force)

    def quote(self, symbol: str, bid: Price, offer: Price, size: int = 10) -> None:
        """A MassQuote with one entry."""
        from gateway.tools.client import Quote

        if (series := parse_osi(symbol)) is None:
            raise VenueError(f'{symbol!r} is no series. Write an OSI symbol, as "XYZ270115C00050000".')
        entry = Quote(series, _cents(bid), _cents(offer), size)
        self._do(lambda peer: peer.mass_quote([entry]))

    def send(self, msg_type: str, *fields: tuple[int, object]) -> None:
        """Any other message. The session adds the header."""
        self._do(lambda peer: peer.send(msg_type, fields))

    def received(self, msg_type: str | None = None) -> list[Message]:
        """Its application messages and Rejects, oldest first."""
        self._thread.sync()
        return [by_tag(each) for each in self._client.messages if msg_type in (None, each["35"])]

    def log_out(self) -> None:
        self._thread.log_out(self._client)

    def _order(
        self, side: "client.Side", symbol: str, quantity: int, price: Price | None, time_in_force: "client.TimeInForce"
    ) -> Order:
        if time_in_force not in ("day", "ioc", "fok"):
            raise VenueError(f'time_in_force {time_in_force!r} is not "day", "ioc" or "fok". Use send for the others.')
        price_cents = None if price is None else _cents(price)
        return Order(self, self._do(lambda peer: peer.order(side, quantity, symbol, price_cents, time_in_force)))

    def _do(self, send: Callable[["client.Client"], T]) -> T:
        async def do() -> T:
            if not self._client.is_logged_on:
                raise VenueError(f"{self._client.comp_id} is not logged on")
            result = send(self._client)
            await self._client.barrier()
            return result

        result = self._thread.run(do())
        self._thread.sync()
        return result


class ClientThread:
    """The thread that runs one venue's traders, so that they send heartbeats whatever the test is doing."""

    def __init__(self, store_dir: Path, stub: Listener) -> None:
        self._store_dir = store_dir
        self._stub = stub
        self._clients: dict[str, client.Client] = {}
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self._loop.run_forever, name="hybrid traders", daemon=True)
        self._thread.start()

    def log_on(self, comp_id: str, version: "Version", exchange: str, port: int) -> Trader:
        if comp_id in self._clients:
            raise VenueError(f"{comp_id} is logged on already. Keep the Trader that log_on returned, or log it out.")
        _load_quickfix()
        from gateway.tools.client import Client

        async def connect() -> Client:
            peer = Client(comp_id, version, exchange, self._store_dir)
            try:
                await peer.log_on(HOST, port)
            except BaseException:
                await peer.__aexit__()
                raise
            return peer

        self._clients[comp_id] = self.run(connect())
        return Trader(self, self._clients[comp_id])

    def log_out(self, peer: "client.Client") -> None:
        if self._clients.get(peer.comp_id) is peer:
            self.run(self._clients.pop(peer.comp_id).__aexit__())

    def sync(self) -> None:
        """Wait until the venue and the stubs have answered each other, and each trader has all that it is owed."""
        self._stub.request("POST", "/api/sync")  # any one stub waits for all of them
        for peer in self._clients.values():
            if peer.is_logged_on:
                self.run(peer.barrier())

    def run(self, work: Coroutine[Any, Any, T]) -> T:
        from gateway.tools.client import NoAnswerError

        try:
            return asyncio.run_coroutine_threadsafe(work, self._loop).result()
        except (NoAnswerError, OSError) as error:
            raise VenueError(f"{error}. The venue's log says why.") from None

    def close(self) -> None:
        try:
            for peer in list(self._clients.values()):
                self.log_out(peer)
        finally:
            self._loop.call_soon_threadsafe(self._loop.stop)
            self._thread.join()
            self._loop.close()


def by_tag(message: Mapping[str, str]) -> Message:
    return {int(tag): value for tag, value in message.items()}


def _cents(price: Price) -> int:
    with suppress(InvalidOperation):
        cents = Decimal(str(price)) * 100
        if cents.is_finite() and cents == int(cents):
            return int(cents)
    raise VenueError(f'price {price!r} is not whole cents, such as "1.20". Use send for a malformed message.')


def _load_quickfix() -> None:
    """Import QuickFIX and restore the SIGINT handler that it resets, or Ctrl-C would kill pytest with no report."""
    on_interrupt = signal.getsignal(signal.SIGINT)
    import_module("quickfix")
    if on_interrupt is not None and threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGINT, on_interrupt)
