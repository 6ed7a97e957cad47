"""Which pages may hold a key. It takes eight bytes for each key, where a dict would take over a hundred.

It is a chained hash table that is never rehashed, so no moment is slow. Keys are numbered from 1 as they come. A bucket
has the number of its newest key. A key's entry has the number of the one before it, and the low bits of its own hash.
"""

import mmap
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import Final
from zlib import crc32

_LOW_BITS: Final = 11  # of a hash; the others choose its bucket
_LOW_MASK: Final = (1 << _LOW_BITS) - 1
_BUCKETS: Final = 1 << (32 - _LOW_BITS)
_CHUNK_KEYS: Final = 16_384  # entries are kept in chunks, so that growing copies little


def hash_of(key: str) -> int:
    return crc32(key.encode())


class PageIndex:
    """Keys are not stored, so a page that it names may lack the key. It never misses a page that has it."""

    def __init__(self) -> None:
        # A mapping takes memory, and the time to clear it, only as it is used.
        self._buckets = memoryview(mmap.mmap(-1, 8 * _BUCKETS, access=mmap.ACCESS_COPY)).cast("Q")
        self._chunks: list[array[int] | None] = [array("Q", [0])]  # None once its keys are forgotten
        self._first_number = self._next_number = 1  # keys before the first are forgotten
        self._places = array("Q")  # of each page, oldest first
        self._first_numbers = array("Q")  # of each page's keys

    def add(self, hashes: list[int], place: int) -> None:
        """Each page must have a later place than the last."""
        buckets, chunk, number = self._buckets, self._chunks[-1], self._next_number
        self._places.append(place)
        self._first_numbers.append(number)
        for each in hashes:
            if not number % _CHUNK_KEYS:
                chunk = array("Q")
                self._chunks.append(chunk)
            assert chunk is not None
            chunk.append(buckets[each >> _LOW_BITS] << _LOW_BITS | each & _LOW_MASK)
            buckets[each >> _LOW_BITS] = number
            number += 1
        self._next_number = number

    def forget_before(self, place: int) -> None:
        count = bisect_left(self._places, place)
        del self._places[:count], self._first_numbers[:count]
        self._first_number = self._first_numbers[0] if self._places else self._next_number
        for index in range(self._first_number // _CHUNK_KEYS):
            self._chunks[index] = None

    def may_have(self, key: str) -> bool:
        """A quick test for the usual case, a key that is new."""
        if self._first_number == self._next_number:
            return False
        wanted = hash_of(key)
        return self._find(wanted, self._buckets[wanted >> _LOW_BITS]) > 0

    def places(self, key: str) -> Iterator[int]:
        """Newest first."""
        wanted = hash_of(key)
        number = self._find(wanted, self._buckets[wanted >> _LOW_BITS])
        while number:
            yield self._places[bisect_right(self._first_numbers, number) - 1]
            number = self._find(wanted, self._entry(number) >> _LOW_BITS)

    def parts(self) -> Iterator[bytes]:
        """A copy of it as it is now, in pieces that are made on demand. Add no page until the last has been read."""
        numbers = array("Q", [self._first_number, self._next_number])
        lists = [numbers, self._places[:], self._first_numbers[:]]
        table = [self._buckets[at : at + _CHUNK_KEYS] for at in range(0, _BUCKETS, _CHUNK_KEYS)]
        return map(bytes, [*lists, *table, *[each for each in self._chunks if each is not None]])

    def load(self, parts: Iterator[bytes]) -> list[int]:
        """Become the index that gave these parts, and return its pages' places."""
        self._first_number, self._next_number = array("Q", next(parts))
        self._places, self._first_numbers = array("Q", next(parts)), array("Q", next(parts))
        for at in range(0, _BUCKETS, _CHUNK_KEYS):
            self._buckets[at : at + _CHUNK_KEYS] = memoryview(next(parts)).cast("Q")
        self._chunks = [None] * (self._first_number // _CHUNK_KEYS)
        self._chunks += [array("Q", part) for part in parts]
        return self._places.tolist()

    def _find(self, wanted: int, number: int) -> int:
        """Follow a chain back from this key, to one whose hash is the wanted one. 0 if there is none."""
        while number >= self._first_number:
            entry = self._entry(number)
            if entry & _LOW_MASK == wanted & _LOW_MASK:
                return number
            number = entry >> _LOW_BITS
        return 0

    def _entry(self, number: int) -> int:
        chunk = self._chunks[number // _CHUNK_KEYS]
        assert chunk is not None
        return chunk[number % _CHUNK_KEYS]
