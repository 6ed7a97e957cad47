"""The stub's FIX sessions. They can also drop a connection, garble a message and wait for a TestRequest's answer."""

import asyncio
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, get_args

import structlog

from gateway.fix.acceptor import Terms
from gateway.fix.session import Application, Session, SessionSpec
from gateway.fix.sessions import Sessions
from gateway.fix.tagvalue import frame, join, timestamp, value_of
from gateway.fix.versions import VERSIONS_BY_BEGIN_STRING
from gateway.support.access import Secret
from gateway.tools.away_stub.scenario import LinkageOrder, Settings
from gateway.tools.away_stub.surroundings import new_id
from gateway.tools.away_stub.versions import SPELLINGS, Spelling, Version

log = structlog.get_logger()


class Link(Session):
    last_test_id = ""  # of the latest Heartbeat that answered a TestRequest
    heard: asyncio.Event

    @property
    def spelling(self) -> Spelling:
        return SPELLINGS[self.spec.version]

    def feed(self, text: str, now: Any, envelope: str | None = None) -> None:
        super().feed(text, now, envelope)
        if value_of(text, 35) == "0":
            self.last_test_id = value_of(text, 112) or self.last_test_id
        self.heard.set()

    def drop(self) -> None:
        """End the connection with no Logout."""
        if self.wire:
            self.wire.hang_up()

    def garble(self) -> None:
        """Follow the message just sent with one whose CheckSum is wrong. It uses up no sequence number."""
        if self.wire and self.is_logged_on:
            header = [(35, 8), (34, self.numbers[1]), (49, self.spec.our_comp_id), (56, self.spec.their_comp_id)]
            text = frame(self.spec.version, join([*header, (52, timestamp(time.time_ns())), (58, "sound")]))
            self.wire.outbox.append(text.replace("58=sound", "58=noise"))

    def send_order(self, order: LinkageOrder, client_id: str) -> None:
        if not self.is_logged_on:
            log.warning("order not sent: the linkage session is not logged on", order=client_id)
            return
        log.info("order sent", order=client_id, side=order.side, quantity=order.quantity, symbol=order.symbol)
        self.send(
            join([(35, "D"), (11, client_id), (1, order.account or self.spec.our_comp_id), (21, 1)])
            + join([(55, order.symbol), (54, 1 if order.side == "buy" else 2), (38, order.quantity), (40, 2)])
            + join([(44, f"{order.price:.2f}"), (59, 3), (60, timestamp(time.time_ns()))])
            + join([(self.spelling.kind_tag, self.spelling.kinds[order.kind])])
        )


class Links(Sessions):
    def __init__(self, application: Application) -> None:
        super().__init__(application)
        self._heard = asyncio.Event()  # on any link
        self._asking = asyncio.Lock()  # a link remembers only its last Heartbeat

    def add(self, spec: SessionSpec) -> Link:
        link = self.by_name[spec.name] = Link(spec, self._application, self._touched.add)
        link.heard = self._heard
        return link

    async def round_trip(self, current: Callable[[], Link]) -> None:
        """`current` is asked each time, since a Logon of another FIX version comes on another link."""
        asked_on, test_id = None, new_id()
        async with self._asking:
            while (link := current()).last_test_id != test_id:
                if link.is_logged_on and link.wire is not asked_on:  # after a reconnection, it is asked again
                    asked_on = link.wire
                    link.send(join([(35, 1), (112, test_id)]))
                    self.flush()
                self._heard.clear()
                await self._heard.wait()


class RouterLinks:
    """The router's sessions, one for each FIX version that it logs on with. Only one is connected at a time."""

    def __init__(self, sessions: Links, settings: Settings, store_dir: Path, name_prefix: str) -> None:
        self._name_prefix = name_prefix
        self._sessions, self._settings, self._store_dir = sessions, settings, store_dir
        self.current = sessions.add(self._spec(""))
        self._links = {self.current.spec: self.current}

    def patterns(self) -> dict[str, Secret | None]:
        return {self._settings.router: None}

    def terms_for(self, comp_id: str, begin_string: str) -> Terms | None:
        return Terms(self._spec(begin_string), None, []) if comp_id == self._settings.router else None

    def is_tentative(self, comp_id: str) -> bool:
        return False

    def tried(self, session: Session) -> None:
        """The router has at most one session for each version, so a failed Logon leaves nothing to take back."""

    def admit(self, spec: SessionSpec) -> Session | str:
        if self.current.wire:
            return f"{spec.their_comp_id} is already logged on, over another connection"
        if spec not in self._links:
            self._links[spec] = self._sessions.add(spec)
        self.current = self._links[spec]
        return self.current

    def _spec(self, begin_string: str) -> SessionSpec:
        settings, offered = self._settings, VERSIONS_BY_BEGIN_STRING.get(begin_string)
        usual = settings.fix or "4.2"
        version = next((each for each in get_args(Version) if each == offered and not settings.fix), usual)
        name = settings.router if version == usual else f"{settings.router}/{version}"
        return SessionSpec(self._name_prefix + name, version, settings.comp_id, settings.router, self._store_dir)
