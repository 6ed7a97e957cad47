"""A session's files of messages sent, from which a ResendRequest is answered.

QuickFIX's own store makes five system calls for each message, and two for each number that it counts. So QuickFIX keeps
only the numbers, in memory. We append messages to these files in batches, and give it those that a resend asks for.
The files may run ahead of the journal or behind it, so at each start they are cut back to the Mark in a snapshot, and
brought up to date from the journal.
"""

import os
import zlib
from bisect import bisect_left
from collections.abc import Iterable
from mmap import ACCESS_READ, mmap
from pathlib import Path
from threading import Thread
from typing import Final, NamedTuple

from gateway.fix.tagvalue import decimal, kind_of, number_of, size_of
from gateway.fix.versions import TRANSPORTS

_NEVER_RESENT: Final = ("0", "1", "2", "3", "4", "5", "A", "D")  # session messages, and linkage orders: those go stale
_REWINDING: Final = "8=\x019=0\x0135=4\x01"
_BATCH_MESSAGES: Final = 256
_QUICKLY_FREED_BYTES: Final = 1024 * 1024
_FINGERPRINT_BYTES: Final = 256  # enough to hold a SendingTime


def is_fleeting(text: str, kind: str = "") -> bool:
    """True for market data and a quote's plain acknowledgement. They go stale, so are gap-filled and never stored."""
    kind = kind or kind_of(text)
    return kind in ("W", "X") or (kind == "b" and "\x0158=" not in text)


def rewinding(number: int) -> str:
    """A text for `Store.take` that makes it `rewind`. No message is like it: a SequenceReset is never numbered."""
    return f"{_REWINDING}34={number}\x01"


def _is_kept(text: str) -> bool:
    return kind_of(text) not in _NEVER_RESENT and not is_fleeting(text)


class Mark(NamedTuple):
    """How far the two files had been written at some moment."""

    header_bytes: int = 0
    body_bytes: int = 0
    fingerprint: int = 0  # the CRC-32 of the body's last bytes


class Store:
    def __init__(self, directory: Path, version: str, our_comp_id: str, their_comp_id: str) -> None:
        self.directory = directory
        begin_string = TRANSPORTS[version].begin_string
        name = f"{begin_string}-{our_comp_id}-{their_comp_id}"
        self._own_fields = (f"8={begin_string}\x01", f"\x0149={our_comp_id}\x01")
        self.header = directory / f"{name}.header"  # "number,offset,size " for each message, in order
        self.body = directory / f"{name}.body"
        self._unwritten: list[str] = []
        self._unwritten_numbers: list[str] = []

    def mark(self) -> Mark:
        self.flush()
        body_bytes = _size(self.body)
        return Mark(_size(self.header), body_bytes, self._fingerprint(body_bytes))

    def has(self, mark: Mark) -> bool:
        """True if the files still hold everything that they held at `mark`."""
        is_long_enough = _size(self.header) >= mark.header_bytes and _size(self.body) >= mark.body_bytes
        return is_long_enough and self._fingerprint(mark.body_bytes) == mark.fingerprint

    def rewrite(self, mark: Mark, messages: Iterable[str]) -> None:
        """Cut back to the mark, and add messages."""
        self.directory.mkdir(parents=True, exist_ok=True)
        self._cut(mark)
        self.take(messages)
        self.flush()

    def take(self, messages: Iterable[str]) -> None:
        """Add messages from the journal, leaving out those that are never resent or were sent under other CompIDs."""
        for text in messages:
            if text.startswith(_REWINDING):
                self.rewind(int(number_of(text)))
            else:
                self.note(number_of(text), text, _is_kept(text) and all(field in text for field in self._own_fields))

    def rewind(self, number: int) -> None:
        """Drop the messages whose MsgSeqNum is `number` or more."""
        self.flush()
        if _size(self.header):
            with self.header.open("rb") as header, mmap(header.fileno(), 0, access=ACCESS_READ) as index:
                offset = _offset_of(number, index)
                entry = index[offset : index.find(b" ", offset)]
            if entry:
                self._cut(Mark(offset, int(entry.split(b",")[1])))

    def note(self, number: str, text: str, is_kept: bool) -> None:
        """Take a message that has just been numbered. Number 1 means that the session was reset, so the files empty."""
        if number == "1":
            self._cut(Mark())
        if is_kept:
            self._unwritten.append(text)
            self._unwritten_numbers.append(number)
            if len(self._unwritten) >= _BATCH_MESSAGES:
                self.flush()

    def between(self, first: int, last: int) -> list[str]:
        """The stored messages whose MsgSeqNum is from `first` to `last`, inclusive."""
        self.flush()
        if not _size(self.header):
            return []
        with self.header.open("rb") as header, mmap(header.fileno(), 0, access=ACCESS_READ) as index:
            entries = index[_offset_of(first, index) : _offset_of(last + 1, index)].split()
        texts = []
        with self.body.open("rb") as body:
            for entry in entries:
                _, offset, size = map(int, entry.split(b","))
                texts.append(os.pread(body.fileno(), size, offset).decode())
        return texts

    def flush(self) -> None:
        if not self._unwritten:
            return
        texts, numbers = self._unwritten, self._unwritten_numbers
        self._unwritten, self._unwritten_numbers = [], []
        with self.body.open("ab") as body, self.header.open("ab") as header:
            offset, entries = body.tell(), []
            for index, text in enumerate(texts):
                size = size_of(text)
                entries.append(f"{numbers[index]},{offset},{decimal(size)} ")
                offset += size
            body.write("".join(texts).encode())
            header.write("".join(entries).encode())

    def _cut(self, mark: Mark) -> None:
        self._unwritten, self._unwritten_numbers = [], []
        for path, size in ((self.header, mark.header_bytes), (self.body, mark.body_bytes)):
            if not size and _size(path) > _QUICKLY_FREED_BYTES:
                _delete_in_background(path)
            with path.open("ab") as file:
                file.truncate(size)

    def _fingerprint(self, end: int) -> int:
        if not end:
            return 0
        with self.body.open("rb") as body:
            start = max(0, end - _FINGERPRINT_BYTES)
            return zlib.crc32(os.pread(body.fileno(), end - start, start))


def _offset_of(number: int, index: mmap) -> int:
    """The offset, in the header file, of the first entry whose MsgSeqNum is `number` or more."""

    def number_at(offset: int) -> int:
        start = index.rfind(b" ", 0, offset) + 1
        return int(index[start : index.find(b",", start)])

    return bisect_left(range(len(index)), number, key=number_at)


def _delete_in_background(path: Path) -> None:
    """Freeing a gigabyte takes about a second. An open file is freed only when it is closed."""
    file = path.open("rb")
    path.unlink()
    Thread(target=file.close, name="disk").start()


def _size(path: Path) -> int:
    return path.stat().st_size if path.exists() else 0
