"""What comes before each record in a journal file: its length, and two checksums."""

import struct
from typing import Final
from zlib import crc32

PREFIX: Final = struct.Struct("<III")  # the payload's length, that length's CRC-32, the payload's CRC-32

_pack: Final = PREFIX.pack
_pack_length: Final = struct.Struct("<I").pack


def framed(payload: bytes) -> bytes:
    return _pack(len(payload), crc32(_pack_length(len(payload))), crc32(payload)) + payload
