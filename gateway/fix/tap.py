"""A tap on one session's connection, for certification. It shows each message, and can spoil it or keep it back."""

import time
from collections.abc import Callable
from typing import Final, Literal, NamedTuple

from gateway.fix.delay import Delay
from gateway.fix.tagvalue import SOH, frame_as, join, pairs, timestamp, value_of

Spoiling = Literal["lose-incoming", "lose-outgoing", "garble-outgoing", "duplicate-outgoing"]

_MOST_HELD: Final = 1000


class Passage(NamedTuple):
    """One message that passed the tap, and the fault that it was given, if any."""

    time_ns: int  # real time
    is_ours: bool
    text: str  # without credentials
    spoiling: Spoiling | None = None


class Tap:
    def __init__(self) -> None:
        self.listener: Callable[[Passage | None], None] | None = None  # given None when a connection ends or fails
        self.armed: dict[Spoiling, tuple[int, str | None]] = {}  # messages left to spoil, and their MsgType or None
        self.delay: Delay | None = None
        self.held: list[str] | None = None  # while this is a list, our messages wait in it
        self.refusal = ""  # why the last Logon was refused, if it may have been meant for this session
        self.is_refusal_final = False  # it was this session's, and trying again would not help

    @property
    def is_idle(self) -> bool:
        return not self.listener and not self.is_faulty

    @property
    def is_faulty(self) -> bool:
        """True while our messages may come late or not at all, so that the client is not to blame for asking again."""
        return bool(self.armed or self.delay)

    def lets_in(self, text: str) -> bool:
        """False if this incoming message is to be lost."""
        return self._passing(text, False, ("lose-incoming",)) is None

    def lets_out(self, texts: list[str]) -> list[str]:
        """The messages to write in place of `texts`, with the armed faults applied."""
        if self.held is not None:
            self.held += texts
            if len(self.held) < _MOST_HELD and not any(value_of(text, 35) == "5" for text in texts):
                return []
            texts, self.held = self.held, None
        written = []
        for text in texts:
            match self._passing(text, True, ("lose-outgoing", "garble-outgoing", "duplicate-outgoing")):
                case None:
                    written.append(text)
                case "garble-outgoing":
                    written.append(f"{text[:-4]}{(int(text[-4:-1]) + 1) % 256:03d}{SOH}")
                case "duplicate-outgoing":
                    written += [text, _as_duplicate(text)]
        return written

    def refused(self, why: str, is_final: bool) -> None:
        if self.listener:
            self.refusal, self.is_refusal_final = why, is_final
            self.listener(None)

    def ended(self) -> None:
        self.held = None
        if self.listener:
            self.listener(None)

    def _passing(self, text: str, is_ours: bool, possible: tuple[Spoiling, ...]) -> Spoiling | None:
        spoiling, kind = None, value_of(text, 35)
        if is_ours and kind == "A":
            self.refusal, self.is_refusal_final = "", False
        for each in possible:
            count, wanted = self.armed.get(each, (0, None))
            # A spoiled Logon or Logout would leave the two ends at odds about whether there is a session.
            if count and wanted in (None, kind) and kind not in ("A", "5"):
                self.armed[each] = (count - 1, wanted)
                if count == 1:
                    del self.armed[each]
                spoiling = each
                break
        if self.listener:
            self.listener(Passage(time.time_ns(), is_ours, text, spoiling))
        return spoiling


def _as_duplicate(text: str) -> str:
    (_, begin_string), _, *inner, _ = pairs(text)
    again = []
    for tag, value in inner:
        if tag == "52":
            again += [("43", "Y"), ("52", timestamp(time.time_ns())), ("122", value_of(text, 122) or value)]
        elif tag not in ("43", "122"):
            again.append((tag, value))
    return frame_as(begin_string, join(again))
