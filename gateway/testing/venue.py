"""The venue and the stub away exchange, as a test sees them."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any, NamedTuple
from urllib.parse import quote

from gateway.config.amendments import pattern_for
from gateway.config.schema import Config, SessionConfig
from gateway.fix.versions import TRANSPORTS
from gateway.testing.child import HOST, Listener, VenueError
from gateway.testing.trader import ClientThread, Message, Trader, by_tag


class Book(NamedTuple):
    state: str
    bids: list[tuple[int, str]]  # size and price, best first
    offers: list[tuple[int, str]]


class _Exchange:
    def __init__(self, comp_id: str, listener: Listener, wait: Callable[[], None]) -> None:
        """`wait` is called around each request, so that what is under way ends first."""
        self.comp_id = comp_id
        self.host = HOST
        self.fix_port = listener.fix_port
        self.http_port = listener.http_port
        self._listener = listener
        self._wait = wait

    def get(self, path: str) -> Any:
        """The answer of any HTTP route."""
        self._wait()
        return self._listener.request("GET", path)

    def post(self, path: str, /, **body: Any) -> Any:
        """Post to any HTTP route, and wait for all that follows from it."""
        self._wait()
        answer = self._listener.request("POST", path, body)
        self._wait()
        return answer


class Away(_Exchange):
    """A stub away exchange."""

    def __init__(self, comp_id: str, router: str, listener: Listener, wait: Callable[[], None]) -> None:
        super().__init__(comp_id, listener, wait)
        self.router = router

    def sync(self) -> None:
        """Wait until the router has logged on, read all that the stub has sent, and been heard in reply."""
        self.post("/api/sync")

    def quote(
        self, symbol: str, bid: str | Decimal | None = None, offer: str | Decimal | None = None, size: int = 10
    ) -> None:
        """Replace both sides of the stub's quote in a series."""
        self.post("/api/quotes", symbol=symbol, bid=bid, offer=offer, bid_size=size, offer_size=size)

    def rule(self, action: str = "fill", **keys: Any) -> None:
        """Add a rule for how the stub answers orders, with the keys of a scenario's [[rule]]."""
        self.post("/api/rules", action=action, **keys)

    def release(self) -> None:
        """Send the answers that rules have held."""
        self.post("/api/release")

    def received(self, msg_type: str | None = None) -> list[Message]:
        """The application messages and Rejects that the stub has received from its router, oldest first."""
        return [by_tag(each["fields"]) for each in self.get("/api/received") if msg_type in (None, each["type"])]


class Venue(_Exchange):
    """A running exchange. Each call returns once all that it caused has happened, so a test need never sleep."""

    def __init__(self, config: Config, listener: Listener, thread: ClientThread, aways: list[Away]) -> None:
        super().__init__(config.exchange.comp_id, listener, thread.sync)
        self.aways = {each.comp_id: each for each in aways}
        self.away = aways[0]
        self._thread = thread
        self.sessions: dict[str, str] = {
            each.comp_id: TRANSPORTS[each.fix].begin_string for each in config.named_sessions
        }
        self._config = config

    def log_on(self, comp_id: str) -> Trader:
        """Connect as one of `sessions`, one added since, or a CompID that fits a pattern."""
        session = next((each for each in self._config.named_sessions if each.comp_id == comp_id), None)
        if session is None and (added := [it for it in self.get("/api/sessions") if it["comp_id"] == comp_id]):
            session = SessionConfig(comp_id, added[0]["fix"]) if added[0]["role"] != "away" else None
        session = session or pattern_for(comp_id, self._config.sessions)
        if session is None:
            raise VenueError(f"there is no session {comp_id!r}. There are: {', '.join(self.sessions)}.")
        if session.password is not None:
            raise VenueError(f"{comp_id} has a password, which log_on cannot send. Keep it for your own engine.")
        return self._thread.log_on(comp_id, session.stated_fix or "4.2", self.comp_id, self.fix_port)

    def book(self, symbol: str) -> Book:
        """A series' displayed orders and quotes."""
        depth = self.get(f"/api/book/{quote(symbol, safe='')}")
        bids, offers = ([(each["size"], each["price"]) for each in depth[side]] for side in ("bids", "offers"))
        return Book(depth["state"], bids, offers)

    def reset(self) -> None:
        """Cancel every order and quote, free every ClOrdID, and undo halts and kill switches. Sessions stay on."""
        self.post("/api/reset")

    def advance(self, seconds: float) -> None:
        """Move the clock that rule timers run on."""
        self.post("/api/clock", advance=seconds)
