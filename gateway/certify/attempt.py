"""One attempt at one case. Its steps run in order, and only messages since the attempt began are judged."""

import asyncio
from typing import Any, Final

from gateway.certify.counterparty import Counterparty, names_in
from gateway.certify.faults import inject, release_tap, tap_of
from gateway.certify.patterns import Failure, Pattern, shown
from gateway.certify.suites import Case, Step
from gateway.core.sequencer import Sequencer
from gateway.fix.framing import checksum_holds
from gateway.fix.session import Session
from gateway.fix.tagvalue import fields, join, value_of
from gateway.fix.tap import Passage
from matching.commands import Tick
from matching.reasons import Refusal

_MOST_MESSAGES: Final = 2000
_MOST_CHARACTERS: Final = 8 * 1024 * 1024
_REJECTS: Final = ("3", "j", "Q")
_PING: Final = Step(reply="35=1|112=*", name="ping")
_PONG: Final = Step(send="35=0|112={ping.112}", name="pong", within=30)


class Failed(Exception):
    def __init__(self, text: str, tag: int | None, expected: str, got: str, cure: str = "") -> None:
        self.failure = Failure.of(text, tag, expected, got, cure)


class Attempt:
    def __init__(self, sequencer: Sequencer, session: Session, firm: str, root: str, case: Case) -> None:
        self.passages: list[Passage] = []
        self._sequencer = sequencer
        self._session = session
        self._case = case
        self._counterparty = Counterparty(sequencer, root, firm)
        self._values = names_in(root) | {"some": str(self._counterparty.some)}
        # Each direction has its own position in `passages`, since a client need not wait for an answer to go on.
        self._read = {True: 0, False: 0}  # by `is_ours`
        self._characters = 0
        self._has_begun = False
        self._was_reset = False
        self._has_news = asyncio.Event()
        self._awaited: Pattern | None = None
        tap_of(session).listener = self._record

    def expect(self) -> dict[str, Any] | None:
        """What the client has to do now, as JSON. None while it is the certifier's turn."""
        return self._awaited and {"action": "send", "sample": self._awaited.sample(self._values)}

    def overdue(self, seconds: float) -> Failure:
        """Why the case has no verdict yet, for one who gives up on it after `seconds`."""
        wanted = self._awaited.sample(self._values) if self._awaited else "the exchange's answer"
        return Failure.of("", None, wanted, f"no such message in {seconds:g} s")

    def leave(self) -> None:
        """Stop listening to the session, and disarm this case's faults."""
        tap = tap_of(self._session)
        tap.listener = None
        for step in self._case.steps:
            if step.fault in tap.armed:
                del tap.armed[step.fault]
        release_tap(self._session)

    async def judge(self) -> Failure | None:
        steps = self._case.steps_for(self._session.spec.version)
        try:
            if self._case.is_about_a_class():
                self._counterparty.list_class_for(self._case)
            for step in steps:
                if not (step.unless_reset and self._was_reset):
                    await self._take(step)
            last = steps[-1].pattern
            if not (last and last.kinds[0] in ("A", "5")):
                await self._confirm()
        except Failed as failed:
            return failed.failure
        except Refusal as refusal:
            return Failure.of("", None, "that the certifier could make its next move", str(refusal.reason))
        return None

    async def _take(self, step: Step) -> None:
        if pattern := step.pattern:
            text = await self._await(pattern, step)
            if step.name:
                self._values |= {f"{step.name}.{tag}": value for tag, value in fields(text).items()}
            if step.send:
                self._has_begun = True
                self._sequencer.command(Tick())  # on the manual clock, only an input runs a timer of zero length
            return
        if step.fault or step.do == "rfq":
            while not self._session.is_logged_on:
                self._check_connected("a session that is logged on")
                await self._wait_for_news()
        self._skip_client_messages()
        if step.fault:
            inject(self._sequencer.sessions, self._session, step.fault, msg_type=step.msg_type)
        elif step.do == "rfq":  # sent directly, since it changes nothing in the matcher
            request_id = f"RFQ-{self._session.numbers[1]}"
            self._session.send(join([(35, "R"), (131, request_id), (146, 1), (55, self._values["put2"]), (38, 10)]))
            self._sequencer.sessions.flush()
        else:
            self._counterparty.play(step)

    async def _confirm(self) -> None:
        """Send a TestRequest and await its Heartbeat, so that any Reject from the client has arrived by then."""
        for step in (Step(fault="test-request"), _PING, _PONG):
            await self._take(step)
        number, expected = self._values.get("pong.34", ""), self._session.numbers[0]
        if self._session.is_logged_on and number.isdecimal() and int(number) >= expected:
            raise Failed(self.passages[self._read[False] - 1].text, 34, str(expected), number)
        for passage in self.passages[self._read[True] :]:
            _check(passage)

    async def _await(self, pattern: Pattern, step: Step) -> str:
        wanted = pattern.sample(self._values)
        self._awaited = pattern if step.send else None
        try:
            async with asyncio.timeout(step.within):
                while (text := self._find(pattern, is_ours=step.send is None)) is None:
                    if "A" not in pattern.kinds:
                        self._check_connected(wanted)
                    await self._wait_for_news()
        except TimeoutError:
            raise Failed("", 35, wanted, f"no such message in {step.within:g} s") from None
        return text

    def _find(self, pattern: Pattern, is_ours: bool) -> str | None:
        """Our next message that fits the pattern; or the client's next of the pattern's type, which must fit it."""
        while self._read[is_ours] < len(self.passages):
            passage = self.passages[self._read[is_ours]]
            self._read[is_ours] += 1
            if passage.is_ours != is_ours:
                continue
            text = passage.text
            if value_of(text, 35) not in pattern.kinds or (
                not is_ours and _is_unrelated(text, pattern, self._values["root"])
            ):
                _check(passage)
                continue
            if not is_ours:
                _check_sum(text)
            failure = pattern.mismatch(text, self._values)
            if failure is None:
                return text
            if not is_ours:
                raise Failed(*failure)
            _check(passage)
        return None

    def _skip_client_messages(self) -> None:
        """What the client sent before the counterparty's move cannot count as a reaction to that move."""
        for passage in self.passages[self._read[False] :]:
            if not passage.is_ours:
                _check(passage)
        self._read[False] = len(self.passages)

    def _check_connected(self, wanted: str) -> None:
        if self._has_begun and self._session.wire is None:
            last = self.passages[-1].text if self.passages else ""
            raise Failed(last, None, wanted, "the end of the connection")

    async def _wait_for_news(self) -> None:
        if self._is_full() and self._has_begun:
            raise Failed("", None, "the case's messages and little else", f"{len(self.passages)} messages")
        if self._is_full():  # the case has not begun, so these are only Heartbeats and the like
            self.passages.clear()
            self._read, self._characters = {True: 0, False: 0}, 0
        self._has_news.clear()
        await self._has_news.wait()

    def _is_full(self) -> bool:
        return len(self.passages) >= _MOST_MESSAGES or self._characters >= _MOST_CHARACTERS

    def _record(self, passage: Passage | None) -> None:
        if passage and not self._is_full():
            self.passages.append(passage)
            self._characters += len(passage.text)
            if passage.is_ours and value_of(passage.text, 35) == "A":
                self._was_reset = value_of(passage.text, 34) == "1"
        self._has_news.set()


def _is_unrelated(text: str, pattern: Pattern, root: str) -> bool:
    """True for a resent message, market data for another class, or a Heartbeat that crossed our TestRequest."""
    kind = value_of(text, 35)
    if value_of(text, 43) == "Y" and not pattern.demands("43"):
        return True
    if kind in ("W", "X"):
        return f"\x0155={root}" not in text
    return kind == "0" and pattern.demands("112") and value_of(text, 112) in (None, "TEST")


def _check(passage: Passage) -> None:
    """Fail the case if a message that no step expected is a reject, from either side."""
    text = passage.text
    kind, why = value_of(text, 35), shown(value_of(text, 58) or "no reason given")
    if not passage.is_ours:
        _check_sum(text)
        if kind in _REJECTS:
            raise Failed(text, 35, "no reject of a valid message", f"35={kind} ({why})")
    elif value_of(text, 43) != "Y" and (
        kind in (*_REJECTS, "9", "AG", "Y")
        or (kind == "8" and "8" in (value_of(text, 39), value_of(text, 150)))
        or (kind in ("b", "AI") and (value_of(text, 297) == "5" or value_of(text, 368)))
        or (kind == "5" and value_of(text, 58))
    ):
        tag = value_of(text, 371) or ""
        raise Failed(text, int(tag) if tag.isdecimal() else 58, "a message that the exchange accepts", why)


def _check_sum(text: str) -> None:
    if not checksum_holds(text.encode().decode("latin-1")):
        raise Failed(text, 10, f"{sum(text[:-7].encode()) % 256:03d}", text[-4:-1])
