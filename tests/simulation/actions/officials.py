"""Officials change settings, stop firms and call on them to quote."""

from msgspec import structs

from gateway.journal.records import Configured
from matching import commands
from tests.simulation.actions.drawing import (
    action,
)
from tests.simulation.world import QUOTERS, SERIES, draw_setup


@action(1)
def change_class(day):
    root, firm = day.pick(list(SERIES)), day.pick(QUOTERS)
    limit = commands.SetRiskLimit(firm, root, day.pick((None, 0, 40)), 5)
    day.command(day.pick((limit, commands.SetOneUp(root, day.chance(0.5)), commands.SetActiveLmm(root, firm))))


@action(0.3)
def change_config(day):
    """As a restart with an edited file does. Orders already queued would not notice a new `auto_floor`."""
    day.command(commands.Tick())
    listings = tuple(
        structs.replace(old, rules=structs.replace(new.rules, auto_floor=old.rules.auto_floor))
        for old, new in zip(day.setup.listings, draw_setup(day.random).listings, strict=True)
    )
    day.setup = structs.replace(day.setup, listings=listings)
    day.give(Configured(day.now_ns, day.setup))


@action(0.6)
def kill_firm(day):
    day.command(commands.KillFirm(day.pick(("ANN", "BOB", "FLOOR", "MM1", "MM2", "MM3"))))


@action(3)
def resume_firm(day):
    if blocked := list(day.engine.market.blocked):
        day.command(commands.ResumeFirm(day.pick(blocked)))


@action(0.3)
def set_price_check(day):
    day.command(commands.SetPriceCheck(day.pick(list(SERIES)), day.pick((None, 5, 10))))


@action(0.6)
def call_on_firm(day):
    """A call to quote and its end, a request for a quote in the crowd, or excused time."""
    root, firm = day.pick(list(SERIES)), day.pick(("MM1", "MM2", "MM3", "MM4"))
    symbol, spoken = day.pick(SERIES[root]), commands.SpokenQuote(firm, 100, 10, day.pick((120, 200, None)), 10)
    choices = (
        commands.CallToQuote(firm, root, (symbol,), "Official"),
        commands.CallToQuote(firm, root, SERIES[root], "Official", is_continuous=True, seconds=day.pick((None, 5))),
        commands.EndCall(f"CALL-{day.pick((1, 2))}"),
        commands.ReportQuoteRequest(symbol, day.pick(((), (spoken,))), to=day.pick((None, firm))),
        commands.ExcuseTime(firm, root, day.now_ns - 5 * 10**9, day.now_ns + 5 * 10**9, "Official", "a fault"),
    )
    day.command(day.pick(choices))
