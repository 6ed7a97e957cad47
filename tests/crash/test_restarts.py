"""A real gateway, started on a data_dir that has had an accident or a change of config."""

import copy
import re
import resource
import shutil
import signal
import sys

import pytest

from gateway.journal.files import payloads, write_whole
from tests.crash.restarts import crash, newest, refusal, resent, resume
from tests.end_to_end.peers import CALL, PUT, expect


def test_a_torn_last_record_is_dropped_with_a_notice(venue):
    exchange = venue()
    ann = exchange.logon("ANN")
    ann.buy(5, "1.00")
    segment = newest(exchange, "log")
    whole_bytes, number = segment.stat().st_size, ann.number
    ann.buy(7, "1.05")
    exchange.stop(signal.SIGKILL)
    segment.write_bytes(segment.read_bytes()[: whole_bytes + 40])
    exchange.start()
    [notice] = [each for each in exchange.log() if "torn" in each["event"]]
    assert (notice["file"], notice["offset"]) == (str(segment), whole_bytes)
    assert exchange.book() == ([("1.00", 5)], [])
    ann.number = number
    resume(exchange, ann)
    expect(resent(ann), "35=4|36=2", "38=5", "35=4|36=5")  # the session's store had the lost order's report


def test_damage_a_newer_format_and_a_missing_segment_stop_the_start(venue):
    exchange = venue()
    exchange.logon("ANN").buy(5, "1.00")
    segment = newest(exchange, "log")
    sound = segment.read_bytes()
    exchange.stop(signal.SIGKILL)
    at = sound.index(b"44=1.00")
    segment.write_bytes(sound[:at] + b"44=9" + sound[at + 4 :])
    offset = int(re.search(rf"{segment} is damaged at offset (\d+)", refusal(exchange))[1])
    assert offset < at < offset + 12 + int.from_bytes(sound[offset : offset + 4], "little")

    segment.write_bytes(sound.replace(b"journal 2 ", b"journal 3 ", 1))
    assert re.search("is in format 3.*Upgrade", refusal(exchange))

    segment.write_bytes(sound)
    exchange.start()
    exchange.stop()
    missing = newest(exchange, "log")
    missing.unlink()
    assert f"{missing} is missing" in refusal(exchange)


@pytest.mark.parametrize("accident", ["lost", "stale", "another's"])
def test_quickfixs_stores_are_rebuilt_for_a_resend(venue, accident):
    exchange = venue()
    stores, aside = exchange.directory / "var/sessions", exchange.directory / "aside"
    ann = exchange.logon("ANN")
    acks = ann.buy(1, "1.00")
    shutil.copytree(stores, aside)
    acks += ann.buy(2, "1.00")
    exchange.restart()
    resume(exchange, ann)
    acks += ann.buy(3, "1.00")
    exchange.stop(signal.SIGKILL)
    if accident == "another's":
        for path in stores.glob("*ANN.body"):
            path.write_bytes(path.read_bytes().replace(b"52=20", b"52=19"))
    else:
        shutil.rmtree(stores)
    if accident == "stale":
        aside.rename(stores)
    exchange.start()
    resume(exchange, ann)
    reports = [each for each in resent(ann) if each[35] != "4"]
    expect(reports, *(f"43=Y|34={ack[34]}|17={ack[17]}|38={ack[38]}|122={ack[52]}" for ack in acks))


def test_plain_quote_acknowledgements_are_gap_filled(venue):
    exchange = venue()
    maker = exchange.logon("MM1")
    maker.quote("1.00", "1.20")
    maker.quote("1.01", "1.20")
    crash(exchange)
    assert exchange.book() == ([], [])
    resume(exchange, maker)
    expect(resent(maker), "35=4|34=1|36=4", "35=b|34=4|58=BAD_TICK", "35=4|34=5|36=7")


@pytest.mark.skipif(sys.platform != "linux", reason="needs prlimit")
@pytest.mark.parametrize("fsync", [False, True])
def test_a_full_disk_acknowledges_nothing_that_is_not_journalled(venue, fsync):
    exchange = venue(exchange={"fsync": fsync})
    ann, acknowledged = exchange.logon("ANN"), 0
    resource.prlimit(exchange.process.pid, resource.RLIMIT_FSIZE, (20_000, 20_000))
    for _ in range(200):
        ann.send(f"35=D|{ann.terms(1, 1, '1.00')}")
        if ann.read() is None:
            break
        acknowledged += 1
    assert 10 < acknowledged < 200
    assert exchange.process.wait(20) == 2
    assert "Make room on the disk" in " ".join(exchange.log_text().split())
    exchange.start()
    assert exchange.book() == ([("1.00", acknowledged)], [])
    expect(resume(exchange, ann), f"34={acknowledged + 2}")
    expect([ann.read()], f"35=2|7={acknowledged + 2}")  # it asks for the order that it did not take


def test_a_report_that_this_release_would_not_have_sent_stands(venue):
    exchange = venue()
    exchange.logon("ANN").buy(5, "1.00")
    exchange.stop(signal.SIGKILL)
    segment = newest(exchange, "log")
    reported = (b"\x0144=1.00\x0140=2", b"\x0144=1.05\x0140=2")  # a report has these tags in this order
    write_whole(segment, [record.replace(*reported) for _, record in payloads(segment)])

    exchange.start()

    [notice] = [each for each in exchange.log() if "What was sent stands" in each["event"]]
    assert "44=1.05" in notice["first_difference"]
    assert exchange.book() == ([("1.05", 5)], [])


def test_a_second_process_is_refused(venue):
    exchange = venue()
    assert "is in use by another process" in refusal(exchange)
    expect(exchange.logon("ANN").buy(5, "1.00"), "150=0")


def test_a_changed_config_applies_unless_it_would_orphan_an_order(venue):
    exchange = venue()
    exchange.logon("ANN").buy(5, "1.00", "11=rests")
    exchange.stop(signal.SIGKILL)
    old = exchange.config
    for change, problem in (
        (lambda config: config["class"][0].update(series=[PUT]), f"no longer lists {CALL}"),
        (lambda config: config["session"].pop(2), "no longer has the session ANN"),
        (lambda config: config["session"][2].update(fix="4.4"), "changes the FIX version"),
    ):
        exchange.config = copy.deepcopy(old)
        change(exchange.config)
        assert re.search(f"{problem}.*'rests'.*cancel such orders first", refusal(exchange))
    exchange.config = old
    old["class"][0].update(ticks="penny", series=[CALL])
    old["session"][3]["comp_id"] = "CAT"
    exchange.start()
    cat = exchange.logon("CAT")
    expect(cat.buy(1, "1.01") + cat.buy(1, "1.00", f"55={PUT}"), "150=0", "58=UNKNOWN_SERIES")
    crash(exchange)
    assert exchange.book() == ([("1.01", 1), ("1.00", 5)], [])
