"""The sessions' subscriptions, indexed by session and by the series or class that they cover."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Final, Generic, TypeVar

from gateway.dialect.dispatcher import Request
from gateway.dialect.instruments import naming, scope_of
from gateway.dialect.values import Fields, choice, echoable
from gateway.fix.versions import Version
from matching import Engine, queries
from matching.reasons import Code, Refusal

MAX_PER_SUBJECT: Final = 20  # one session's subscriptions to a series or class; it bounds a change's work

_SNAPSHOT, _SUBSCRIBE, _UNSUBSCRIBE = "012"
_REQUEST_TYPES: Final = {each: each for each in (_SNAPSHOT, _SUBSCRIBE, _UNSUBSCRIBE)}


@dataclass(eq=False)
class Subscription:
    session: str
    version: Version
    request_id: str
    routing: str  # for the header of each update
    names: dict[str, str]  # by subject, which is a symbol or a root: the fields that name it in replies


S = TypeVar("S", bound=Subscription)


class Subscriptions(Generic[S]):
    """The subscriptions made by one kind of request, whose identifier is in the tag `id_tag`."""

    def __init__(self, id_tag: str) -> None:
        self.id_tag = id_tag
        self.by_session: dict[str, dict[str, S]] = {}  # then by identifier
        self._by_subject: dict[str, list[S]] = {}

    def to(self, subject: str) -> Collection[S]:
        return self._by_subject.get(subject, ())

    def covers(self, session: str, subject: str) -> bool:
        return any(each.session == session for each in self.to(subject))

    def unsubscribe_if_asked(self, request: Request) -> bool:
        if choice("263", request.fields["263"], _REQUEST_TYPES) != _UNSUBSCRIBE:
            return False
        request_id = request.fields[self.id_tag]
        found = self.by_session.get(request.member.comp_id, {}).get(request_id)
        if found is None:
            raise Refusal(Code.WRONG_STATE, "is no subscription of this connection", self.id_tag, request_id)
        self._remove(found)
        return True

    def new_id(self, request: Request) -> str:
        request_id = echoable(self.id_tag, request.fields[self.id_tag])
        if request_id in self.by_session.get(request.member.comp_id, ()):
            raise Refusal(Code.BAD_VALUE, "is in use by a subscription", self.id_tag, request_id)
        return request_id

    def add(self, new: S) -> None:
        for subject in new.names:
            if sum(each.session == new.session for each in self.to(subject)) >= MAX_PER_SUBJECT:
                raise Refusal(Code.NOT_PERMITTED, f"{subject} is in {MAX_PER_SUBJECT} of your subscriptions already")
        if new.names:
            self.by_session.setdefault(new.session, {})[new.request_id] = new
        for subject in new.names:
            self._by_subject.setdefault(subject, []).append(new)

    def end_session(self, session: str) -> None:
        for each in list(self.by_session.get(session, {}).values()):
            self._remove(each)

    def _remove(self, old: S) -> None:
        del self.by_session[old.session][old.request_id]
        if not self.by_session[old.session]:
            del self.by_session[old.session]
        for subject in old.names:
            self._by_subject[subject].remove(old)


def wants_updates(request: Request) -> bool:
    return request.fields["263"] == _SUBSCRIBE


def series_named(engine: Engine, entries: Iterable[Fields], version: Version) -> dict[str, str]:
    """By symbol, the fields that name each series in replies: the request's own, or 55 alone if it named a root."""
    names: dict[str, str] = {}
    roots: dict[str, None] = {}
    for entry in entries:
        scope = scope_of(entry, engine)
        queries.check_scope(engine, scope)
        if scope.symbol:
            names[scope.symbol] = naming(entry, version, scope.symbol)
        elif scope.root:
            roots[scope.root] = None
    for root in roots:
        for symbol in queries.symbols(engine, root):
            names.setdefault(symbol, f"55={symbol}\x01")
    return names
