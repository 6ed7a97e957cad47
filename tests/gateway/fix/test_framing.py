from itertools import pairwise

import pytest
import simplefix
from hypothesis import given, settings
from hypothesis import strategies as st

from gateway.fix.framing import Framer, TooLongError, checksum_holds, clean

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=200)


def message(kind, *pairs):
    built = simplefix.FixMessage()
    for tag, value in [(8, "FIX.4.2"), (35, kind), *pairs]:
        built.append_pair(tag, value)
    return built.encode()


def split(stream, cuts, max_bytes=1000):
    """The frames of a stream that is cut at these offsets, and the complaints about it."""
    complaints = []
    framer = Framer(max_bytes, complaints.append)
    edges = [0, *sorted(cut % (len(stream) + 1) for cut in cuts), len(stream)]
    frames = [raw.encode("latin-1") for start, end in pairwise(edges) for raw in framer.split(stream[start:end])]
    return frames, complaints


def joined(*pieces):
    return st.lists(st.sampled_from(pieces) | st.binary(min_size=1, max_size=20), min_size=1, max_size=6).map(b"".join)


cuts = st.lists(st.integers(0, 2000), max_size=30) | st.just(range(2000))
values = joined(b"\x0110=000\x01", b"8=FIX.4.2\x019=5\x01")
messages = values.map(lambda value: message("D", (58, value)))
garbage = joined(b"8=FIX", b"8=FIX.4.2\x01", b"9=", b"\x01", b"10=000\x01", b"x" * 50)


@seeded
@given(st.lists(messages, max_size=5), cuts)
def test_messages_come_whole_however_the_stream_is_cut(sent, cuts):
    assert split(b"".join(sent), cuts) == (sent, [])


@seeded
@given(st.lists(st.tuples(garbage, messages), min_size=1, max_size=4), cuts)
def test_garbage_is_reported_and_costs_no_message(sent, cuts):
    frames, complaints = split(b"".join(noise + each for noise, each in sent), cuts)

    assert frames == [each for _, each in sent]
    assert complaints


@seeded
@given(st.integers(0, 300).filter(lambda length: length != 11), cuts)
def test_a_wrong_body_length_costs_only_its_own_message(length, cuts):
    wrong = message("1", (112, "A")).replace(b"\x019=11\x01", b"\x019=%d\x01" % length)
    following = [message("1", (112, "B" * 400)), message("0")]

    frames, complaints = split(wrong + b"".join(following), cuts)

    assert frames == following
    assert complaints


def test_a_length_over_the_limit_is_refused_before_its_body_comes():
    assert split(b"8=FIX.4.2\x019=1000\x01", []) == ([], [])
    with pytest.raises(TooLongError, match="is 1001, and the limit is 1000"):
        split(b"8=FIX.4.2\x019=1001\x01", [])


@pytest.mark.parametrize(
    ("sent", "seen"),
    [
        (message("A", (98, 0), (553, "ann"), (554, "secret")), message("A", (98, 0))),
        (message("i", (299, 1), (9999, "x"), (132, 1)), message("i", (299, 1), (132, 1))),
        (message("D", (4999, "a"), (5000, "b"), (10000, "c"), (59410, "d")), message("D", (4999, "a"))),
        (message("D", (5941, "MM1")), message("D", (5941, "MM1"))),
        (message("0", (5000, "x")), message("0", (5000, "x"))),
        (message("D", (58, "é")), message("D", (58, "é"))),
        (message("D", (58, b"\xe9")), message("D", (58, "\ufffd"))),
    ],
)
def test_what_quickfix_is_shown(sent, seen):
    assert clean(sent.decode("latin-1")).encode() == seen


@seeded
@given(values, st.integers(0, 255))
def test_cleaning_neither_mends_nor_breaks_a_checksum(value, error):
    sent = message("D", (9999, "x"), (58, value))
    sent = sent[:-4] + b"%03d\x01" % ((int(sent[-4:-1]) + error) % 256)

    assert checksum_holds(clean(sent.decode("latin-1")).encode().decode("latin-1")) == (error == 0)
