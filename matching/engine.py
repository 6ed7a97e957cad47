"""The engine: the same commands at the same times always give the same events."""

from collections.abc import Iterable

from msgspec import Raw, msgpack

from matching import format_1
from matching.commands import Command, EndSession, Scope, Tick
from matching.core.execution import Execution
from matching.core.listing import Listing
from matching.core.market import Market
from matching.core.orders import Orders
from matching.core.pages import Pages
from matching.core.queues import Queues
from matching.core.quotes import Quotes
from matching.core.records import PARTS
from matching.core.records import EngineState as EngineState
from matching.core.restoring import Restoring
from matching.core.saving import Saving as Saving
from matching.day.indications import Indications
from matching.day.opening import Opening
from matching.day.phases import Day
from matching.events import Event, Refused
from matching.floor.corrections import Corrections
from matching.floor.eligibility import Eligibility, check_floor_broker
from matching.floor.firm_quote import FirmQuotes
from matching.floor.multi_leg import MultiLeg
from matching.floor.officials import Floor
from matching.floor.outcry import Outcry
from matching.floor.revisions import Revisions
from matching.linkage.away_quotes import AwayQuotes
from matching.linkage.hal import Hal
from matching.linkage.inbound import InboundLinkage
from matching.linkage.outbound import Linkage
from matching.linkage.satisfaction import Satisfaction
from matching.obligations.officials import ObligationOfficials
from matching.obligations.quoting import Obligations
from matching.obligations.unbundling import Unbundling
from matching.order_rules.broker_dealer_size import BrokerDealerSize
from matching.order_rules.contingency import Contingencies
from matching.order_rules.facilitation import Facilitation
from matching.order_rules.price_check import PriceCheck
from matching.order_rules.self_match import SelfMatch
from matching.protections.administration import Administration
from matching.protections.good_till_date import GoodTillDate
from matching.protections.kill_switch import KillSwitch
from matching.protections.series_expiry import SeriesExpiry
from matching.quote_rules.expiry import QuoteExpiry
from matching.quote_rules.locks import Locks
from matching.quote_rules.n_second import NSecondGroups
from matching.quote_rules.risk_monitor import RiskMonitor
from matching.reasons import Code, Reason, Refusal
from matching.record.suspension import Mechanisms, Suspender


class Engine:
    def __init__(self, seed: int = 0) -> None:
        """`seed` decides the random delay before each Opening Notice."""
        self.market = market = Market()
        self.execution = execution = Execution(market)
        self.orders = orders = Orders(market, execution)
        self.quotes = quotes = Quotes(market, execution)
        self.listing = Listing(market, quotes)
        self.away_quotes = AwayQuotes(market)
        self.linkage = linkage = Linkage(market, orders)
        self.locks = locks = Locks(market, execution, quotes)
        self.risk_monitor = RiskMonitor(market, quotes)
        self.groups = groups = NSecondGroups(market, execution, orders, quotes, self.risk_monitor)
        QuoteExpiry(market, quotes)
        self.contingencies = contingencies = Contingencies(market, execution)
        self.queues = queues = Queues(market)
        facilitation = Facilitation(market, execution, quotes)
        groups.barriers.append(facilitation.bars_share)
        self.firm_quotes = firm_quotes = FirmQuotes(market, execution, queues, facilitation)
        crowd = Outcry(market, execution, queues, firm_quotes, facilitation)
        self.multi_leg = MultiLeg(market, execution, orders, queues, crowd, self.risk_monitor)
        self.floor = Floor(market, execution, orders, queues, linkage, self.multi_leg, firm_quotes)
        eligibility = Eligibility(execution, queues)
        self.hal = hal = Hal(market, execution, orders, queues, facilitation)
        self.opening = opening = Opening(market, execution, quotes, eligibility, hal, contingencies, linkage)
        self.day = Day(market, orders, quotes, opening, seed)
        self.indications = Indications(market, quotes)
        self.inbound = inbound = InboundLinkage(market, execution, queues)
        self.satisfaction = satisfaction = Satisfaction(market, execution, linkage)
        price_check = PriceCheck(market, execution, queues)
        execution.screen = self_match = SelfMatch(execution, quotes)
        Corrections(market)
        Revisions(market, linkage)
        dealer_size = BrokerDealerSize(execution, queues)
        self.obligations = Obligations(market, orders, quotes, self.risk_monitor)
        ObligationOfficials(market, self.obligations)
        self.unbundling = Unbundling(market, orders)
        GoodTillDate(market, orders, self.day)
        SeriesExpiry(market, orders)
        KillSwitch(market, orders, quotes, self.indications, hal, firm_quotes)
        Administration(market, self.day, linkage, self.indications, firm_quotes, self.risk_monitor)
        Suspender(market, Mechanisms(self.day, contingencies, groups, hal, inbound, satisfaction, self.multi_leg))

        # The path of an incoming order, in the rules' order. execution.py says what each list is.
        orders.checks += [check_floor_broker, contingencies.check, hal.check, inbound.check, satisfaction.check]
        orders.checks += [price_check.check]
        execution.gates += [satisfaction.take, hal.take_response]
        execution.gates += [contingencies.hold, price_check.bound, opening.hold]
        execution.gates += [inbound.take, hal.end_early, self_match.take_whole, eligibility.to_execute]
        execution.level_rules += [hal.meet, facilitation.meet, groups.meet, locks.meet, dealer_size.meet]
        execution.barriers += [facilitation.objection, dealer_size.objection]
        execution.exits += [eligibility.to_route, hal.expose_if_better_away, linkage.route]
        execution.exits += [price_check.stop_balance, eligibility.to_rest]
        execution.last_exits += [price_check.stop_immediate]

        self.risk_monitor.on_trip.append(hal.release_initial_bbo)
        market.on(EndSession, self._end_session)
        market.on(Tick, lambda _: None)

    def apply(self, command: Command, now_ns: int = 0) -> list[Event]:
        """Run the timers due by `now_ns`, each at its own time, then the command. Time never goes back."""
        market = self.market
        market.events = []
        self._run_timers(max(now_ns, market.now_ns))
        try:
            market.commands[type(command)](command)
        except Refusal as refusal:
            market.events.append(Refused(command, refusal.reason, refusal.order))
        market.settle()
        self._run_timers(market.now_ns)  # those that the command started with a period of 0
        return market.events

    def next_timer_ns(self) -> int | None:
        """When to apply a `Tick`, if nothing else comes first."""
        return self.market.timers.next_due_ns()

    def reseed(self, seed: int) -> None:
        """Replace the seed that the engine was made with."""
        self.day.seed = seed

    def track_changed_series(self, is_wanted: bool) -> None:
        """Start or stop noting series for `take_changed_series`. Off by default, since it slows quotes."""
        if not is_wanted:
            self.market.changed = None
        elif self.market.changed is None:
            self.market.changed = {}

    def take_changed_series(self) -> list[str]:
        """The symbols of the series whose books may have changed since the last call."""
        changed = self.market.changed
        if not changed:
            return []
        symbols = [book.symbol for book in changed]
        changed.clear()
        return symbols

    def use_pages(self, pages: Pages) -> None:
        """Give snapshots somewhere to page out ended orders and trades. Call it before `restore`."""
        self.market.cold.pages = pages

    def follow_pages(self, first_place: int) -> None:
        """For a standby: the primary's snapshot has added the pages from this one on, so let go of what they hold."""
        self.market.cold.follow(first_place)

    def begin_saving(self) -> Saving:
        """Begin a snapshot of this moment. Commands may be applied between its steps."""
        return Saving(self.market, pages_out=True)

    def save(self) -> EngineState:
        """A snapshot in one piece, which pages nothing out. An engine restored from it gives the same events."""
        saving = Saving(self.market, pages_out=False)
        saving.finish()
        return saving.state | {PARTS: Raw(msgpack.encode([Raw(part) for part in saving.parts]))}

    def restore(self, state: EngineState, parts: Iterable[bytes] = ()) -> None:
        """Bring a new engine to a state that this release or an earlier one saved. Raises ValueError if it cannot."""
        Restoring(self.market, self.orders).run(format_1.migrate(state), parts)

    def _run_timers(self, until_ns: int) -> None:
        market = self.market
        while (due_ns := market.timers.next_due_ns()) is not None and due_ns <= until_ns:
            market.now_ns = due_ns
            market.timers.run_next()
            market.settle()
        market.now_ns = until_ns

    def _end_session(self, command: EndSession) -> None:
        for react in self.market.on_session_end:
            react(command.session)
        if command.cancel_orders:
            reason = Reason(Code.DISCONNECTED, "the session ended, and it has cancel_on_disconnect set")
            for order in self.orders.open_in(command.session, Scope()):
                self.orders.force_out(order, reason)
