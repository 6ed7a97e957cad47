"""Ended orders and trades leave memory for a file of pages, and nobody can tell."""

import signal

import pytest

from tests.crash.paged import bust, check_still_known, trade_and_cancel
from tests.crash.restarts import crash, refusal, resume
from tests.end_to_end.peers import expect


def pages(exchange):
    return exchange.directory / "var/journal/ended.pages"


@pytest.fixture
def paged(venue):
    """A stop leaves a snapshot, so all that has ended is then in pages alone."""
    exchange = venue()
    maker, ann = exchange.logon("MM1", "ANN")
    exec_id = trade_and_cancel(maker, ann)
    exchange.stop()
    assert b"third" in pages(exchange).read_bytes()
    assert b"third" not in max(pages(exchange).parent.glob("*.snapshot")).read_bytes()
    return exchange, exec_id


def test_status_duplicates_explanations_and_busts_work_until_the_next_day(paged):
    exchange, exec_id = paged
    exchange.start()
    ann = exchange.logon("ANN")
    check_still_known(exchange, ann, exec_id)
    bust(exchange, ann, exec_id)

    crash(exchange)
    resume(exchange, ann)
    expect(ann.status("filled"), "39=4|14=0")
    exchange.restart()
    ann = exchange.logon("ANN")
    expect(ann.status("filled"), "39=4|14=0")
    assert exchange.http.post(f"/api/trades/{exec_id}/nullify", json={"official": "Official"}).status_code == 409

    exchange.post("/api/classes/XYZ/close")
    exchange.post("/api/classes/XYZ/preopen")
    for client_id in ("filled", "third"):
        expect(ann.buy(1, "0.50", f"11={client_id}"), "150=0")
    assert exchange.get("/api/trades") == []


def test_pages_that_a_crash_left_without_their_snapshot_are_written_over(paged):
    exchange, exec_id = paged
    with pages(exchange).open("ab") as file:
        file.write(b"half a page")
    exchange.start()
    expect(exchange.logon("BOB").buy(1, "0.05", "11=later|59=3"), "150=0", "150=4")
    exchange.restart(signal.SIGTERM)

    ann, bob = exchange.logon("ANN", "BOB")
    check_still_known(exchange, ann, exec_id)
    expect(bob.status("later"), "39=4")


def test_damaged_pages_stop_a_start_that_names_them(paged):
    exchange, _ = paged
    sound = pages(exchange).read_bytes()
    for damaged in (sound.replace(b"third", b"thirD"), sound[:-1], None):
        pages(exchange).unlink()
        if damaged:
            pages(exchange).write_bytes(damaged)
        assert "ended.pages" in refusal(exchange).replace(" ", "")
