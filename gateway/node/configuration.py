"""The config file as this process last read it, and what the venue's journalled amendments make of it."""

from collections.abc import Callable
from typing import NamedTuple

import structlog
from msgspec import Struct
from msgspec.structs import fields, replace

from gateway.config.amendments import Amendment, overlaid, reconciled
from gateway.config.schema import Config
from gateway.config.units import own_part
from gateway.core.venue import Venue
from gateway.support.errors import UserError
from matching import queries

log = structlog.get_logger()


class Overlay(NamedTuple):
    file: Config
    amendments: dict[str, Amendment]

    @property
    def config(self) -> Config:
        return overlaid(self.file, self.amendments)


class ConfigFile:
    def __init__(self, config: Config, read: Callable[[], Config] | None = None) -> None:
        """`config` is this unit's part. `read` loads the whole file again, if there is a file."""
        self.config = self._started_with = config
        self._read = read

    def over(self, venue: Venue, keeps_removals: bool = False, file: Config | None = None) -> Overlay:
        """The file, with those of the venue's amendments that it does not override."""

        def traded() -> set[str]:
            return {symbol for order in queries.open_orders(venue.engine) for symbol in order.symbols}

        file = file or self.config
        return Overlay(file, reconciled(file, venue.amendments, traded, keeps_removals))

    def read_again(self) -> tuple[Config, list[str]]:
        """The config with the file's classes and sessions of now, and the changed keys that need a restart."""
        if self._read is None:
            raise UserError("this venue has no config file")
        read = own_part(self._read()).config
        config = replace(self.config, classes=read.classes, sessions=read.sessions)
        return config, _differences(replace(self._started_with, classes=read.classes, sessions=read.sessions), read)

    def follow(self) -> None:
        """For a standby, which has no sessions to change: its file applies if it takes over."""
        try:
            self.config, waiting = self.read_again()
        except UserError as error:
            log_not_reloaded(error)
        else:
            log_reloaded(waiting)


def log_reloaded(waiting: list[str]) -> None:
    if waiting:
        log.warning("these changes need a restart", keys=", ".join(waiting))
    log.info("config reloaded")


def log_not_reloaded(error: Exception) -> None:
    log.error("config not reloaded; nothing has changed", cause=str(error))


def _differences(old: Struct, new: Struct, prefix: str = "") -> list[str]:
    found = []
    for field in fields(old):
        was, now = getattr(old, field.name), getattr(new, field.name)
        if isinstance(was, Struct) and isinstance(now, Struct):
            found += _differences(was, now, f"{prefix}{field.encode_name}.")
        elif was != now:
            found.append(prefix + field.encode_name)
    return found
