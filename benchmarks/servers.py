"""Servers in processes of their own, each with its clients logged on."""

import json
import math
import os
import signal
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack, closing, suppress
from functools import partial
from http.client import HTTPConnection
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Final

from benchmarks import processes, traffic
from benchmarks.driver import Client, Spoiled, drive, one_at_a_time, timed
from benchmarks.figures import Sample
from benchmarks.nats_servers import MISSING, PROGRAM, NatsServers
from benchmarks.pacing import Paced, pace
from benchmarks.traffic import Traffic
from benchmarks.versions import PROJECT, Version
from gateway.fix.tagvalue import SOH, readable, value_of

QUOTE_ACK: Final = "35=b|297=0"
ACK: Final = "35=8|150=0"
PART_FILL: Final = "35=8|150=1"
FILL: Final = "35=8|150=2"

_START_S: Final = 120
_OUTCOME_TAGS: Final = (35, 150, 297, 368)  # an entry that is rejected shows only in 368

Replies = Mapping[str, list[str]]  # outcomes, by the session that is sent them


class Skipped(Exception):
    """This machine lacks something that a measure needs."""


class Server:
    def __init__(
        self, pid: int, directory: Path, clients: dict[str, Client], http_port: int | None, start_s: float
    ) -> None:
        self.start_s = start_s  # from its launch, or from the kill before a restart, until every client had logged on
        self._pid = pid
        self._directory = directory
        self._http_port = http_port
        self._clients = clients
        self._subscribers: list[Client] = []

    def rate(self, sent: Traffic, replies: Sequence[str] = ()) -> Sample:
        """Messages a second. Each message must get exactly `replies`, written as "35=8|150=0"."""
        return Server.joint_rate({self: sent}, replies)

    def settled_rate(self, sent: Traffic, replies: Sequence[str], to_others: Replies | None = None) -> Sample:
        """As `rate`, and then wait for what the server does in the background, which would slow the next server.

        The CPU time that its own process takes meanwhile is added to the time, so that work cannot be put off until
        the clock has stopped. A child process could go on beside more traffic, so it counts only as CPU.
        `to_others` is all that each client must be sent that does not itself send.
        """
        senders = {self._clients[name]: bodies for name, bodies in sent.items()}
        others = {self._clients[name]: reports for name, reports in (to_others or {}).items()}
        used_s = self.cpu_s()
        elapsed_s = timed(senders, list(others))
        own_s = processes.cpu_s(self._pid)
        self.settle()
        if not math.isnan(own_s):
            elapsed_s += processes.cpu_s(self._pid) - own_s
        messages, used_s = sum(map(len, sent.values())), self.cpu_s() - used_s
        for client, wanted in ({each: [*replies] * len(bodies) for each, bodies in senders.items()} | others).items():
            check(client.replies(), wanted)
        return Sample(messages / elapsed_s, used_s / messages * 1e6)

    @staticmethod
    def joint_rate(loads: Mapping["Server", Traffic], replies: Sequence[str]) -> Sample:
        """As `rate`, for several servers that are loaded at the same time."""
        sent = {server._clients[name]: bodies for server, each in loads.items() for name, bodies in each.items()}
        subscribers = [client for server in loads for client in server._subscribers]
        used_s = sum(each.cpu_s() for each in loads)
        elapsed_s = timed(sent, subscribers)
        used_s = sum(each.cpu_s() for each in loads) - used_s
        for client, bodies in sent.items():
            check(client.replies(), [*replies] * len(bodies))
        for client in subscribers:
            check(updates := client.replies(), ["35=X"] * max(1, len(updates)))
        messages = sum(map(len, sent.values()))
        return Sample(messages / elapsed_s, used_s / messages * 1e6)

    def expect(self, body: str, fields: Mapping[int, str | None]) -> None:
        """The customer sends one message, which must get one reply, with these fields."""
        client = self._clients[traffic.CUSTOMER]
        timed({client: [body]})
        if [{tag: value_of(reply, tag) for tag in fields} for reply in client.replies()] != [fields]:
            raise Spoiled(f"expected {fields} for {readable(body)}, and got {readable(client.received.decode())}")

    def round_trips_us(self, bodies: list[str], reply: str) -> list[float]:
        client = self._clients[traffic.CUSTOMER]
        trips_us = one_at_a_time(client, bodies)
        check(client.replies(), [reply] * len(bodies))
        return trips_us

    def paced(self, pools: Traffic, per_s: float, seconds: float, reply: str) -> Paced:
        each = math.ceil(per_s * seconds / len(pools))
        paced = pace({self._clients[name]: bodies for name, bodies in pools.items()}, each, per_s)
        for name in pools:
            check(self._clients[name].replies(), [reply] * each)
        return paced

    def quote_everything(self, series: tuple[str, ...], quoters: Sequence[str]) -> None:
        self.rate(traffic.mass_quotes(len(quoters) * math.ceil(len(series) / 100), 100, series, quoters), [QUOTE_ACK])

    def subscribe(self, depth: int, series: Sequence[str]) -> None:
        """From now on, the customer reads market data for every series while `rate` runs."""
        self.rate({traffic.CUSTOMER: [traffic.subscription(depth)]}, ["35=W"] * len(series))
        self._subscribers.append(self._clients[traffic.CUSTOMER])

    def duration(self, act: Callable[[], object], replies: Replies) -> Sample:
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
        """How many snapshots the server has written. Old ones are deleted, so this is read from the newest's number."""
        return max((int(path.stem) for path in (self._directory / "var/journal").glob("*.snapshot")), default=1) - 1

    def settle(self) -> None:
        processes.settle(self._pid)

    def resident_bytes(self) -> float:
        return processes.resident_bytes(self._pid)

    def cpu_s(self) -> float:
        return processes.family_cpu_s(self._pid)


def check(replies: list[str], outcomes: list[str]) -> None:
    found, wanted = Counter(map(_outcome, replies)), Counter(outcomes)
    if found != wanted:
        example = next((f", such as {readable(text[:400])}" for text in replies if _outcome(text) not in wanted), "")
        raise Spoiled(f"expected {dict(wanted)}, and got {dict(found)}{example}")


def _outcome(reply: str) -> str:
    return "|".join(f"{tag}={value_of(reply, tag)}" for tag in _OUTCOME_TAGS if f"{SOH}{tag}=" in reply)


class Lab(ExitStack):
    """Starts the servers of one measure, and ends them on exit."""

    def __init__(self, series: tuple[str, ...] = traffic.SERIES, other: Version | None = None) -> None:
        super().__init__()
        self.chain: Path | None = None  # the file that `moving-market` runs on, if one was named
        self.series = series  # what a venue lists, unless the measure says otherwise
        self.versions = [None, other] if other else [None]  # None is this checkout
        self.other_name = other.name if other else ""

    def hybrid(
        self, series: tuple[str, ...] = (), quoters: Sequence[str] = traffic.QUOTERS, version: Version | None = None
    ) -> Server:
        """`hybrid serve`, with every firm quoting every series."""
        series = series or self.series
        server = self._serve(traffic.venue_config(series, quoters), [*quoters, traffic.CUSTOMER], version)
        server.quote_everything(series, quoters)
        return server

    def venue(self, series: Sequence[str], quoters: Sequence[str] = traffic.QUOTERS, clock: str = "wall") -> Server:
        return self._serve(traffic.venue_config(series, quoters, clock), [*quoters, traffic.CUSTOMER])

    def moving_venue(self, root: str, chain: Path) -> Server:
        """A venue with one class, which moves, and no client."""
        keys = f'root = "{root}"\nchain = {json.dumps(str(chain.absolute()))}\nticks = "all-penny"\nmarket = {{}}'
        return self._serve(f"[[class]]\n{keys}\n", ())

    def logging_hybrid(self) -> Server:
        """As `hybrid`, with the message log on."""
        server = self._serve(f"exchange.message_log = true\n{traffic.venue_config(self.series)}", traffic.CLIENTS)
        server.quote_everything(self.series, traffic.QUOTERS)
        return server

    def nats(self) -> NatsServers:
        """Start a cluster of three NATS servers."""
        if not PROGRAM:
            raise Skipped(MISSING)
        servers = self.enter_context(NatsServers(self._directory(), 3))
        servers.start_all()
        return servers

    def unit(self, nats: NatsServers, root: str) -> Server:
        """The primary of a unit with one class, and every firm quoting every series."""
        server = self._serve(traffic.unit_config(nats.urls, root, self.series), traffic.CLIENTS)
        server.quote_everything(traffic.series_of(root, self.series), traffic.QUOTERS)
        return server

    def standby(self, nats: NatsServers, root: str) -> Server:
        return self._serve(traffic.unit_config(nats.urls, root, self.series), ())

    def acceptor(self, kind: str) -> Server:
        """Start an acceptor to compare with. `kind` is a key of `acceptors.KINDS`."""
        directory = self._directory()
        return self._start(["benchmarks.acceptors", kind, str(directory)], directory, traffic.CLIENTS)

    def restart(self) -> Server:
        """Kill the newest server with SIGKILL, and start it again."""
        process, start = self._newest
        start_s = time.perf_counter()
        process.kill()
        process.wait()
        server = start()
        server.start_s = time.perf_counter() - start_s
        return server

    def _serve(self, config: str, names: Sequence[str], version: Version | None = None) -> Server:
        directory = self._directory()
        (directory / "venue.toml").write_text(config)
        options = ["--fix-port=0", "--http-port=0", "--log-format=json"]
        return self._start(["gateway", "serve", str(directory / "venue.toml"), *options], directory, names, version)

    def _directory(self) -> Path:
        """A temporary directory. Removing it may fail, as a child of a restarted server can still be writing."""
        return Path(self.enter_context(TemporaryDirectory(prefix="hybrid-bench-", ignore_cleanup_errors=True)))

    def _start(
        self, arguments: list[str], directory: Path, names: Sequence[str], version: Version | None = None
    ) -> Server:
        log_path, start_s = directory / "log", time.perf_counter()
        process = start_version(version, arguments, log_path) if version else start_module(arguments, log_path)
        self.callback(_end, process)
        self._newest = process, partial(self._start, arguments, directory, names, version)
        ready = _when_ready(process, log_path)
        clients = {name: Client(name, ready["fix_port"]) for name in names}
        for client in clients.values():
            self.callback(client.socket.close)
        return Server(process.pid, directory, clients, ready.get("http_port"), time.perf_counter() - start_s)


def start_module(arguments: list[str], log_path: Path) -> subprocess.Popen[bytes]:
    """Run `python -m` with these arguments, and a new log for its standard error."""
    ours = Version("ours", Path(sys.executable), os.environ | {"PYTHONPATH": str(PROJECT)})
    return start_version(ours, arguments, log_path)


def start_version(version: Version, arguments: list[str], log_path: Path) -> subprocess.Popen[bytes]:
    with log_path.open("w") as log:
        return subprocess.Popen([version.python, "-P", "-m", *arguments], stderr=log, env=version.environment)


def _end(process: subprocess.Popen[bytes]) -> None:
    """Kill a server with its children, which would otherwise go on working during the next measure."""
    if process.poll() is None:
        for pid in processes.family(process.pid):
            with suppress(ProcessLookupError):
                os.kill(pid, signal.SIGKILL)
    process.wait()


def _when_ready(process: subprocess.Popen[bytes], log_path: Path) -> Any:
    deadline_s = time.monotonic() + _START_S
    while process.poll() is None and time.monotonic() < deadline_s:
        for line in log_path.read_text().split("\n")[:-1]:
            if '"event": "ready"' in line:
                return json.loads(line)
        time.sleep(0.02)
    raise Spoiled(f"a server did not start: {log_path.read_text()}")
