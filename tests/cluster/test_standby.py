"""A standby follows, takes over and is fenced."""

import signal

from tests.cluster.link import Link
from tests.cluster.looking import role, stream, until_book, until_role, with_jetstream
from tests.end_to_end.peers import CALL, PUT, entry, expect
from tests.end_to_end.running import wait_for

SMALL = {"snapshot_bytes": 4096, "journal_bytes": 4096}


def pair(cluster, **description):
    return cluster.gateway(**description), cluster.gateway(**description)


def test_a_client_goes_on_with_its_numbers_and_is_resent_the_fill_that_it_missed(cluster):
    primary, standby = pair(cluster)
    ann, bob = primary.logon("ANN", "BOB")
    [resting] = expect(ann.buy(10, "1.00"), "150=0|34=2")
    ann.drop()
    wait_for(lambda: primary.log("logged out"), "the primary to miss ANN")
    expect(bob.sell(4, "1.00"), "150=0", "150=2")

    primary.stop(signal.SIGKILL)
    until_role(standby, "primary")

    expect([ann.logon(standby.fix_port, more="")], "35=A|34=5")
    expect(ann.ask("35=2|7=4|16=4"), f"35=8|34=4|43=Y|37={resting[37]}|32=4|151=6")
    assert standby.book() == ([("1.00", 6)], [])


def test_a_standby_shows_the_book_and_takes_neither_logon_nor_command(cluster):
    primary, standby = pair(cluster, exchange={"message_log": True})
    primary.logon("ANN").buy(10, "1.00")

    until_book(standby, [("1.00", 10)], [])
    for path in ("classes", "away", "obligations/unbundling"):
        assert standby.get(f"/api/{path}") == primary.get(f"/api/{path}")
    assert len(standby.get("/api/obligations")) == len(primary.get("/api/obligations"))
    assert standby.get("/api/clock")["clock"] == primary.get("/api/clock")["clock"]
    assert 'hybrid_role{role="standby"} 1.0' in standby.http.get("/metrics").text
    assert 'hybrid_role{role="primary"} 1.0' in primary.http.get("/metrics").text
    assert standby.client("BOB").logon(standby.fix_port) is None
    refusal = standby.http.post("/api/classes/XYZ/halt")
    assert (refusal.status_code, refusal.json()["code"]) == (503, "STANDBY")

    assert standby.get("/api/message-logs") == {"is_on": True, "is_standby": True, "logs": []}
    kept = primary.http.get("/api/message-logs/ANN/download").content
    (standby.directory / "var/messages").mkdir()
    (standby.directory / "var/messages/ANN.log").write_bytes(kept)  # as if it had once been the primary
    assert len(standby.get("/api/message-logs/ANN?search=|35=8|")["messages"]) == 1


def test_a_mass_quote_and_checkpoints_pass_through_streams_of_small_messages(cluster):
    async def make_streams(jetstream):
        for kind in ("journal", "snapshots", "history"):
            name = f"hybrid+HYBRID+one+{kind}"
            await jetstream.add_stream(name=name, subjects=[name.replace("+", ".") + ".*"], max_msg_size=1024)

    with_jetstream(cluster, make_streams)
    primary = cluster.gateway(exchange=SMALL)
    expect(primary.logon("MM1").mass_quote([entry(number) for number in range(1500)]), "35=b|297=0")
    expect(primary.logon("ANN").buy(10, "1.05"), "150=0")
    wait_for(lambda: stream(cluster, "history").state.messages, "a checkpoint")

    until_book(cluster.gateway(exchange=SMALL), [("1.05", 10), ("1.00", 10)], [("1.20", 10)])


def test_a_primary_that_was_paused_acknowledges_nothing_more(cluster):
    primary, standby = pair(cluster)
    ann = primary.logon("ANN")
    expect(ann.sell(5, "1.00"), "150=0")

    primary.process.send_signal(signal.SIGSTOP)
    ann.send(f"35=D|{ann.terms(1, 5, '1.00')}")  # the old primary would trade this with the same five
    until_role(standby, "primary")
    expect(standby.logon("BOB").buy(2, "1.00"), "150=0", "150=2")
    primary.process.send_signal(signal.SIGCONT)

    assert ann.read() is None
    until_book(primary, [], [("1.00", 3)])
    assert (role(primary), standby.book()) == ("standby", ([], [("1.00", 3)]))


def test_a_primary_that_is_cut_off_acknowledges_nothing_more(cluster):
    standby, primary = cluster.gateway(), cluster.described()
    link = cluster.enter_context(Link(cluster.nats.urls[0]))
    primary.config["cluster"]["servers"] = [link.url]
    standby.stop()
    primary.start()
    standby.start()
    ann = primary.logon("ANN")

    link.is_whole.clear()
    ann.send(f"35=D|{ann.terms(1, 5, '1.00')}")
    until_role(standby, "primary")
    until_role(primary, "NOT_RECORDING")
    link.is_whole.set()

    assert ann.read() is None
    until_role(primary, "standby")
    assert standby.book() == ([], [])


def test_of_two_standbys_one_takes_over(cluster):
    primary, *standbys = (cluster.gateway() for _ in range(3))

    primary.stop(signal.SIGKILL)

    wait_for(lambda: sorted(map(role, standbys)) == ["primary", "standby"], "a takeover")
    assert sorted(len(each.log("took over")) for each in standbys) == [0, 1]


def test_a_primary_that_is_stopped_hands_over_at_once(cluster):
    primary, standby = pair(cluster, takeover_seconds=3600)

    assert primary.stop() == 0

    until_role(standby, "primary")


def test_a_lone_gateway_comes_back_at_once_from_a_crash_with_its_orders_and_no_quotes(cluster):
    gateway = cluster.gateway(takeover_seconds=3600)
    maker, ann = gateway.logon("MM1", "ANN")
    maker.quote("0.90", "1.20")
    ann.buy(10, "1.00")

    gateway.restart(signal.SIGKILL)

    assert (role(gateway), gateway.book()) == ("primary", ([("1.00", 10)], []))


def test_a_new_standby_starts_from_a_snapshot_and_can_resend_from_before_it(cluster):
    primary = cluster.gateway(exchange=SMALL)
    maker, ann = primary.logon("MM1", "ANN")
    [first] = ann.buy(10, "0.50")
    written = stream(cluster).state.last_seq

    def is_trimmed():
        for _ in range(20):
            maker.mass_quote([entry("e", CALL)])
        return stream(cluster).state.first_seq > written

    wait_for(is_trimmed, "the order to be trimmed from the stream")
    standby = cluster.gateway(exchange=SMALL)
    primary.stop(signal.SIGKILL)
    until_role(standby, "primary")

    ann.logon(standby.fix_port, more="")
    expect(ann.ask("35=2|7=2|16=2"), f"35=8|43=Y|17={first[17]}")
    assert standby.book() == ([("0.50", 10)], [])


def test_a_standby_that_falls_behind_the_trimming_starts_again(cluster):
    primary, standby = pair(cluster, exchange=SMALL)
    maker, ann = primary.logon("MM1", "ANN")
    standby.process.send_signal(signal.SIGSTOP)
    ann.buy(10, "1.10")
    written = stream(cluster).state.last_seq
    wait_for(lambda: maker.mass_quote([entry("e")] * 50) is None or stream(cluster).state.first_seq > written, "a trim")

    standby.process.send_signal(signal.SIGCONT)

    until_book(standby, [("1.10", 10), ("1.00", 10)], [("1.20", 10)])
    assert standby.log("the stream no longer has our place; starting again from its last snapshot")
    assert (role(primary), role(standby)) == ("primary", "standby")


def test_a_standby_warns_of_a_config_that_would_orphan_an_order(cluster):
    cluster.gateway().logon("ANN").buy(10, "1.00")

    standby = cluster.gateway(series=[PUT])

    [warning] = standby.log("as things stand, this gateway would stop rather than take over")
    assert f"no longer lists {CALL}" in warning["cause"]


def test_an_idle_units_stream_is_trimmed_too(cluster):
    cluster.gateway(exchange=SMALL | {"snapshot_bytes": 1024, "journal_bytes": 0})

    wait_for(lambda: stream(cluster).state.first_seq > 1, "the signs of life to be trimmed")


def test_a_venue_larger_than_one_nats_message_is_followed(cluster):
    series = [CALL, *(f"XYZ280121C{strike:08d}" for strike in range(1, 60_000))]  # over a megabyte
    primary = cluster.gateway(series=series)
    primary.logon("ANN").buy(10, "1.00")
    assert primary.stop() == 0

    assert cluster.gateway(series=series).book() == ([("1.00", 10)], [])
    assert stream(cluster, "snapshots").state.messages > 1
