"""One data_dir, killed again and again under traffic. The seed fixes the choices, but not the machine's timing."""

import socket
import subprocess
import sys
import time
from collections import Counter
from contextlib import ExitStack, closing
from random import Random

from gateway.journal.archive import Archive
from tests.crash.crowd import SESSIONS, Crowd
from tests.end_to_end.peers import PUT
from tests.end_to_end.running import CHECKOUT, RunningVenue, wait_for


class Trial(ExitStack):
    def __init__(self, directory, seed):
        super().__init__()
        self.directory, self.seed, self.random, self.census = directory, seed, Random(seed), Counter()

    def begin(self):
        # Bound but not listening: the port stays ours while the gateway is down, and the clients are refused.
        holder = self.enter_context(socket.socket())
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        holder.bind(("127.0.0.1", 0))
        port = holder.getsockname()[1]
        self.crowd = self.enter_context(Crowd(self.directory, self.seed, [port]))
        self.crowd.begin()
        exchange = {"fix_port": port, "clock": "wall", "snapshot_bytes": 4096, "journal_bytes": 100_000}
        aways = {"AWAY1": self.crowd.stub.fix_port}
        venue = RunningVenue(self.directory, SESSIONS, aways=aways, exchange=exchange, linkage_timeout=0.5)
        self.venue = self.enter_context(closing(venue))
        self._start()

    def kill(self):
        """One kill, and the way back to a running gateway, which may be killed on the way."""
        if self.venue.process.poll() is None:
            self._trade_until_killed()
        else:
            self._kill_a_start()

    def _trade_until_killed(self):
        if self.random.random() < 0.8:  # or else it dies among the Logons and resends
            self.crowd.barrier()
        self.crowd.trade(self.random.uniform(0, 0.3))
        time.sleep(self.random.uniform(0, 0.002))
        self._kill("under traffic")

    def _kill_a_start(self):
        """Imports take most of a start and touch nothing, so the moment is counted from the port's opening."""
        command = [sys.executable, "-m", "gateway", "serve", self.venue.config_path, "--log-format", "json"]
        with self.venue.log_path.open("ab") as log:
            self.venue.process = subprocess.Popen(command, cwd=CHECKOUT, stdout=log, stderr=log)
        wait_for(self._is_listening, "the port to open", longest_pause_s=0.01)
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
        self.crowd.expect_logons()
        self.venue.log_path.touch()
        self.venue.check_log()
        self.venue.log_path.replace(self.directory / "previous.log")  # a start reads all of the log, again and again
        self.venue.start()
        assert self.venue.book(PUT) == ([], []), "quotes outlived the crash"

    def audit(self):
        if self.venue.process.poll() is not None:
            self._start()
        dict.update(self.census, self.crowd.audit(self.venue))

    def end(self):
        self.audit()
        self.crowd.leave()
        assert self.venue.stop() == 0
        self.crowd.check_journal(Archive(self.directory / "var"))
