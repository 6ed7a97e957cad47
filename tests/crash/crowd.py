"""Four real QuickFIX clients and a stub away exchange that trade at random, and the audit of what they were told."""

import subprocess
import sys
import time
from collections import Counter
from contextlib import ExitStack
from itertools import count
from pathlib import Path
from random import Random

from gateway.fix.tagvalue import fields
from tests.crash.ledger import OPEN, Ledger
from tests.end_to_end.peers import CALL, PUT, entry, now
from tests.end_to_end.running import maker, wait_for
from tests.end_to_end.test_stub_away_api import running_stub

SESSIONS = {"MM1": maker("dpm", fix="4.2"), "MM2": maker(fix="4.4"), "ANN": {"fix": "4.2"}, "BOB": {"fix": "4.4"}}
SCENARIO = f"""
away.refresh = true
quote = [{{symbol = "{CALL}", bid = "1.00", offer = "1.20"}}]
rule = [{{side = "buy", delay = 0.1}}, {{side = "sell", action = "part-fill"}}]
"""
PRICES = ("0.95", "1.00", "1.05", "1.10", "1.10", "1.15", "1.20", "1.25")


class Crowd(ExitStack):
    def __init__(self, directory, seed, ports):
        """The clients try each of `ports` in turn, for ever."""
        super().__init__()
        self.directory, self.ports, self.random, self.ids = directory, ports, Random(seed), count(1)
        self.ledger, self.trades, self.logons_before = Ledger(), [], Counter()

    def begin(self):
        (self.directory / "stub").mkdir()
        self.stub = self.enter_context(running_stub(self.directory / "stub", SCENARIO))
        names = [f"{name}={each['fix']}" for name, each in SESSIONS.items()]
        command = [sys.executable, Path(__file__).with_name("members.py"), self.directory / "members"]
        command.append(",".join(map(str, self.ports)))
        output = self.enter_context((self.directory / "members.log").open("wb"))
        self.heard, self.unread = self.enter_context((self.directory / "members.log").open("rb")), b""
        self.members = self.enter_context(subprocess.Popen([*command, *names], stdin=subprocess.PIPE, stdout=output))
        self.callback(self.members.kill)

    def trade(self, seconds):
        end_s = time.monotonic() + seconds
        while time.monotonic() < end_s:
            for _ in range(self.random.randint(1, 4)):
                self._act()
            time.sleep(self.random.uniform(0, 0.02))
        self._act()

    def expect_logons(self):
        """The gateway is gone: the next barrier waits for everyone to log on again."""
        self._listen()
        self.logons_before = self.ledger.logons.copy()

    def _act(self):
        random, draw, name = self.random, self.random.random(), f"c{next(self.ids)}"
        if draw < 0.35:
            call = entry(f"{name}c", CALL, random.choice(("0.90", "0.95")), random.choice(("1.25", "1.30")))
            self._send(
                random.choice(("MM1", "MM2")),
                f"35=i|117={name}|296=1|302=1|311=XYZ|304=2|295=2|{call}|{entry(name, PUT)}",
            )
        elif draw < 0.5 and self.ledger.asked:
            original = random.choice(list(self.ledger.asked)[-30:])
            session, side = self.ledger.asked[original]
            self._send(session, f"35=F|11={name}|41={original}|55={CALL}|54={side}|60={now()}")
        else:
            session, side = self.ledger.asked[name] = random.choice(("ANN", "BOB")), random.choice("12")
            terms = f"38={random.randint(1, 25)}|40=2|44={random.choice(PRICES)}|59={random.choice('0013')}"
            self._send(session, f"35=D|11={name}|21=1|55={CALL}|54={side}|60={now()}|{terms}")

    def _send(self, session, text):
        self.members.stdin.write(f"{session} {text}\n".encode())
        self.members.stdin.flush()

    def _listen(self):
        assert self.members.poll() is None, "the clients' process has died"
        *lines, self.unread = (self.unread + self.heard.read()).split(b"\n")
        for line in lines:
            self.ledger.note(*line.decode().split(" ", 2))

    def barrier(self):
        """Wait for the answers to a TestRequest. It is repeated, since one lost in a gap is never resent."""
        name, due_s = f"b{next(self.ids)}", 0

        def is_passed():
            nonlocal due_s
            self._listen()
            waiting = [session for session in SESSIONS if (session, name) not in self.ledger.barriers]
            if time.monotonic() > due_s:
                due_s = time.monotonic() + 0.1
                for session in waiting:
                    if self.ledger.logons[session] > self.logons_before[session]:
                        self._send(session, f"35=1|112={name}")
            return not waiting

        wait_for(is_passed, "every client to log on and catch up")

    def audit(self, venue):
        """Let all come to rest, and compare the clients' ledgers with the exchange's. Gives some counts."""
        ledger = self.ledger
        self.barrier()
        for session in ("MM1", "MM2"):
            self._send(session, f"35=Z|117=z{next(self.ids)}|298=4")
        self.barrier()
        wait_for(lambda: all(each["outcome"] for each in _links(venue)), "every linkage order to be resolved")
        self.barrier()
        ledger.statuses.clear()
        open_ids = [each for each, order in ledger.orders.items() if order["39"] in OPEN]
        asked = {*open_ids, *list(ledger.orders)[-200:]}
        for client_id in asked:
            session, side = ledger.asked[client_id]
            self._send(session, f"35=H|11={client_id}|55={CALL}|54={side}")
        self.barrier()
        assert ledger.statuses.keys() == asked
        ledger.check_orders()
        ledger.check_book(venue.book())
        newest = max((each["id"] for each in venue.get("/api/trades?limit=1")), default=0)
        self.trades += [venue.get(f"/api/trades/{number + 1}") for number in range(len(self.trades), newest)]
        ledger.check_trades(self.trades)
        routed = Counter(each["fields"]["11"] for each in self.stub.read("received?type=D"))
        assert set(routed.values()) <= {1}, f"a linkage order was sent twice: {routed.most_common(1)}"
        forgotten = routed.keys() - {each["id"] for each in _links(venue)}
        assert not forgotten, f"linkage orders were forgotten: {forgotten}"
        venue.check_log()
        totals = {"orders": ledger.asked, "reports": ledger.reports, "trades": self.trades, "linkage orders": routed}
        return {name: len(each) for name, each in totals.items()} | {"resent": ledger.resent}

    def leave(self):
        self.members.stdin.close()
        self.members.wait()

    def check_journal(self, archive):
        """The journal has been thinned by now, and must still hold every report."""
        traffic = (each for batch in archive.history() for each in batch.traffic)
        sent = [(each.session, fields(text)) for each in traffic if each.session in SESSIONS for text in each.sent]
        self.ledger.check_journal(
            (session, each)
            for session, each in sent
            if each["35"] == "8" and each["150"] != "I" and each.get("20") != "3"
        )


def _links(venue):
    return venue.get("/api/linkage?limit=10000")
