"""An example of an order client that a driver can work: `python client.py FIX_PORT`.

QuickFIX keeps the session. The steps come from driver.py, as lines of JSON on the socket client.sock. In your own
client, turn each step into a call of the code that sends your real orders, and answer from your real ledger.
"""

import json
import socket
import sys
import time
import traceback
import uuid
from contextlib import suppress
from decimal import Decimal
from pathlib import Path

import quickfix as fix

SESSION = fix.SessionID("FIX.4.2", "CLIENT1", "HYBRID")
SETTINGS = {
    "ConnectionType": "initiator",
    "SocketConnectHost": "127.0.0.1",
    "SocketNodelay": "Y",
    "HeartBtInt": "30",
    "ReconnectInterval": "1",
    "NonStopSession": "Y",
    "ResetOnLogon": "Y",
    "UseDataDictionary": "N",
}


def wait_for(is_done, what):
    deadline_s = time.monotonic() + 10
    while not is_done():
        if time.monotonic() > deadline_s:
            raise TimeoutError(f"gave up waiting for {what}")
        time.sleep(0.005)


class Client(fix.Application):
    def __init__(self):
        super().__init__()
        self.case = None
        self.messages = {}  # by sender and MsgSeqNum
        self.orders = {}  # the latest report of each, by OrderID
        self.exec_ids = set()
        self.in_doubt = set()  # the OrderIDs that were open when the line went down

    def onCreate(self, session_id):
        pass

    def onLogout(self, session_id):
        self.in_doubt = {order_id for order_id, report in self.orders.items() if report["151"] != "0"}

    def onLogon(self, session_id):
        """The Logon has reset the sequence numbers, so any reports that we missed are gone."""
        for order_id in self.in_doubt.copy():
            request = fix.Message()
            request.getHeader().setField(35, "H")
            for tag in (11, 54, 55):
                request.setField(tag, self.orders[order_id][str(tag)])
            fix.Session.sendToTarget(request, session_id)

    def toAdmin(self, message, session_id):
        pass

    fromAdmin = toAdmin

    def toApp(self, message, session_id):
        self.keep("client", message)

    def fromApp(self, message, session_id):
        tags = self.keep("exchange", message)
        if tags["35"] == "8" and (tags["17"] not in self.exec_ids or tags["20"] == "3"):  # 20=3 is a status report
            self.exec_ids.add(tags["17"])
            self.orders[tags["37"]] = tags
            self.in_doubt.discard(tags["37"])

    def keep(self, sender, message):
        tags = dict(field.split("=", 1) for field in message.toString().split("\x01")[:-1])
        self.messages[sender, int(tags["34"])] = tags
        return tags

    def take(self, step):
        session = fix.Session.lookupSession(SESSION)
        if step["action"] == "log-on":
            if step["case"] == "logon" and session.isLoggedOn():
                session.logout()
                wait_for(lambda: not session.isLoggedOn(), "the Logout")
            session.logon()
        elif step["action"] == "log-out":
            session.logout()
        elif step["action"] == "send":
            wait_for(lambda: session.isLoggedOn() and not self.in_doubt, "the Logon, and our orders' status")
            wait_for(lambda: session.getExpectedTargetNum() > step["after"], f"the exchange's message {step['after']}")
            if self.case != (step["case"], step["attempt"]):
                self.case, self.orders = (step["case"], step["attempt"]), {}
            message = fix.Message()
            for field in step["fields"]:
                if not field.get("absent"):
                    part = message.getHeader() if field["tag"] == 35 else message
                    part.setField(field["tag"], str(self.value(field, step["symbols"]["call"])))
            fix.Session.sendToTarget(message, SESSION)

    def value(self, field, call):
        if "value" in field:
            return field["value"]
        if field.get("free"):
            return time.strftime("%Y%m%d-%H:%M:%S", time.gmtime()) if field["tag"] == 60 else uuid.uuid4().hex[:12]
        if field["work_out"] == "copy":
            source = field["from"]
            return self.messages[source["sender"], source["seq"]][str(source["tag"])]
        orders = [each for each in list(self.orders.values()) if each["55"] == call]
        buys = [each for each in orders if each["54"] == "1"]
        bought = sum(int(each["14"]) for each in buys)
        match field["work_out"]:
            case "position":
                return bought - sum(int(each["14"]) for each in orders if each["54"] == "2")
            case "paid":
                return round(sum(int(each["14"]) * Decimal(each["6"]) for each in buys) / bought, 2)
            case "open":
                return sum(int(each["151"]) for each in orders)
        raise ValueError(f"this client cannot work out {field['text']}")


def main():
    defaults, settings = fix.Dictionary(), fix.SessionSettings()
    for key, value in (SETTINGS | {"SocketConnectPort": sys.argv[1]}).items():
        defaults.setString(key, value)
    settings.set(defaults)
    settings.set(SESSION, fix.Dictionary())
    client, stores = Client(), fix.MemoryStoreFactory()
    initiator = fix.SocketInitiator(client, stores, settings)
    initiator.start()
    Path("client.sock").unlink(missing_ok=True)
    with socket.socket(socket.AF_UNIX) as control:
        control.bind("client.sock")
        control.listen()
        while True:
            with control.accept()[0] as driver, driver.makefile() as lines:
                try:
                    client.take(json.loads(lines.readline()))
                    answer = "done"
                except Exception:
                    answer = traceback.format_exc()
                with suppress(ConnectionError):  # the driver may have been killed
                    driver.sendall(answer.encode())


if __name__ == "__main__":
    main()
