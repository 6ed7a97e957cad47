"""Servers in processes of their own, each with its clients logged on."""

import json
import math
import os
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack, closing
from http.client import HTTPConnection
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Final

from benchmarks import traffic
from benchmarks.driver import Client, Spoiled, drive, one_at_a_time, pace
from benchmarks.figures import Sample
from benchmarks.nats_servers import MISSING, PROGRAM, NatsServers
from benchmarks.traffic import Traffic
from gateway.fix.tagvalue import SOH, readable, value_of
from gateway.journal.archive import Archive

QUOTE_ACK: Final = "35=b|297=0"

_START_S: Final = 120
_OUTCOME_TAGS: Final = (35, 150, 297, 368)  # an entry that is rejected shows only in 368


class Skipped(Exception):
    """This machine lacks something that a measure needs."""


class Server:
    def __init__(
        self, pid: int, directory: Path, clients: dict[str, Client], http_port: int | None, start_s: float
    ) -> None:
        self.start_s = start_s  # from its launch until every client had logged on
        self._pid = pid
        self._directory = directory
        self._http_port = http_port
        self._clients = clients
        self._subscribers: list[Client] = []

    def rate(self, sent: Traffic, replies: Sequence[str] = ()) -> Sample:
        """Messages a second. Each message must get exactly `replies`, written as "35=8|150=0"."""
        return Server.joint_rate({self: sent}, replies)

    @staticmethod
    def joint_rate(loads: Mapping["Server", Traffic], replies: Sequence[str]) -> Sample:
        """As `rate`, for several servers that are loaded at the same time."""
        sent = {server._clients[name]: bodies for server, each in loads.items() for name, bodies in each.items()}
        subscribers = [client for server in loads for client in server._subscribers]
        for client in (*sent, *subscribers):
            client.load(sent.get(client, []))
        used_s, start_s = sum(each.cpu_s() for each in loads), time.perf_counter()
        drive(sent, subscribers)
        if subscribers:
            drive(subscribers)  # the round lasts until their books are up to date
        elapsed_s, used_s = time.perf_counter() - start_s, sum(each.cpu_s() for each in loads) - used_s
        for client, bodies in sent.items():
            check(client.replies(), [*replies] * len(bodies))
        for client in subscribers:
            check(updates := client.replies(), ["35=X"] * max(1, len(updates)))
        messages = sum(map(len, sent.values()))
        return Sample(messages / elapsed_s, used_s / messages * 1e6)

    def round_trips_us(self, bodies: list[str], reply: str) -> list[float]:
        client = self._clients[traffic.CUSTOMER]
        trips_us = one_at_a_time(client, bodies)
        check(client.replies(), [reply] * len(bodies))
        return trips_us

    def paced_us(self, sent: Traffic, per_s: float, reply: str) -> list[float]:
        latencies_us = pace({self._clients[name]: bodies for name, bodies in sent.items()}, per_s)
        for name, bodies in sent.items():
            check(self._clients[name].replies(), [reply] * len(bodies))
        return latencies_us

    def quote_everything(self, series: tuple[str, ...], quoters: Sequence[str]) -> None:
        self.rate(traffic.mass_quotes(len(quoters) * math.ceil(len(series) / 100), 100, series, quoters), [QUOTE_ACK])

    def subscribe(self, depth: int) -> None:
        """From now on, the customer reads market data for every series while `rate` runs."""
        self.rate({traffic.CUSTOMER: [traffic.subscription(depth)]}, ["35=W"] * len(traffic.SERIES))
        self._subscribers.append(self._clients[traffic.CUSTOMER])

    def duration(self, act: Callable[[], object], replies: Mapping[str, list[str]]) -> Sample:
        """The seconds that `act` takes, and the server's CPU for all of it. It must cause exactly `replies`."""
        used_s, start_s = self.cpu_s(), time.perf_counter()
        act()
        elapsed_s, used_s = time.perf_counter() - start_s, self.cpu_s() - used_s
        for client in self._clients.values():
            client.load([])
        drive(self._clients.values())
        for name, client in self._clients.items():
            check(client.replies(), replies[name])
        return Sample(elapsed_s, used_s * 1e6)

    def http(self, method: str, path: str, **body: object) -> Any:
        with closing(HTTPConnection(traffic.HOST, self._http_port, timeout=_START_S)) as connection:
            connection.request(method, path, json.dumps(body), {"Content-Type": "application/json"})
            response = connection.getresponse()
            if response.status != 200:
                raise Spoiled(f"{method} {path} was answered with {response.read().decode()}")
            return json.load(response)

    def snapshots(self) -> int:
        """How many snapshots the server has begun. Each starts a new segment of the journal, so those are counted."""
        return Archive(self._directory / "var").numbers("log")[-1] - 1

    def resident_bytes(self) -> float:
        if sys.platform != "linux":
            return math.nan
        return int(Path(f"/proc/{self._pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")

    def cpu_s(self) -> float:
        return cpu_s(self._pid)


def cpu_s(pid: int) -> float:
    if sys.platform != "linux":
        return math.nan
    return time.clock_gettime(~pid << 3 | 2)  # clock_getcpuclockid(3), which Python lacks


def check(replies: list[str], outcomes: list[str]) -> None:
    found, wanted = Counter(map(_outcome, replies)), Counter(outcomes)
    if found != wanted:
        example = next((f", such as {readable(text[:400])}" for text in replies if _outcome(text) not in wanted), "")
        raise Spoiled(f"expected {dict(wanted)}, and got {dict(found)}{example}")


def _outcome(reply: str) -> str:
    return "|".join(f"{tag}={value_of(reply, tag)}" for tag in _OUTCOME_TAGS if f"{SOH}{tag}=" in reply)


class Lab(ExitStack):
    """Starts the servers of one measure, and ends them on exit."""

    def hybrid(self, series: tuple[str, ...] = traffic.SERIES, quoters: Sequence[str] = traffic.QUOTERS) -> Server:
        """`hybrid serve`, with every firm quoting every series."""
        server = self.venue(series, quoters)
        server.quote_everything(series, quoters)
        return server

    def venue(self, series: Sequence[str], quoters: Sequence[str] = traffic.QUOTERS, clock: str = "wall") -> Server:
        return self._serve(traffic.venue_config(series, quoters, clock), [*quoters, traffic.CUSTOMER])

    def nats(self) -> NatsServers:
        """Start a cluster of three NATS servers."""
        if not PROGRAM:
            raise Skipped(MISSING)
        servers = self.enter_context(NatsServers(self._directory(), 3))
        servers.start_all()
        return servers

    def unit(self, nats: NatsServers, root: str) -> Server:
        """The primary of a unit with one class, and every firm quoting every series."""
        server, series = self._serve(traffic.unit_config(nats.urls, root), traffic.CLIENTS), traffic.series_of(root)
        server.quote_everything(series, traffic.QUOTERS)
        return server

    def standby(self, nats: NatsServers, root: str) -> Server:
        return self._serve(traffic.unit_config(nats.urls, root), ())

    def acceptor(self, kind: str) -> Server:
        """Start an acceptor to compare with. `kind` is a key of `acceptors.KINDS`."""
        directory = self._directory()
        return self._start(["benchmarks.acceptors", kind, str(directory)], directory, traffic.CLIENTS)

    def restart(self) -> Server:
        """Kill the newest server with SIGKILL, and start it again."""
        process, arguments, directory, names = self._newest
        process.kill()
        process.wait()
        return self._start(arguments, directory, names)

    def _serve(self, config: str, names: Sequence[str]) -> Server:
        directory = self._directory()
        (directory / "venue.toml").write_text(config)
        options = ["--fix-port=0", "--http-port=0", "--log-format=json"]
        return self._start(["gateway", "serve", str(directory / "venue.toml"), *options], directory, names)

    def _directory(self) -> Path:
        """A temporary directory. Removing it may fail, as a killed server's child can still be writing a snapshot."""
        return Path(self.enter_context(TemporaryDirectory(prefix="hybrid-bench-", ignore_cleanup_errors=True)))

    def _start(self, arguments: list[str], directory: Path, names: Sequence[str]) -> Server:
        log_path, start_s = directory / "log", time.perf_counter()
        process = start_module(arguments, log_path)
        self.callback(process.wait)
        self.callback(process.kill)
        self._newest = process, arguments, directory, names
        ready = _when_ready(process, log_path)
        clients = {name: Client(name, ready["fix_port"]) for name in names}
        for client in clients.values():
            self.callback(client.socket.close)
        return Server(process.pid, directory, clients, ready.get("http_port"), time.perf_counter() - start_s)


def start_module(arguments: list[str], log_path: Path) -> subprocess.Popen[bytes]:
    """Run `python -m` with these arguments, and a new log for its standard error."""
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).parent.parent)}
    with log_path.open("w") as log:
        return subprocess.Popen([sys.executable, "-P", "-m", *arguments], stderr=log, env=environment)


def _when_ready(process: subprocess.Popen[bytes], log_path: Path) -> Any:
    deadline_s = time.monotonic() + _START_S
    while process.poll() is None and time.monotonic() < deadline_s:
        for line in log_path.read_text().split("\n")[:-1]:
            if '"event": "ready"' in line:
                return json.loads(line)
        time.sleep(0.02)
    raise Spoiled(f"a server did not start: {log_path.read_text()}")
