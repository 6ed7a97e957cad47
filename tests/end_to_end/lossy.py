"""A FIX client on a bad line. It keeps the session rules itself, from the specification, with no FIX engine."""

import select
import socket
from collections import Counter
from contextlib import suppress

from tests.end_to_end.peers import Peer, now

GAP_FILLED = set("01245A")
_LOGON = "35=A|98=0|108=300"
_PATIENCE = 3  # turns without an answer, before it asks again; after four times as many it reconnects


class LossyClient(Peer):
    """`delivered` is what its application is given. That does not look for duplicates, so any that get through show."""

    def __init__(self, comp_id, fix, port, random, loss):
        super().__init__(comp_id, fix)
        self.port, self.random, self.loss = port, random, loss
        self.delivered, self.census = [], Counter()
        self.sent = {}  # by MsgSeqNum: the text, and when it was first sent
        self.expected = 1
        self.is_logged_on = False
        self.last_test_id = None
        self._idle_turns = 0

    # The line

    def _fate(self, direction, kind):
        is_spoiled = self.random.random() < self.loss
        fate = self.random.choice(["drop", "garble", "repeat", "resend"]) if is_spoiled else "pass"
        self.census[direction, kind, fate] += 1
        return fate

    def _transmit(self, text):
        data = self.encode(text)
        match self._fate("out", text[3]):
            case "drop":
                return
            case "garble":
                at = self.random.randrange(len(data))
                data = data[:at] + bytes([data[at] ^ self.random.choice([1, 2, 4, 0x80])]) + data[at + 1 :]
            case "repeat":
                data += data
            case "resend":
                data += self.encode(text if "|43=Y" in text else f"{text}|43=Y|122={now()}")
        if self.socket:
            with suppress(ConnectionError):
                self.socket.sendall(data)

    def _arrivals(self):
        while self.socket and select.select([self.socket], [], [], 0)[0]:
            try:
                data = self.socket.recv(1 << 16)
            except ConnectionError:
                data = b""
            if not data:
                self.hang_up()
                return
            self._parser.append_buffer(data)
            while self.socket and (raw := self._parser.get_message()):
                message = {int(tag): value.decode() for tag, value in raw.pairs}
                fate = self._fate("in", message[35])
                if fate not in ("drop", "garble"):  # a garbled message is ignored
                    yield message
                if fate in ("repeat", "resend") and self.socket:
                    yield message | {43: "Y"}

    def hang_up(self):
        self.drop()
        self.socket, self.is_logged_on = None, False

    # The session

    def say(self, text):
        """While the session is down, a message only takes its number, and goes by resend."""
        self.number += 1
        self.sent[self.number] = (text, now())
        if self.is_logged_on or text == _LOGON:
            self._transmit(f"{text}|34={self.number}")

    def turn(self):
        """Connect if need be, and act on whatever has come."""
        if not self.socket:
            self.attach(socket.create_connection(("127.0.0.1", self.port)))
            self._early, self._idle_turns = {}, 0
            self.say(_LOGON)
            return
        before = self.expected
        for message in self._arrivals():
            self._take(message)
        self._idle_turns = 0 if self.expected > before else self._idle_turns + 1
        if self._idle_turns > (4 * _PATIENCE if self.is_logged_on else _PATIENCE):
            self.hang_up()
        elif self._early and self._idle_turns % _PATIENCE == _PATIENCE - 1:
            self.say(f"35=2|7={self.expected}|16=0")

    def _take(self, message):
        kind, number, is_resent = message[35], int(message[34]), message.get(43) == "Y"
        if number < self.expected:
            assert is_resent, f"{self.comp_id} expected {self.expected}, and got {message}"
            return
        if kind == "5" or not (self.is_logged_on or kind == "A"):
            self.hang_up()
            return
        self.is_logged_on = True
        if kind == "2" and number not in self._early:
            assert message[16] == "0"
            self._resend(int(message[7]))
        if number > self.expected and not self._early:
            self.say(f"35=2|7={self.expected}|16=0")
        self._early.setdefault(number, message)
        while due := self._early.pop(self.expected, None):
            self._run(due)
        self._early = {number: each for number, each in self._early.items() if number > self.expected}

    def _run(self, message):
        self.expected += 1
        match message[35]:
            case "4":
                assert message[123] == "Y" and int(message[36]) >= self.expected, message
                self.expected = int(message[36])
            case "1":
                self.say(f"35=0|112={message[112]}")
            case "0":
                self.last_test_id = message.get(112)
            case "A" | "2" | "3":
                pass
            case _:
                self.delivered.append(message)

    def _resend(self, first):
        assert 0 < first <= self.number, f"asked for {first}, of {self.number}"
        skipped_from = None
        for number in range(first, self.number + 2):
            text, first_sent = self.sent.get(number, ("", ""))
            if text and text[3] in GAP_FILLED:
                skipped_from = skipped_from or number
                continue
            if skipped_from:
                self._transmit(f"35=4|34={skipped_from}|43=Y|122={now()}|123=Y|36={number}")
                skipped_from = None
            if text:
                self._transmit(f"{text}|34={number}|43=Y|122={first_sent}")
