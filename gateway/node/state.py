"""The process's current role and venue, as the API sees them. After start-up they change only in a cluster."""

import time
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from gateway.core.venue import Venue
from gateway.node.peers import Peers
from gateway.node.primary import Primary, Stubs


@dataclass
class NodeState:
    role: Literal["starting", "standby", "primary"] = "starting"
    venue: Venue | None = None  # on a standby, its replica of the primary's venue
    primary: Primary | None = None  # set only while this process is the primary
    outage: str = ""  # why NATS is unavailable; empty while it works
    confirmed: Callable[[], Awaitable[bool]] | None = None  # waits for the journal; False if this node was deposed
    roster: Peers | None = None
    clock: Literal["wall", "manual"] = "wall"
    stubs: Stubs | None = None
    message_dir: Path | None = None  # where the message log is, if it is on

    def now_ns(self) -> int:
        """The venue's time. A standby knows the manual clock's from the last input that it replayed."""
        if self.primary:
            return self.primary.sequencer.clock.now_ns()
        replayed_ns = self.venue.dispatcher.now_ns if self.venue else 0
        return replayed_ns if self.clock == "manual" else max(replayed_ns, time.time_ns())
