"""Where pages of ended orders and trades are kept. The matcher does no I/O, so its caller supplies this."""

from collections.abc import Iterator
from typing import Protocol


class Pages(Protocol):
    """A list that only grows. A page's place is a number that rises with each one added."""

    def end(self) -> int:
        """The place of the next page."""

    def add(self, label: bytes, page: bytes) -> int:
        """Returns the page's place. It must not fail: the page's contents leave memory at once."""

    def read(self, place: int) -> bytes: ...

    def labels(self, first: int) -> Iterator[tuple[int, bytes]]:
        """The place and label of each page, from the one at `first`."""

    def kept_index(self) -> tuple[int, list[bytes]]:
        """An earlier `end`, and what `Saving.index_parts` gave then; or 0 and nothing. It only saves time."""

    def check(self, places: list[int]) -> None:
        """Raise if one of these pages, whose labels were not read, is found to be damaged."""
