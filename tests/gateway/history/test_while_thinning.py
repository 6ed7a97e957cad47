"""Readers of a running venue's journal, with thinning set off just as each file in turn is about to be opened."""

import shutil
from itertools import count
from pathlib import Path

import msgspec
import pytest

from gateway.history.messages import messages
from gateway.history.replay import check, orders_behind
from gateway.history.reports.obligations import latest_venue
from gateway.journal.archive import Archive
from gateway.journal.chores import run_at_once
from gateway.journal.files import framed, write_whole
from gateway.journal.records import Batch, Configured, Opening, Received, Snapshot, Traffic
from gateway.journal.thinning import thin
from matching import queries
from tests.end_to_end.peers import CALL
from tests.gateway.core.bare_venue import NOW_NS, BareVenue

QUOTE = f"35=S|117=q|55={CALL}|132=1.00|133=1.20|134=10|135=10"
ORDER = f"35=D|55={CALL}|54=1|38=1|40=2"
SEGMENTS = [  # thinning leaves no file at all of the second. Replayed without its quote, the third has no trade
    [("ANN", f"{ORDER}|11=a|44=0.50")],
    [("MM1", QUOTE)],
    [("MM1", QUOTE.replace("1.20", "1.10")), ("ANN", f"{ORDER}|11=b|44=1.10")],
    [("ANN", f"{ORDER}|11=c|44=0.50")],
    [("ANN", f"{ORDER}|11=d|44=0.50")],
]


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    directory = tmp_path_factory.mktemp("whole")
    maker = {"comp_id": "MM1", "role": "market-maker", "appointments": {"XYZ": "mm"}}
    venue, archive, size = BareVenue(directory, {"comp_id": "ANN"}, maker).venue, Archive(directory), 0
    archive.directory.mkdir()
    for number, requests in enumerate(SEGMENTS, 1):
        records = [Opening(size)]
        if number == 1:
            records.append(Batch([Configured(NOW_NS, venue.setup)], []))
        else:
            write_whole(archive.path(number, "snapshot"), encoded(Snapshot(venue.state(), {}, {})), is_durable=False)
        for session, text in requests:
            given = Received(NOW_NS, session, 2, f"8=FIX.4.2|{text}|10=000|".replace("|", "\x01"))
            sent = [Traffic(name, 1, 1, [f"8=FIX.4.2\x01{body}"]) for name, body in venue.handle(given)]
            records.append(Batch([given], sent))
        write_whole(archive.path(number, "log"), encoded(*records), is_durable=False)
        size = archive.path(number, "log").stat().st_size
    return archive


def encoded(*records):
    return map(msgspec.msgpack.encode, records)


def outcomes(whole, tmp_path, monkeypatch, read, segments_at_first):
    """What `read` gives, for each moment at which the venue could write its other segments and thin the first three."""
    real_open = Path.open
    for moment in count():
        archive, opened = Archive(tmp_path / str(moment)), []
        later = [f"{number:08d}.*" for number in range(segments_at_first + 1, len(SEGMENTS) + 1)]
        shutil.copytree(whole.directory, archive.directory, ignore=shutil.ignore_patterns(*later))

        def open_late(path, *arguments, moment=moment, archive=archive, opened=opened, **settings):
            opened.append(path)
            if len(opened) == moment + 1:
                shutil.copytree(whole.directory, archive.directory, dirs_exist_ok=True)
                run_at_once(thin(archive, 0, {}))
                assert (archive.numbers("thin"), archive.numbers("log")) == ([1, 3], [4, 5])
            return real_open(path, *arguments, **settings)

        with monkeypatch.context() as patch:
            patch.setattr(Path, "open", open_late)
            patch.setattr("gateway.journal.files.sync", lambda _: None)
            outcome = read(archive)
        if len(opened) <= moment:
            assert moment
            return
        yield outcome


def orders_in(inputs):
    return [each.text.split("\x0111=")[1][0] for each in inputs if "\x0135=D\x01" in getattr(each, "text", "")]


READERS = {
    "messages": (5, lambda it: orders_in(messages(it)), ["a", "b", "c", "d"]),
    "history": (5, lambda it: orders_in(each for batch in it.history() for each in batch.inputs), ["a", "b", "c", "d"]),
    "check": (5, lambda it: check(it).differences, 0),
    "linkage": (5, lambda it: orders_behind(it, {"L1": 1, "L2": 3}), {}),
    "obligations": (3, lambda it: queries.order(latest_venue(it).engine, "ANN", "b").filled, 1),
}


@pytest.mark.parametrize("name", READERS)
def test_a_reader_gets_its_answer_whenever_thinning_comes(whole, tmp_path, monkeypatch, name):
    segments_at_first, read, expected = READERS[name]

    for outcome in outcomes(whole, tmp_path, monkeypatch, read, segments_at_first):
        assert outcome == expected


def test_a_record_that_was_being_written_is_no_damage_once_the_next_segment_has_begun(whole, tmp_path):
    archive = Archive(tmp_path)
    shutil.copytree(whole.directory, archive.directory, ignore=shutil.ignore_patterns("*5.*"))
    record = framed(*encoded(Batch([], [])))
    with archive.path(4, "log").open("ab", buffering=0) as segment:
        segment.write(record[:5])
        batches = archive.batches(4)
        first = next(batches)
        segment.write(record[5:])
    shutil.copy(whole.path(5, "log"), archive.directory)

    assert (orders_in(first.inputs), list(batches)) == (["c"], [])
