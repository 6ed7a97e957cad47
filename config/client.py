"""A plain QuickFIX client: MM1 quotes a series, CLIENT1 buys from it, and both print what comes back.

Start `hybrid serve venue.toml` first. This needs only the `quickfix` package, and is yours to change.
"""

import os
import queue
import sys
import threading
import uuid
from pathlib import Path

import quickfix as fix
import quickfix42 as fix42  # these messages are also valid in later versions; client.cfg says which is sent

SYMBOL = "XYZ270115C00050000"
PATIENCE_S = 10


class Application(fix.Application):
    """QuickFIX calls this on its own thread, so it only hands things to the main one."""

    def __init__(self):
        super().__init__()
        self.logons = queue.Queue()
        self.inbox = queue.Queue()

    def onCreate(self, session_id):
        pass

    def onLogon(self, session_id):
        self.logons.put(session_id.getSenderCompID().getValue())

    def onLogout(self, session_id):
        pass

    def toAdmin(self, message, session_id):
        pass

    def toApp(self, message, session_id):
        pass

    def fromAdmin(self, message, session_id):
        if message.isSetField(58):  # a Reject or a Logout that says why
            self.inbox.put(message.toString())

    def fromApp(self, message, session_id):
        self.inbox.put(message.toString())


def mass_quote():
    entry = fix42.MassQuote.NoQuoteSets.NoQuoteEntries()
    entry.setField(fix.QuoteEntryID("1"))
    entry.setField(fix.Symbol(SYMBOL))
    entry.setField(fix.BidPx(1.00))
    entry.setField(fix.OfferPx(1.20))
    entry.setField(fix.BidSize(50))
    entry.setField(fix.OfferSize(50))

    quote_set = fix42.MassQuote.NoQuoteSets()
    quote_set.setField(fix.QuoteSetID("1"))
    quote_set.setField(fix.UnderlyingSymbol("XYZ"))
    quote_set.setField(fix.TotQuoteEntries(1))
    quote_set.addGroup(entry)

    message = fix42.MassQuote()
    message.setField(fix.QuoteID(new_id()))
    message.addGroup(quote_set)
    return message


def new_order():
    message = fix42.NewOrderSingle()
    message.setField(fix.ClOrdID(new_id()))
    message.setField(fix.HandlInst("1"))
    message.setField(fix.Symbol(SYMBOL))
    message.setField(fix.Side(fix.Side_BUY))
    message.setField(fix.OrderQty(30))
    message.setField(fix.OrdType(fix.OrdType_LIMIT))
    message.setField(fix.Price(1.20))
    message.setField(fix.TransactTime())
    return message


def new_id():
    return uuid.uuid4().hex[:12]  # the exchange refuses a ClOrdID that an earlier run used


def receive(application):
    """Print the next message, and return its values by tag."""
    text = application.inbox.get(timeout=PATIENCE_S)
    tags = dict(field.split("=", 1) for field in text.split("\x01")[:-1])
    print(f"{tags['56']} <- {text.replace(chr(1), '|')}")
    if tags.get("32", "0") != "0":  # on FIX 4.2, a report that is no fill has LastShares 0
        verb = "bought" if tags["54"] == fix.Side_BUY else "sold"
        print(f"    {tags['56']} {verb} {tags['32']} at {tags['31']} on {tags['30']}, {tags['151']} left")
    if "58" in tags:
        sys.exit(f"The exchange says: {tags['58']}")
    return tags


def trade(application, sessions):
    for _ in sessions:
        print(application.logons.get(timeout=PATIENCE_S), "logged on")

    print(f"MM1 quotes {SYMBOL} at 1.00-1.20, 50 a side")
    fix.Session.sendToTarget(mass_quote(), sessions["MM1"])
    while receive(application)["35"] != fix.MsgType_MassQuoteAcknowledgement:
        pass

    print("CLIENT1 buys 30 at 1.20 or better")
    fix.Session.sendToTarget(new_order(), sessions["CLIENT1"])
    while True:
        tags = receive(application)
        if tags["56"] == "CLIENT1" and tags.get("39") == fix.OrdStatus_FILLED:
            return


def main():
    os.chdir(Path(__file__).parent)  # the paths in client.cfg are relative
    settings = fix.SessionSettings("client.cfg")
    defaults = settings.get()
    version, exchange = defaults.getString("BeginString"), defaults.getString("TargetCompID")
    sessions = {name: fix.SessionID(version, name, exchange) for name in ("MM1", "CLIENT1")}
    application, stores = Application(), fix.FileStoreFactory(settings)
    initiator = fix.SocketInitiator(application, stores, settings)
    thread = threading.Thread(target=initiator.block)  # as initiator.start() does, but this thread can be joined
    thread.start()
    try:
        trade(application, sessions)
    except queue.Empty:
        sys.exit(f"No answer in {PATIENCE_S} s. Is `hybrid serve venue.toml` running, on the port in client.cfg?")
    finally:
        initiator.stop()
        thread.join()
        del initiator  # now: it uses `stores` as it is deleted, and crashes if Python has freed that first
    while not application.inbox.empty():
        receive(application)


if __name__ == "__main__":
    main()
