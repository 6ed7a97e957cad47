"""What the tests of a restart share."""

import signal

from tests.end_to_end import forked
from tests.end_to_end.peers import expect
from tests.end_to_end.running import CHECKOUT


def crash(exchange):
    exchange.restart(signal.SIGKILL)


def resume(exchange, *clients):
    """Log on again, going on with the sequence numbers. Returns the venue's Logons."""
    return [expect([client.logon(exchange.fix_port, "")], "35=A|141=")[0] for client in clients]


def resent(client, first=1):
    return client.ask(f"35=2|7={first}|16=0")


def stored(exchange):
    return {path: path.read_bytes() for path in (exchange.directory / "var").rglob("*") if path.is_file()}


def newest(exchange, kind):
    return max((exchange.directory / "var/journal").glob(f"*.{kind}"))


def refusal(exchange):
    """The message of a start that must fail, and change no byte."""
    exchange.write_config()
    before = stored(exchange)
    run = forked.run(["serve", exchange.config_path], CHECKOUT)
    assert run.returncode == 2 and "Traceback" not in run.stderr, run.stderr
    assert stored(exchange) == before
    return " ".join(run.stderr.split())
