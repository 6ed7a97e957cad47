"""One data_dir, killed again and again under traffic. The seed fixes the choices, but not the machine's timing."""

import socket
import subprocess
import sys
import time
from collections import Counter
from contextlib import ExitStack, closing
from itertools import count
from pathlib import Path
from random import Random

from gateway.fix.tagvalue import fields
from gateway.journal.archive import Archive
from tests.crash.ledger import OPEN, Ledger
from tests.end_to_end.peers import CALL, PUT, entry, now
from tests.end_to_end.running import CHECKOUT, RunningVenue, maker, wait_for
from tests.end_to_end.test_stub_away_api import running_stub

SESSIONS = {"MM1": maker("dpm", fix="4.2"), "MM2": maker(fix="4.4"), "ANN": {"fix": "4.2"}, "BOB": {"fix": "4.4"}}
SCENARIO = f"""
away.refresh = true
quote = [{{symbol = "{CALL}", bid = "1.00", offer = "1.20"}}]
rule = [{{side = "buy", delay = 0.1}}, {{side = "sell", action = "part-fill"}}]
"""
PRICES = ("0.95", "1.00", "1.05", "1.10", "1.10", "1.15", "1.20", "1.25")


class Trial(ExitStack):
    def __init__(self, directory, seed):
        super().__init__()
        self.directory, self.random, self.ids = directory, Random(seed), count(1)
        self.ledger, self.census, self.trades = Ledger(), Counter(), []

    def begin(self):
        # Bound but not listening: the port stays ours while the gateway is down, and the clients are refused.
        holder = self.enter_context(socket.socket())
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        holder.bind(("127.0.0.1", 0))
        port = holder.getsockname()[1]
        (self.directory / "stub").mkdir()
        self.stub = self.enter_context(running_stub(self.directory / "stub", SCENARIO))
        exchange = {"fix_port": port, "clock": "wall", "snapshot_bytes": 4096, "journal_bytes": 100_000}
        aways = {"AWAY1": self.stub.fix_port}
        venue = RunningVenue(self.directory, SESSIONS, aways=aways, exchange=exchange, linkage_timeout=0.5)
        self.venue = self.enter_context(closing(venue))
        names = [f"{name}={each['fix']}" for name, each in SESSIONS.items()]
        command = [sys.executable, Path(__file__).with_name("members.py"), self.directory / "members", str(port)]
        output = self.enter_context((self.directory / "members.log").open("wb"))
        self.heard, self.unread = self.enter_context((self.directory / "members.log").open("rb")), b""
        self.members = self.enter_context(subprocess.Popen([*command, *names], stdin=subprocess.PIPE, stdout=output))
        self.callback(self.members.kill)
        self._start()

    def kill(self):
        """One kill, and the way back to a running gateway, which may be killed on the way."""
        if self.venue.process.poll() is None:
            self._trade_until_killed()
        else:
            self._kill_a_start()

    def _trade_until_killed(self):
        if self.random.random() < 0.8:  # or else it dies among the Logons and resends
            self._barrier()
        end_s = time.monotonic() + self.random.uniform(0, 0.3)
        while time.monotonic() < end_s:
            for _ in range(self.random.randint(1, 4)):
                self._act()
            time.sleep(self.random.uniform(0, 0.02))
        self._act()
        time.sleep(self.random.uniform(0, 0.002))
        self._kill("under traffic")

    def _kill_a_start(self):
        """Imports take most of a start and touch nothing, so the moment is counted from the port's opening."""
        command = [sys.executable, "-m", "gateway", "serve", self.venue.config_path, "--log-format", "json"]
        with self.venue.log_path.open("ab") as log:
            self.venue.process = subprocess.Popen(command, cwd=CHECKOUT, stdout=log, stderr=log)
        wait_for(self._is_listening, "the port to open")
        time.sleep(self.random.uniform(0, 0.08))
        self._kill("while starting")

    def _is_listening(self):
        assert self.venue.process.poll() is None, self.venue.log_text()[-2000:]
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.venue.fix_port)) == 0

    def _kill(self, when):
        assert self.venue.process.poll() is None, self.venue.log_text()[-2000:]
        self.venue.process.kill()
        self.venue.process.wait()
        archive = Archive(self.directory / "var")
        self.census[f"kills {when}"] += 1
        self.census["kills with fsync"] += self.venue.config["exchange"]["fsync"]
        self.census["kills with a snapshot unfinished"] += archive.starts()[-1] < archive.numbers("log")[-1]
        if self.random.random() < 0.8:
            self._start()

    def _start(self):
        self.venue.config["exchange"]["fsync"] = self.random.random() < 0.5
        self._listen()
        self.logons_before = self.ledger.logons.copy()
        self.venue.log_path.touch()
        self.venue.check_log()
        self.venue.log_path.replace(self.directory / "previous.log")  # a start reads all of the log, again and again
        self.venue.start()
        assert self.venue.book(PUT) == ([], []), "quotes outlived the crash"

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

    def _barrier(self):
        """A TestRequest is asked again, since one that falls in a gap is filled over."""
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

    def audit(self):
        """Let all come to rest, and compare the clients' ledgers with the exchange's."""
        venue, ledger = self.venue, self.ledger
        if venue.process.poll() is not None:
            self._start()
        self._barrier()
        for session in ("MM1", "MM2"):
            self._send(session, f"35=Z|117=z{next(self.ids)}|298=4")
        self._barrier()
        wait_for(lambda: all(each["outcome"] for each in self._links()), "every linkage order to be resolved")
        self._barrier()
        ledger.statuses.clear()
        open_ids = [each for each, order in ledger.orders.items() if order["39"] in OPEN]
        asked = {*open_ids, *list(ledger.orders)[-200:]}
        for client_id in asked:
            session, side = ledger.asked[client_id]
            self._send(session, f"35=H|11={client_id}|55={CALL}|54={side}")
        self._barrier()
        assert ledger.statuses.keys() == asked
        ledger.check_orders()
        ledger.check_book(venue.book())
        newest = max((each["id"] for each in venue.get("/api/trades?limit=1")), default=0)
        self.trades += [venue.get(f"/api/trades/{number + 1}") for number in range(len(self.trades), newest)]
        ledger.check_trades(self.trades)
        routed = Counter(each["fields"]["11"] for each in self.stub.read("received?type=D"))
        assert set(routed.values()) <= {1}, f"a linkage order was sent twice: {routed.most_common(1)}"
        forgotten = routed.keys() - {each["id"] for each in self._links()}
        assert not forgotten, f"linkage orders were forgotten: {forgotten}"
        venue.check_log()
        totals = {"orders": ledger.asked, "reports": ledger.reports, "trades": self.trades, "linkage orders": routed}
        dict.update(self.census, {name: len(each) for name, each in totals.items()}, resent=ledger.resent)

    def end(self):
        """The journal, thinned as it is by now, must still hold every report."""
        self.audit()
        self.members.stdin.close()
        self.members.wait()
        assert self.venue.stop() == 0
        traffic = (each for batch in Archive(self.directory / "var").history() for each in batch.traffic)
        sent = [(each.session, fields(text)) for each in traffic if each.session in SESSIONS for text in each.sent]
        self.ledger.check_journal(
            (session, each)
            for session, each in sent
            if each["35"] == "8" and each["150"] != "I" and each.get("20") != "3"
        )

    def _links(self):
        return self.venue.get("/api/linkage?limit=10000")
