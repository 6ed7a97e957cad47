"""Where a stub gets its time, its ids and its log: from its own process, or from the venue that hosts it."""

import time
import uuid
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import structlog


def new_id() -> str:
    """A random id, so that a router never sees the same one twice, even when the stub restarts."""
    return uuid.uuid4().hex[:20]


def _random_ids(_client_id: str) -> Iterator[str]:
    return iter(new_id, None)


class Surroundings(NamedTuple):
    now_ns: Callable[[], int] = time.time_ns
    ids_for: Callable[[str], Iterator[str]] = _random_ids  # the OrderID and then the ExecIDs, for a ClOrdID
    log: Any = structlog.get_logger()
    kept: int = 100_000  # how many messages, and how many orders, the stub remembers
    name_prefix: str = ""  # of its sessions, in the log
