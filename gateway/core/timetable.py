"""A schedule in progress: which of its steps have fallen due, as inputs for the venue."""

from collections.abc import Iterator

from gateway.config.schedule import Schedule
from gateway.journal.records import Commanded
from matching import Engine, queries


class Timetable:
    def __init__(self, schedule: Schedule, after_ns: int) -> None:
        self._steps = schedule.steps_after(after_ns)
        self.next_due_ns, self._next_step = next(self._steps)

    def due(self, now_ns: int, engine: Engine) -> Iterator[Commanded]:
        """Yield each step that is due, for every class, at the step's own time. Run one before taking the next."""
        while self.next_due_ns <= now_ns:
            due_ns, step = self.next_due_ns, self._next_step
            self.next_due_ns, self._next_step = next(self._steps)
            for root in queries.roots(engine):
                yield Commanded(due_ns, step(root))  # refused, harmlessly, by a class already in that state
