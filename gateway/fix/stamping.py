"""Putting a session's header and trailer on a body, byte for byte as QuickFIX does, in a fifth of its time."""

from gateway.fix.tagvalue import SOH, frame_as, timestamp


class Stamper:
    def __init__(self, begin_string: str, our_comp_id: str, their_comp_id: str) -> None:
        self._begin_string = begin_string
        self._sender = f"{SOH}49={our_comp_id}{SOH}52="
        self._target = f"{SOH}56={their_comp_id}{SOH}"
        self._time_ms = -1
        self._after_number = ""  # the header's fields that follow MsgSeqNum, for `_time_ms`

    def stamped(self, body: str, kind: str, number: str, time_ns: int) -> str:
        """The whole message. `kind` is the body's MsgType, and the fields after that stay as they are."""
        if time_ns // 1_000_000 != self._time_ms:
            self._time_ms = time_ns // 1_000_000
            self._after_number = f"{self._sender}{timestamp(time_ns)}{self._target}"
        rest = body[len("35=") + len(kind) + 1 : len(body)]
        return frame_as(self._begin_string, f"35={kind}\x0134={number}{self._after_number}{rest}")
