"""Reading the message log's files. These calls wait for the disk, so a venue makes them on another thread."""

import os
import re
import stat
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from itertools import count
from pathlib import Path
from typing import BinaryIO, Final, NamedTuple
from urllib.parse import unquote

from gateway.fix.message_log import file_of

SCANNED_BYTES: Final = 16 * 1024**2  # by one search
LINE_BYTES: Final = 16 * 1024  # given of each line that is found
_BLOCK_BYTES: Final = 256 * 1024
_FILE_NAME: Final = re.compile(r"(.+)\.log(?:\.[0-9]+)?")


class Place(NamedTuple):
    """Where a line begins. The file is named by its inode, which a rotation does not change."""

    inode: int
    offset: int


class Line(NamedTuple):
    place: Place
    start: bytes  # up to LINE_BYTES
    length: int


def sizes(directory: Path) -> dict[str, int]:
    """Each log's bytes, over all its files, by name."""
    found: dict[str, int] = {}
    with suppress(OSError):
        for path in sorted(directory.iterdir()):
            with suppress(FileNotFoundError):  # it has just been rotated
                if (named := _FILE_NAME.fullmatch(path.name)) and stat.S_ISREG((facts := path.stat()).st_mode):
                    found[unquote(named[1])] = found.get(unquote(named[1]), 0) + facts.st_size
    return found


class Reading(ExitStack):
    """One log as it is now, whatever is written or rotated afterwards. Make it on the thread that writes the log."""

    def __init__(self, directory: Path, name: str) -> None:
        super().__init__()
        self.files: list[tuple[BinaryIO, os.stat_result]] = []  # newest first
        for age in count():
            try:
                file = self.enter_context(open(file_of(directory, name, age), "rb", opener=_without_waiting))  # noqa: SIM115
            except OSError:
                if age:
                    break
            else:
                if stat.S_ISREG((facts := os.fstat(file.fileno())).st_mode):
                    self.files.append((file, facts))

    def blocks(self) -> Iterator[bytes]:
        """All of it, oldest first. It is closed at the end."""
        with self:
            for file, facts in reversed(self.files):
                for at in range(0, facts.st_size, _BLOCK_BYTES):
                    yield os.pread(file.fileno(), min(_BLOCK_BYTES, facts.st_size - at), at)

    def search(self, wanted: bytes, limit: int, before: Place | None) -> tuple[list[Line], Place | None]:
        """The newest lines that hold `wanted`, and where to go on from if the search stopped short of the oldest."""
        found: list[Line] = []
        scanned_bytes = 0
        for place, block in self._backwards(before):
            end = len(block)
            while end and (at := block.rfind(wanted, 0, end - 1)) >= 0:
                start, end = block.rfind(b"\n", 0, at) + 1, block.index(b"\n", at)
                begins = Place(place.inode, place.offset + start)
                found.append(Line(begins, block[start : min(end, start + LINE_BYTES)], end - start))
                if len(found) == limit:
                    return found, self._unless_oldest(begins)
                end = start
            scanned_bytes += len(block)
            if scanned_bytes >= SCANNED_BYTES:
                return found, self._unless_oldest(place)
        return found, None

    def _unless_oldest(self, place: Place) -> Place | None:
        return None if place == (self.files[-1][1].st_ino, 0) else place

    def _backwards(self, before: Place | None) -> Iterator[tuple[Place, bytes]]:
        """Blocks of whole lines, newest first."""
        for file, facts in self.files:
            if before and before.inode != facts.st_ino:
                continue
            end, before, size = min(before.offset, facts.st_size) if before else facts.st_size, None, _BLOCK_BYTES
            while end:
                start = max(0, end - size)
                block = os.pread(file.fileno(), end - start, start)
                first = block.find(b"\n", 0, -1) + 1 if start else 0
                if start and not first and size < SCANNED_BYTES:  # one line is longer than the block
                    size *= 2
                    continue
                end = start + first
                yield Place(facts.st_ino, end), block[first : block.rfind(b"\n") + 1]


def _without_waiting(path: str, flags: int) -> int:
    return os.open(path, flags | os.O_NONBLOCK)
