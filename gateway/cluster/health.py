"""Reporting NATS outages and recoveries: to the API at once, and to the log at a limited rate."""

import time
from typing import Final

import structlog

from gateway.cluster.connection import UnavailableError
from gateway.node.state import NodeState

log = structlog.get_logger()

_REPEAT_S: Final = 10


class Health:
    def __init__(self, node: NodeState) -> None:
        self._node = node
        self._logged_s = 0.0

    def note_outage(self, error: UnavailableError) -> None:
        if not self._node.outage or time.monotonic() > self._logged_s + _REPEAT_S:
            log.warning("NATS is unavailable; nothing is acknowledged until it is back", cause=str(error))
            self._logged_s = time.monotonic()
        self._node.outage = str(error)

    def note_recovery(self) -> None:
        if self._node.outage:
            log.info("NATS is back")
            self._node.outage = ""
