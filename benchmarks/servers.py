"""Servers in processes of their own, each with its clients logged on."""

import json
import math
import os
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Final, NamedTuple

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
    def __init__(self, pid: int, clients: dict[str, Client]) -> None:
        self._pid = pid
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
        directory = self._directory()
        config = directory / "venue.toml"
        config.write_text(traffic.venue_config())
        options = ["--fix-port=0", "--http-port=0", "--log-format=json"]
        server = self._start(["gateway", "serve", str(config), *options], directory)
        server.rate(traffic.mass_quotes(len(traffic.QUOTERS), len(traffic.SERIES)), ["35=b|297=0"])
        return server

    def acceptor(self, kind: str) -> Server:
        """One of `acceptors.KINDS`."""
        directory = self._directory()
        return self._start(["benchmarks.acceptors", kind, str(directory)], directory)

    def _directory(self) -> Path:
        return Path(self.enter_context(TemporaryDirectory(prefix="hybrid-bench-")))

    def _start(self, arguments: list[str], directory: Path) -> Server:
        log_path = directory / "log"
        environment = os.environ | {"PYTHONPATH": str(Path(__file__).parent.parent)}
        with log_path.open("w") as log:
            process = subprocess.Popen([sys.executable, "-P", "-m", *arguments], stderr=log, env=environment)
        self.enter_context(process)
        self.callback(process.kill)
        port = _port_when_ready(process, log_path)
        clients = {name: Client(name, port) for name in traffic.CLIENTS}
        for client in clients.values():
            self.callback(client.socket.close)
        return Server(process.pid, clients)


def _port_when_ready(process: subprocess.Popen[bytes], log_path: Path) -> int:
    deadline_s = time.monotonic() + _START_S
    while process.poll() is None and time.monotonic() < deadline_s:
        for line in log_path.read_text().split("\n")[:-1]:
            if '"event": "ready"' in line:
                return int(json.loads(line)["fix_port"])
        time.sleep(0.02)
    raise Spoiled(f"a server did not start: {log_path.read_text()}")
