"""The other ends of a venue's sockets, on simplefix: they share no code with the gateway.

Messages are written as text, "35=D|11=A1|55=...". Everything received is held to the stock dictionary,
and to those rules of the specification's text that need no other message.
"""

import socket
from contextlib import suppress
from datetime import UTC, datetime
from itertools import count

import simplefix

from tests.end_to_end import specification, stock

CALL, PUT = "XYZ270115C00050000", "XYZ270115P00050000"
PENNY = "PNY270115C00050000"
STRIKES = [f"XYZ270219C{dollars:05d}000" for dollars in range(1, 301)]
ROUTING_TAGS = (50, 57, 115, 116, 128, 129, 142, 143, 144, 145)
WAIT_S = 20
_ids = count(1)  # shared, so that a session's next client repeats no ClOrdID


def now():
    return datetime.now(UTC).strftime("%Y%m%d-%H:%M:%S.%f")[:-3]


def parse(text):
    return [(int(tag), value) for tag, _, value in (field.partition("=") for field in text.split("|") if field)]


class Message:
    def __init__(self, pairs):
        self.pairs = pairs

    def all(self, tag):
        return [value for each, value in self.pairs if each == tag]

    def __getitem__(self, tag):
        """The first value of a tag, or None."""
        return next(iter(self.all(tag)), None)

    def matches(self, pattern):
        """Has it each field of "150=8|58=BAD_TICK|20="? Text (58) need only begin so; no value means absent."""
        for tag, value in parse(pattern):
            if not value:
                is_met = self[tag] is None
            elif tag == 58:
                is_met = (self[58] or "").startswith(value)
            else:
                is_met = value in self.all(tag)
            if not is_met:
                return False
        return True

    def __repr__(self):
        return "|".join(f"{tag}={value}" for tag, value in self.pairs if tag not in (8, 9, 10, 49, 52, 56))


def expect(messages, *patterns):
    """Assert that these messages are one for each pattern, in order, and return them."""
    __tracebackhide__ = True
    is_met = len(messages) == len(patterns) and all(map(Message.matches, messages, patterns))
    assert is_met, "\n  ".join(["expected", *patterns, "but got", *map(repr, messages)])
    return messages


class HungUp(AssertionError):
    pass


class Peer:
    def __init__(self, comp_id, fix, target="HYBRID"):
        self.comp_id, self.fix, self.target = comp_id, fix, target
        self.number = 0  # of the last message sent
        self.socket = None

    def attach(self, connection):
        self.drop()
        self.socket, self._parser = connection, simplefix.FixParser()
        connection.settimeout(WAIT_S)
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)

    def drop(self):
        """Close the connection without a Logout."""
        if self.socket:
            self.socket.close()

    def encode(self, text):
        """Header fields may stand anywhere in `text`. A 34 is used as given; a lone surrogate is a raw byte."""
        pairs = parse(text)
        if 34 not in dict(pairs):
            self.number += 1
        header = {
            8: stock.begin_string(self.fix),
            35: "",
            49: self.comp_id,
            56: self.target,
            34: self.number,
            52: now(),
        }
        header |= {tag: value for tag, value in pairs if tag in (*header, 43, 97, 122, 1128, *ROUTING_TAGS)}
        # Written here, because simplefix takes quadratic time over a long message.
        fields = [*header.items(), *(pair for pair in pairs if pair[0] not in header)][1:]
        body = "".join(f"{tag}={value}\x01" for tag, value in fields).encode(errors="surrogateescape")
        head = f"8={header[8]}\x019={len(body)}\x01".encode() + body
        return head + b"10=%03d\x01" % (sum(head) % 256)

    def send(self, text):
        self.socket.sendall(self.encode(text))

    def read(self):
        """The next message, or None once the venue has hung up."""
        while (raw := self._parser.get_message()) is None:
            try:
                data = self.socket.recv(4096)
            except ConnectionResetError:
                data = b""
            if not data:
                return None
            self._parser.append_buffer(data)
        assert raw.encode() == raw.encode(raw=True), f"wrong BodyLength or CheckSum: {raw}"
        message = Message([(int(tag), value.decode()) for tag, value in raw.pairs])
        stock.check(self.fix, message.pairs)
        if message[43] != "Y":  # a resend may be of what an earlier release wrote
            specification.check(self.fix, message.pairs)
        return message

    def sync(self):
        """Everything that is due to this session by now, Heartbeats aside."""
        barrier, messages = f"sync-{next(_ids)}", []
        self.send(f"35=1|112={barrier}")
        while True:
            message = self.read()
            if not message:
                raise HungUp(f"the venue hung up on {self.comp_id}, after {messages}")
            if message[35] != "0":
                messages.append(message)
            elif message[112] == barrier:
                return messages

    def ask(self, text):
        self.send(text)
        return self.sync()

    def logout(self):
        """What came before the venue hung up."""
        self.send("35=5")
        messages = list(iter(self.read, None))
        self.drop()
        return messages


class Client(Peer):
    """A member. Each request returns what `sync` does. `more` adds fields or overrides them; "44=" removes one."""

    symbol = CALL  # the series of its orders and quotes

    def logon(self, port, more="141=Y", heartbeat_s=300):
        """The venue's answer. `more=""` goes on with the sequence numbers."""
        self.attach(socket.create_connection(("127.0.0.1", port), timeout=WAIT_S))
        if "141=Y" in more:
            self.number = 0
        if self.fix == "5.0SP2" and "1137=" not in more:
            more += "|1137=9"
        self.send(f"35=A|98=0|108={heartbeat_s}|{more}")
        return self.read()

    def request(self, text, more=""):
        return self.ask("|".join(f"{tag}={value}" for tag, value in dict(parse(f"{text}|{more}")).items() if value))

    def buy(self, quantity, price=None, more=""):
        return self.request(f"35=D|{self.terms(1, quantity, price)}", more)

    def sell(self, quantity, price=None, more=""):
        return self.request(f"35=D|{self.terms(2, quantity, price)}", more)

    def replace(self, original_id, quantity, price, more=""):
        return self.request(f"35=G|41={original_id}|{self.terms(1, quantity, price)}", more)

    def cancel(self, original_id, more=""):
        return self.request(f"35=F|11=id{next(_ids)}|41={original_id}|55={self.symbol}|54=1|60={now()}", more)

    def status(self, client_id, more=""):
        return self.request(f"35=H|11={client_id}|55={self.symbol}|54=1", more)

    def quote(self, bid, offer, size=10, more=""):
        return self.request(
            f"35=S|117=q{next(_ids)}|55={self.symbol}|132={bid}|133={offer}|134={size}|135={size}", more
        )

    def mass_quote(self, *sets, more=""):
        """Each set is a list of entries, such as `entry` makes."""
        body = "".join(f"|302={n}|295={len(each)}|{'|'.join(each)}" for n, each in enumerate(sets, 1))
        return self.ask(f"35=i|117=q{next(_ids)}|{more}|296={len(sets)}{body}")

    def terms(self, side, quantity, price):
        limit = "40=1" if price is None else f"40=2|44={price}"
        return f"11=id{next(_ids)}|21=1|55={self.symbol}|54={side}|60={now()}|38={quantity}|{limit}"


def entry(entry_id, symbol=CALL, bid="1.00", offer="1.20", size=10):
    return f"299={entry_id}|55={symbol}|132={bid}|133={offer}|134={size}|135={size}"


class AwayMarket(Peer):
    """An away market that does only what the test tells it to."""

    def __init__(self, comp_id):
        super().__init__(comp_id, "4.2")
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.listener.settimeout(WAIT_S)
        self.port = self.listener.getsockname()[1]

    def accept(self):
        """Take the venue's next connection and answer its Logon. Returns what it sends next.

        The venue dials as soon as it starts, and gives up on a Logon that waits long. Such a connection is passed over.
        """
        number = self.number
        for _ in range(20):
            with suppress(HungUp, ConnectionError):
                return self._accept_next()
            self.number = number
        return self._accept_next()

    def _accept_next(self):
        self.attach(self.listener.accept()[0])
        [logon] = expect([self.read()], "35=A")
        if logon[141] == "Y":
            self.number = 0
        self.send(f"35=A|98=0|108={logon[108]}" + ("|141=Y" if logon[141] == "Y" else ""))
        return self.sync()

    def quote(self, bid=None, offer=None, size=10, symbol=CALL, more=""):
        """A W. `more` goes in each entry."""
        sides = [f"269={kind}|270={price}|271={size}|{more}" for kind, price in enumerate((bid, offer)) if price]
        return self.ask(f"35=W|55={symbol}|268={len(sides)}|{'|'.join(sides)}")

    def report(self, order, more):
        """An ExecutionReport on a linkage order that `sync` returned."""
        usual = f"35=8|37=A{order[11]}|11={order[11]}|17=X{next(_ids)}|20=0|55={order[55]}|54={order[54]}"
        fields = dict(parse(f"{usual}|38={order[38]}|14=0|151=0|6=0|{more}"))
        return self.ask("|".join(f"{tag}={value}" for tag, value in fields.items() if value))

    def fill(self, order, quantity=None, more=""):
        quantity = quantity or int(order[38])
        leaves = max(int(order[38]) - quantity, 0)
        state = 1 if leaves else 2
        return self.report(order, f"150={state}|39={state}|32={quantity}|31={order[44]}|151={leaves}|{more}")

    def cancel(self, order):
        return self.report(order, "150=4|39=4")

    def close(self):
        self.drop()
        self.listener.close()
