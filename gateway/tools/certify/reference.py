"""The reference client. It learns which case is running over HTTP, and everything else over FIX."""

import secrets
import select
import socket
import time
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from typing import Final

from gateway.fix.tagvalue import timestamp
from gateway.support.errors import UserError
from gateway.tools.certify.peer import Message, Peer
from gateway.tools.certify.remote import Json, Remote

_POLL_S: Final = 0.02
_PATIENCE_S: Final = 45  # longer than any wait of the certifier's
_ROTATION_S: Final = 5


class _CaseOver(Exception):
    """The verdict came while we were still waiting for something."""


class Reference:
    def __init__(
        self,
        remote: Remote,
        run: Json,
        fix_port: int,
        away_port: int,
        password: str | None = None,
        kind: type[Peer] = Peer,
    ) -> None:
        self.symbols: dict[str, str] = run["symbols"]
        self.session = kind(run["fix"], run["session"], run["exchange"], self._received)
        self.away = kind("4.2", run["session"], run["exchange"], self._received)
        self.fills: dict[str, tuple[int, str]] = {}  # size, which is negative for a sale, and price, by ExecID
        self.leaves: dict[str, int] = {}  # by OrderID, for the orders that this case has acknowledged
        self._exec_ids: set[str] = set()
        self.is_reset_at_logon: bool = run["reset_on_logon"]
        self._remote = remote
        self._ports = fix_port, away_port
        self._password = password
        self._listener: socket.socket | None = None
        self._inbox: list[Message] = []
        self._ids = (f"{prefix}-{number}" for prefix in [secrets.token_hex(4)] for number in count(1))
        self._turn: tuple[int, int] | None = None

    def play(self, run: Json, script: Callable[["Reference"], object]) -> None:
        """Do the current case, and return once it has its verdict."""
        self._turn, self._inbox, self.fills = _turn(run), [], {}
        self.leaves, self._exec_ids = {}, set()
        with suppress(_CaseOver):
            script(self)
            self.until(lambda: False, "a verdict")

    def close(self) -> None:
        if self.session.is_logged_on:
            self.session.log_out()
            deadline_s = time.monotonic() + 1
            while self.session.socket and time.monotonic() < deadline_s:
                self._pump()
        self.session.hang_up()
        self.away.hang_up()
        if self._listener:
            self._listener.close()

    # Connections

    def connect(self, is_reset: bool = True) -> None:
        if self.session.is_logged_on:
            return
        address = (self._remote.host, self._ports[0])
        try:
            self.session.attach(socket.create_connection(address, _PATIENCE_S))
        except OSError as error:
            raise UserError(f"cannot connect to FIX at {address[0]}:{address[1]} ({error}). Give --fix-port.") from None
        self.session.log_on(is_reset or self.is_reset_at_logon, self._password)
        while self.session.socket and not self.session.is_logged_on:
            self.session.read()
        if not self.session.is_logged_on:
            if self._turn and _turn(self._remote.run()) != self._turn:  # the Logon itself failed the case
                raise _CaseOver
            raise UserError(
                "the Logon was refused, and the venue's log says why. Is the session in use, or is "
                "--password-env needed?"
            )

    def be_dialled(self) -> None:
        if not self._listener:
            try:
                self._listener = socket.create_server(("127.0.0.1", self._ports[1]))
            except OSError as error:
                why = f"cannot listen on port {self._ports[1]} ({error.strerror})"
                raise UserError(f"{why}. Give the [[away]] table's port as --away-port.") from None
        self.until(lambda: self.away.is_logged_on, f"the venue to dial port {self._ports[1]} (--away-port)")

    def let_rotation_end(self) -> None:
        if self._remote.call("/api/clock")["clock"] == "manual":
            self._remote.call("/api/clock", {"advance": _ROTATION_S})

    # Messages

    def new_id(self) -> str:
        return next(self._ids)

    def send(self, body: str) -> None:
        """Send a body, with `{call}` and the like replaced by the run's symbols, and `{now}` by the time."""
        self.connect()
        self.session.send(body.format(now=timestamp(time.time_ns()), **self.symbols))

    def expect(self, tag: int, start: str = "") -> Message:
        """Wait for the next message whose `tag` has a value that begins with `start`. Drop those before it."""
        found: list[Message] = []

        def is_found() -> bool:
            while self._inbox and not found:
                message = self._inbox.pop(0)
                if str(tag) in message and message[str(tag)].startswith(start):
                    found.append(message)
            return bool(found)

        self.until(is_found, f"a message with {tag}={start}")
        return found[0]

    def expect_fill(self) -> Message:
        """Wait for the next report that has a LastShares (32) above 0."""
        while (report := self.expect(32))["32"] == "0":
            pass
        return report

    def until(self, is_done: Callable[[], object], what: str) -> None:
        deadline_s = time.monotonic() + _PATIENCE_S
        while not is_done():
            if not self._pump() and _turn(self._remote.run()) != self._turn:
                raise _CaseOver
            if time.monotonic() > deadline_s:
                raise UserError(f"the reference client waited {_PATIENCE_S} s for {what}.")

    def _pump(self) -> bool:
        """Poll the sockets once, and send any Heartbeat that is due. Return whether anything arrived."""
        peers = {peer.socket: peer for peer in (self.session, self.away) if peer.socket}
        ready, _, _ = select.select([*peers, *filter(None, [self._listener])], [], [], _POLL_S)
        for each in ready:
            if each is self._listener:
                self.away.attach(each.accept()[0])
            else:
                peers[each].read()
        for peer in peers.values():
            peer.keep_alive()
        return bool(ready)

    def _received(self, message: Message) -> None:
        if message.get("97") == "Y" and message.get("17") in self._exec_ids:
            return
        self._inbox.append(message)
        if message["35"] == "8":
            self._exec_ids.add(message["17"])
            if message["150"] == "0" or message["37"] in self.leaves:
                self.leaves[message["37"]] = int(message["151"])
            self.fills.pop(message.get("19", ""), None)
            if message.get("32", "0") != "0" and message["150"] != "H" and message.get("20") != "1":
                self.fills[message["17"]] = (int(message["32"]) * (1 if message["54"] == "1" else -1), message["31"])


def _turn(run: Json) -> tuple[int, int] | None:
    return None if run["current"] is None else (run["current"], run["cases"][run["current"]]["attempts"])
