"""The stub's FIX sessions. They can also drop a connection, garble a message and wait for a TestRequest's answer."""

import asyncio
import time
from typing import Any

import structlog

from gateway.fix.session import Session, SessionSpec
from gateway.fix.sessions import Sessions
from gateway.fix.tagvalue import frame, join, timestamp, value_of
from gateway.tools.away_stub.order import new_id
from gateway.tools.away_stub.scenario import LinkageOrder

log = structlog.get_logger()


class Link(Session):
    last_test_id = ""  # of the latest Heartbeat that answered a TestRequest
    heard: asyncio.Event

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
            text = frame("4.2", join([*header, (52, timestamp(time.time_ns())), (58, "sound")]))
            self.wire.outbox.append(text.replace("58=sound", "58=noise"))

    def send_order(self, order: LinkageOrder, client_id: str) -> None:
        if not self.is_logged_on:
            log.warning("order not sent: the linkage session is not logged on", order=client_id)
            return
        log.info("order sent", order=client_id, side=order.side, quantity=order.quantity, symbol=order.symbol)
        self.send(
            join([(35, "D"), (11, client_id), (1, order.account or self.spec.our_comp_id), (21, 1)])
            + join([(55, order.symbol), (54, 1 if order.side == "buy" else 2), (38, order.quantity), (40, 2)])
            + join([(44, f"{order.price:.2f}"), (59, 3), (47, order.kind), (60, timestamp(time.time_ns()))])
        )


class Links(Sessions):
    def add(self, spec: SessionSpec) -> Link:
        link = self.by_name[spec.name] = Link(spec, self._application, self._touched.add)
        link.heard = asyncio.Event()
        return link

    async def round_trip(self, link: Link) -> None:
        """Wait for a Logon, and then for the answer to a TestRequest. The caller sets the time limit."""
        asked_on, test_id = None, new_id()
        while link.last_test_id != test_id:
            if link.is_logged_on and link.wire is not asked_on:  # after a reconnection, the TestRequest is sent again
                asked_on = link.wire
                link.send(join([(35, 1), (112, test_id)]))
                self.flush()
            link.heard.clear()
            await link.heard.wait()
