"""Puts a watch on each session and on the requests about orders, and answers for the findings."""

from collections import defaultdict
from collections.abc import Callable, Collection
from functools import partial

from gateway.certify.conduct.findings import ConductCode, Finding, Findings, Listener
from gateway.certify.conduct.line import Line
from gateway.certify.conduct.requests import check_change, check_id
from gateway.core.sequencer import Sequencer
from gateway.dialect.dispatcher import Request, Route
from gateway.fix.session import Session
from gateway.support.throttle import ThrottledLog
from matching import Engine, queries
from matching.reasons import Refusal

log = ThrottledLog()

Check = Callable[[Line, Engine, Request], None]


class Conduct:
    def __init__(self, sequencer: Sequencer) -> None:
        self._engine = sequencer.venue.engine
        self._findings: defaultdict[str, Findings] = defaultdict(Findings)  # by CompID, which may have two lines
        self._lines: dict[str, Line] = {}  # by session name
        for session in sequencer.sessions.by_name.values():
            self.watch(session)
        # Only these routes pay for the watch: a new order is looked at only if it is refused, and a quote never.
        self._routes = routes = sequencer.venue.dispatcher.routes
        self._unwatched = dict(routes)
        for kind in ("F", "G"):
            routes[kind] = Route(partial(self._take_change, routes[kind].take), routes[kind].refuse)
        for kind in ("D", "AB"):
            routes[kind] = Route(routes[kind].take, partial(self._refuse_order, routes[kind].refuse))

    def watch(self, session: Session) -> None:
        findings = self._findings[session.spec.their_comp_id]
        line = Line(session, findings, partial(queries.last_order_number, self._engine))
        session.observer = self._lines[session.name] = line

    def forget(self, session: Session) -> None:
        self._lines.pop(session.name, None)
        self._findings.pop(session.spec.their_comp_id, None)

    def findings(self, comp_id: str) -> list[Finding]:
        """Since the venue started, in the order in which the codes first arose."""
        return list(self._findings[comp_id].by_code.values()) if comp_id in self._findings else []

    def listen(
        self, comp_id: str, hear: Callable[[Finding], None], excused: Collection[ConductCode] = ()
    ) -> Callable[[], None]:
        """Until the result is called, `hear` is given each finding as it arises, and `excused` codes do not arise.

        `hear` runs inside a session's callback, so it must send nothing and run no command.
        """
        listeners, listener = self._findings[comp_id].listeners, Listener(hear, excused)
        listeners.append(listener)
        return partial(listeners.remove, listener)

    def close(self) -> None:
        self._routes.update(self._unwatched)

    def _take_change(self, take: Callable[[Request], None], request: Request) -> None:
        self._check(check_change, request)
        take(request)

    def _refuse_order(self, refuse: Callable[[Request, Refusal], None], request: Request, refusal: Refusal) -> None:
        self._check(check_id, request)
        refuse(request, refusal)

    def _check(self, check: Check, request: Request) -> None:
        try:
            check(self._lines[request.member.comp_id], self._engine, request)
        except Exception:  # the answer must be the same as on replay, where nothing watches
            log.exception("fault in the watch on conduct", session=request.member.comp_id)
