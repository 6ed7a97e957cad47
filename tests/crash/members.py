"""The crash test's clients: stock QuickFIX initiators with file stores, in a process that outlives the gateway.

Usage: members.py DIRECTORY PORTS NAME=VERSION... Each line of input is a name and a message to send. Each line of
output is a name, then "in" and a message that QuickFIX accepted, or "out" and a session message that it sent.
"""

import os
import select
import sys

import quickfix


class Relay(quickfix.Application):
    def show(self, direction, message, session):
        os.write(1, f"{session.getSenderCompID().getValue()} {direction} {message.toString()}\n".encode())

    def ignore(self, *_):
        pass

    def fromApp(self, message, session):
        self.show("in", message, session)

    def toAdmin(self, message, session):
        if message.getHeader().getField(35) != "A":
            self.show("out", message, session)

    def toApp(self, message, _session):
        header = message.getHeader()
        if header.isSetField(43) and header.getField(35) == "i":
            raise quickfix.DoNotSend  # as a quoting firm does: orders are resent, but stale quotes are not

    fromAdmin = fromApp
    onCreate = onLogon = onLogout = ignore


def main(directory, ports, *members):
    settings, defaults, sessions = quickfix.SessionSettings(), quickfix.Dictionary(), {}
    defaults.setString("ConnectionType", "initiator")
    defaults.setString("ReconnectInterval", "0")
    settings.set(defaults)
    places = {}
    for number, port in enumerate(ports.split(",")):
        places |= {f"SocketConnectHost{number or ''}": "127.0.0.1", f"SocketConnectPort{number or ''}": port}
    for name, version in (each.split("=") for each in members):
        path = f"{sys.prefix}/share/quickfix/FIX{version.replace('.', '')}.xml"
        options = quickfix.Dictionary()
        for key, value in {
            **places,
            "SocketNodelay": "Y",
            "NonStopSession": "Y",
            "HeartBtInt": "30",
            "DataDictionary": path,
            "FileStorePath": directory,
        }.items():
            options.setString(key, value)
        sessions[name] = quickfix.SessionID(f"FIX.{version}", name, "HYBRID"), quickfix.DataDictionary(path)
        settings.set(sessions[name][0], options)
    relay, stores, unread = Relay(), quickfix.FileStoreFactory(settings), b""
    initiator = quickfix.SocketInitiator(relay, stores, settings)
    while True:
        for _ in range(4 if initiator.isLoggedOn() else 1):  # a turn moves one queued message, or tries to connect
            initiator.poll()
        if select.select([0], [], [], 0.01)[0]:
            if not (data := os.read(0, 65536)):
                os._exit(0)
            *lines, unread = (unread + data).split(b"\n")
            for line in lines:
                name, text = line.decode().split(" ", 1)
                (session, dictionary), message = sessions[name], quickfix.Message()
                message.setString(f"{text}|10=000|".replace("|", "\x01"), False, dictionary)
                quickfix.Session.sendToTarget(message, session)


if __name__ == "__main__":
    main(*sys.argv[1:])
