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
from typing import Any, Final, NamedTuple

from benchmarks import traffic
from benchmarks.driver import Client, Spoiled, drive
from benchmarks.traffic import Traffic
from gateway.fix.tagvalue import SOH, readable, value_of

_START_S: Final = 60
_OUTCOME_TAGS: Final = (35, 150, 297, 368)  # an entry that is rejected shows only in 368


class Sample(NamedTuple):
    value: float
    cpu_us: float  # the server's, per message


class Server:
    def __init__(self, pid: int, clients: dict[str, Client], http_port: int | None) -> None:
        self._pid = pid
        self._http_port = http_port
        self._clients = clients

    def rate(self, sent: Traffic, replies: Sequence[str] = ()) -> Sample:
        """Messages a second. Each message must get exactly `replies`, written as "35=8|150=0"."""
        clients = [self._clients[name] for name in sent]
        for client in clients:
            client.load(sent[client.name])
        cpu_s, start_s = self._cpu_s(), time.perf_counter()
        drive(clients)
        elapsed_s, cpu_s = time.perf_counter() - start_s, self._cpu_s() - cpu_s
        for client in clients:
            check(client.replies(), [*replies] * len(sent[client.name]))
        messages = sum(map(len, sent.values()))
        return Sample(messages / elapsed_s, cpu_s / messages * 1e6)

    def duration(self, act: Callable[[], object], replies: Mapping[str, list[str]]) -> Sample:
        """The seconds that `act` takes, and the server's CPU for all of it. It must cause exactly `replies`."""
        cpu_s, start_s = self._cpu_s(), time.perf_counter()
        act()
        elapsed_s, cpu_s = time.perf_counter() - start_s, self._cpu_s() - cpu_s
        for client in self._clients.values():
            client.load([])
        drive(self._clients.values())
        for name, client in self._clients.items():
            check(client.replies(), replies[name])
        return Sample(elapsed_s, cpu_s * 1e6)

    def http(self, method: str, path: str, **body: object) -> Any:
        with closing(HTTPConnection(traffic.HOST, self._http_port, timeout=_START_S)) as connection:
            connection.request(method, path, json.dumps(body), {"Content-Type": "application/json"})
            response = connection.getresponse()
            if response.status != 200:
                raise Spoiled(f"{method} {path} was answered with {response.read().decode()}")
            return json.load(response)

    def _cpu_s(self) -> float:
        if sys.platform != "linux":
            return math.nan
        return time.clock_gettime(~self._pid << 3 | 2)  # clock_getcpuclockid(3), which Python lacks


def check(replies: list[str], outcomes: list[str]) -> None:
    found, wanted = Counter(map(_outcome, replies)), Counter(outcomes)
    if found != wanted:
        example = next((f", such as {readable(text[:400])}" for text in replies if _outcome(text) not in wanted), "")
        raise Spoiled(f"expected {dict(wanted)}, and got {dict(found)}{example}")


def _outcome(reply: str) -> str:
    return "|".join(f"{tag}={value_of(reply, tag)}" for tag in _OUTCOME_TAGS if f"{SOH}{tag}=" in reply)


class Lab(ExitStack):
    """Starts the servers of one measure, and ends them on exit."""

    def hybrid(self) -> Server:
        """`hybrid serve`, with every firm quoting every series."""
        server = self.venue(traffic.venue_config())
        server.rate(traffic.mass_quotes(len(traffic.QUOTERS), len(traffic.SERIES)), ["35=b|297=0"])
        return server

    def venue(self, settings: str) -> Server:
        directory = self._directory()
        config = directory / "venue.toml"
        config.write_text(settings)
        options = ["--fix-port=0", "--http-port=0", "--log-format=json"]
        return self._start(["gateway", "serve", str(config), *options], directory)

    def acceptor(self, kind: str) -> Server:
        """One of `acceptors.KINDS`."""
        directory = self._directory()
        return self._start(["benchmarks.acceptors", kind, str(directory)], directory)

    def restart(self) -> tuple[Server, Sample]:
        """Kill the newest server with SIGKILL, and time its next start until its clients have logged on."""
        process, arguments, directory = self._newest
        process.kill()
        process.wait()
        start_s = time.perf_counter()
        server = self._start(arguments, directory)
        return server, Sample(time.perf_counter() - start_s, server._cpu_s() * 1e6)

    def _directory(self) -> Path:
        return Path(self.enter_context(TemporaryDirectory(prefix="hybrid-bench-")))

    def _start(self, arguments: list[str], directory: Path) -> Server:
        log_path = directory / "log"
        environment = os.environ | {"PYTHONPATH": str(Path(__file__).parent.parent)}
        with log_path.open("w") as log:
            process = subprocess.Popen([sys.executable, "-P", "-m", *arguments], stderr=log, env=environment)
        self.enter_context(process)
        self.callback(process.kill)
        self._newest = process, arguments, directory
        ready = _when_ready(process, log_path)
        clients = {name: Client(name, ready["fix_port"]) for name in traffic.CLIENTS}
        for client in clients.values():
            self.callback(client.socket.close)
        return Server(process.pid, clients, ready.get("http_port"))


def _when_ready(process: subprocess.Popen[bytes], log_path: Path) -> Any:
    deadline_s = time.monotonic() + _START_S
    while process.poll() is None and time.monotonic() < deadline_s:
        for line in log_path.read_text().split("\n")[:-1]:
            if '"event": "ready"' in line:
                return json.loads(line)
        time.sleep(0.02)
    raise Spoiled(f"a server did not start: {log_path.read_text()}")
