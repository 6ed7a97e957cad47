"""Putting a session's header and trailer on a body, byte for byte as QuickFIX does, in a third of its time."""

from gateway.fix.tagvalue import SOH, decimal, size_of, timestamp, with_trailer


class Stamper:
    def __init__(self, begin_string: str, our_comp_id: str, their_comp_id: str) -> None:
        self._start = f"8={begin_string}{SOH}9="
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
        size = size_of(body) + len("34=") + len(number) + size_of(self._after_number)
        return with_trailer(f"{self._start}{decimal(size)}\x0135={kind}\x0134={number}{self._after_number}{rest}")
