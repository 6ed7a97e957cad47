"""What a node knows of the other gateways in its cluster."""

from typing import Literal, Protocol

from msgspec import Struct


class Presence(Struct, frozen=True):
    seat: str
    name: str
    unit: str
    roots: tuple[str, ...]
    host: str
    fix_port: int
    http_port: int
    role: Literal["starting", "standby", "primary", "down"] = "starting"
    trouble: str = ""


class Peers(Protocol):
    """What the API reads from the cluster's roster."""

    def own(self) -> Presence: ...

    def everyone(self) -> list[Presence]: ...

    def units_by_root(self, known: dict[str, str]) -> dict[str, str]: ...
