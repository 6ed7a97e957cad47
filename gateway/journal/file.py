"""The journal as a local file: a header, then checksummed records."""

import fcntl
import os
import struct
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Final

import msgspec
import structlog

from gateway.errors import UserError
from gateway.journal.records import Batch

log = structlog.get_logger()

_HEADER: Final = b"hybrid-gateway journal 1\n"
_PREFIX: Final = struct.Struct("<III")  # the payload's length, that length's CRC-32, the payload's CRC-32


class FileJournal:
    def __init__(self, data_dir: Path) -> None:
        self._path = data_dir / "journal" / "00000001.log"
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            self._file = self._path.open("a+b", buffering=0)
        except OSError as error:
            raise UserError(f"cannot write to data_dir {data_dir}: {error.strerror}") from None
        try:
            fcntl.flock(self._file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise UserError(f"data_dir {data_dir} is in use by another process: stop it, or change data_dir") from None
        if not os.fstat(self._file.fileno()).st_size:
            self._file.write(_HEADER)
        self._encoder = msgspec.msgpack.Encoder()

    def batches(self) -> Iterator[Batch]:
        """All that is recorded. A torn last record is dropped: nothing that it caused was ever sent."""
        decoder = msgspec.msgpack.Decoder(Batch)
        with self._path.open("rb") as file:
            if file.readline() != _HEADER:
                raise UserError(f"{self._path} is not a journal that this release can read")
            while prefix := file.read(_PREFIX.size):
                offset = file.tell() - len(prefix)
                if len(prefix) == _PREFIX.size:
                    length, length_crc, crc = _PREFIX.unpack(prefix)
                    is_sound = zlib.crc32(prefix[:4]) == length_crc
                    payload = file.read(length) if is_sound else b""
                    if not is_sound or (len(payload) == length and zlib.crc32(payload) != crc):
                        raise UserError(f"{self._path} is damaged at offset {offset}")
                    if len(payload) == length:
                        yield decoder.decode(payload)
                        continue
                log.warning("dropped a torn last record", file=str(self._path), offset=offset)
                self._file.truncate(offset)

    def append(self, batch: Batch) -> None:
        payload = self._encoder.encode(batch)
        length = len(payload).to_bytes(4, "little")
        self._file.write(_PREFIX.pack(len(payload), zlib.crc32(length), zlib.crc32(payload)) + payload)

    def close(self) -> None:
        self._file.close()
