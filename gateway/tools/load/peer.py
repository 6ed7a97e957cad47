"""One session under load: it sends what is due, and matches each answer to the time when its request was due."""

import asyncio
import os
import re
import secrets
import time
from collections import deque
from collections.abc import Callable
from pathlib import Path
from typing import Any, Final

from gateway.fix.connection import Connection
from gateway.fix.session import Session, SessionSpec
from gateway.fix.sessions import Sessions
from gateway.fix.tagvalue import SOH, value_of
from gateway.support.errors import UserError
from gateway.tools.load.results import Tally
from gateway.tools.load.target import Endpoint, Login
from gateway.tools.load.traffic import Request

_ID_TAGS: Final = {"i": 117, "D": 11}
_MESSAGES_BETWEEN_READS: Final = 16  # at most, so that answers are not timed late
_LOGON_POLL_S: Final = 0.005
_CODE: Final = re.compile(r"[A-Z][A-Z0-9_]{1,39}(?=:)")
_ENTRY_REJECT: Final = re.compile(r"\x01368=([^\x01]*)")


class _QuickSession(Session):
    password: str | None = None
    farewell = ""  # the text of the venue's Logout
    echoed = ""  # the TestReqID of its last Heartbeat

    def send_unparsed(self, kind: str, id_prefix: str, rest: str) -> str:
        """Send a request and return its MsgSeqNum. Its QuoteID or ClOrdID ends in that, so any answer identifies it."""
        number = str(self.numbers[1])
        self.send(f"35={kind}{SOH}{_ID_TAGS[kind]}={id_prefix}{number}{SOH}{rest}", is_in_order=True)
        return number

    def toAdmin(self, message: Any, _id: Any) -> None:
        if message.getHeader().getField(35) == "A" and self.password:
            message.setField(554, self.password)
        super().toAdmin(message, _id)

    def fromAdmin(self, message: Any, _id: Any) -> None:
        if message.getHeader().getField(35) == "5" and message.isSetField(58):
            self.farewell = message.getField(58)
        if message.getHeader().getField(35) == "0" and message.isSetField(112):
            self.echoed = message.getField(112)
        super().fromAdmin(message, _id)


class _OneSession(Sessions):
    def add(self, spec: SessionSpec) -> _QuickSession:
        session = self.by_name[spec.name] = _QuickSession(spec, self._application, self._touched.add)
        return session


class Peer:
    def __init__(self, endpoint: Endpoint, login: Login, store_dir: Path) -> None:
        self.name = f"{login.comp_id}@{endpoint.unit}" if endpoint.unit else login.comp_id
        self.tally = Tally(0)
        self.unsent: deque[tuple[int, Request]] = deque()  # each with the time when it was due
        self.on_market_data: Callable[[str], None] = lambda _: None
        self._last_data_s = 0.0  # when market data last came
        self._endpoint = endpoint
        self._awaited: dict[str, tuple[int, int]] = {}  # the time due and the entries, by MsgSeqNum
        self._id_prefix = f"{secrets.token_hex(4)}-"  # a venue remembers the ClOrdIDs of earlier runs
        self._sessions = _OneSession(self)
        spec = SessionSpec(
            login.comp_id,
            login.version,
            login.comp_id,
            endpoint.comp_id,
            store_dir,
            initiator=True,
            reset_on_logon=True,
        )
        self._session = self._sessions.add(spec)
        self._session.password = login.password

    async def log_on(self, timeout_s: float) -> None:
        endpoint, loop = self._endpoint, asyncio.get_running_loop()
        try:
            async with asyncio.timeout(timeout_s):
                _, self._connection = await loop.create_connection(
                    lambda: Connection(self._sessions, self._session), endpoint.host, endpoint.port
                )
        except (OSError, UnicodeError) as error:
            number = getattr(error, "errno", None) or 0
            cause = os.strerror(number) if number > 0 else str(error) or f"no answer in {timeout_s:g} s"
            raise UserError(
                f"cannot connect to {endpoint.address}: {cause}. Start the venue (`hybrid serve`), "
                "or check --host and --port."
            ) from None
        deadline_s = loop.time() + timeout_s
        while not self._session.is_logged_on:
            if self._connection.is_ending or loop.time() > deadline_s:
                how = "refused" if self._connection.is_ending else f"gave no answer in {timeout_s:g} s to"
                raise UserError(
                    f"{endpoint.address} {how} the Logon of {self.name} to {endpoint.comp_id} on "
                    f"FIX {self._session.spec.version}{self._last_words()}. Check the CompIDs, the version and the "
                    "password, and that the session is not logged on already."
                )
            await asyncio.sleep(_LOGON_POLL_S)

    def ask(self, body: str) -> None:
        """Send a request that is no part of the load."""
        if self._session.is_logged_on:
            self._session.send(body, is_in_order=True)
            self._sessions.flush()

    async def catch_up(self, first_answer_s: float, timeout_s: float) -> None:
        """Wait for the answers to what was asked: until the venue answers a TestRequest, or falls silent."""
        asked_s, request_id = time.monotonic(), secrets.token_hex(4)
        self.ask(f"35=1{SOH}112={request_id}{SOH}")
        while self._session.is_logged_on and self._session.echoed != request_id:
            if time.monotonic() - asked_s > (timeout_s if self._last_data_s > asked_s else first_answer_s):
                return
            await asyncio.sleep(_LOGON_POLL_S)

    async def close(self) -> None:
        await self._sessions.close("")

    @property
    def failure(self) -> str | None:
        if self._session.is_logged_on:
            return None
        return f"{self._endpoint.address} disconnected {self.name} during the run{self._last_words()}"

    @property
    def can_send(self) -> bool:
        """Whether something is due, and the venue is reading."""
        return bool(self.unsent) and self._connection.is_keeping_up()

    def send_some(self) -> None:
        for _ in range(min(len(self.unsent), _MESSAGES_BETWEEN_READS)):
            due_ns, request = self.unsent.popleft()
            number = self._session.send_unparsed(request.kind, self._id_prefix, request.rest)
            self._awaited[number] = due_ns, request.entries
        self._sessions.flush()

    def give_up(self, now_ns: int) -> None:
        """Record each unanswered request's wait so far as its latency. Leaving them out would flatter the venue."""
        for due_ns, entries in (*self._awaited.values(), *((due_ns, each.entries) for due_ns, each in self.unsent)):
            self.tally.waited(entries > 0, now_ns - due_ns, due_ns)
        self._awaited.clear()
        self.unsent.clear()

    # The session's callbacks

    def logged_on(self, session: Session) -> None:
        pass

    def logged_out(self, session: Session) -> None:
        pass

    def received(self, session: Session, number: int, text: str) -> None:
        match value_of(text, 35):
            case "b":
                self._acknowledged(text)
            case "8":
                self._reported(text)
            case "W" | "X":
                self._last_data_s = time.monotonic()
                self.on_market_data(text)
            case "3" | "j" if value_of(text, 372) != "V":
                entries = self._answered(value_of(text, 45) or self._number_in(text, 379))
                self.tally.rejects[_reason(text, 373, 380)] += entries or 1

    def _acknowledged(self, text: str) -> None:
        tally, status = self.tally, value_of(text, 297)
        entries = self._answered(self._number_in(text, 117))
        if entries is None:
            code = _reason(text)
            tally.locks += code == "QUOTE_LOCKED" or status == "12"
            tally.risk_trips += code == "QRM_TRIPPED" or status == "3"
        elif status == "5":
            tally.rejects[_reason(text, 300)] += entries
        else:
            rejected = _ENTRY_REJECT.findall(text)
            tally.accepted_entries += entries - len(rejected)
            for value in rejected:  # the text explains only the first
                tally.rejects[_reason(text, 368) if value == rejected[0] else _printable(f"368={value}")] += 1

    def _reported(self, text: str) -> None:
        number, event = self._number_in(text, 11), value_of(text, 150)
        if number:  # an order of ours, and not a quote's side of the same trade
            self._answered(number)
            self.tally.fills += event in ("1", "2", "F")
            if event == "8":
                self.tally.rejects[_reason(text, 103)] += 1

    def _answered(self, number: str) -> int | None:
        """Record the first answer to a request, and return its number of entries. Return None for any other answer."""
        if number not in self._awaited:
            return None
        due_ns, entries = self._awaited.pop(number)
        now_ns = self.tally.last_answer_ns = time.monotonic_ns()
        self.tally.answered += 1
        self.tally.waited(entries > 0, now_ns - due_ns, due_ns)
        return entries

    def _number_in(self, text: str, tag: int) -> str:
        return (value_of(text, tag) or "").partition(self._id_prefix)[2]

    def _last_words(self) -> str:
        words = self._session.farewell
        return f' ("{_printable(words, 200)}")' if words else ""


def _reason(text: str, *tags: int) -> str:
    """The code that begins Text (58); from a venue that has no codes, the reason's tag, or else the text."""
    words = value_of(text, 58) or ""
    if code := _CODE.match(words):
        return code[0]
    tagged = (f"{tag}={value}" for tag in tags if (value := value_of(text, tag)))
    return _printable(next(tagged, words or "no reason given"))


def _printable(text: str, length: int = 60) -> str:
    return "".join(each if each.isprintable() else "?" for each in text[:length])
