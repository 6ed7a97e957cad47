"""Finding a venue's journal, and walking the messages in it. It takes no lock and writes nothing."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from gateway.config.reading import read_toml
from gateway.config.schema import Config
from gateway.errors import UserError
from gateway.journal.archive import Archive
from gateway.journal.records import Received


class Message(NamedTuple):
    segment: int
    time_ns: int  # on the venue's clock. For one that was sent, that of the last input before it left
    session: str
    is_sent: bool
    text: str


def find_archive(place: Path) -> Archive:
    """`place` is a venue's config file or its data_dir."""
    try:
        archive = Archive(_data_dir_of(place) if place.is_file() else place)
        if archive.directory.is_dir() and archive.numbers("log", "thin", "snapshot"):
            return archive
    except OSError as error:
        raise UserError(f"cannot read {error.filename}: {error.strerror}") from None
    raise UserError(f"there is no journal in {archive.directory.parent}. Name a venue's config file, or its data_dir.")


def messages(archive: Archive) -> Iterator[Message]:
    """All that is kept, oldest first. In each batch, what came in is followed by what went out."""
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


def _data_dir_of(config: Path) -> Path:
    """Not by loading the config, which would need its chains and passwords."""
    name = read_toml(config, Config).exchange.data_dir
    return config.parent / os.path.expanduser(name)  # noqa: PTH111 (Path's version raises on an unknown user)
