"""A stock QuickFIX initiator, as strict as it can be set. It has a process of its own, since QuickFIX can hang one.

Usage: quickfix_client.py COMP_ID VERSION PORT. Each line of input is a message to send. Each line of output is
"in" and a message that passed validation, or "out" and a session message that QuickFIX sent.
"""

import os
import sys

import quickfix


class Relay(quickfix.Application):
    def show(self, direction, message):
        os.write(1, f"{direction} {message.toString()}\n".replace("\x01", "|").encode())

    def ignore(self, *_):
        pass

    def fromApp(self, message, _session):
        self.show("in", message)

    def toAdmin(self, message, _session):
        self.show("out", message)

    def onLogon(self, _session):
        os.write(1, b"ready 35=A\n")

    fromAdmin = fromApp
    onCreate = onLogout = toApp = ignore


def main(comp_id, version, port):
    path = f"{sys.prefix}/share/quickfix/FIX{version.replace('.', '')}.xml"
    transport = f"{sys.prefix}/share/quickfix/FIXT11.xml"
    fixt = {"DefaultApplVerID": "FIX.5.0SP2", "TransportDataDictionary": transport, "AppDataDictionary": path}
    begin_string = "FIXT.1.1" if version == "5.0SP2" else f"FIX.{version}"
    options = quickfix.Dictionary()
    for key, value in {
        "ConnectionType": "initiator",
        "SocketConnectHost": "127.0.0.1",
        "SocketConnectPort": port,
        "SocketNodelay": "Y",
        "NonStopSession": "Y",
        "ResetOnLogon": "Y",
        "HeartBtInt": "300",
        "UseDataDictionary": "Y",
        **(fixt if version == "5.0SP2" else {"DataDictionary": path}),
        "ValidateFieldsOutOfOrder": "Y",
        "ValidateFieldsHaveValues": "Y",
        "ValidateUserDefinedFields": "Y",
        "AllowUnknownMsgFields": "N",
    }.items():
        options.setString(key, value)
    session, settings = quickfix.SessionID(begin_string, comp_id, "HYBRID"), quickfix.SessionSettings()
    settings.set(session, options)
    relay, store, dictionary = Relay(), quickfix.MemoryStoreFactory(), quickfix.DataDictionary(path)
    initiator = quickfix.SocketInitiator(relay, store, settings)
    initiator.start()
    for line in sys.stdin:
        message = quickfix.Message()
        message.setString(f"{line.strip()}|10=000|".replace("|", "\x01"), False, dictionary)
        quickfix.Session.sendToTarget(message, session)
    os._exit(0)


if __name__ == "__main__":
    main(*sys.argv[1:])
