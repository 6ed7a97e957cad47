"""QuickFIX's files of messages sent, from which it answers a ResendRequest.

QuickFIX would make five system calls to store each message. We append to its files in batches instead, and have it
read them only when a resend is asked for. They may run ahead of the journal or behind it, so at each start they are
cut back to a mark that a snapshot took, and brought up to date from the journal.
"""

import os
import re
import time
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import Final, NamedTuple

from gateway.fix.tagvalue import timestamp, value_of

_FLEETING: Final = re.compile(r"(?:8=[^\x01]*\x019=[0-9]+\x01)?35=([bWX])\x01")
_NEVER_RESENT: Final = (
    "0",
    "1",
    "2",
    "3",
    "4",
    "5",
    "A",
    "D",
)  # session messages; and our linkage orders, stale by then
_BATCH_MESSAGES: Final = 256
_FINGERPRINT_BYTES: Final = 256  # enough to hold a SendingTime


def is_fleeting(text: str) -> bool:
    """Market data, or a quote's plain acknowledgement. Stale when lost, these are gap-filled and never stored."""
    match = _FLEETING.match(text)
    return match is not None and (match[1] != "b" or "\x0158=" not in text)


def _is_kept(text: str) -> bool:
    return value_of(text, 35) not in _NEVER_RESENT and not is_fleeting(text)


class Mark(NamedTuple):
    header_bytes: int = 0
    body_bytes: int = 0
    fingerprint: int = 0  # the CRC-32 of the body's last bytes


class Store:
    def __init__(self, directory: Path, version: str, our_comp_id: str, their_comp_id: str) -> None:
        self.directory = directory
        self._name = f"FIX.{version}-{our_comp_id}-{their_comp_id}"
        self._own_fields = (f"8=FIX.{version}\x01", f"\x0149={our_comp_id}\x01")
        self.header = directory / f"{self._name}.header"  # "number,offset,size " for each message
        self.body = directory / f"{self._name}.body"
        self.unwritten: list[str] = []

    def renew(self) -> None:
        """QuickFIX wipes a store that was made on another UTC date, even a non-stop session's."""
        self.directory.mkdir(parents=True, exist_ok=True)
        (self.directory / f"{self._name}.session").write_text(timestamp(time.time_ns())[:-4])

    def mark(self) -> Mark:
        self.flush()
        body_bytes = _size(self.body)
        return Mark(_size(self.header), body_bytes, self._fingerprint(body_bytes))

    def has(self, mark: Mark) -> bool:
        """Is all that was there at the mark still there?"""
        is_long_enough = _size(self.header) >= mark.header_bytes and _size(self.body) >= mark.body_bytes
        return is_long_enough and self._fingerprint(mark.body_bytes) == mark.fingerprint

    def rewrite(self, mark: Mark, messages: Iterable[str]) -> None:
        """Cut back to the mark, and add messages."""
        self.directory.mkdir(parents=True, exist_ok=True)
        self._cut(mark)
        self.take(messages)
        self.flush()

    def take(self, messages: Iterable[str]) -> None:
        """Messages as the journal has them. One numbered 1 means that the session was reset."""
        for text in messages:
            if value_of(text, 34) == "1":
                self._cut(Mark())
            if _is_kept(text) and all(field in text for field in self._own_fields):
                self.add(text)

    def add(self, text: str) -> None:
        self.unwritten.append(text)
        if len(self.unwritten) >= _BATCH_MESSAGES:
            self.flush()

    def flush(self) -> None:
        if not self.unwritten:
            return
        texts, self.unwritten = self.unwritten, []
        with self.body.open("ab") as body, self.header.open("a") as header:
            offset, entries = body.tell(), []
            for text in texts:
                size = len(text) if text.isascii() else len(text.encode())
                entries.append(f"{value_of(text, 34)},{offset},{size} ")
                offset += size
            body.write("".join(texts).encode())
            header.write("".join(entries))

    def _cut(self, mark: Mark) -> None:
        self.unwritten.clear()
        for path, size in ((self.header, mark.header_bytes), (self.body, mark.body_bytes)):
            with path.open("ab") as file:
                file.truncate(size)

    def _fingerprint(self, end: int) -> int:
        if not end:
            return 0
        with self.body.open("rb") as body:
            start = max(0, end - _FINGERPRINT_BYTES)
            return zlib.crc32(os.pread(body.fileno(), end - start, start))


def _size(path: Path) -> int:
    return path.stat().st_size if path.exists() else 0
