"""Saying that NATS is down or full, and that it is back: to the API at once, and to the log without a flood."""

import time
from typing import Final

import structlog

from gateway.cluster.connection import UnavailableError
from gateway.node.state import Station

log = structlog.get_logger()

_REPEAT_S: Final = 10


class Trouble:
    def __init__(self, station: Station) -> None:
        self._station = station
        self._logged_s = 0.0

    def begin(self, error: UnavailableError) -> None:
        if not self._station.trouble or time.monotonic() > self._logged_s + _REPEAT_S:
            log.warning("NATS is unavailable; nothing is acknowledged until it is back", cause=str(error))
            self._logged_s = time.monotonic()
        self._station.trouble = str(error)

    def end(self) -> None:
        if self._station.trouble:
            log.info("NATS is back")
            self._station.trouble = ""
