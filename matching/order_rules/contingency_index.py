"""Sorted indexes of the contingency orders on one side of one series. They know each order by its number."""

from typing import Final

from sortedcontainers import SortedDict, SortedList

from matching.core.book import Book
from matching.terms import OPPOSITE, Side, reaches

_AFTER_EVERY_NUMBER: Final = 1 << 60


class StopIndex:
    """Stops that have not been triggered, those that a rising bid or a falling offer reaches soonest first."""

    def __init__(self, side: Side) -> None:
        self._sign = int(side)
        self._sorted: SortedList[tuple[int, int]] = SortedList()  # signed stop, number
        self._keys: dict[int, tuple[int, int]] = {}

    def count(self) -> int:
        return len(self._keys)

    def add(self, number: int, stop_cents: int) -> None:
        self._keys[number] = key = (self._sign * stop_cents, number)
        self._sorted.add(key)

    def discard(self, number: int) -> None:
        if number in self._keys:
            self._sorted.remove(self._keys.pop(number))

    def reached_by(self, price_cents: int, but_not_by_cents: int = 0) -> list[int]:
        if not self._keys or self._sorted[0][0] > self._sign * price_cents:
            return []
        after = (self._sign * but_not_by_cents, _AFTER_EVERY_NUMBER) if but_not_by_cents else None
        return [number for _, number in self._sorted.irange(after, (self._sign * price_cents, _AFTER_EVERY_NUMBER))]


class AllOrNoneIndex:
    """All-or-none limit orders, by limit with the best first, and then by size with the smallest first."""

    def __init__(self, side: Side) -> None:
        self._side = side
        self._by_limit: SortedDict[int, SortedList[tuple[int, int]]] = SortedDict()  # by rank: size, number
        self._keys: dict[int, tuple[int, int]] = {}  # rank, size
        self._smallest: dict[int, int] = {}  # a cache: the least size at the best so many limits

    def add(self, number: int, limit_cents: int, size: int) -> None:
        rank = self._rank(limit_cents)
        self._keys[number] = (rank, size)
        if rank not in self._by_limit:
            self._by_limit[rank] = SortedList()
        self._by_limit[rank].add((size, number))
        self._smallest.clear()

    def discard(self, number: int) -> None:
        if number in self._keys:
            rank, size = self._keys.pop(number)
            self._by_limit[rank].remove((size, number))
            if not self._by_limit[rank]:
                del self._by_limit[rank]
            self._smallest.clear()

    def pop_fillable(self, book: Book) -> list[int]:
        """Take out the orders for which enough is displayed, within their limit and the best away price."""
        contra = OPPOSITE[self._side]
        best_cents = book.best(contra) if self._keys else 0
        if not best_cents or not self._limits_reaching(best_cents):
            return []
        away, displayed = book.best_away(contra), 0
        found: list[int] = []
        for price_cents, size in book.depth(contra):
            limits = self._limits_reaching(price_cents)
            if not limits or (away and not reaches(self._side, away.price_cents, price_cents)):
                break
            displayed += size
            if self._smallest_at(limits) <= displayed:
                found += self._pop_up_to(limits, displayed)
        return found

    def _rank(self, price_cents: int) -> int:
        """Lower is better, on either side."""
        return -int(self._side) * price_cents

    def _limits_reaching(self, price_cents: int) -> int:
        return self._by_limit.bisect_right(self._rank(price_cents))

    def _smallest_at(self, limits: int) -> int:
        if limits not in self._smallest:
            self._smallest[limits] = min(self._by_limit[rank][0][0] for rank in self._by_limit.islice(0, limits))
        return self._smallest[limits]

    def _pop_up_to(self, limits: int, size: int) -> list[int]:
        found = [
            number
            for rank in self._by_limit.islice(0, limits)
            for _, number in self._by_limit[rank].irange(None, (size, _AFTER_EVERY_NUMBER))
        ]
        for number in found:
            self.discard(number)
        return found
