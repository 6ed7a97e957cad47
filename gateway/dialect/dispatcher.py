"""What the handlers share: the members, the engine, and the messages that the current input has caused."""

from collections.abc import Callable
from typing import Any, Final, NamedTuple, TypeVar

from gateway.config.schedule import Schedule
from gateway.config.schema import Member
from gateway.fix import tagvalue
from gateway.fix.limits import RequestLimits
from gateway.fix.routing import routed, routing_of
from matching import Engine
from matching.commands import Command, Tick
from matching.events import Answer, Event, Refused, UnitsJoined
from matching.reasons import Refusal

E = TypeVar("E", bound=Event)

CERTIFIER: Final = "CERT:HOUSE"  # appointed in the classes that certification lists, which are in no config


class Request:
    """An application message from a member."""

    __slots__ = ("_fields", "_routing", "kind", "member", "number", "text")

    def __init__(self, member: Member, number: int, text: str) -> None:
        self.member = member
        self.number = number
        self.text = text
        self.kind = tagvalue.kind_of(text)
        self._fields: dict[str, str] | None = None
        self._routing: str | None = None

    @property
    def fields(self) -> dict[str, str]:
        """Values by tag, without the session layer's. They are parsed on first use, so a mass quote never pays."""
        if self._fields is None:
            self._fields = tagvalue.application_fields(self.text)
            if "455" in self._fields:  # each SecurityAltID may name the series, so all are kept
                self._fields["455"] = "\x01".join(value for tag, value in tagvalue.pairs(self.text) if tag == "455")
        return self._fields

    @property
    def routing(self) -> str:
        """The header's routing fields, reversed for an answer."""
        if self._routing is None:
            self._routing = routing_of(self.text)
        return self._routing


class Route(NamedTuple):
    """`take` deals with a request. If it raises a Refusal, `refuse` answers."""

    take: Callable[[Request], None]
    refuse: Callable[[Request, Refusal], None]


class Dispatcher:
    def __init__(self) -> None:
        self.engine = Engine()
        self.comp_id = ""
        self.limits = RequestLimits()
        self.schedule: Schedule | None = None
        self.members: dict[str, Member] = {}
        self.connected: dict[str, None] = {}  # session names
        self.now_ns = 0
        self.last_report_id = 0
        self.outbox: list[tuple[str, str]] = []  # session name, body
        self.routes: dict[str, Route] = {}  # by MsgType
        self._listeners: dict[type[Event], list[Callable[[Any], None]]] = {}
        self._stamp = (0, "")
        self.on(UnitsJoined, self._number_reports_after)

    def on(self, kind: type[E], listener: Callable[[E], None]) -> None:
        self._listeners.setdefault(kind, []).append(listener)

    def advance_to(self, time_ns: int) -> None:
        """Timers that are due run first, so that their messages carry their own times."""
        while (due_ns := self.engine.next_timer_ns()) is not None and due_ns <= time_ns:
            self.now_ns = due_ns
            self.run(Tick())
        self.now_ns = time_ns

    def run(self, command: Command, answer: Callable[[Any], None] | None = None) -> None:
        """Apply a command, and pass each event to its listeners. `answer` gets the one that is only for the caller."""
        refused = None
        for event in self.engine.apply(command, self.now_ns):
            if type(event) is Refused and event.command is command:
                refused = event
            elif listeners := self._listeners.get(type(event)):
                for listener in listeners:
                    listener(event)
            elif answer and isinstance(event, Answer):
                answer(event)
        if refused:
            reason = refused.reason
            raise Refusal(reason.code, reason.why, reason.field, reason.value, refused.order)

    def online(self) -> list[Member]:
        return [self.members[name] for name in self.connected if name in self.members]

    def send(self, session: str, body: str, routing: str = "") -> None:
        self.outbox.append((session, routed(routing, body)))

    def reply(self, request: Request, body: str) -> None:
        self.send(request.member.comp_id, body, request.routing)

    def next_report_id(self) -> str:
        self.last_report_id += 1
        return f"E{self.last_report_id}"

    def _number_reports_after(self, joined: UnitsJoined) -> None:
        self.last_report_id = max(self.last_report_id, joined.ids_after)

    def transact_time(self) -> str:
        """The TransactTime (60) field, for the time of the current input."""
        if self._stamp[0] != self.now_ns // 1_000_000:
            self._stamp = (self.now_ns // 1_000_000, f"60={tagvalue.timestamp(self.now_ns)}\x01")
        return self._stamp[1]
