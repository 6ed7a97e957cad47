"""The reader, on a damaged journal."""

from random import Random

import pytest

from gateway.journal.archive import Archive
from gateway.journal.checksums import framed
from gateway.journal.records import Batch, Received, Traffic
from gateway.journal.writer import Journal
from gateway.support.errors import UserError

BATCHES = [Batch([Received(n, "ANN", n, f"35=D\x0111={n}\x01" * n)], [Traffic("ANN", n, n, [])]) for n in range(12)]


@pytest.fixture
def segments(tmp_path):
    for first in (0, 4, 8):
        journal = Journal(tmp_path, fsync=False, segment_bytes=10**6, keep_bytes=10**6)
        journal.begin()
        for batch in BATCHES[first : first + 4]:
            journal.append(batch)
        journal.close()
    return sorted((tmp_path / "journal").iterdir())


def read(directory):
    """The journal's batches, or None if the reader refuses it."""
    try:
        return list(Archive(directory).batches_from(1))
    except UserError as error:
        assert str(directory) in str(error)
        return None


def test_a_cut_is_excused_only_in_the_newest_segment(tmp_path, segments):
    assert read(tmp_path) == BATCHES
    for path in segments:
        sound, kept = path.read_bytes(), set()
        for size in range(len(sound)):
            path.write_bytes(sound[:size])
            if (batches := read(tmp_path)) is not None:
                assert batches == BATCHES[: len(batches)]
                kept.add(len(batches))
        path.write_bytes(sound)
        assert kept == ({8, 9, 10, 11} if path == segments[-1] else set())


def test_zeros_after_a_power_cut_are_a_torn_record(tmp_path, segments):
    segments[-1].write_bytes(segments[-1].read_bytes()[:-30] + bytes(4096))
    assert read(tmp_path) == BATCHES[:-1]


@pytest.mark.parametrize("lost", [0, 1])
def test_a_missing_segment_is_refused(tmp_path, segments, lost):
    segments[lost].unlink()
    assert read(tmp_path) is None


def test_flips_cuts_and_insertions_lose_at_most_the_last_record(tmp_path, segments):
    random, refused = Random(1), 0
    for _ in range(2000):
        path = random.choice(segments)
        sound = path.read_bytes()
        at, size = random.randrange(len(sound)), random.choice((1, 2, 12, 30))
        middle, resume_at = random.choice(
            [
                (bytes([sound[at] ^ 1 << random.randrange(8)]), at + 1),
                (b"", at + size),
                (random.randbytes(size), at),
                (bytes(size), at + size),
            ]
        )
        path.write_bytes(sound[:at] + middle + sound[resume_at:])
        batches = read(tmp_path)
        assert batches in (None, BATCHES) or (path == segments[-1] and batches == BATCHES[:-1]), (path, at, middle)
        refused += batches is None
        path.write_bytes(sound)
    assert refused > 1500


def test_nonsense_with_a_good_checksum_is_refused(tmp_path, segments):
    random, sound = Random(2), segments[-1].read_bytes()
    for payload in (b"", b"\x91" * 100_000, b"\x92\xdd\xff\xff\xff\xff", *(random.randbytes(20) for _ in range(200))):
        segments[-1].write_bytes(sound + framed(payload))
        assert read(tmp_path) is None
