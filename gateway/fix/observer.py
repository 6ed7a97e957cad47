"""What a session tells of its peer's conduct. An application message that is new and in sequence causes no call."""

from typing import Protocol


class Observer(Protocol):
    """It is given messages without their credentials. It must send nothing."""

    def came_out_of_turn(self, text: str) -> None:
        """Before any message is acted on that is out of sequence, is resent, or steers the session."""

    def resend_request_came(self, text: str) -> None:
        """Once for each, however many slices it is answered in."""

    def heartbeat_came(self, text: str) -> None: ...

    def lost(self, text: str) -> None:
        """An injected fault lost this incoming message."""

    def garbled(self, why: str, text: str) -> None:
        """`text` is empty if the input could not be cut into a message."""

    def session_message_made(self, text: str, kind: str, incoming: str) -> None:
        """A TestRequest or a Reject of ours. `incoming` is the peer's latest message, which a Reject is about."""

    def tick(self) -> None: ...

    def dropped_by_us(self) -> None:
        """An injected fault is about to end the connection."""

    def ended(self) -> None: ...

    def refused(self, why: str, logon: str) -> None:
        """The acceptor turned away a Logon with this session's CompID."""
