"""What a node knows of the other gateways in its cluster."""

from typing import Literal, Protocol

from msgspec import Struct, field


class Presence(Struct, frozen=True):
    """A gateway's announcement of itself. It travels as JSON between releases, so its keys may not change."""

    node_id: str = field(name="seat")  # a hash of its machine and data_dir, so the same after a restart
    name: str
    unit: str
    roots: tuple[str, ...]
    host: str
    fix_port: int
    http_port: int
    role: Literal["starting", "standby", "primary", "down"] = "starting"
    outage: str = field(default="", name="trouble")  # why it cannot use NATS


class Peers(Protocol):
    """What the API reads from the cluster's roster."""

    def own(self) -> Presence: ...

    def everyone(self) -> list[Presence]: ...

    def units_by_root(self, known: dict[str, str]) -> dict[str, str]: ...
