"""A small router that stands in for yours. It buys at the best offer, and tries the next if it gets no fill."""

import socket

import simplefix


class Market:
    """A FIX 4.4 session to one exchange, which keeps that exchange's offers."""

    def __init__(self, host, port, sender, target):
        self.name = target
        self.offers = {}  # by symbol: price and size
        self._header = [(8, "FIX.4.4"), (49, sender), (56, target)]
        self._socket = socket.create_connection((host, port), timeout=10)
        self._parser = simplefix.FixParser()
        self._number = 0
        self.ask("A", (98, 0), (108, 30), (141, "Y"))
        self.ask("V", (262, "R"), (263, 1), (264, 1), (265, 0), (267, 1), (269, 1), (146, 1), (55, "XYZ"))

    def ask(self, msg_type, *fields):
        """Send a message, and return the reports that come at once. A real router would wait, and time out."""
        self._send(msg_type, *fields)
        return self.catch_up()

    def catch_up(self):
        """Read up to the answer to a TestRequest."""
        self._send("1", (112, "now"))
        reports = []
        while (message := self._read()).get(112) != "now":
            if message[35] == "8":
                reports.append(message)
            elif message[35] == "W":
                self.offers.pop(message[55], None)
                if message.get(269) == "1" and message.get(276) != "I":  # an offer is the last entry
                    self.offers[message[55]] = (float(message[270]), int(message[271]))
        return reports

    def close(self):
        self._socket.close()

    def _send(self, msg_type, *fields):
        self._number += 1
        message = simplefix.FixMessage()
        for tag, value in (*self._header, (35, msg_type), (34, self._number), *fields):
            message.append_pair(tag, value)
        message.append_utc_timestamp(52, header=True)
        self._socket.sendall(message.encode())

    def _read(self):
        while (message := self._parser.get_message()) is None:
            if not (data := self._socket.recv(65536)):
                raise ConnectionError(f"{self.name} hung up")
            self._parser.append_buffer(data)
        return {int(tag): value.decode() for tag, value in message.pairs}


class Router:
    def __init__(self, markets):
        self.markets = markets
        self._orders = 0

    def buy(self, symbol, quantity):
        """The fills: quantity, price and market."""
        for market in self.markets:
            market.catch_up()
        offering = [market for market in self.markets if symbol in market.offers]
        fills = []
        for market in sorted(offering, key=lambda each: (each.offers[symbol][0], -each.offers[symbol][1])):
            price, size = market.offers[symbol]
            if left := quantity - sum(fill[0] for fill in fills):
                self._orders += 1
                terms = (55, symbol), (54, 1), (38, min(left, size)), (40, 2), (44, f"{price:.2f}"), (59, 3)
                reports = market.ask("D", (11, self._orders), (60, "20270104-15:00:00"), *terms)
                fills += [(int(each[32]), each[31], each[30]) for each in reports if each[150] == "F"]
        return fills
