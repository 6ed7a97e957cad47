"""A plain QuickFIX quoter: MM1 takes the underlying's price over FIX, and quotes the series nearest the money.

Start a venue that moves first. Watch the console's Quoters view, and then try --delay 1.
This needs only the `quickfix` package, and is yours to change.
"""

import argparse
import os
import queue
import signal
import sys
import threading
import time
import uuid
from collections import deque
from contextlib import suppress
from math import ceil, floor, log
from pathlib import Path
from statistics import NormalDist

import quickfix as fix
import quickfix42 as fix42

SERIES = 4  # how many to quote
SIZE = 10
MARGIN = 0.03  # dollars between our value and each side, before rounding to the tick
PATIENCE_S = 10
BID, OFFER, TRADE = "012"  # MDEntryType


def black_scholes(symbol, underlying, deviation):
    """With no interest. `deviation` is the volatility times the square root of the years to expiry."""
    strike, normal = strike_of(symbol), NormalDist().cdf
    d1 = log(underlying / strike) / deviation + deviation / 2
    call = underlying * normal(d1) - strike * normal(d1 - deviation)
    return call if symbol[-9] == "C" else call - underlying + strike


def strike_of(symbol):
    return int(symbol[-8:]) / 1000


def implied_deviation(symbol, underlying, value):
    low, high = 0.0001, 4
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (middle, high) if black_scholes(symbol, underlying, middle) < value else (low, middle)
    return low


def on_tick(dollars, rounding):
    tick_cents = 5 if dollars < 3 else 10  # legal in every class
    return max(0, rounding(dollars * 100 / tick_cents)) * tick_cents / 100


class Quoter:
    """The strategy. It knows no FIX and no clock, so a test can run it on the venue's manual clock."""

    def __init__(self, underlying, midpoints, delay_s=0):
        nearest = sorted(midpoints, key=lambda symbol: abs(strike_of(symbol) - underlying))[:SERIES]
        self.deviations = {symbol: implied_deviation(symbol, underlying, midpoints[symbol]) for symbol in nearest}
        self.underlying, self.delay_s = underlying, delay_s
        self.unseen = deque()  # the underlying's prices that the delay holds back, each with when it is due
        self.sent = {}  # the bid and offer, by symbol

    def on_underlying(self, price, now_s):
        self.unseen.append((now_s + self.delay_s, price))

    def on_fill(self, symbol):
        self.sent.pop(symbol, None)  # so that it is sent again, at full size

    def new_quotes(self, now_s):
        while self.unseen and self.unseen[0][0] <= now_s:
            self.underlying = self.unseen.popleft()[1]
        changed = {}
        for symbol, deviation in self.deviations.items():
            value = black_scholes(symbol, self.underlying, deviation)
            prices = on_tick(value - MARGIN, floor), on_tick(value + MARGIN, ceil)
            if prices != self.sent.get(symbol):
                changed[symbol] = self.sent[symbol] = prices
        return changed


class Application(fix.Application):
    """QuickFIX calls this on its own thread, so it only hands things to the main one."""

    def __init__(self):
        super().__init__()
        self.inbox = queue.Queue()

    def onCreate(self, session_id):
        pass

    def onLogon(self, session_id):
        self.session_id = fix.SessionID()
        self.session_id.fromString(session_id.toString())
        self.inbox.put("35=A\x01")

    def onLogout(self, session_id):
        self.inbox.put("35=5\x0158=the session has ended\x01")

    def toAdmin(self, message, session_id):
        pass

    def toApp(self, message, session_id):
        pass

    def fromAdmin(self, message, session_id):
        if message.isSetField(58):  # a Reject or a Logout that says why
            self.inbox.put(message.toString())

    def fromApp(self, message, session_id):
        self.inbox.put(message.toString())

    def send(self, message):
        fix.Session.sendToTarget(message, self.session_id)

    def receive(self, timeout_s=PATIENCE_S):
        """The next message's values by tag, and its market data prices by entry type."""
        pairs = [field.split("=", 1) for field in self.inbox.get(timeout=timeout_s).split("\x01")[:-1]]
        tags = dict(pairs)
        if tags["35"] in ("3", "5", "j", "Y"):
            sys.exit(f"The exchange says: {tags.get('58')}")
        kinds, prices = ([value for tag, value in pairs if tag == wanted] for wanted in ("269", "270"))
        return tags, dict(zip(kinds, map(float, prices), strict=True))


def market_data_request(root, of_underlying):
    """A subscription to the underlying's price, or else a snapshot of the best prices in every series."""
    message = fix42.MarketDataRequest()
    message.setField(fix.MDReqID("underlying" if of_underlying else "books"))
    message.setField(fix.SubscriptionRequestType("1" if of_underlying else "0"))
    message.setField(fix.MarketDepth(1))
    message.setField(fix.MDUpdateType(1))
    for kind in [TRADE] if of_underlying else [BID, OFFER]:
        entry = fix42.MarketDataRequest.NoMDEntryTypes()
        entry.setField(fix.MDEntryType(kind))
        message.addGroup(entry)
    named = fix42.MarketDataRequest.NoRelatedSym()
    named.setField(fix.Symbol(root))
    if of_underlying:
        named.setField(fix.SecurityType("CS"))
    message.addGroup(named)
    return message


def mass_quote(root, quotes):
    quote_set = fix42.MassQuote.NoQuoteSets()
    quote_set.setField(fix.QuoteSetID("1"))
    quote_set.setField(fix.UnderlyingSymbol(root))
    quote_set.setField(fix.TotQuoteEntries(len(quotes)))
    for symbol, (bid, offer) in quotes.items():
        entry = fix42.MassQuote.NoQuoteSets.NoQuoteEntries()
        for field in (fix.QuoteEntryID(symbol), fix.Symbol(symbol), fix.BidPx(bid), fix.OfferPx(offer)):
            entry.setField(field)
        entry.setField(fix.BidSize(SIZE))
        entry.setField(fix.OfferSize(SIZE))
        quote_set.addGroup(entry)
    message = fix42.MassQuote()
    message.setField(fix.QuoteID(uuid.uuid4().hex[:12]))
    message.addGroup(quote_set)
    return message


def start(application, root, delay_s):
    """Take our first values from the market's midpoints."""
    application.receive()  # the Logon
    application.send(market_data_request(root, of_underlying=False))
    application.send(market_data_request(root, of_underlying=True))
    midpoints = {}
    while True:
        tags, prices = application.receive()
        if tags.get("262") == "underlying":
            break
        if OFFER in prices:
            midpoints[tags["55"]] = (prices.get(BID, 0) + prices[OFFER]) / 2
    if tags["55"] != root:
        sys.exit(f"{root} does not move. Give its [[class]] market = {{}}.")
    if not midpoints:
        sys.exit(f"Nobody quotes {root}, so there are no prices to start from.")
    return Quoter(prices[TRADE], midpoints, delay_s)


def quote(application, root, delay_s):
    quoter = start(application, root, delay_s)
    print(f"{root} is at {quoter.underlying:.2f}. Quoting {', '.join(quoter.deviations)}. Ctrl-C stops.", flush=True)
    while True:
        if quotes := quoter.new_quotes(time.monotonic()):
            application.send(mass_quote(root, quotes))
        with suppress(queue.Empty):
            tags, prices = application.receive(max(0, quoter.unseen[0][0] - time.monotonic()) if quoter.unseen else 1)
            if TRADE in prices:
                quoter.on_underlying(prices[TRADE], time.monotonic())
            elif tags.get("32", "0") != "0":
                print("bought" if tags["54"] == fix.Side_BUY else "sold", tags["32"], tags["55"], "at", tags["31"])
                quoter.on_fill(tags["55"])
            elif "58" in tags:
                print("The exchange says:", tags["58"])


def main():
    parser = argparse.ArgumentParser(description="Quote a class that moves.")
    parser.add_argument("root", nargs="?", default="XYZ")
    parser.add_argument("--delay", type=float, default=0, help="seconds before it acts on each price of the underlying")
    arguments = parser.parse_args()
    os.chdir(Path(__file__).parent)  # the paths in quoter.cfg are relative
    settings = fix.SessionSettings("quoter.cfg")
    application, stores = Application(), fix.FileStoreFactory(settings)
    initiator = fix.SocketInitiator(application, stores, settings)
    thread = threading.Thread(target=initiator.block)  # as initiator.start() does, but this thread can be joined
    signal.signal(signal.SIGINT, signal.default_int_handler)  # importing quickfix has reset it
    thread.start()
    try:
        with suppress(KeyboardInterrupt):
            quote(application, arguments.root, arguments.delay)
    except queue.Empty:
        sys.exit(f"No answer in {PATIENCE_S} s. Is `hybrid serve venue.toml` running, on the port in quoter.cfg?")
    finally:
        initiator.stop()
        thread.join()
        del initiator  # now: it uses `stores` as it is deleted, and crashes if Python has freed that first


if __name__ == "__main__":
    main()
