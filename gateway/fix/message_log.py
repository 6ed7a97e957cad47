"""The message log: every byte of every connection, one message a line, in the layout of QuickFIX's FileLog.

It sits below the session layer, and cuts the stream into lines itself. So it has what the session never sees: garbled
input, a refused Logon, and whatever came after the end. message_search.py reads the files.
"""

import asyncio
import os
import re
import time
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Final
from urllib.parse import quote

import structlog

from gateway.fix.masking import masked_bytes, may_hold_secret
from gateway.fix.tagvalue import TRAILER_LENGTH, timestamp

log = structlog.get_logger()

FOLDER: Final = "messages"  # in data_dir
STRANGERS: Final = "_unknown"  # the log of connections that name no session. No CompID begins with an underscore
SEPARATOR: Final = b" : "

_WRITE_EVERY_S: Final = 0.01
_QUIET_S: Final = 0.2  # how long the rest of something that is no sound message is waited for
_RELAPSE_S: Final = 60  # a failure this soon after the last is not reported again
_STRANGER_BYTES: Final = 16 * 1024  # logged of a connection that has not logged on
_GARBAGE_BYTES: Final = 64 * 1024  # the most that waits for the start of a message
_CONTEXT_BYTES: Final = 8 * 1024
_START: Final = re.compile(rb"8=FIX[^\x01]{1,8}\x019=([0-9]{1,20})\x01")
_TRAILER: Final = re.compile(rb"\x0110=[0-9]{3}\x01")
_SENDER: Final = re.compile(rb"\x0149=([^\x01]{1,64})\x01")


def file_of(directory: Path, name: str, age: int = 0) -> Path:
    """`age` is 0 for the file that is being written, 1 for the one before it, and so on."""
    return directory / f"{quote(name, safe='')}.log{f'.{age}' if age else ''}"


class MessageLog:
    """All the logs of a venue. No file is held open, so sessions may come and go, and a user may delete a file."""

    def __init__(self, directory: Path, file_bytes: int, older_files: int) -> None:
        self._directory = directory
        self._file_bytes = file_bytes
        self._older_files = older_files
        self._unwritten: list[tuple[ConnectionLog, bytes]] = []
        self._timer: asyncio.TimerHandle | None = None
        self._written_s = 0.0
        self._failing: set[str] = set()
        self._failed_s = -float("inf")

    def add(self, source: "ConnectionLog", lines: bytes) -> None:
        self._unwritten.append((source, lines))
        if not self._timer:
            wait_s = self._written_s + _WRITE_EVERY_S - time.monotonic()
            self._timer = asyncio.get_running_loop().call_later(wait_s, self.flush)

    def flush(self) -> None:
        """Write the lines that wait. Those that cannot be written are lost."""
        if self._timer:
            self._timer.cancel()
        unwritten, self._unwritten, self._timer = self._unwritten, [], None
        by_name = defaultdict(list)
        for source, lines in unwritten:
            by_name[source.name()].append(source.allowed(lines))
        for name, batches in by_name.items():
            try:
                self._append(name, b"".join(batches))
                self._failing.discard(name)
            except OSError as error:
                self._fail(name, error)
        self._written_s = time.monotonic()

    def delete(self, name: str) -> None:
        self.flush()
        for age in range(self._older_files + 1):
            with suppress(OSError):
                file_of(self._directory, name, age).unlink()

    def _append(self, name: str, lines: bytes) -> None:
        path, start = file_of(self._directory, name), 0
        while start < len(lines):
            file = self._open(path)
            try:
                size = os.fstat(file).st_size
                end = lines.rfind(b"\n", start, start + max(0, self._file_bytes - size)) + 1
                if not end and not size:  # a line that is longer than a file gets a file to itself
                    end = lines.index(b"\n", start) + 1
                if end:
                    _write_whole(file, memoryview(lines)[start:end], size)
                    start = end
            finally:
                os.close(file)
            if start < len(lines):
                self._rotate(name)

    def _open(self, path: Path) -> int:
        flags = os.O_WRONLY | os.O_APPEND | os.O_CREAT | os.O_NONBLOCK  # a pipe in the file's place must not block us
        try:
            return os.open(path, flags, 0o666)
        except FileNotFoundError:
            self._directory.mkdir(exist_ok=True)
            return os.open(path, flags, 0o666)

    def _rotate(self, name: str) -> None:
        age = self._older_files
        file_of(self._directory, name, age).unlink(missing_ok=True)
        while (surplus := file_of(self._directory, name, age := age + 1)).exists():  # the setting was once higher
            surplus.unlink()
        for age in range(self._older_files, 0, -1):
            with suppress(FileNotFoundError):
                file_of(self._directory, name, age - 1).rename(file_of(self._directory, name, age))

    def _fail(self, name: str, error: OSError) -> None:
        if not self._failing and time.monotonic() - self._failed_s > _RELAPSE_S:
            path = str(file_of(self._directory, name))
            log.warning("cannot write the message log; trading goes on without it", path=path, cause=error.strerror)
        self._failing.add(name)
        self._failed_s = time.monotonic()


def _write_whole(file: int, lines: memoryview, size: int) -> None:
    """All or nothing, so that a full disk leaves no half line for the next one to join."""
    try:
        while lines:
            lines = lines[os.write(file, lines) :]
    except OSError:
        with suppress(OSError):
            os.ftruncate(file, size)
        raise


class ConnectionLog:
    """Makes lines of one connection's bytes.

    `owner` gives the CompID of the connection's session, or None while it has none. `is_known` says whether a CompID
    has a session: only then does a connection that claims it write to that log, so a stranger can make no file.
    """

    def __init__(
        self, files: MessageLog, owner: Callable[[], str | None], is_known: Callable[[str], bool], message_bytes: int
    ) -> None:
        self._files = files
        self._owner = owner
        self._is_known = is_known
        self._message_bytes = message_bytes
        self._claimed: str | None = None  # the first SenderCompID that came
        self._stranger_bytes = 0
        self._held = bytearray()  # read, and not yet in a line
        self._awaited_bytes = 0  # the length of the message that `_held` begins; 0 if it begins none
        self._context = b""  # the end of the last line: a password that began there may run on into garbage
        self._timer: asyncio.TimerHandle | None = None

    def name(self) -> str:
        return self._owner() or (self._claimed if self._claimed and self._is_known(self._claimed) else STRANGERS)

    def came(self, data: bytes) -> None:
        self._held += data
        if len(self._held) >= self._awaited_bytes:
            self._cut(is_all=False)
        if self._timer:
            self._timer.cancel()
        self._timer = asyncio.get_running_loop().call_later(_QUIET_S, self._went_quiet) if self._held else None

    def went(self, data: bytes) -> None:
        """`data` is whole messages of ours, in which only BeginString has tag 8."""
        if may_hold_secret(data):
            data = b"".join(map(masked_bytes, re.split(rb"(?<=\x01)(?=8=FIX)", data)))
        stamp = _stamp()
        self._files.add(self, stamp + _on_one_line(data).replace(b"\x018=FIX", b"\x01\n" + stamp + b"8=FIX") + b"\n")

    def ended(self) -> None:
        if self._timer:
            self._timer.cancel()
        self._cut(is_all=True)

    def _went_quiet(self) -> None:
        """A message that comes slowly is waited for. One that has its CheckSum, and too long a BodyLength, is not."""
        if not (self._awaited_bytes or _may_begin_message(self._held)) or _ends_message(self._held, len(self._held)):
            self._cut(is_all=True)

    def _cut(self, is_all: bool) -> None:
        held, at, pieces = bytes(self._held), 0, []
        self._awaited_bytes = 0
        while at < len(held):
            start = _START.match(held, at)
            end = start.end() + int(start[1]) + TRAILER_LENGTH if start and int(start[1]) <= self._message_bytes else 0
            if end > len(held) and not is_all:
                self._awaited_bytes = end - at
                break
            if not (0 < end <= len(held) and _ends_message(held, end)):  # garbled, up to a CheckSum or the next start
                following = _START.search(held, at + 1)
                end = following.start() if following else len(held)
                if trailer := _TRAILER.search(held, at, end):
                    end = trailer.end()
                elif not (following or is_all or end - at > _GARBAGE_BYTES):
                    break
            pieces.append(held[at:end])
            at = end
        del self._held[:at]
        if pieces:
            self._add(pieces)

    def _add(self, pieces: list[bytes]) -> None:
        if self._claimed is None and (sender := _SENDER.search(pieces[0])):
            self._claimed = sender[1].decode("latin-1")
        stamp, lines = _stamp(), []
        for piece in pieces:
            context = b"" if _START.match(piece) else self._context
            self._context = (context + piece)[-_CONTEXT_BYTES:]
            lines += [stamp, _on_one_line(masked_bytes(context + piece)[len(context) :]), b"\n"]
        self._files.add(self, b"".join(lines))

    def allowed(self, lines: bytes) -> bytes:
        """As much of `lines` as may be written. A connection that never logged on may write only so much."""
        if self._owner():
            return lines
        room = max(0, _STRANGER_BYTES - self._stranger_bytes)
        self._stranger_bytes += len(lines)
        if len(lines) <= room:
            return lines
        kept = lines[:room].rpartition(b"\n")
        return kept[0] + kept[1] + (kept[2] + b"\n" if SEPARATOR in kept[2] else b"")


def _may_begin_message(held: bytearray) -> bool:
    return len(held) < 24 and b"8=FIX".startswith(held[:5])


def _ends_message(data: bytes | bytearray, end: int) -> bool:
    return end > TRAILER_LENGTH and _TRAILER.match(data, end - TRAILER_LENGTH - 1) is not None


def _on_one_line(data: bytes) -> bytes:
    return data.replace(b"\n", b"\\n").replace(b"\r", b"\\r")


def _stamp() -> bytes:
    now_ns = time.time_ns()
    return b"%s%06d%s" % (timestamp(now_ns).encode(), now_ns % 1_000_000, SEPARATOR)
