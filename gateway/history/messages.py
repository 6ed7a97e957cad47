"""Finding a venue's journals, and walking the messages in one. It takes no lock and changes nothing."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Final, NamedTuple

from gateway.config.reading import beside, read_toml
from gateway.config.schema import Config
from gateway.fix.tagvalue import kind_of, value_of
from gateway.journal.archive import Archive
from gateway.journal.records import Received
from gateway.support.errors import UserError

_SESSION_KINDS: Final = frozenset("012345A")
_SAME_CLOCK_NS: Final = 2 * 10**9  # an answer's SendingTime is this near its input's time, unless the clock is manual


class Message(NamedTuple):
    segment: int
    time_ns: int  # on the venue's clock. An answer has the time of the last input in its batch
    session: str
    is_sent: bool
    text: str


@contextmanager
def journals(place: Path, unit: str | None = None, from_oldest: bool = False) -> Iterator[dict[str, Archive]]:
    """`place` is a venue's config file or its data_dir. Yields the journals by unit; without a cluster, under "".

    A unit's journal is a temporary copy. It replays from the newest checkpoint, or with `from_oldest` from the oldest.
    """
    try:
        config = read_toml(place, Config) if place.is_file() else None  # a full load would need chains and passwords
        if config and config.cluster:
            from gateway.cluster.download import download

            with TemporaryDirectory(prefix="hybrid-units-") as copies:
                yield asyncio.run(download(config.cluster, config.exchange.comp_id, unit, from_oldest, Path(copies)))
        elif unit is not None:
            raise UserError(f"--unit needs a config with [cluster], and {place} is none.")
        else:
            yield {"": _local(beside(place, config.exchange.data_dir) if config else place)}
    except BrokenPipeError:
        raise
    except OSError as error:
        raise UserError(f"cannot use {error.filename or place}: {error.strerror}") from None


def messages(archive: Archive) -> Iterator[Message]:
    """Every message that is kept, oldest first. Within a batch, received messages come before sent ones.

    A message that no input caused, such as a Reject, is dated by its SendingTime. That is real time, so it is not used
    while the venue's clock is seen to keep another: a manual clock stands where the last input left it.
    """
    time_ns, is_real_time = 0, True
    for segment in archive.segments():
        for batch in archive.batches(segment):
            has_moved = bool(batch.inputs) and batch.inputs[-1].time_ns != time_ns
            for given in batch.inputs:
                time_ns = given.time_ns
                if isinstance(given, Received):
                    yield Message(segment, time_ns, given.session, False, given.text)
            for each in batch.traffic:
                if batch.inputs and each.sent:
                    is_real_time = has_moved and abs(_sending_time_ns(each.sent[-1]) - time_ns) < _SAME_CLOCK_NS
                for text in each.sent:
                    has_own_time = is_real_time and (not batch.inputs or kind_of(text) in _SESSION_KINDS)
                    sent_ns = max(time_ns, _sending_time_ns(text)) if has_own_time else time_ns
                    yield Message(segment, sent_ns, each.session, True, text)


def _sending_time_ns(text: str) -> int:
    """FIX's UTCTimestamp is ISO 8601 once it has a T and no colons."""
    stated = (value_of(text, 52) or "19700101-00:00:00").replace("-", "T").replace(":", "")
    return round(datetime.fromisoformat(stated).replace(tzinfo=UTC).timestamp() * 1000) * 1_000_000


def _local(data_dir: Path) -> Archive:
    archive = Archive(data_dir)
    if archive.directory.is_dir() and archive.numbers("log", "thin", "snapshot"):
        return archive
    raise UserError(
        f"there is no journal in {data_dir}. Name a venue's config file, or its data_dir if it has no [cluster]."
    )
