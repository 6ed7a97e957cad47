"""Which pages may hold a key. It takes eight bytes for each key, where a dict would take over a hundred."""

from collections.abc import Iterator
from struct import pack
from typing import Final
from zlib import crc32

_BUCKETS: Final = 65_536
_ENTRY_BYTES: Final = 8  # the low half of a key's hash in two bytes, then its page's place in six


def hash_of(key: str) -> int:
    return crc32(key.encode())


class PageIndex:
    """Keys are not stored, so a page that it names may lack the key. It never misses a page that has it."""

    def __init__(self) -> None:
        self._buckets: list[bytearray | None] = []  # by the high half of the hash, so none is ever rehashed

    def add(self, hashes: list[int], place: int) -> None:
        if not self._buckets:
            self._buckets = [None] * _BUCKETS
        entries, at = pack(f"<{len(hashes)}Q", *[place << 16 | each & 0xFFFF for each in hashes]), 0
        for each in hashes:
            bucket = self._buckets[each >> 16]
            if bucket is None:
                bucket = self._buckets[each >> 16] = bytearray()
            bucket += entries[at : at + _ENTRY_BYTES]
            at += _ENTRY_BYTES

    def may_have(self, key: str) -> bool:
        """A quick test for the usual case, a key that is new."""
        if not self._buckets:
            return False
        wanted = hash_of(key)
        bucket = self._buckets[wanted >> 16]
        return bucket is not None and _last_entry(bucket, wanted, len(bucket)) >= 0

    def places(self, key: str) -> Iterator[int]:
        """Newest first."""
        wanted = hash_of(key)
        bucket = (self._buckets[wanted >> 16] if self._buckets else None) or bytearray()
        at = len(bucket)
        while (at := _last_entry(bucket, wanted, at)) >= 0:
            yield int.from_bytes(bucket[at + 2 : at + _ENTRY_BYTES], "little")


def _last_entry(bucket: bytearray, wanted: int, end: int) -> int:
    """The offset of the last entry before `end` that has this hash, or -1."""
    low_half = (wanted & 0xFFFF).to_bytes(2, "little")
    at = bucket.rfind(low_half, 0, end)
    while at > 0 and at % _ENTRY_BYTES:  # those two bytes were part of a place
        at = bucket.rfind(low_half, 0, at + 1)
    return at
