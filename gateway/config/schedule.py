"""The optional timetable: on each trading day, every class pre-opens, opens and closes at set local times."""

from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from typing import Annotated, Final, Literal, NamedTuple, get_args
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from msgspec import Meta, Struct

from matching.commands import CloseClass, OpenClass, PreopenClass

Weekday = Literal["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
TimeOfDay = Annotated[
    str,
    Meta(pattern=r"^([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9])?\Z", description='a time in quotes, such as "08:30"'),
]
Step = type[PreopenClass] | type[OpenClass] | type[CloseClass]

_EARLIEST: Final = date(1971, 1, 1)  # a date outside these two stands for the nearer, so that its times can be stored
_LATEST: Final = date(2200, 1, 1)


class LastDay(NamedTuple):
    """The last trading day on or before a date."""

    begins_ns: int
    close_ns: int
    date_ends_ns: int  # the midnight that ends the date itself


class Schedule(Struct, frozen=True, forbid_unknown_fields=True):
    time_zone: str = "America/Chicago"
    preopen: TimeOfDay = "07:30"
    open: TimeOfDay = "08:30"
    close: TimeOfDay = "15:00"
    days: Annotated[tuple[Weekday, ...], Meta(min_length=1)] = ("mon", "tue", "wed", "thu", "fri")
    holidays: tuple[date, ...] = ()

    def __post_init__(self) -> None:
        try:
            ZoneInfo(self.time_zone)
        except (ZoneInfoNotFoundError, ValueError, OSError):
            raise ValueError(
                f'time_zone = "{self.time_zone}" is unknown. Write one such as "America/Chicago".'
            ) from None
        if not time.fromisoformat(self.preopen) <= time.fromisoformat(self.open) < time.fromisoformat(self.close):
            raise ValueError("preopen, open and close must come in that order, within one day.")

    def steps_after(self, after_ns: int) -> Iterator[tuple[int, Step]]:
        """Yield each later step with the time when it falls due. The sequence never ends."""
        zone = ZoneInfo(self.time_zone)
        day = datetime.fromtimestamp(after_ns // 10**9, zone).date()
        while True:
            if self._trades_on(day):
                for at, step in ((self.preopen, PreopenClass), (self.open, OpenClass), (self.close, CloseClass)):
                    due_ns = self._ns(day, at)
                    if due_ns > after_ns:
                        yield due_ns, step
            day += timedelta(days=1)

    def steps_to_catch_up(self, now_ns: int) -> tuple[Step, ...]:
        """The steps that bring a newly listed class to the day's phase. In trading hours it keeps its `start`."""
        _, coming = next(self.steps_after(now_ns))
        if coming is CloseClass:
            return ()
        return (CloseClass, PreopenClass) if coming is OpenClass else (CloseClass,)

    def next_time(self, at: str, after_ns: int) -> int:
        """When the local clock next reads `at`, on any day of the week."""
        day = datetime.fromtimestamp(after_ns // 10**9, ZoneInfo(self.time_zone)).date()
        return today_ns if (today_ns := self._ns(day, at)) > after_ns else self._ns(day + timedelta(days=1), at)

    def last_day(self, until: date) -> LastDay:
        day = until = min(max(until, _EARLIEST), _LATEST)
        while not self._trades_on(day):
            day -= timedelta(days=1)
        return LastDay(self._ns(day, "00:00"), self._ns(day, self.close), self._ns(until + timedelta(days=1), "00:00"))

    def _trades_on(self, day: date) -> bool:
        return get_args(Weekday)[day.weekday()] in self.days and day not in self.holidays

    def _ns(self, day: date, at: str) -> int:
        return int(datetime.combine(day, time.fromisoformat(at), ZoneInfo(self.time_zone)).timestamp()) * 10**9


def every_day() -> Schedule:
    """The calendar of a venue with no schedule, where an official may close a class on any day."""
    return Schedule(days=get_args(Weekday))
