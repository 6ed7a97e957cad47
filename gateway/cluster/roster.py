"""The cluster's gateways, each of which announces itself every second. Takeovers do not depend on the roster."""

import asyncio
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Final

import msgspec
from msgspec.structs import replace
from nats.aio.msg import Msg

from gateway.cluster.connection import Connection, UnavailableError
from gateway.cluster.stream import subject
from gateway.node.peers import Presence

_EVERY_S: Final = 1
_GONE_S: Final = 3.5
_RETRY_S: Final = 0.1


class Roster:
    def __init__(self, connection: Connection, comp_id: str, own: Callable[[], Presence]) -> None:
        self.own = own
        self.on_news: Callable[[], None] = lambda: None
        self._connection = connection
        self._subject = subject(comp_id, "gateways")
        self._heard: dict[str, tuple[Presence, float]] = {}  # by node_id
        self._is_due = asyncio.Event()

    def everyone(self) -> list[Presence]:
        gone_s = time.monotonic() - _GONE_S
        others = [each if at_s > gone_s else replace(each, role="down") for each, at_s in self._heard.values()]
        return sorted([self.own(), *others], key=lambda each: (each.unit, each.name))

    def units_by_root(self, known: dict[str, str]) -> dict[str, str]:
        """The other units' classes, as their primaries announce them. For a unit with no primary, from `known`."""
        own = self.own()
        primaries = [each for each in self.everyone() if each.role == "primary"]
        speaking = {each.unit for each in primaries}
        found = {root: unit for root, unit in known.items() if unit not in speaking}
        found |= {root: each.unit for each in primaries for root in each.roots}
        return {root: unit for root, unit in found.items() if unit != own.unit}

    def announce_soon(self) -> None:
        self._is_due.set()

    async def run(self) -> None:
        client, is_listening = self._connection.client, False
        while True:
            self._is_due.clear()
            with suppress(UnavailableError), self._connection.asking():
                is_listening = is_listening or bool(await client.subscribe(self._subject, cb=self._hear))
                await client.publish(self._subject, msgspec.json.encode(self.own()))
            with suppress(TimeoutError):
                async with asyncio.timeout(_EVERY_S if is_listening else _RETRY_S):
                    await self._is_due.wait()

    async def _hear(self, message: Msg) -> None:
        with suppress(msgspec.DecodeError):
            heard = msgspec.json.decode(message.data, type=Presence)
            if heard.node_id != self.own().node_id:
                before, _ = self._heard.get(heard.node_id, (None, 0))
                self._heard[heard.node_id] = (heard, time.monotonic())
                if heard != before:
                    self.announce_soon()  # a newcomer need not wait to learn of us
                    self.on_news()
