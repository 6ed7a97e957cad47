"""NATS servers with JetStream, on loopback. The tests use them too."""

import os
import shutil
import socket
import subprocess
from contextlib import ExitStack
from pathlib import Path
from typing import Final

PROGRAM: Final = shutil.which("nats-server", path=f"{os.environ.get('PATH', '')}:/usr/sbin")  # Debian's place
MISSING: Final = "nats-server is not installed. Debian has a package of that name"


class NatsServers(ExitStack):
    """One NATS server, or a cluster. Starting does not wait for them to listen, because a gateway does that."""

    def __init__(self, directory: Path, count: int) -> None:
        super().__init__()
        self.processes: dict[int, subprocess.Popen[bytes]] = {}
        self._directory = directory
        self._ports = [(self.reserve_port(), self.reserve_port()) for _ in range(count)]  # for clients, for each other
        self.urls = [f"nats://127.0.0.1:{port}" for port, _ in self._ports]

    def reserve_port(self) -> int:
        """A free port. A bound socket holds it, so that no other process takes it while its server is down."""
        holder = self.enter_context(socket.socket())
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        holder.bind(("127.0.0.1", 0))
        return int(holder.getsockname()[1])

    def home(self, number: int) -> Path:
        return self._directory / f"nats{number}"

    def start_all(self, settings: str = "") -> None:
        for number in range(len(self.urls)):
            self.start(number, settings)

    def start(self, number: int, settings: str = "") -> None:
        assert PROGRAM, MISSING
        home, (port, cluster_port) = self.home(number), self._ports[number]
        home.mkdir(exist_ok=True)
        (home / "conf").write_text(settings)
        command = [PROGRAM, "-c", f"{home}/conf", "-n", str(number), "-a", "127.0.0.1", "-p", str(port)]
        command += ["-js", "-sd", str(home)]
        if len(self._ports) > 1:
            routes = ",".join(f"nats://127.0.0.1:{each}" for _, each in self._ports)
            command += ["--cluster_name", "test", "--cluster", f"nats://127.0.0.1:{cluster_port}", "--routes", routes]
        with (home / "log").open("ab") as log:
            process = self.processes[number] = self.enter_context(subprocess.Popen(command, stderr=log))
        self.callback(process.kill)

    def kill(self, number: int) -> None:
        self.processes[number].kill()
        self.processes[number].wait()
