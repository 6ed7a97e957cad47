"""What a process is doing at this moment, as its API sees it. Only in a cluster does that change."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Literal

from gateway.core.venue import Venue
from gateway.node.peers import Peers
from gateway.node.primary import Primary


@dataclass
class NodeState:
    role: Literal["starting", "standby", "primary"] = "starting"
    venue: Venue | None = None  # a standby's is its copy of the primary's
    primary: Primary | None = None  # only a primary's
    outage: str = ""  # why NATS is of no use at present
    confirmed: Callable[[], Awaitable[bool]] | None = None  # waits until all that the venue has done is recorded
    roster: Peers | None = None
