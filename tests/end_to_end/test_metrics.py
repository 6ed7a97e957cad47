"""What a firm with its own quoter can see of its session."""

import pytest
from prometheus_client.parser import text_string_to_metric_families

from tests.end_to_end.peers import entry, expect
from tests.end_to_end.running import maker, wait_for


@pytest.fixture
def watched(venue):
    return venue({"MM1": maker("dpm") | {"firm": "ACME"}, "ANN": {}}, fix="4.4", aways=["AWAY1"])


def row(venue, comp_id):
    return next(each for each in venue.get("/api/sessions") if each["comp_id"] == comp_id)


def scraped(venue, name, **labels):
    families = text_string_to_metric_families(venue.http.get("/metrics").raise_for_status().text)
    samples = [sample for family in families for sample in family.samples if sample.name == name]
    return [sample.value for sample in samples if labels.items() <= sample.labels.items()]


def test_a_quoter_sees_its_messages_entries_rejects_and_time(watched):
    mm = watched.logon("MM1")
    expect(mm.mass_quote([entry("a"), entry("b")], [entry("c")]), "297=0|58=")
    expect(mm.quote("1.01", "1.20"), "58=BAD_TICK")
    expect(mm.buy(1, "1.00", "55=NONE"), "150=8|58=UNKNOWN_SERIES")
    expect(mm.buy(1, "1.00", "54=Z"), "35=3|58=BAD_VALUE")

    seen = row(watched, "MM1")
    messages = 1 + 4 * 2  # a Logon, and each request with the TestRequest that follows it
    assert [seen[key] for key in ("fix", "role", "firm", "logged_on")] == ["4.4", "market-maker", "ACME", True]
    assert [seen[key] for key in ("messages_in", "messages_out", "entries")] == [messages, messages, 4]
    assert seen["next_in"] == seen["next_out"] == messages + 1
    assert seen["rejects"] == {"BAD_TICK": 1, "UNKNOWN_SERIES": 1, "BAD_VALUE": 1}
    assert seen["in_per_s"] > seen["entries_per_s"] > 0
    assert 0 < seen["p50_us"] <= seen["p99_us"]
    assert scraped(watched, "hybrid_session_entries_total", comp_id="MM1") == [4]
    assert scraped(watched, "hybrid_session_rejects_total", comp_id="MM1", code="BAD_TICK") == [1]
    buckets = scraped(watched, "hybrid_session_inside_seconds_bucket", comp_id="MM1")
    assert buckets == sorted(buckets) and buckets[-2:] == [messages, messages]
    absent = row(watched, "ANN")
    assert [absent[key] for key in ("logged_on", "messages_in", "rejects", "p50_us")] == [False, 0, {}, None]


def test_a_cancel_with_a_code_is_no_reject(watched):
    expect(watched.logon("ANN").buy(1, "1.00", "59=3"), "150=0", "150=4|58=NO_LIQUIDITY")
    assert row(watched, "ANN")["rejects"] == {}


def test_half_a_message_is_backlog_until_its_end_comes(watched):
    ann = watched.logon("ANN")
    data = ann.encode("35=0")
    ann.socket.sendall(data[:40])
    wait_for(lambda: row(watched, "ANN")["backlog_bytes"] == 40, "the backlog to show")
    ann.socket.sendall(data[40:])
    wait_for(lambda: row(watched, "ANN")["backlog_bytes"] == 0, "the backlog to clear")


def test_answers_are_unread_until_the_client_reads(watched):
    ann = watched.logon("ANN")
    for _ in range(1000):
        ann.send(f"35=1|112={'x' * 8000}")
    wait_for(lambda: row(watched, "ANN")["unread_bytes"] > 1_000_000, "the unread bytes to show")
    for _ in range(1000):
        ann.read()
    wait_for(lambda: row(watched, "ANN")["unread_bytes"] == 0, "the unread bytes to clear")


def test_an_away_market_shows_with_its_dropped_data(watched):
    away = watched.aways["AWAY1"]
    away.accept()
    away.quote("1.00", "1.20", symbol="NONE")
    assert row(watched, "AWAY1")["role"] == "away"
    assert scraped(watched, "hybrid_away_dropped_total", market="AWAY1", code="UNKNOWN_SERIES") == [1]
