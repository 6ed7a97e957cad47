"""The reference client's session layer. It shares no state machine with the venue's, so each checks the other."""

import socket
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Final

from gateway.fix.data_fields import FalseLengthError, sealed
from gateway.fix.framing import Framer, checksum_holds
from gateway.fix.tagvalue import SOH, fields, frame, join, timestamp
from gateway.fix.versions import TRANSPORTS

Message = dict[str, str]  # values by tag; of a tag that a group repeats, the last

_SESSION_KINDS: Final = ("0", "1", "2", "4", "5", "A")
_HEARTBEAT_S: Final = 30
_IDLE_S: Final = 0.5  # Heartbeats are sent early, which FIX allows, so that no case waits long for one
_MESSAGE_BYTES: Final = 4 * 1024 * 1024


class Peer:
    """One FIX session. Bodies are written with | for SOH. `deliver` gets each application message once, in order."""

    def __init__(self, version: str, comp_id: str, exchange: str, deliver: Callable[[Message], None]) -> None:
        self.version = version
        self.socket: socket.socket | None = None
        self.is_logged_on = False
        self.next_in = self.next_out = 1
        self._names = f"49={comp_id}|56={exchange}"
        self._deliver = deliver
        self._kept: dict[int, tuple[str, str]] = {}  # each application message's body and SendingTime, for resends
        self._early: dict[int, Message] = {}  # messages that came after a gap, by MsgSeqNum
        self._is_awaiting_answer = False  # to our own Logon or Logout
        self._sent_s = 0.0

    def attach(self, connection: socket.socket) -> None:
        self.hang_up()
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.socket, self._framer = connection, Framer(_MESSAGE_BYTES, lambda _why: None)

    def hang_up(self) -> None:
        if self.socket:
            self.socket.close()
        self.socket, self.is_logged_on, self._is_awaiting_answer, self._early = None, False, False, {}

    def log_on(self, is_reset: bool, password: str | None = None) -> None:
        if is_reset:
            self.next_in, self.next_out, self._kept = 1, 1, {}
        self._is_awaiting_answer = True
        more = join([(554, password), (1137, TRANSPORTS[self.version].appl_ver_id)])
        self.send(f"35=A|98=0|108={_HEARTBEAT_S}{'|141=Y' * is_reset}", more)

    def log_out(self) -> None:
        self._is_awaiting_answer = True
        self.send("35=5")

    def send(self, body: str, verbatim: str = "") -> None:
        now = timestamp(time.time_ns())
        if body.partition("|")[0][3:] not in _SESSION_KINDS:
            self._kept[self.next_out] = (body, now)
        self.next_out += 1
        self.write(body, f"34={self.next_out - 1}|52={now}", verbatim)

    def write(self, body: str, header: str, verbatim: str = "") -> None:
        kind, _, rest = f"{body}|".partition("|")
        inner = f"{kind}|{self._names}|{header}|{rest}".replace("|", SOH) + verbatim
        self._sent_s = time.monotonic()
        if self.socket:
            with suppress(ConnectionError):  # the next read notices the closed connection
                self.socket.sendall(frame(self.version, inner).encode())

    def keep_alive(self) -> None:
        if self.is_logged_on and time.monotonic() - self._sent_s > _IDLE_S:
            self.send("35=0")

    def read(self) -> None:
        data = b""
        with suppress(ConnectionError):
            data = self.socket.recv(65_536) if self.socket else b""
        if not data:
            self.hang_up()
        for raw in self._framer.split(data):
            if checksum_holds(raw):
                with suppress(FalseLengthError):  # garbled, so ignored
                    self.receive(fields(sealed(raw)))

    def receive(self, message: Message) -> None:
        kind = message["35"]
        if kind == "A":
            self._logged_on(message)
        elif kind == "2":  # answered whatever its number, or two gaps would wait for each other
            self._resend(int(message["7"]), int(message["16"]))
        elif kind == "5":
            if not self._is_awaiting_answer:
                self.send("35=5")
            self.next_in += int(message["34"]) == self.next_in
            self.hang_up()
            return
        number = int(message["34"])
        if number > self.next_in and not self._early:
            self.send(f"35=2|7={self.next_in}|16=0")
        self._early[number] = message
        while ready := self._early.pop(self.next_in, None):
            self.next_in = int(ready["36"]) if ready["35"] == "4" else self.next_in + 1
            self._act_on(ready)
        for stale in [self._early.pop(each) for each in sorted(self._early) if each < self.next_in]:
            if stale["35"] == "1":  # a gap fill has passed over it
                self._act_on(stale)

    def _logged_on(self, logon: Message) -> None:
        if not self._is_awaiting_answer:  # the venue dials an away market
            self.log_on(is_reset=logon["34"] == "1")
        self.is_logged_on, self._is_awaiting_answer = True, False

    def _act_on(self, message: Message) -> None:
        if message["35"] == "1":
            self.send(f"35=0|112={message['112']}")
        elif message["35"] not in _SESSION_KINDS:
            self._deliver(message)

    def _resend(self, first: int, last: int) -> None:
        end, now = min(last or self.next_out, self.next_out - 1) + 1, timestamp(time.time_ns())
        for number in [*(each for each in self._kept if first <= each < end), end]:
            if first < number:
                self.write(f"35=4|123=Y|36={number}", f"34={first}|43=Y|52={now}|122={now}")
            if number < end:
                body, sent = self._kept[number]
                self.write(body, f"34={number}|43=Y|52={now}|122={sent}")
            first = number + 1
