"""The exchange without its I/O: one input in, FIX bodies out. Replaying the inputs gives the same bodies."""

from collections.abc import Sequence
from typing import Final

from gateway.config.amendments import Amendment
from gateway.config.setup import Setup
from gateway.core.amending import amend
from gateway.dialect.away import SESSION_PREFIX, AwayHandler
from gateway.dialect.away_book import AwayBook
from gateway.dialect.bounds import check_bounds, check_terms
from gateway.dialect.business_reject import business_reject
from gateway.dialect.dispatcher import Dispatcher, Request
from gateway.dialect.drop_copy import DropCopy
from gateway.dialect.hal import HalHandler
from gateway.dialect.multi_leg import MultiLegHandler
from gateway.dialect.orders import OrderHandler
from gateway.dialect.quote_calls import QuoteCallHandler
from gateway.dialect.quote_requests import QuoteRequestHandler
from gateway.dialect.quotes import QuoteHandler
from gateway.dialect.reports import Reports
from gateway.fix.tagvalue import readable
from gateway.journal.page_file import PageFile
from gateway.journal.records import (
    Amended,
    Commanded,
    Configured,
    Input,
    LoggedOn,
    LoggedOut,
    Moved,
    Published,
    Quoted,
    Received,
    Steered,
    VenueState,
)
from gateway.market_data.books import BookHandler
from gateway.market_data.definitions import DefinitionHandler
from gateway.market_data.status import StatusHandler
from gateway.moving.entry import clear_orders, run_quotes
from gateway.moving.markets import Markets
from gateway.moving.scorekeeper import Scorekeeper
from gateway.support.errors import UserError
from gateway.support.throttle import ThrottledLog
from matching import Code
from matching.commands import DelistClass, EndSession, SetRiskLimit
from matching.engine import EngineState
from matching.reasons import Refusal

log = ThrottledLog()

_CLIENT_REJECTS: Final = ("3", "j", "Q")  # a client's rejects of our messages, which get no reply
_TRADING: Final = ("D", "F", "G", "q", "AB")


class Venue:
    def __init__(
        self, saved: VenueState | None = None, parts: Sequence[bytes] = (), pages: PageFile | None = None
    ) -> None:
        """`saved` and `parts` are a snapshot's. Without `pages`, ended orders and trades stay in memory."""
        self.pages = pages
        self.setup: Setup | None = None
        self.amendments: dict[str, Amendment] = {}
        self.dispatcher = dispatcher = Dispatcher()
        self.engine = dispatcher.engine
        self.refusal: Refusal | None = None  # why the last input was refused, if it was a command or a config
        self.markets = Markets()
        self.scores = Scorekeeper(dispatcher, self.markets)
        self._is_moving = False  # True if any class moves
        reports = Reports(dispatcher)
        MultiLegHandler(dispatcher, OrderHandler(dispatcher, reports))
        QuoteHandler(dispatcher)
        QuoteRequestHandler(dispatcher)
        QuoteCallHandler(dispatcher)
        self.drop_copy = DropCopy(dispatcher)
        self.away = AwayHandler(dispatcher)
        self.books = BookHandler(dispatcher, self.markets)
        self.status = StatusHandler(dispatcher)
        DefinitionHandler(dispatcher)
        HalHandler(dispatcher, self._is_subscribed)
        if pages:
            self.engine.use_pages(pages)
        if saved:
            self._restore(saved, parts)

    def handle(self, given: Input) -> list[tuple[str, str]]:
        """The messages that an input causes: each a session's name and a body."""
        dispatcher = self.dispatcher
        dispatcher.outbox, self.refusal = [], None
        try:
            if self._is_moving and given.time_ns > self.scores.next_look_ns:
                self.scores.look_until(given.time_ns)
            dispatcher.advance_to(given.time_ns)
            match given:
                case Received():
                    self._received(given)
                case Commanded():
                    dispatcher.run(given.command)
                case Published():
                    self.books.publish(given.sessions)
                case LoggedOn():
                    self._logged_on(given.session)
                case LoggedOut():
                    self._logged_out(given.session)
                case Configured():
                    self.configure(given.setup)
                case Amended():
                    amend(self, given)
                case Moved() | Steered():
                    self.markets.take(given)
                case Quoted():
                    run_quotes(dispatcher, given)
        except Refusal as refusal:
            self.refusal = refusal
        except Exception:  # a bug of ours must fail only this input, both now and on replay
            _log_fault(given)
            self._refuse_for_fault(given)
        if self.drop_copy.readers:
            try:
                self.drop_copy.copy_outbox()
            except Exception:  # the input has taken effect, so it is not refused, and its owner's reports still go
                _log_fault(given)
        return dispatcher.outbox

    def _refuse_for_fault(self, given: Input) -> None:
        members = self.dispatcher.members
        self.refusal = refusal = Refusal(Code.INTERNAL_ERROR, "the exchange failed on this; its log has the details")
        if isinstance(given, Received) and given.session in members:
            try:
                self._business_reject(Request(members[given.session], given.number, given.text), refusal)
            except Exception:  # the reject reads the same message, and may meet the same bug
                _log_fault(given)

    def state(self) -> VenueState:
        """A snapshot in one piece. It shares objects with the venue, so encode it before the next input."""
        return self.state_around(self.engine.save())

    def state_around(self, engine: EngineState) -> VenueState:
        dispatcher, away = self.dispatcher, self.away
        dropped = [(market, code, count) for (market, code), count in away.dropped.items()]
        return VenueState(
            self.setup,
            dispatcher.now_ns,
            dispatcher.last_report_id,
            list(dispatcher.connected),
            dropped,
            away.data.last_sales,
            engine,
            away_books={market: book.save() for market, book in away.data.books.items()},
            amendments=self.amendments,
            markets=self.markets.save(),
            scores=self.scores.save(),
        )

    def _restore(self, saved: VenueState, parts: Sequence[bytes]) -> None:
        dispatcher = self.dispatcher
        try:
            self.engine.restore(saved.engine, parts)
        except ValueError as error:
            raise UserError(f"the snapshot cannot be read: {error}. If a later release wrote it, upgrade.") from None
        dispatcher.now_ns, dispatcher.last_report_id = saved.now_ns, saved.last_report_id
        dispatcher.connected = dict.fromkeys(saved.connected)
        self.away.dropped.update({(market, code): count for market, code, count in saved.dropped})
        self.away.data.last_sales = saved.last_sales
        self.away.data.books = {market: AwayBook(book) for market, book in saved.away_books.items()}
        self.amendments = saved.amendments
        if saved.setup:
            self._adopt(saved.setup)
            self.markets.restore(saved.markets)
            self.scores.restore(saved.scores)

    def _received(self, given: Received) -> None:
        member = self.dispatcher.members.get(given.session)
        if member is None:
            self.away.received(given.session.removeprefix(SESSION_PREFIX), given.text, given.rejected_id)
            return
        request = Request(member, given.number, given.text)
        route = self.dispatcher.routes.get(request.kind)
        if route:
            try:
                if member.role == "drop-copy" and request.kind in _TRADING:
                    raise Refusal(Code.NOT_PERMITTED, "is not for a drop-copy session", "35", request.kind)
                check_bounds(self.dispatcher, request, given.exceeded_rate)
                check_terms(self.dispatcher, request)
                route.take(request)
                if self._is_moving:
                    self.scores.heard_from(member.firm_id)
            except Refusal as refusal:
                route.refuse(request, refusal)
        elif request.kind in _CLIENT_REJECTS:
            log.warning("a client rejected our message", session=given.session, said=readable(given.text[:400]))
        else:
            self._business_reject(request, Refusal(Code.UNSUPPORTED, "is not taken here", "35", request.kind))

    def _business_reject(self, request: Request, refusal: Refusal) -> None:
        business_reject(self.dispatcher, request, refusal.reason)

    def _is_subscribed(self, session: str, symbol: str) -> bool:
        return self.books.feeds.covers(session, symbol) or self.status.series.covers(session, symbol)

    def _logged_on(self, session: str) -> None:
        self.dispatcher.connected[session] = None
        if session.startswith(SESSION_PREFIX):
            self.away.logged_on(session.removeprefix(SESSION_PREFIX))

    def _logged_out(self, session: str) -> None:
        self.dispatcher.connected.pop(session, None)
        if session.startswith(SESSION_PREFIX):
            self.away.logged_out(session.removeprefix(SESSION_PREFIX))
        else:
            self.books.end_session(session)
            self.status.end_session(session)
            self.dispatcher.run(EndSession(session, self.dispatcher.members[session].cancel_on_disconnect))

    def configure(self, setup: Setup, has_new_series: bool = True) -> None:
        dispatcher = self.dispatcher
        clear_orders(dispatcher, self.markets, setup)
        before = {listing.rules.root: listing for listing in self.setup.listings} if self.setup else {}
        for listing in setup.listings:
            if before.pop(listing.rules.root, None) != listing:
                dispatcher.run(listing)
        for root in before:
            dispatcher.run(DelistClass(root))
        limits = self.setup.risk_limits() if self.setup else {}
        for key, limit in setup.risk_limits().items():
            if limits.pop(key, None) != limit:
                dispatcher.run(limit)
        for firm, root in limits:
            dispatcher.run(SetRiskLimit(firm, root, None))
        if has_new_series:
            dispatcher.run(setup.expiries())
        self._adopt(setup)

    def _adopt(self, setup: Setup) -> None:
        dispatcher = self.dispatcher
        self.drop_copy.configure(setup.members)
        self.engine.reseed(setup.seed)
        dispatcher.comp_id = setup.comp_id
        dispatcher.limits = setup.limits
        dispatcher.schedule = setup.schedule
        dispatcher.members = {member.comp_id: member for member in setup.members}
        self.markets.configure(setup, dispatcher.now_ns)
        self.scores.configure()
        self._is_moving = bool(self.markets.by_root)
        self.setup = setup


def _log_fault(given: Input) -> None:
    log.exception("fault", input=readable(repr(given))[:1000])
