"""Times the matcher alone, in this process, on commands that mirror the FIX benchmarks' traffic."""

import time
from collections.abc import Callable, Sequence
from itertools import count, cycle, islice
from random import Random

from msgspec.structs import replace

from benchmarks import traffic
from benchmarks.driver import Spoiled
from benchmarks.figures import Sample
from matching import Appointment, ClassRules, Engine, Role, Side
from matching.commands import Command, ListClass, MassQuote, NewOrder, QuoteEntry
from matching.events import Accepted, Event, QuotesApplied, Traded


class Matcher:
    def __init__(self) -> None:
        self._engine, self._random, self._ids = Engine(), Random(1), count()
        self._walks = {firm: cycle(traffic.SERIES) for firm in traffic.QUOTERS}
        dpm, *others = traffic.QUOTERS
        appointments = (Appointment(dpm, Role.DPM), *(Appointment(firm, Role.MM) for firm in others))
        self._engine.apply(ListClass(ClassRules(root="XYZ"), traffic.SERIES, appointments))
        self.mass_quotes(len(traffic.QUOTERS) * len(traffic.SERIES) // 100)

    def mass_quotes(self, messages: int) -> Sample:
        def entry(symbol: str) -> QuoteEntry:
            bid_cents, offer_cents = draw(95, 115, 5), draw(120, 140, 5)
            return QuoteEntry(symbol, symbol, bid_cents, draw(10, 201), offer_cents, draw(10, 201))

        draw, firms = self._random.randrange, islice(cycle(traffic.QUOTERS), messages)
        commands = [MassQuote(firm, firm, list(map(entry, islice(self._walks[firm], 100)))) for firm in firms]
        return self._rate(commands, lambda event: isinstance(event, QuotesApplied) and not event.rejected, messages)

    def crossing_orders(self, messages: int) -> Sample:
        pairs, customer = max(1, messages // 2), traffic.CUSTOMER
        commands = [
            NewOrder(customer, customer, str(next(self._ids)), symbol, side, 10, 115)
            for symbol in self._random.choices(traffic.SERIES, k=pairs)
            for side in self._random.sample((Side.BUY, Side.SELL), 2)
        ]
        return self._rate(commands, lambda event: isinstance(event, Traded), pairs)

    def hold_contingent(self, orders: int) -> None:
        """Leave orders waiting in the first series, of three kinds that no quote of `single_quotes` sets off."""
        customer, symbol = traffic.CUSTOMER, traffic.SERIES[0]
        for at in range(orders):
            order, step = NewOrder(customer, customer, str(next(self._ids)), symbol, Side.BUY, 1, None), at // 3
            far_cents = 300 + 10 * step
            kinds = (
                replace(order, stop_cents=far_cents),
                replace(order, all_or_none=True, price_cents=5 + 5 * (step % 18)),
                replace(order, all_or_none=True, price_cents=far_cents, quantity=2000 + step),
            )
            if [type(event) for event in self._engine.apply(kinds[at % 3])] != [Accepted]:
                raise Spoiled(f"{kinds[at % 3]} did not wait")

    def single_quotes(self, messages: int) -> Sample:
        """Each for the first series."""
        firm, symbol, draw = traffic.QUOTERS[0], traffic.SERIES[0], self._random.randrange
        entries = (QuoteEntry("1", symbol, draw(95, 115, 5), 10, draw(120, 140, 5), 10) for _ in range(messages))
        commands = [MassQuote(firm, firm, [entry]) for entry in entries]
        return self._rate(commands, lambda event: isinstance(event, QuotesApplied) and not event.rejected, messages)

    def _rate(self, commands: Sequence[Command], is_done: Callable[[Event], bool], expected: int) -> Sample:
        """Commands a second. Events are counted and dropped, because keeping them would add garbage collection."""
        apply, start_s = self._engine.apply, time.perf_counter()
        done = sum(is_done(event) for command in commands for event in apply(command))
        elapsed_s = time.perf_counter() - start_s
        if done != expected:
            raise Spoiled(f"the matcher did {done} of {expected} quotes or trades")
        return Sample(len(commands) / elapsed_s)
