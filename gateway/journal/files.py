"""The layout of every journal file: one line of text, then checksummed records."""

import os
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import BinaryIO, Final

from gateway import __version__
from gateway.journal.checksums import PREFIX, framed
from gateway.support.errors import UserError

FORMAT: Final = 2

_MAGIC: Final = b"hybrid-gateway journal "

Reader = Callable[[int, int], bytes]  # given an offset from the end of the first line, and a count of bytes


class DamageError(UserError):
    def __init__(self, path: Path, offset: int, what: str) -> None:
        cure = "Delete it, and the one before it is used" if path.suffix == ".snapshot" else "Restore it from a copy"
        super().__init__(
            f"{path} is damaged at offset {offset}: {what}. Nothing has been changed. "
            f"{cure}, or move data_dir aside to start afresh."
        )


class TornError(DamageError):
    """The file ends in the middle of a record, as a crash or a full disk leaves the one being written."""

    def __init__(self, path: Path, offset: int) -> None:
        super().__init__(path, offset, "the last record is not whole")
        self.offset = offset


def payloads(path: Path) -> Iterator[tuple[int, bytes]]:
    """Each record, with its offset."""
    with _opened(path) as file:
        size = os.fstat(file.fileno()).st_size
        while (offset := file.tell()) < size:
            if offset + PREFIX.size > size:
                raise TornError(path, offset)
            prefix = file.read(PREFIX.size)
            length, length_crc, crc = PREFIX.unpack(prefix)
            if zlib.crc32(prefix[:4]) != length_crc:
                # After a power cut a file can end in zeros, where its length reached the disk and its data did not.
                if not (prefix + file.read()).strip(b"\0"):
                    raise TornError(path, offset)
                raise DamageError(path, offset, "a record's length fails its checksum")
            if file.tell() + length > size:
                raise TornError(path, offset)
            payload = file.read(length)
            if zlib.crc32(payload) != crc:
                if payload.endswith(bytes(8)) and not file.read().strip(b"\0"):
                    raise TornError(path, offset)
                raise DamageError(path, offset, "a record fails its checksum")
            yield offset, payload


@contextmanager
def reading(path: Path) -> Iterator[Reader]:
    with _opened(path) as file:
        descriptor, start = file.fileno(), file.tell()
        yield lambda offset, count: os.pread(descriptor, count, start + offset)


def record_at(read: Reader, offset: int, path: Path) -> tuple[bytes, int]:
    """One record, and the offset of the next."""
    length, crc = _prefix_at(read, offset, path)
    payload = read(offset + PREFIX.size, length)
    if zlib.crc32(payload) != crc:
        raise DamageError(path, header_bytes(path) + offset, "a record fails its checksum")
    return payload, offset + PREFIX.size + length


def end_of_record(read: Reader, offset: int, path: Path) -> int:
    return offset + PREFIX.size + _prefix_at(read, offset, path)[0]


def _prefix_at(read: Reader, offset: int, path: Path) -> tuple[int, int]:
    """A record's length and checksum."""
    prefix = read(offset, PREFIX.size).ljust(PREFIX.size, b"\0")
    length, length_crc, crc = PREFIX.unpack(prefix)
    if zlib.crc32(prefix[:4]) != length_crc:
        raise DamageError(path, header_bytes(path) + offset, "a record's length fails its checksum")
    return length, crc


def header_bytes(path: Path) -> int:
    with _opened(path) as file:
        return file.tell()


class Draft:
    """A file that takes its name only once it is whole."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._partial = path.with_name(f"{path.name}.{os.getpid()}.partial")
        self._file = self._partial.open("wb")
        self._file.write(b"%s%d %s\n" % (_MAGIC, FORMAT, __version__.encode()))

    def add(self, record: bytes) -> None:
        self._file.write(framed(record))

    def flush(self) -> None:
        self._file.flush()

    def commit(self, is_durable: bool = True) -> None:
        """With `is_durable`, the file also survives a power cut."""
        self._file.close()
        if is_durable:
            sync(self._partial)
        self._partial.rename(self._path)
        if is_durable:
            sync(self._path.parent)

    def close(self) -> None:
        """Without a commit, the draft is thrown away."""
        self._partial.unlink(missing_ok=True)
        self._file.close()


def write_whole(path: Path, records: Iterable[bytes], is_durable: bool = True) -> None:
    with closing(Draft(path)) as draft:
        for record in records:
            draft.add(record)
        draft.commit(is_durable)


def sync(path: Path) -> None:
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


@contextmanager
def _opened(path: Path) -> Iterator[BinaryIO]:
    """The file, after its first line."""
    try:
        file = path.open("rb")
    except OSError as error:
        raise UserError(f"cannot read {path}: {error.strerror}") from None
    with file:
        _check_header(path, file.readline(200))
        yield file


def _check_header(path: Path, line: bytes) -> None:
    version, _, release = line.removeprefix(_MAGIC).partition(b" ")
    if not line.startswith(_MAGIC) or not version.isdigit() or not line.endswith(b"\n"):
        raise DamageError(path, 0, "it does not begin as a journal file does")
    if int(version) > FORMAT:
        raise UserError(
            f"{path} is in format {int(version)}, from release {release.decode(errors='replace').strip()!r}, and this "
            f"release reads up to format {FORMAT}. Upgrade hybrid-gateway."
        )
