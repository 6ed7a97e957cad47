"""Time passes, and a lost away market comes back."""

from gateway.journal.records import LoggedOn
from matching import commands
from tests.simulation.actions.drawing import action
from tests.simulation.world import AWAY_MARKETS


@action(8)
def wait(day):
    day.now_ns += day.pick((1, 100, 100, 250, 250, 500, 500, 1000, 3000, 31_000)) * 1_000_000
    if day.chance(0.8):
        day.command(commands.Tick())


@action(1)
def await_schedule(day):
    """Goes to just before the schedule's next step, so that it finds timers running. Nights always pass quickly."""
    if day.timetable and (day.timetable.next_due_ns - day.now_ns > 100 * 10**9 or day.chance(0.3)):
        day.now_ns = max(day.now_ns, day.timetable.next_due_ns - day.pick((0, 100, 400)) * 1_000_000)
        day.command(commands.Tick())


@action(0.2)
def reconnect_away(day):
    day.give(LoggedOn(day.now_ns, f"away/{day.pick(AWAY_MARKETS)}"))
