"""Every release opens every stored data_dir and stream whole. The values follow from make.py's script."""

import shutil
import signal
from contextlib import closing
from itertools import product
from pathlib import Path

import pytest

from gateway.journal.files import FORMAT
from tests.cluster.conftest import cluster
from tests.cluster.looking import until_role, with_jetstream
from tests.crash.restarts import resent, resume
from tests.end_to_end.peers import PUT, expect
from tests.end_to_end.running import RunningVenue
from tests.stored import streams
from tests.stored.make import EXCHANGE, SESSIONS, SETTINGS

__all__ = ["cluster"]

STORED = sorted(Path(__file__).parent.glob("format-*"))  # each was left by kill -9
STOPPED = STORED[0] / "stopped"  # what the same release left once it had opened those, and was stopped by SIGTERM


def test_there_is_one_for_each_format():
    assert {path.name for path in STORED} >= {f"format-{number + 1}" for number in range(FORMAT)}


@pytest.mark.parametrize(
    ("stored", "left_out"),
    [*product(STORED, ["nothing", "*.snapshot", "sessions"]), (STOPPED, "nothing")],
    ids=lambda each: getattr(each, "name", each),
)
def test_it_opens_whole(tmp_path, stored, left_out):
    shutil.copytree(stored / "data", tmp_path / "data", ignore=shutil.ignore_patterns(left_out))
    with closing(RunningVenue(tmp_path, SESSIONS, exchange=EXCHANGE, **SETTINGS)) as exchange:
        exchange.start()
        check(exchange)
        exchange.check_log()


@pytest.mark.parametrize("snapshot_format", [1, FORMAT])
def test_a_directory_of_old_and_new_files_opens_whole(tmp_path, snapshot_format):
    shutil.copytree(STORED[0] / "data", tmp_path / "data")

    def formats(pattern):
        return {path: int(path.read_bytes().split()[2]) for path in sorted(tmp_path.glob(f"data/journal/{pattern}"))}

    with closing(RunningVenue(tmp_path, SESSIONS, exchange=EXCHANGE, **SETTINGS)) as exchange:
        exchange.start()
        exchange.stop(signal.SIGTERM)
        for path, number in formats("*.snapshot").items():
            if number > snapshot_format:
                path.unlink()
        assert set(formats("*.log").values()) == {1, FORMAT}
        assert [*formats("*.snapshot").values()][-1] == snapshot_format

        exchange.start()
        check(exchange)


def test_an_upgrade_that_is_cut_off_before_its_first_snapshot_is_whole_loses_nothing(tmp_path):
    shutil.copytree(STORED[0] / "data", tmp_path / "data")
    old = {path: path.read_bytes() for path in tmp_path.glob("data/journal/*")}
    with closing(RunningVenue(tmp_path, SESSIONS, exchange=EXCHANGE, **SETTINGS)) as exchange:
        exchange.start()
        exchange.stop(signal.SIGTERM)
        for path in set(tmp_path.glob("data/journal/*.snapshot")) - old.keys():
            path.rename(f"{path}.1.partial")
        pages = tmp_path / "data/journal/ended.pages"
        pages.write_bytes(pages.read_bytes()[:-20])

        exchange.start()
        exchange.restart(signal.SIGTERM)
        check(exchange)
    assert {path: path.read_bytes() for path in old} == old


@pytest.mark.parametrize("stored", [*STORED, STOPPED], ids=lambda path: path.name)
def test_a_units_streams_open_whole(cluster, stored):
    with_jetstream(cluster, lambda jetstream: streams.restore(jetstream, (stored / "streams.msgpack").read_bytes()))

    gateway = cluster.gateway(SESSIONS, exchange=EXCHANGE, **SETTINGS)
    until_role(gateway, "primary")
    check(gateway)


def test_streams_of_old_and_new_messages_open_whole(cluster):
    with_jetstream(cluster, lambda jetstream: streams.restore(jetstream, (STORED[0] / "streams.msgpack").read_bytes()))
    gateway = cluster.gateway(SESSIONS, exchange=EXCHANGE, **SETTINGS)
    until_role(gateway, "primary")

    gateway.restart(signal.SIGTERM)

    until_role(gateway, "primary")
    check(gateway)


def check(exchange):
    assert exchange.book() == ([("1.00", 5), ("0.95", 5)], [("1.20", 8)])
    assert exchange.book(PUT) == ([], [("1.50", 70)])
    trades = [(each["id"], each["quantity"], each["price"]) for each in exchange.get("/api/trades")]
    assert trades == [(3, 1, "1.00"), (2, 2, "1.30"), (1, 4, "1.00")]

    # Each sent two Logons, and a TestRequest after each request. Each was answered, and some reports came unasked.
    mm1, ann, bob = clients = [exchange.client(name) for name in SESSIONS]
    mm1.number, ann.number, bob.number = 2 + 2 * 2, 2 + 2 * 5, 2 + 2 * 7
    expect(resume(exchange, *clients), f"34={6 + 1 + 1}", f"34={12 + 3 + 1}", f"34={16 + 3 + 1}")
    old = [[each for each in resent(client) if each[35] == "8"] for client in clients]
    expect(old[0], "32=2|31=1.30")
    acks = (f"11={name}|150=0" for name in ("day", "gtc", "all-or-none", "stop"))
    expect(old[1], *acks, "11=day|32=4", "11=queued|150=0", "11=queued|150=D", "11=day|32=1|14=5")
    assert [each[11] for each in old[2]] == [
        *("sold", "sold", "lifted", "lifted", "put", "sold-later", "sold-later", "offer", "replaced", "stop-limit")
    ]

    for client, client_id, terms in (
        (ann, "day", "39=1|38=10|14=5|151=5|6=1.00"),
        (ann, "gtc", "39=0|151=5|59=1"),
        (ann, "all-or-none", "39=0|151=20|44=1.05"),
        (ann, "stop", "39=0|151=3|99=2.00"),
        (bob, "replaced", "151=8|44=1.20"),
        (bob, "stop-limit", "39=0|151=6|44=0.50|99=0.55"),
        (bob, "sold", "39=2|14=4"),
    ):
        expect(client.status(client_id), terms)
    expect(ann.buy(1, "1.00", "11=day"), "58=DUPLICATE_ORDER")

    exchange.advance(3.999)  # six of the automatic floor's ten seconds had passed
    expect(ann.sync())
    exchange.advance(0.001)
    new = expect(ann.sync(), "11=queued|32=60|31=1.50|60=20270104-15:00:10.000")
    new += expect(bob.sell(20, "1.05"), "11=put|32=60", "150=0", "32=20|31=1.05")
    before = [each for reports in old for each in reports]
    assert not {each[17] for each in new} & {each[17] for each in before}
    assert new[-1][37] not in {each[37] for each in before}
