"""Reading a journal's directory. Nothing here changes it.

`N.log` is a segment. `N.snapshot` is the state before segment N. `N.thin` is what remains of an old segment
once its quote traffic has been dropped: still history, but no longer enough to replay. `ended.pages` holds the
ended orders and trades that snapshots leave out, and `ended.index` a copy of their index.
"""

import os
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, islice
from pathlib import Path
from typing import Final, TypeVar

import msgspec

from gateway.journal.files import DamageError, TornError, payloads, reading, record_at
from gateway.journal.records import Batch, Opening
from gateway.journal.snapshots import Saved, assemble
from gateway.support.errors import UserError

T = TypeVar("T")

_NAME: Final = re.compile(r"([0-9]{8,})\.(log|snapshot|thin)")


class Archive:
    def __init__(self, data_dir: Path) -> None:
        self.directory = data_dir / "journal"
        self.pages = self.directory / "ended.pages"
        self.torn: tuple[Path, int] | None = None  # a last segment that ends in mid-record, and that record's offset

    def path(self, number: int, kind: str) -> Path:
        return self.directory / f"{number:08d}.{kind}"

    def numbers(self, *kinds: str) -> list[int]:
        names = (_NAME.fullmatch(name) for name in os.listdir(self.directory) if name.endswith(kinds))  # noqa: PTH208
        return sorted({int(name[1]) for name in names if name})

    def starts(self) -> list[int]:
        """The segments from which a replay can begin, oldest first. Segment 1 needs no snapshot."""
        is_whole = self.path(1, "log").exists() or not self.numbers("log", "thin", "snapshot")
        starts = [1] * is_whole + self.numbers("snapshot")
        if not starts:
            raise UserError(f"{self.directory} has no snapshot, and its first segment is gone. Restore it from a copy.")
        return starts

    def snapshot(self, number: int) -> Saved | None:
        if number == 1:
            return None
        path = self.path(number, "snapshot")
        try:
            return assemble(payload for _, payload in payloads(path))
        except (msgspec.DecodeError, ValueError, RecursionError) as error:
            raise DamageError(path, 0, f"it cannot be read ({error})") from None

    def replayed(self, replay: Callable[[int], T], choose: Callable[[list[int]], int]) -> T:
        """What `replay` makes of the start that `choose` picks, while a running venue may be thinning.

        Thinning takes the oldest first. So if a replay fails and its start has gone, it begins again from a later one.
        """
        starts = self.starts()
        while True:
            start, self.torn = choose(starts), None
            try:
                return replay(start)
            except (UserError, FileNotFoundError):
                if start in (starts := self.starts()):
                    raise

    def batches_from(self, first: int) -> Iterator[Batch]:
        """The batches of segment `first` and all later ones. A missing, thinned or shortened segment is an error."""
        found_bytes, last = 0, max(self.numbers("log", "snapshot"), default=0)
        for number in range(first, last + 1):
            path, before = self.path(number, "log"), self.path(number - 1, "log")
            if not path.exists():
                raise UserError(f"{path} is missing. Restore it from a copy.")
            written_bytes = _first(path, Opening).previous_bytes
            if number > first and found_bytes != written_bytes:
                raise DamageError(before, min(found_bytes, written_bytes), f"it should be {written_bytes} bytes long")
            found_bytes = path.stat().st_size  # now, since it may be thinned while it is read
            yield from self._whole_batches(number, is_newest=number == last)

    def segments(self) -> list[int]:
        """Whole and thinned. The whole ones are listed first, so one that is thinned meanwhile is not missed."""
        return sorted({*self.numbers("log"), *self.numbers("thin")})

    def history(self) -> Iterator[Batch]:
        """Every batch that is kept, in whole and in thinned segments."""
        for number in self.segments():
            yield from self.batches(number)

    def batches(self, number: int) -> Iterator[Batch]:
        """What is kept of a segment. Thinning leaves no file of one that had only quotes."""
        path, thin = self.path(number, "log"), self.path(number, "thin")
        if path.exists():
            whole = self._whole_batches(number, self._is_newest(number))
            try:
                opening = list(islice(whole, 1))  # once the file is open, its removal does no harm
            except UserError:
                if path.exists():
                    raise
            else:
                yield from chain(opening, whole)
                return
        if thin.exists():
            yield from _decoded(thin, Batch)

    def _whole_batches(self, number: int, is_newest: bool) -> Iterator[Batch]:
        with self._torn_only_if(is_newest, number):
            yield from _decoded(self.path(number, "log"), Batch, skip=1)

    def batches_at(self, number: int, offsets: Iterable[int]) -> Iterator[Batch]:
        """Some batches of a segment. Offsets count from the end of its first line."""
        path, decoder = self.path(number, "log"), msgspec.msgpack.Decoder(Batch)
        with reading(path) as read:
            for offset in offsets:
                yield decoder.decode(record_at(read, offset, path)[0])

    def check(self, number: int) -> None:
        """Verify a segment's checksums without decoding it."""
        with self._torn_only_if(self._is_newest(number), number):
            for _ in payloads(self.path(number, "log")):
                pass

    def _is_newest(self, number: int) -> bool:
        """Ask before reading: a running venue may finish the record, and the segment, while it is read."""
        return number == max(self.numbers("log"), default=0)

    @contextmanager
    def _torn_only_if(self, is_newest: bool, number: int) -> Iterator[None]:
        """A crash can tear only the newest segment. In any other, a torn record is damage."""
        try:
            yield
        except TornError as error:
            if not is_newest:
                raise
            self.torn = (self.path(number, "log"), error.offset)


def _first(path: Path, kind: type[T]) -> T:
    for record in _decoded(path, kind):
        return record
    raise DamageError(path, 0, "it is empty")


def _decoded(path: Path, kind: type[T], skip: int = 0) -> Iterator[T]:
    decoder = msgspec.msgpack.Decoder(kind)
    for offset, payload in islice(payloads(path), skip, None):
        try:
            yield decoder.decode(payload)
        except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
            raise DamageError(path, offset, f"a record cannot be read ({error})") from None
