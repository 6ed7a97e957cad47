"""Trading status: of series (e, answered by f) and of classes (g, answered by h)."""

from typing import Final, NamedTuple

from gateway.dialect import wording
from gateway.dialect.business_reject import business_reject
from gateway.dialect.dispatcher import Dispatcher, Request, Route
from gateway.dialect.instruments import naming
from gateway.dialect.versions import DIALECTS
from gateway.fix.tagvalue import join, timestamp
from gateway.fix.versions import Version
from gateway.market_data.subscriptions import Subscription, Subscriptions, series_named, wants_updates
from matching import Side, queries
from matching.events import (
    ClassChanged,
    ExpectedOpening,
    Indicated,
    OpeningNotice,
    SeriesExpired,
    SeriesOpened,
    SeriesShut,
)
from matching.prices import dollars
from matching.reasons import Code, Refusal
from matching.terms import ClassState

# SecurityTradingStatus (326), where it is the same in every version
_SHUT: Final = {None: 4, Side.BUY: 7, Side.SELL: 8}  # by the side of the imbalance
_EXPECTED_PRICE: Final = 5
_INDICATION: Final = 6

# TradSesStatus (340)
_CLASS_STATES: Final = {
    ClassState.HALTED: 1,
    ClassState.OPEN: 2,
    ClassState.CLOSED: 3,
    ClassState.PREOPEN: 4,
    ClassState.ROTATION: 4,
}
_PRE_CLOSE: Final = 5

_DAY_SESSION: Final = "1"  # TradingSessionID (336), from FIX 5.0 on
_UNSOLICITED: Final = "325=Y\x01"


class SeriesStatus(NamedTuple):
    code: int | ClassState  # SecurityTradingStatus (326), or a state whose code depends on the version
    figures: str = ""
    text: str = ""  # the whole Text (58) field


class StatusHandler:
    def __init__(self, dispatcher: Dispatcher) -> None:
        self.dispatcher = dispatcher
        self.engine = dispatcher.engine
        self.series: Subscriptions[Subscription] = Subscriptions("324")
        self.classes: Subscriptions[Subscription] = Subscriptions("335")
        dispatcher.routes["e"] = Route(self._take_series, self._reject_series)
        dispatcher.routes["g"] = Route(self._take_classes, self._reject_classes)
        dispatcher.on(ClassChanged, self._class_changed)
        dispatcher.on(OpeningNotice, self._notice_given)
        dispatcher.on(ExpectedOpening, self._expected)
        dispatcher.on(Indicated, self._indicated)
        dispatcher.on(SeriesShut, self._shut)
        dispatcher.on(SeriesOpened, self._opened)
        dispatcher.on(SeriesExpired, self._expired)

    def end_session(self, session: str) -> None:
        self.series.end_session(session)
        self.classes.end_session(session)

    # Requests

    def _take_series(self, request: Request) -> None:
        if self.series.unsubscribe_if_asked(request):
            return
        member, engine = request.member, self.engine
        request_id = self.series.new_id(request)
        names = series_named(engine, [request.fields], member.fix)
        asker = Subscription(member.comp_id, member.fix, request_id, request.routing, names)
        if wants_updates(request):
            self.series.add(asker)
        for symbol in asker.names:
            notice = queries.why_shut(engine, symbol)
            self._send_series(asker, symbol, _shut_status(notice) if notice else self._series_status(symbol))
            if notice and not DIALECTS[member.fix].has_security_status_text:
                self._explain(asker, notice)

    def _take_classes(self, request: Request) -> None:
        if self.classes.unsubscribe_if_asked(request):
            return
        member, engine = request.member, self.engine
        request_id, (tag, wanted) = self.classes.new_id(request), _class_asked_for(request)
        if wanted and not queries.is_class_listed(engine, wanted):
            why = queries.traded_elsewhere(engine, wanted) or "is not the root of a listed class"
            raise Refusal(Code.UNKNOWN_CLASS, why, tag, wanted)
        names = {root: _class_naming(root, member.fix) for root in queries.roots(engine) if wanted in (None, root)}
        asker = Subscription(member.comp_id, member.fix, request_id, request.routing, names)
        if wants_updates(request):
            self.classes.add(asker)
        for root in names:
            notice, state = queries.opening_notice(engine, root), queries.class_state(engine, root)
            self._send_class(asker, root, _notice_status(notice) if notice else self._state(root, state))
            for shut in queries.shut_series(engine, root):
                self._send_class(asker, root, _shut_in_class(shut))

    def _reject_series(self, request: Request, refusal: Refusal) -> None:
        version = request.member.fix
        body = f"35=f\x01324={request.fields['324']}\x01{naming(request.fields, version)}326=20\x01"
        if DIALECTS[version].has_security_status_text:
            self.dispatcher.reply(request, body + wording.text(refusal.reason))
        else:
            self.dispatcher.reply(request, body)
            business_reject(self.dispatcher, request, refusal.reason)

    def _reject_classes(self, request: Request, refusal: Refusal) -> None:
        request_id, reason = request.fields["335"], refusal.reason
        if DIALECTS[request.member.fix].has_session_status_reject:
            named = _class_naming(_class_asked_for(request)[1] or "[N/A]", request.member.fix)
            about = f"35=h\x01335={request_id}\x01{named}"
            code = 1 if reason.code is Code.UNKNOWN_CLASS else 99
            self.dispatcher.reply(request, about + join([(340, 6), (567, code)]) + wording.text(reason))
        else:
            business_reject(self.dispatcher, request, reason)

    # How things stand

    def _series_status(self, symbol: str) -> SeriesStatus:
        state = queries.series_state(self.engine, symbol)
        notice = queries.opening_notice(self.engine, self._root(symbol))
        if notice is None:
            return SeriesStatus(state)
        expected = queries.expected_opening(self.engine, symbol)
        return SeriesStatus(state, _expected_figures(expected) if expected else "", _notice_text(notice))

    def _state(self, root: str, state: ClassState) -> str:
        is_closing = state is ClassState.ROTATION and queries.is_in_closing_rotation(self.engine, root)
        return f"340={_PRE_CLOSE if is_closing else _CLASS_STATES[state]}\x01"

    # Events

    def _class_changed(self, event: ClassChanged) -> None:
        self._tell_class(event.root, self._state(event.root, event.state))
        if event.state is not ClassState.OPEN:  # at the open, each series has an event of its own
            self._tell_all_series(event.root, SeriesStatus(event.state))

    def _notice_given(self, notice: OpeningNotice) -> None:
        self._tell_class(notice.root, _notice_status(notice))
        self._tell_all_series(notice.root, SeriesStatus(ClassState.ROTATION, "", _notice_text(notice)))

    def _expected(self, event: ExpectedOpening) -> None:
        if self.series.to(event.symbol):
            self._tell_series(event.symbol, SeriesStatus(_EXPECTED_PRICE, _expected_figures(event)))

    def _indicated(self, event: Indicated) -> None:
        if self.series.to(event.symbol):
            figures = _price(332, event.offer_cents) + _price(333, event.bid_cents)
            self._tell_series(event.symbol, SeriesStatus(_INDICATION, figures))

    def _opened(self, event: SeriesOpened) -> None:
        if self.series.to(event.symbol):
            self._tell_series(event.symbol, SeriesStatus(ClassState.OPEN, _price(31, event.price_cents)))

    def _expired(self, event: SeriesExpired) -> None:
        self._tell_series(event.symbol, SeriesStatus(ClassState.CLOSED, "", wording.text(event.reason)))

    def _shut(self, event: SeriesShut) -> None:
        root = self._root(event.symbol)
        self._tell_series(event.symbol, _shut_status(event))
        self._tell_class(root, _shut_in_class(event))
        untold = (each for each in self.series.to(event.symbol) if not DIALECTS[each.version].has_security_status_text)
        for each in {(each.session, each.routing): each for each in untold}.values():
            if not self.classes.covers(each.session, root):
                self._explain(each, event)

    # Sending

    def _tell_class(self, root: str, status: str) -> None:
        for each in self.classes.to(root):
            self._send_class(each, root, _UNSOLICITED + status)

    def _tell_all_series(self, root: str, status: SeriesStatus) -> None:
        if self.series.by_session:
            for symbol in queries.symbols(self.engine, root):
                self._tell_series(symbol, status)

    def _tell_series(self, symbol: str, status: SeriesStatus) -> None:
        for each in self.series.to(symbol):
            self._send_series(each, symbol, status._replace(figures=_UNSOLICITED + status.figures))

    def _send_class(self, to: Subscription, root: str, status: str) -> None:
        self.dispatcher.send(to.session, f"35=h\x01335={to.request_id}\x01{to.names[root]}{status}", to.routing)

    def _send_series(self, to: Subscription, symbol: str, status: SeriesStatus) -> None:
        dialect = DIALECTS[to.version]
        code = dialect.series_statuses[status.code] if isinstance(status.code, ClassState) else status.code
        text = status.text if dialect.has_security_status_text else ""
        body = f"35=f\x01324={to.request_id}\x01{to.names[symbol]}326={code}\x01{status.figures}"
        self.dispatcher.send(to.session, body + self.dispatcher.transact_time() + text, to.routing)

    def _explain(self, to: Subscription, shut: SeriesShut) -> None:
        """Send the reason why a series is shut in an h, for a version whose f has no text."""
        body = f"35=h\x01{_class_naming(self._root(shut.symbol), to.version)}{_UNSOLICITED}{_shut_in_class(shut)}"
        self.dispatcher.send(to.session, body, to.routing)

    def _root(self, symbol: str) -> str:
        return queries.root_of(self.engine, symbol)


def _class_asked_for(request: Request) -> tuple[str, str | None]:
    """The tag of a g that names a class, and the root in it. None asks for every class."""
    fields = request.fields
    if DIALECTS[request.member.fix].has_market_segments and ("1300" in fields or fields.get("336") == _DAY_SESSION):
        return "1300", fields.get("1300")
    return "336", fields.get("336")


def _class_naming(root: str, version: Version) -> str:
    if DIALECTS[version].has_market_segments:
        return join([(1300, root), (336, _DAY_SESSION), (55, root)])
    return f"336={root}\x01"


def _price(tag: int, cents: int) -> str:
    return f"{tag}={dollars(cents)}\x01" if cents else ""


def _expected_figures(event: ExpectedOpening) -> str:
    return _price(31, event.price_cents) + join([(330, event.buying), (331, event.selling)])


def _shut_status(shut: SeriesShut) -> SeriesStatus:
    imbalance = "" if shut.side is None else join([(330 if shut.side is Side.BUY else 331, shut.imbalance)])
    return SeriesStatus(_SHUT[shut.side], imbalance, wording.text(shut.reason))


def _shut_in_class(shut: SeriesShut) -> str:
    return f"340={_CLASS_STATES[ClassState.OPEN]}\x01{wording.text(shut.reason)}"


def _notice_status(notice: OpeningNotice) -> str:
    state, time_tag = (_PRE_CLOSE, 344) if notice.is_closing else (_CLASS_STATES[ClassState.ROTATION], 342)
    return join([(340, state), (time_tag, timestamp(notice.ends_ns))]) + _notice_text(notice)


def _notice_text(notice: OpeningNotice) -> str:
    code, verb = ("CLOSING_NOTICE", "close") if notice.is_closing else ("OPENING_NOTICE", "open")
    return f"58={code}: the series of {notice.root} will {verb} when its rotation ends\x01"
