"""The engine: the same commands at the same times always give the same events."""

from matching.away_quotes import AwayQuotes
from matching.commands import Command, EndSession, Scope, Tick
from matching.events import Event, Refused
from matching.execution import Execution
from matching.linkage import Linkage
from matching.listing import Listing
from matching.market import Market
from matching.orders import Orders
from matching.quotes import Quotes
from matching.reasons import Code, Reason, Refusal


class Engine:
    def __init__(self) -> None:
        self.market = market = Market()
        self.execution = execution = Execution(market)
        self.orders = orders = Orders(market, execution)
        self.quotes = quotes = Quotes(market, execution)
        self.listing = Listing(market, quotes)
        self.away_quotes = AwayQuotes(market)
        self.linkage = Linkage(market, orders)

        execution.exits += [self.linkage.route]
        market.on(EndSession, self._end_session)
        market.on(Tick, lambda _: None)

    def apply(self, command: Command, now_ns: int = 0) -> list[Event]:
        """Run the timers due by `now_ns`, each at its own time, then the command. Time never goes back."""
        market = self.market
        market.events = []
        while (due_ns := market.timers.next_due_ns()) is not None and due_ns <= max(now_ns, market.now_ns):
            market.now_ns = due_ns
            market.timers.run_next()
            market.settle()
        market.now_ns = max(now_ns, market.now_ns)
        try:
            market.commands[type(command)](command)
        except Refusal as refusal:
            market.events.append(Refused(command, refusal.reason, refusal.order))
        market.settle()
        return market.events

    def next_timer_ns(self) -> int | None:
        """When to apply a `Tick`, if nothing else comes first."""
        return self.market.timers.next_due_ns()

    def _end_session(self, command: EndSession) -> None:
        self.quotes.pull_session(command.session)
        if command.cancel_orders:
            reason = Reason(Code.DISCONNECTED, "the session ended, and it has cancel_on_disconnect set")
            for order in self.orders.open_in(command.session, Scope()):
                self.orders.force_out(order, reason)
