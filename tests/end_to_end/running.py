"""A real `hybrid serve` process, from a short description."""

import json
import signal
import subprocess
import sys
import time
from functools import cached_property
from pathlib import Path

import httpx

from tests.end_to_end.forked import Forked
from tests.end_to_end.peers import CALL, PUT, WAIT_S, AwayMarket, Client, expect

CHECKOUT = Path(__file__).parents[2]


def maker(role="mm", **settings):
    """The settings of a session that quotes XYZ."""
    return {"role": "market-maker", "appointments": {"XYZ": role}} | settings


def wait_for(find, what, longest_pause_s=0.1):
    """Poll for something that no barrier covers, such as the venue's noticing a closed socket."""
    start_s = time.monotonic()
    while not (found := find()):
        waited_s = time.monotonic() - start_s
        assert waited_s < 2 * WAIT_S, f"gave up waiting for {what}"
        time.sleep(min(0.01 + waited_s / 10, longest_pause_s))  # a long wait looks less often, to save CPU
    return found


def toml(value):
    if isinstance(value, dict):
        return "{" + ", ".join(f"{json.dumps(key)} = {toml(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(toml, value))}]"
    return json.dumps(value)


class RunningVenue:
    """
    sessions  settings by CompID. By default MM1 (the DPM) and MM2 quote, and ANN and BOB send orders.
    fix       the version of each session that states none.
    aways     CompIDs of markets that the test plays, found in `self.aways`; or {CompID: port} of real ones.
    classes   settings of further classes.
    exchange  keys of [exchange]; `tables` are further top-level tables, such as {"limits": {...}}.
    settings  of the class XYZ, which lists CALL and PUT.
    """

    def __init__(
        self, directory, sessions=None, *, fix="4.2", aways=(), classes=(), exchange=(), tables=(), **settings
    ):
        sessions = sessions or {"MM1": maker("dpm"), "MM2": maker(), "ANN": {}, "BOB": {}}
        self.directory, self.process, self.clients = directory, None, []
        self.aways = {} if isinstance(aways, dict) else {name: AwayMarket(name) for name in aways}
        ports = aways if isinstance(aways, dict) else {name: away.port for name, away in self.aways.items()}
        xyz = {"root": "XYZ", "series": [CALL, PUT]} | settings
        self.config = {  # may be changed before a restart
            "exchange": {"fix_port": 0, "http_port": 0, "clock": "manual"} | dict(exchange),
            "class": [{"counting_period": 0} | each for each in (xyz, *classes)],
            "session": [{"comp_id": name, "fix": fix} | each for name, each in sessions.items()],
            "away": [{"comp_id": name, "port": port} for name, port in ports.items()],
        } | dict(tables)
        self.config_path, self.log_path = directory / "venue.toml", directory / "venue.log"

    def write_config(self):
        self.config_path.write_text("".join(f"{key} = {toml(value)}\n" for key, value in self.config.items()))

    def start(self, is_forked=True):
        """Without `is_forked`, in a new interpreter."""
        self.write_config()
        arguments = ["serve", str(self.config_path), "--log-format", "json"]
        with self.log_path.open("ab") as log:
            starts = len(self.log("ready"))
            if is_forked:
                self.process = Forked(arguments, self.log_path, self.log_path, CHECKOUT)
            else:
                command, files = [sys.executable, "-m", "gateway", *arguments], {"stdout": log, "stderr": log}
                self.process = subprocess.Popen(command, cwd=CHECKOUT, stdin=subprocess.DEVNULL, **files)

        def ready():
            assert self.process.poll() is None, f"the venue did not start:\n{self.log_text()}"
            return self.log("ready")[starts:]

        [event] = wait_for(ready, "the venue to start")
        self.fix_port, self.http_port = event["fix_port"], event["http_port"]
        if "http" in vars(self):
            vars(self).pop("http").close()

    def stop(self, how=signal.SIGTERM):
        """The exit status. Our peers hang up first, so that the venue does not wait for their Logouts."""
        if how != signal.SIGKILL:
            for peer in (*self.clients, *self.aways.values()):
                peer.drop()
        self.process.send_signal(how)
        return self.process.wait(WAIT_S)

    def restart(self, how=signal.SIGTERM):
        """The ports change, and clients must log on again."""
        self.stop(how)
        self.start()

    def close(self):
        if self.process:
            self.process.kill()
            self.process.wait()
        for client in self.clients:
            client.drop()
        for away in self.aways.values():
            away.close()
        if "http" in vars(self):
            self.http.close()

    def check_log(self):
        assert "Traceback" not in self.log_text() and not self.log("fault"), self.log_text()

    def log_text(self):
        return self.log_path.read_text(errors="replace")

    def log(self, event=None):
        """The log's entries over all starts, or those of one event."""
        entries = [json.loads(line) for line in self.log_text().split("\n")[:-1] if line.startswith("{")]
        return [each for each in entries if event in (None, each["event"])]

    def client(self, comp_id):
        """A client that has not connected yet."""
        fix = next((each["fix"] for each in self.config["session"] if each["comp_id"] == comp_id), "4.2")
        self.clients.append(Client(comp_id, fix, self.config["exchange"].get("comp_id", "HYBRID")))
        return self.clients[-1]

    def logon(self, *comp_ids):
        """A logged-on client; or a list, for several names."""
        clients = [self.client(name) for name in comp_ids]
        for client in clients:
            answer = client.logon(self.fix_port)
            assert answer, f"the venue refused {client.comp_id}:\n{self.log_text()}"
            expect([answer], "35=A")
        return clients if len(clients) > 1 else clients[0]

    @cached_property
    def http(self):
        url = f"http://127.0.0.1:{self.http_port}"
        return httpx.Client(base_url=url, timeout=WAIT_S, trust_env=False, verify=False)  # no TLS: skip loading CAs

    def get(self, path):
        return self.http.get(path).raise_for_status().json()

    def post(self, path, **body):
        return self.http.post(path, json=body or None).raise_for_status().json()

    def advance(self, seconds):
        self.post("/api/clock", advance=seconds)

    def book(self, symbol=CALL):
        """Bids and offers, best first: ([("1.00", 25)], [])."""
        book = self.get(f"/api/book/{symbol}")
        return tuple([(level["price"], level["size"]) for level in book[side]] for side in ("bids", "offers"))
