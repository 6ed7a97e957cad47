"""Finding a venue's journals, and walking the messages in one. It takes no lock and changes nothing."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from gateway.config.reading import beside, read_toml
from gateway.config.schema import Config
from gateway.journal.archive import Archive
from gateway.journal.records import Received
from gateway.support.errors import UserError


class Message(NamedTuple):
    segment: int
    time_ns: int  # on the venue's clock. A sent message has the time of the input before it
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
    """Every message that is kept, oldest first. Within a batch, received messages come before sent ones."""
    time_ns = 0
    for segment in archive.numbers("log", "thin"):
        for batch in archive.batches(segment):
            for given in batch.inputs:
                time_ns = given.time_ns
                if isinstance(given, Received):
                    yield Message(segment, time_ns, given.session, False, given.text)
            for each in batch.traffic:
                for text in each.sent:
                    yield Message(segment, time_ns, each.session, True, text)


def _local(data_dir: Path) -> Archive:
    archive = Archive(data_dir)
    if archive.directory.is_dir() and archive.numbers("log", "thin", "snapshot"):
        return archive
    raise UserError(
        f"there is no journal in {data_dir}. Name a venue's config file, or its data_dir if it has no [cluster]."
    )
