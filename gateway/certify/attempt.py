"""One attempt at one case. Its steps run in order, and only messages since the attempt began are judged."""

import asyncio
import random
from contextlib import suppress
from typing import Final

from gateway.certify import diagnosis, mistakes
from gateway.certify.counterparty import Counterparty, names_in
from gateway.certify.expectation import Json, action_for, fields_of
from gateway.certify.faults import inject, release_held, release_tap, send_again, tap_of
from gateway.certify.ledger import QUESTIONS, Ledger
from gateway.certify.patterns import Failed, Failure, Pattern
from gateway.certify.quoting import Quoting
from gateway.certify.suites import Case, Step
from gateway.core.sequencer import Sequencer
from gateway.fix.session import Session
from gateway.fix.tagvalue import fields, join, value_of
from gateway.fix.tap import Passage
from matching.commands import Tick
from matching.reasons import Refusal

_MOST_MESSAGES: Final = 2000
_MOST_CHARACTERS: Final = 8 * 1024 * 1024
_REQUESTS: Final = ("D", "F", "G", "q", "AB")
_PING: Final = Step(reply="35=1|112=*", name="ping")
_PONG: Final = Step(send="35=0|112={ping.112}", name="pong", within=30)
_LOGON: Final = Pattern("35=A|98=0|108=*")
_LOGOUT: Final = Pattern("35=5")
_FILL: Final = Pattern("35=8|32=*")


class Attempt:
    def __init__(self, sequencer: Sequencer, session: Session, firm: str, root: str, case: Case) -> None:
        self.passages: list[Passage] = []
        self._sequencer = sequencer
        self._session = session
        self._case = case
        self._engine = sequencer.venue.engine
        self._counterparty = Counterparty(sequencer, root, firm)
        self._names = names_in(root)
        self._values = self._names | {"some": str(self._counterparty.some)}
        self._ledger = Ledger(self._engine, session.name, self._names["call"], self.passages)
        self._quoting = Quoting(self._engine, session.spec.version)
        self._steps = case.steps_for(session.spec.version)  # those that have not begun
        self._sends = [step for step in self._steps if step.send]  # those whose message has not arrived
        self._step: Step | None = None  # the one that is waiting, for a message or for the session to log on
        self._step_number = 0
        self._turns: dict[tuple[int, str], int] = {}  # numbers for `expect`: a step may need a Logon and a message
        self._step_began = 0  # its place in `passages`
        self._our_last_number = 0  # as it began
        # Each direction has its own position in `passages`, since a client need not wait for an answer to go on.
        self._read = {True: 0, False: 0}  # by `is_ours`
        self._characters = 0
        self._has_begun = False
        self._is_old_connection = session.is_logged_on  # it is from before the attempt
        self._needs_no_resend_request = False  # after its last Logon
        self._owed = diagnosis.unanswered_test_requests(session)  # from a case that was cut short
        self._has_news = asyncio.Event()
        self._tap = tap_of(session)
        self._tap.listener, self._tap.refusal, self._tap.is_refusal_final = self._record, "", False

    def expect(self) -> Json | None:
        """What the client has to do now, as JSON. None while it is the certifier's turn."""
        step = self._step
        if step is None or step.reply:
            return None
        pattern = step.pattern
        if pattern is None or not self._session.is_logged_on:
            pattern = pattern if pattern and "A" in pattern.kinds else _LOGON
        elif "A" in pattern.kinds:
            if not self._is_old_connection or self._step_number > 1:
                return None
            pattern = _LOGOUT
        action = action_for(pattern)
        return {
            "step": self._turns.setdefault((self._step_number, action), len(self._turns) + 1),
            "action": action,
            "line": "away" if self._session.spec.initiator else "member",
            "msg_type": pattern.kinds[0],
            "fields": fields_of(pattern, self._names, self._values),
            "sample": pattern.sample(self._names),
            "after": self._our_last_number if self._session.is_logged_on else 0,
            "within": step.within,
        }

    def overdue(self, seconds: float) -> Failure:
        """Why the case has no verdict yet, for one who gives up on it after `seconds`."""
        step, lapse = self._step, f"no such message in {seconds:g} s"
        if step is None:
            cure = "We were holding back an acknowledgement, as this case does. Give it longer."
            return Failure.of("", None, "the case to end", f"no verdict in {seconds:g} s", cure)
        if not self._session.is_logged_on:
            return self._absence().failure
        pattern = step.pattern or _LOGON
        if step.reply:
            ours = [each.text for each in self.passages if each.is_ours and value_of(each.text, 35) != "0"]
            cure = step.cure or "What you sent had another effect than the case needs. Compare it with the sample."
            if any(each.do == "open" for each in self._case.steps):
                cure = "The opening rotation has to end first. Give it longer, or move the clock if it is manual."
            return Failure.of("".join(ours[-1:]), None, f"our answer {self._wanted()}", lapse, cure)
        came, cure = diagnosis.silence(pattern.kinds[0], pattern.demands("43"), self.passages[self._step_began :])
        cure = step.cure or cure or mistakes.unheeded(self.passages) or diagnosis.SEND_THE_SAMPLE
        return Failure.of("", None, self._wanted(), lapse + came, cure)

    def leave(self) -> None:
        """Stop listening to the session, and disarm this case's faults."""
        self._tap.listener = None
        for step in self._case.steps:
            if step.fault in self._tap.armed:
                del self._tap.armed[step.fault]
        release_held(self._sequencer.sessions, self._session)
        release_tap(self._session)

    async def judge(self) -> Failure | None:
        last = self._steps[-1].pattern
        try:
            if self._case.is_about_a_class():
                self._counterparty.list_class_for(self._case)
            while self._steps:
                step = self._steps.pop(0)
                if not (step.unless_reset and self._needs_no_resend_request):
                    await self._take(step)
            if not (last and last.kinds[0] in ("A", "5")):
                await self._confirm()
        except Failed as failed:
            return self._with_cure(failed.failure)
        except Refusal as refusal:
            cure = "An earlier message of yours had another effect than the case needs. Send only what it asks for."
            return Failure.of("", None, "that the certifier could make its next move", str(refusal.reason), cure)
        return None

    # Steps

    async def _take(self, step: Step) -> None:
        self._step, self._step_began = step, len(self.passages)
        self._step_number += 1
        self._our_last_number = self._session.numbers[1] - 1
        if pattern := step.pattern:
            await self._take_message(pattern, step)
            return
        if step.fault or step.do in ("rfq", "repeat"):
            while not self._session.is_logged_on:
                self._check_connected()
                await self._wait_for_news()
        self._skip_client_messages()
        self._check_unclaimed_rejections()
        if step.fault:
            inject(self._sequencer.sessions, self._session, step.fault, msg_type=step.msg_type)
        elif step.do == "rfq":  # sent directly, since it changes nothing in the matcher
            request_id = f"RFQ-{self._session.numbers[1]}"
            self._session.send(join([(35, "R"), (131, request_id), (146, 1), (55, self._values["put2"]), (38, 10)]))
            self._sequencer.sessions.flush()
        elif step.do == "repeat":
            fills = [each.text for each in self.passages if each.is_ours and not _FILL.mismatch(each.text, {})]
            send_again(self._sequencer.sessions, self._session, fills)
        else:
            self._counterparty.play(step)

    async def _take_message(self, pattern: Pattern, step: Step) -> None:
        if not QUESTIONS.keys().isdisjoint(pattern.references()):
            self._values |= self._ledger.answers()
        self._quoting.begin(step.quotes or (), self._values)
        try:
            async with asyncio.timeout(step.within):
                while (text := self._find(pattern, step)) is None:
                    self._check_unclaimed_rejections()
                    if "A" not in pattern.kinds:
                        self._check_connected()
                    elif self._tap.is_refusal_final and not self._session.is_logged_on:
                        raise self._absence()
                    await self._wait_for_news()
        except TimeoutError:
            raise Failed(*self.overdue(step.within or 0)._replace(tag=35)) from None
        if step.name:
            number = value_of(text, 34) or ""
            said = fields(text) | {"sender": "exchange" if step.reply else "client"}
            said["seq"] = number if number.isdecimal() and len(number) < 20 else "0"
            self._values |= {f"{step.name}.{tag}": value for tag, value in said.items()}
        if not step.reply:
            self._has_begun = True
            self._sequencer.command(Tick())  # on the manual clock, only an input runs a timer of zero length
        if step.hold:
            await self._hold(step.hold)

    async def _hold(self, most_s: float) -> None:
        """Keep back the answer to the message that has just come, and fail a client that goes on without it."""
        self._step, seconds = None, random.uniform(most_s / 2, most_s)
        held_index = self._read[False] - 1
        held = self.passages[held_index]
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                while self._tap.held is not None:
                    later = [each for each in self.passages[held_index + 1 :] if not each.is_ours]
                    if hasty := next((each for each in later if value_of(each.text, 35) in _REQUESTS), None):
                        raise _haste(held, hasty)
                    if any(value_of(each.text, 35) == "1" for each in later):
                        break  # it is waiting, and doubts the line
                    await self._wait_for_news()
        release_held(self._sequencer.sessions, self._session)

    async def _confirm(self) -> None:
        """Send a TestRequest and await its Heartbeat, so that any Reject from the client has arrived by then."""
        for step in (Step(fault="test-request"), _PING, _PONG):
            await self._take(step)
        number, expected = self._values.get("pong.34", ""), self._session.numbers[0]
        if self._session.is_logged_on and number.isdecimal() and int(number) >= expected:
            cure = "There is a gap in your numbers. Number messages one by one, and answer our ResendRequest."
            raise Failed(self.passages[self._read[False] - 1].text, 34, str(expected), number, cure)
        self._check_unclaimed_rejections()

    # Reading what has passed

    def _find(self, pattern: Pattern, step: Step) -> str | None:
        """Our next message that fits the pattern; or the client's next of the pattern's type, which must fit it."""
        is_ours = step.reply is not None
        while self._read[is_ours] < len(self.passages):
            passage = self.passages[self._read[is_ours]]
            self._read[is_ours] += 1
            if passage.is_ours != is_ours:
                continue
            text = passage.text
            if is_ours:
                if pattern.mismatch(text, self._values, self._engine) is None:
                    return text
                self._check_ours(text)
            elif value_of(text, 35) == "0" and (test_id := value_of(text, 112)) in self._owed:
                self._owed.remove(test_id)
            elif value_of(text, 35) not in pattern.kinds or _is_unrelated(text, pattern, self._values["root"]):
                diagnosis.check_theirs(text)
            elif self._completes(text, pattern, step):
                return text
        return None

    def _completes(self, text: str, pattern: Pattern, step: Step) -> bool:
        """Whether a client's message completes the step. One that is right as far as it goes does not."""
        diagnosis.check_sum(text)
        if step.quotes:
            return self._quoting.take(text, self._values)
        so_far = self.passages[: self._read[False]]
        if value_of(text, 35) == "8":
            mistakes.check_report(so_far)
        failure = pattern.mismatch(text, self._values, self._engine)
        if failure is None:
            return True
        if step.shows and (sides := self._counterparty.sides_shown(self._session, step.shows)) is not None:
            if sides == 2:  # any market data that came with this message has had its part in the quote
                self._skip_client_messages()
            return sides == 2
        if failure.tag == 47 and step.usual_origin and failure.got == "nothing":
            member = self._sequencer.venue.dispatcher.members[self._session.name]
            if not pattern.mismatch(text + join([(47, member.usual_origin.value)]), self._values, self._engine):
                return True
        if failure.tag == 112 and self._answers_an_earlier_request(text):
            return False
        if failure.tag == 112 and failure.got == "TEST":  # the TestReqID with which QuickFIX asks a silent peer
            raise diagnosis.late_heartbeat(text, self._session)
        is_question = not QUESTIONS.keys().isdisjoint(pattern.references(str(failure.tag)))
        raise Failed(*failure._replace(cure="" if is_question else mistakes.behind(failure.tag, so_far)))

    def _answers_an_earlier_request(self, text: str) -> bool:
        """True for the first answer to one of our TestRequests. It may come after we have sent another."""
        test_id = value_of(text, 112)
        alike = [each for each in self.passages[: self._read[False]] if value_of(each.text, 112) == test_id]
        return test_id not in (None, "TEST") and [each.is_ours for each in alike] == [True, False]

    def _skip_client_messages(self) -> None:
        """What the client sent before the counterparty's move cannot count as a reaction to that move."""
        for passage in self.passages[self._read[False] :]:
            if not passage.is_ours:
                diagnosis.check_theirs(passage.text)
        self._read[False] = len(self.passages)

    def _check_unclaimed_rejections(self) -> None:
        """Fail now, and not after a wait for the client, if we have sent a reject that no later step calls for."""
        replies = [Pattern(step.reply) for step in self._steps if step.reply]
        for passage in self.passages[self._read[True] :]:
            is_rejection = passage.is_ours and diagnosis.is_rejection(passage.text)
            if is_rejection and all(each.mismatch(passage.text, self._values, self._engine) for each in replies):
                self._check_ours(passage.text)

    def _check_ours(self, text: str) -> None:
        if not diagnosis.is_rejection(text):
            return
        if value_of(text, 35) == "9" and value_of(text, 102) == "0":
            sent = {value_of(each.text, 11) for each in self.passages if not each.is_ours}
            if value_of(text, 41) not in sent:  # the client is tidying up after the last case, whose class has gone
                return
        raise diagnosis.rejection(text)

    def _check_connected(self) -> None:
        if self._has_begun and self._session.wire is None and not self._session.is_logged_on:
            raise self._absence()

    # Explaining

    def _wanted(self) -> str:
        pattern = self._step and self._step.pattern
        if self._step is _PING or self._step is _PONG:
            return "you to stay logged on, and to answer the TestRequest with which a case ends"
        if self._step and self._step.quotes:
            return " and ".join(each.sample(self._names) for each in self._quoting.missing.values()).replace(
                "35=S|", ""
            )
        return pattern.sample(self._names) if pattern else "a session that is logged on"

    def _absence(self) -> Failed:
        last = self.passages[-1].text if self.passages else ""
        return Failed(last, None, self._wanted(), *diagnosis.absence(self._session, self._tap.refusal))

    def _with_cure(self, failure: Failure) -> Failure:
        step = self._step
        if failure.cure or step is None or step.pattern is None:
            return failure
        for question in QUESTIONS.keys() & step.pattern.references(str(failure.tag)):
            return failure._replace(cure=self._ledger.mistake(question, self._values[question], failure.got))
        return failure._replace(cure=step.cure or diagnosis.cure_for(failure))

    # Listening

    async def _wait_for_news(self) -> None:
        if self._is_full() and self._has_begun:
            cure = "Stop your other trading and subscriptions while the case runs."
            raise Failed("", None, "the case's messages and little else", f"{len(self.passages)} messages", cure)
        if self._is_full():  # the case has not begun, so these are only Heartbeats and the like
            self.passages.clear()
            self._read, self._characters, self._step_began = {True: 0, False: 0}, 0, 0
        self._has_news.clear()
        await self._has_news.wait()

    def _is_full(self) -> bool:
        return len(self.passages) >= _MOST_MESSAGES or self._characters >= _MOST_CHARACTERS

    def _record(self, passage: Passage | None) -> None:
        if passage is None:
            self._is_old_connection = False
        elif not self._is_full():
            text, kind = passage.text, value_of(passage.text, 35)
            self.passages.append(passage)
            self._characters += len(text)
            if kind == "1" and passage.is_ours:  # a TestReqID can recur once sequence numbers are reset
                self._owed.discard(value_of(text, 112))
            elif kind == "A" and passage.is_ours and value_of(text, 34) == "1":
                self._needs_no_resend_request, self._our_last_number = True, 0
            elif kind == "A" and not passage.is_ours:
                self._needs_no_resend_request = value_of(text, 789) is not None
            elif not passage.is_ours and value_of(text, 43) != "Y":
                self._intercept(kind)
        self._has_news.set()

    def _intercept(self, kind: str | None) -> None:
        """Act on a client's message before the venue does, if its step says to."""
        step = next((each for each in self._sends if each.pattern and kind in each.pattern.kinds), None)
        if step is None:
            return
        self._sends.remove(step)
        if step.hold and self._tap.held is None:
            self._tap.held = []
        if step.crossed_by:
            with suppress(Refusal):  # the step that awaits the fill then says that none came
                self._counterparty.play(Step(order=step.crossed_by))


def _haste(held: Passage, hasty: Passage) -> Failed:
    expected = f"you to wait for the acknowledgement of {value_of(held.text, 11)}, which we were holding back"
    got = f"35={value_of(hasty.text, 35)} after {(hasty.time_ns - held.time_ns) / 1e9:.2f} s"
    cure = "Your client acts without waiting for acks, perhaps after a sleep. Go on only when the report has come."
    if mistakes.is_retry(hasty.text, held.text):
        cure = "Your client sends an order again when its ack is slow, and so may trade twice. Wait, or ask its status."
    return Failed(hasty.text, None, expected, got, cure)


def _is_unrelated(text: str, pattern: Pattern, root: str) -> bool:
    """True for a resent message, market data for another class, an away market's acknowledgement of our order, or a
    Heartbeat that crossed our TestRequest.
    """
    kind = value_of(text, 35)
    if value_of(text, 43) == "Y" and not pattern.demands("43"):
        return True
    if kind in ("W", "X"):
        return "\x0155=" in text and not any(f"\x01{tag}={root}" in text for tag in (55, 48, 455))
    if kind == "8" and pattern.demands("150"):
        return value_of(text, 150) in {"0", "A"} - set(pattern.wanted("150", {})) and "*" not in pattern.wanted(
            "150", {}
        )
    return kind == "0" and pattern.demands("112") and value_of(text, 112) in (None, "TEST")
