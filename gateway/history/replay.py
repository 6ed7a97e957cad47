"""Running a journal's inputs again, to check that the venue produces the messages that it sent at the time."""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import Final, NamedTuple

from gateway.core.recovery import restored
from gateway.core.venue import Venue
from gateway.fix.tagvalue import value_of
from gateway.journal.archive import Archive
from gateway.journal.records import Batch
from matching import queries

SHOWN_DIFFERENCES: Final = 10

# The fields that are compared. Of Text (58) only the code before the colon is, as wording may change between releases.
_FACTS: Final = re.compile(
    r"(?:^|\x01)((?:11|14|17|19|31|32|35|37|38|39|41|44|54|55|102|103|117|13[2-5]|15[01]|297|299|300|368)=[^\x01]*"
    r"|58=[A-Z_]+(?=:))"
)
_NO_FACTS: Final = ("31=0", "32=0")  # they mean the same as their absence


class Difference(NamedTuple):
    time_ns: int
    session: str
    was_sent: bool  # True: sent originally but not on replay. False: the reverse
    text: str


@dataclass
class Verdict:
    first_segment: int
    inputs: int = 0
    compared: int = 0  # how many of the original messages
    differences: int = 0
    first_differences: list[Difference] = field(default_factory=list)


def check(archive: Archive) -> Verdict:
    """From the oldest snapshot. If a running venue thins what is being read, it begins again from a later one."""
    oldest = archive.starts()[0]

    def choose(starts: list[int]) -> int:
        return oldest if oldest in starts else starts[len(starts) // 2]  # the middle, to stay ahead of the thinning

    return archive.replayed(lambda start: _check_from(archive, start), choose)


def _check_from(archive: Archive, start: int) -> Verdict:
    verdict = Verdict(start)
    venue = _venue_before(archive, verdict.first_segment)
    for batch in archive.batches_from(verdict.first_segment):
        then = [(each.session, text) for each in batch.traffic for text in each.sent if _is_compared(text)]
        found = list(_differences(venue, batch, then))
        verdict.inputs += len(batch.inputs)
        verdict.compared += len(then)
        verdict.differences += len(found)
        verdict.first_differences += found[: SHOWN_DIFFERENCES - len(verdict.first_differences)]
    return verdict


def orders_behind(archive: Archive, segments: dict[str, int]) -> dict[str, str]:
    """The OrderID that each linkage order was sent for. No message carries it, so it is found by replay.

    `segments` gives each linkage order's segment, by ClOrdID. Those too old to be replayed are left out.
    """

    def choose(starts: list[int]) -> int:
        first = min((segment for segment in segments.values() if segment >= starts[0]), default=starts[-1])
        return max(each for each in starts if each <= first)

    return archive.replayed(lambda start: _orders_behind_from(archive, start, segments), choose)


def _orders_behind_from(archive: Archive, start: int, segments: dict[str, int]) -> dict[str, str]:
    wanted, found = {link_id for link_id, segment in segments.items() if segment >= start}, dict[str, str]()
    if not wanted:
        return found
    venue = _venue_before(archive, start)
    for given in (given for batch in archive.batches_from(start) for given in batch.inputs):
        for link_id in _linkage_ids(venue.handle(given)) & wanted:
            if order_id := queries.order_id_behind(venue.engine, link_id):
                found[link_id] = order_id
        if len(found) == len(wanted):
            break
    return found


def _linkage_ids(sent: Collection[tuple[str, str]]) -> set[str]:
    return {value_of(body, 11) or "" for _, body in sent if value_of(body, 35) == "D"}


def _venue_before(archive: Archive, segment: int) -> Venue:
    return restored(archive.snapshot(segment), archive.pages)


def _differences(venue: Venue, batch: Batch, then: list[tuple[str, str]]) -> Iterator[Difference]:
    unmatched = Counter((session, _facts(text)) for session, text in then)
    new = []
    for given in batch.inputs:
        for session, body in venue.handle(given):
            if not _is_compared(body):
                continue
            if unmatched[key := (session, _facts(body))]:
                unmatched[key] -= 1
            elif session in venue.dispatcher.connected:  # an absent session that resets on logon is sent nothing
                new.append(Difference(given.time_ns, session, False, body))
    for session, text in then:
        if unmatched[key := (session, _facts(text))]:
            unmatched[key] -= 1
            yield Difference(venue.dispatcher.now_ns, session, True, text)
    yield from new


def _is_compared(text: str) -> bool:
    """Reports, cancel rejects and linkage orders; and the rejects and notices of quotes, which give a reason."""
    kind = value_of(text, 35)
    return kind in ("8", "9", "D") or (kind in ("b", "AI") and "\x0158=" in text)


def _facts(text: str) -> tuple[str, ...]:
    return tuple(sorted(fact for fact in _FACTS.findall(text) if fact not in _NO_FACTS))
