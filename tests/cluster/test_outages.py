"""NATS is down, full, late or not ours."""

import select
import shutil
import signal

import pytest

from tests.cluster.looking import role, stream, until_book, until_role, with_jetstream
from tests.end_to_end.commands import HYBRID, make_certificate, run, started
from tests.end_to_end.peers import expect
from tests.end_to_end.running import wait_for


def is_silent(client):
    return not select.select([client.socket], [], [], 0)[0]


def serve(gateway):
    gateway.write_config()
    return (*HYBRID, "serve", gateway.config_path)


def test_while_nats_is_down_nothing_is_acknowledged_and_then_the_same_primary_goes_on(cluster):
    primary, standby = cluster.gateway(), cluster.gateway()
    ann = primary.logon("ANN")
    ann.buy(10, "1.00")

    cluster.nats.kill(0)
    ann.send(f"35=D|{ann.terms(1, 5, '0.95')}")
    for each in (primary, standby):
        until_role(each, "NOT_RECORDING")

    assert is_silent(ann)
    assert primary.http.post("/api/classes/XYZ/halt").status_code == 503
    assert "NATS is unavailable" in primary.log_text()
    cluster.nats.start(0)
    expect(ann.sync(), "150=0|44=0.95")
    until_role(standby, "standby")
    assert (role(primary), primary.book()) == ("primary", ([("1.00", 10), ("0.95", 5)], []))


def test_a_primary_that_cannot_record_for_long_steps_down_and_no_order_is_doubled(cluster):
    gateway = cluster.gateway()
    ann = gateway.logon("ANN")
    ann.buy(10, "1.00")

    cluster.nats.kill(0)
    ann.send(f"35=D|{ann.terms(1, 5, '0.95')}")
    ann.socket.settimeout(60)

    assert ann.read() is None
    cluster.nats.start(0)
    until_role(gateway, "primary")
    assert gateway.book() == ([("1.00", 10)], [])
    expect([ann.logon(gateway.fix_port, more=""), ann.read()], "35=A", "35=2|7=4")  # it asks for the order again


def test_a_full_stream_holds_orders_back_until_it_has_room(cluster):
    def limit(max_bytes):
        config = stream(cluster).config.evolve(max_bytes=max_bytes)
        with_jetstream(cluster, lambda jetstream: jetstream.update_stream(config))

    gateway = cluster.gateway()
    ann = gateway.logon("ANN")
    limit(stream(cluster).state.bytes + 1000)

    ann.send(f"35=D|{ann.terms(1, 5, '0.95')}|58={'x' * 1000}")
    until_role(gateway, "NOT_RECORDING")

    assert "JetStream is full" in gateway.http.get("/api/health").json()["detail"]
    assert is_silent(ann)
    limit(-1)
    expect(ann.sync(), "150=0")
    assert role(gateway) == "primary"


def test_a_gateway_does_not_begin_afresh_when_its_streams_vanish(cluster):
    primary, standby = cluster.gateway(), cluster.gateway()
    primary.logon("ANN").buy(10, "1.00")
    store = cluster.nats.home(0) / "jetstream"

    cluster.nats.kill(0)
    store.rename(store.with_name("aside"))
    cluster.nats.start(0)

    for each in (primary, standby):
        wait_for(lambda each=each: "is gone" in each.http.get("/api/health").text, "the loss to be named")
    cluster.nats.kill(0)
    shutil.rmtree(store)
    store.with_name("aside").rename(store)
    cluster.nats.start(0)
    wait_for(lambda: sorted(map(role, (primary, standby))) == ["primary", "standby"], "a takeover")
    for each in (primary, standby):
        until_book(each, [("1.00", 10)], [])


@pytest.mark.parametrize("limit", [{"max_bytes": 10**6}, {"max_age": 3600}, {"max_msgs_per_subject": 10**6}])
def test_a_stream_that_would_forget_is_refused(cluster, tmp_path, limit):
    name = "hybrid+HYBRID+one+history"
    with_jetstream(cluster, lambda jetstream: jetstream.add_stream(name=name, **limit))

    refused = run(tmp_path, *serve(cluster.described()))

    assert refused.returncode == 2 and f"{name} would drop acknowledged orders" in refused.stderr


def test_a_gateway_waits_for_nats_and_can_be_stopped_meanwhile(cluster, tmp_path):
    cluster.nats.kill(0)

    with started(tmp_path, *serve(cluster.described()), until="NATS is unavailable") as (process, output):
        assert f"cannot reach NATS at {cluster.nats.urls[0]}" in output
        process.send_signal(signal.SIGINT)
        assert process.wait(10) == 0


def test_the_launcher_can_be_stopped_while_its_gateways_wait(cluster, tmp_path):
    cluster.nats.kill(0)
    gateway = cluster.described()
    gateway.config["gateway"] = [{"name": name, "fix_port": 0, "http_port": 0} for name in "ab"]

    with started(tmp_path, *serve(gateway), until="NATS is unavailable") as (process, _):
        process.send_signal(signal.SIGHUP)  # which must not end it
        process.send_signal(signal.SIGINT)
        assert process.wait(10) == 0


def test_a_wrong_password_is_named_and_not_shown(cluster, tmp_path):
    cluster.nats.kill(0)
    cluster.nats.start(0, 'authorization { user: "venue", password: "right" }')
    gateway = cluster.described()
    gateway.config["cluster"]["servers"] = [cluster.nats.urls[0].replace("//", "//venue:hunter2@")]

    refused = run(tmp_path, *serve(gateway))

    assert refused.returncode == 2
    assert "Check the user and password" in refused.stderr and "hunter2" not in refused.stderr
    gateway.config["cluster"]["servers"] = [cluster.nats.urls[0].replace("//", "//venue:right@")]
    gateway.start()


def test_tls_needs_a_server_that_speaks_it_and_is_trusted(cluster, tmp_path, monkeypatch):
    gateway = cluster.described()
    gateway.config["cluster"]["servers"] = [cluster.nats.urls[0].replace("nats:", "tls:")]
    with started(tmp_path, *serve(gateway), until="secure connection not available") as (_, output):
        assert "primary" not in output

    make_certificate(tmp_path)
    cluster.nats.kill(0)
    cluster.nats.start(0, f'tls {{ cert_file: "{tmp_path}/cert.pem", key_file: "{tmp_path}/key.pem" }}')
    with started(tmp_path, *serve(gateway), until="certificate verify failed") as (_, output):
        assert "primary" not in output

    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "cert.pem"))
    gateway.start()
    expect(gateway.logon("ANN").buy(10, "1.00"), "150=0")


def test_a_local_journal_is_not_silently_left_behind(cluster, tmp_path):
    gateway = cluster.described()
    table = gateway.config.pop("cluster")
    gateway.start()
    gateway.stop()
    gateway.config["cluster"] = table

    refused = run(tmp_path, *serve(gateway))

    assert refused.returncode == 2 and "journal of a venue without [cluster]" in refused.stderr


def test_a_report_says_that_it_needs_nats(cluster, tmp_path):
    gateway = cluster.described()
    gateway.write_config()
    wait_for(lambda: "has no journal of HYBRID" in run(tmp_path, *HYBRID, "report", gateway.config_path).stderr, "NATS")

    cluster.nats.kill(0)
    refused = run(tmp_path, *HYBRID, "report", gateway.config_path)

    assert refused.returncode == 2 and "cannot reach NATS" in refused.stderr
