"""Bringing a venue up to date with the journal's batches, which another release may have written.

A batch is *replayed*: its inputs run again, and must do to orders what its reports say. If they do not, the caller
starts over from its snapshot, and from that batch on the reports are *followed*: matching is suspended, and what was
sent is taken as done. That lasts until the next start of a venue, whose first batch resumes matching.
"""

import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Container, Iterable, Iterator
from itertools import groupby
from typing import Final, NamedTuple

import structlog

from gateway.config.amendments import resets_on_logon
from gateway.core import sent
from gateway.core.venue import Venue
from gateway.dialect.away import SESSION_PREFIX
from gateway.dialect.values import Fields
from gateway.fix.session import SessionSpec
from gateway.fix.tagvalue import fields, kind_of, readable, value_of
from gateway.journal.records import Batch, Commanded, Input, LoggedOut, Received, Traffic
from gateway.support.errors import UserError
from matching.commands import PaperOrder, ResumeMatching, SuspendMatching, TakeAsDone
from matching.events import Event
from matching.reasons import Refusal

log = structlog.get_logger()

_TERMS: Final = ("11", "14", "18", "37", "38", "44", "54", "59", "99", "151")
_FILL: Final = ("17", "31", "32")
_COMPARED: Final = re.compile(rf"\x01({'|'.join((*_TERMS, *_FILL, '20', '150'))})=([^\x01]*)")
_REPORT_ID: Final = re.compile(r"\x01[13]7=E([0-9]+)\x01")
_ORDER_REQUESTS: Final = ("D", "F", "G", "AB")
_NS_A_MS: Final = 1_000_000


class StartOverError(Exception):
    """The venue has done what the journal does not say. Make a new one, and give it the batches again."""


class Replayer:
    """It outlives the venues that it is given, to remember the batches that cannot be replayed."""

    def __init__(self, specs: Iterable[SessionSpec]) -> None:
        self._resetting = {spec.name for spec in specs if spec.reset_on_logon}
        self._differing: set[int] = set()
        self.following_from: int | None = None  # the number of a batch

    def start_over(self) -> None:
        self.following_from = None

    def take(self, venue: Venue, number: int, batch: Batch) -> None:
        """Raises StartOverError. A batch must have the same `number` each time."""
        if number in self._differing or (self.following_from is not None and not _resumes(batch)):
            self.following_from = number if self.following_from is None else self.following_from
            follow(venue, batch, self._resetting)
            return
        self.following_from = None
        if differences := replay(venue, batch, self._resetting):
            log.warning(
                "this release would not repeat what the journal says was sent. What was sent stands: "
                "from here on, orders and trades are recovered from their reports",
                first_difference=differences[0],
            )
            self._differing.add(number)
            raise StartOverError


def replay(venue: Venue, batch: Batch, resetting: Container[str] = ()) -> list[str]:
    """Run a batch's inputs again. Returns what was said of orders only then, and then what is said only now."""
    now = [
        (session, body, _is_journalled(venue, session, resetting))
        for given in batch.inputs
        for session, body in venue.handle(given)
        if kind_of(body) in ("8", "D")
    ]
    _skip_used_report_ids(venue, batch)
    if _are_word_for_word(venue, batch, now):
        return []
    then = [(each.session, text, _facts(text)) for each in batch.traffic for text in _about_orders(venue, each)]
    unmatched, new = Counter((session, facts) for session, _, facts in then if facts), []
    for session, body, is_journalled in now:
        if unmatched[key := (session, _facts(body))]:
            unmatched[key] -= 1
        elif key[1] and is_journalled:
            new.append(f"now, to {session}: {readable(body)}")
    return [f"then, to {session}: {readable(text)}" for session, text, facts in then if unmatched[session, facts]] + new


def _are_word_for_word(venue: Venue, batch: Batch, now: list[tuple[str, str, bool]]) -> bool:
    """A quick test that passes nearly all of a journal that this release wrote."""
    bodies: dict[str, list[str]] = {}
    for session, body, _ in now:
        bodies.setdefault(session, []).append(body[body.index("\x01") :])
    for each in batch.traffic:
        texts, expected = _about_orders(venue, each), bodies.pop(each.session, [])
        if len(texts) != len(expected) or not all(map(_has_body, texts, expected)):
            return False
    return not bodies


def _has_body(text: str, body: str) -> bool:
    return text.endswith(body, 0, -len("10=000\x01"))


def follow(venue: Venue, batch: Batch, resetting: Container[str] = ()) -> None:
    """Run a batch's inputs with matching suspended, and between them take its reports as done."""
    dispatcher, refused = venue.dispatcher, _refused(batch)
    told = sorted(_told(venue, batch), key=lambda each: each.moment)
    by_input = {at: list(group) for at, group in groupby(told, key=lambda each: each.moment.after_input)}
    try:
        for at in range(-1, len(batch.inputs)):
            given = batch.inputs[at] if at >= 0 else None
            leaving = given.session if isinstance(given, LoggedOut) else ""
            heard = frozenset(name for name in dispatcher.members if _is_journalled(venue, name, resetting, leaving))
            dispatcher.run(SuspendMatching(heard))
            if given and not (refused and _request_key(given) in refused):
                venue.handle(given)
            for time_ms, group in groupby(by_input.get(at, ()), key=lambda each: each.moment.time_ms):
                if time_ms > dispatcher.now_ns // _NS_A_MS:  # a timer's doing, at some time in that millisecond
                    dispatcher.advance_to(time_ms * _NS_A_MS)
                    if (due_ns := venue.engine.next_timer_ns()) and due_ns // _NS_A_MS == time_ms:
                        dispatcher.advance_to(due_ns)
                dispatcher.run(TakeAsDone(tuple(each.event for each in group)))
        dispatcher.run(TakeAsDone((), is_whole=True))
    except Refusal as refusal:
        raise UserError(f"the journal's reports contradict each other: {refusal}. Restore it from a copy.") from None
    _skip_used_report_ids(venue, batch)


class _Moment(NamedTuple):
    after_input: int  # its index in the batch; -1 is before the first
    time_ms: int
    is_linkage: bool  # a linkage order comes after the reports of the order that it is for


class _Told(NamedTuple):
    moment: _Moment
    event: Event


def _told(venue: Venue, batch: Batch) -> Iterator[_Told]:
    """A batch keeps each session's messages in order. Their times, and the requests that they answer, merge those."""
    times_ms = [given.time_ns // _NS_A_MS for given in batch.inputs]
    requests: dict[tuple[str, str | None], tuple[int, Fields]] = {}
    for at, given in enumerate(batch.inputs):
        if isinstance(given, Received) and kind_of(given.text) in _ORDER_REQUESTS:
            requests.setdefault((given.session, value_of(given.text, 11)), (at, fields(given.text)))
        elif isinstance(given, Commanded) and isinstance(paper := given.command, PaperOrder):
            requests.setdefault((paper.ticket.session, paper.ticket.client_id), (at, {}))
    for each in batch.traffic:
        member, at = venue.dispatcher.members.get(each.session), -1
        for text in _about_orders(venue, each):
            message = fields(text)
            if not sent.changes_an_order(message):
                continue
            time_ms = sent.time_ms(message)
            last = bisect_right(times_ms, time_ms) - 1
            if member is None:
                order = sent.linkage_order(each.session.removeprefix(SESSION_PREFIX), message)
                yield _Told(_Moment(last, time_ms, True), order)
                continue
            asked_at, request = requests.get((each.session, message["11"]), (-1, {}))
            if "19" in message or message["37"].startswith("F"):  # from a ruling or an outcry, which ends its batch
                asked_at = last
            at = max(at, min(max(asked_at, bisect_left(times_ms, time_ms)), last))
            if message["35"] == "9":
                yield _Told(_Moment(at, time_ms, False), sent.cancel_reject(member, message))
            else:
                yield _Told(_Moment(at, time_ms, False), sent.event_of(member, text, request, venue.dispatcher))


def _about_orders(venue: Venue, traffic: Traffic) -> list[str]:
    member = venue.dispatcher.members.get(traffic.session)
    kinds = ("D",) if member is None else () if member.role == "drop-copy" else ("8", "9")
    return [text for text in traffic.sent if kind_of(text) in kinds]


def _facts(text: str) -> tuple[str | None, ...]:
    """What a message did to an order, without the wording and the tags that may change between releases."""
    found = dict(_COMPARED.findall(text))
    if kind_of(text) == "9" or not sent.changes_an_order(found):
        return ()
    return tuple(map(found.get, _TERMS if found.get("32", "0") == "0" else _TERMS + _FILL))


def _is_journalled(venue: Venue, session: str, resetting: Container[str], leaving: str = "") -> bool:
    """True if the journal has the reports about a session's orders. One with reset_on_logon gets none while away."""
    member = venue.dispatcher.members.get(session)
    if member and member.role == "drop-copy":
        return False
    is_connected = session in venue.dispatcher.connected and session != leaving
    return is_connected or (
        member is not None and session not in resetting and not resets_on_logon(venue.amendments, session)
    )


def _refused(batch: Batch) -> set[tuple[str, str | None]]:
    """The mass cancels and away fills that were refused, which must not take effect now."""
    return {
        (each.session, value_of(text, 17 if kind_of(text) == "Q" else 11))
        for each in batch.traffic
        for text in each.sent
        if kind_of(text) == "Q" or (kind_of(text) == "r" and value_of(text, 531) == "0")
    }


def _request_key(given: Input) -> tuple[str, str | None] | None:
    if not isinstance(given, Received) or kind_of(given.text) not in ("8", "q"):
        return None
    return given.session, value_of(given.text, 17 if kind_of(given.text) == "8" else 11)


def _resumes(batch: Batch) -> bool:
    return any(isinstance(given, Commanded) and isinstance(given.command, ResumeMatching) for given in batch.inputs)


def _skip_used_report_ids(venue: Venue, batch: Batch) -> None:
    """Rejects and status reports use up ExecIDs too, and this release may not make as many."""
    for each in batch.traffic:
        for text in reversed(each.sent):  # the last that is no resend is the highest
            if kind_of(text) in ("8", "r") and "\x0143=Y" not in text and (found := _REPORT_ID.search(text)):
                venue.dispatcher.last_report_id = max(venue.dispatcher.last_report_id, int(found[1]))
                break
