"""The part of a config that decides what the venue answers. The journal records it."""

from typing import Final

from msgspec import Struct

from gateway.config.market import Market, with_house
from gateway.config.schedule import Schedule
from gateway.config.schema import Config, Member
from gateway.fix.limits import RequestLimits
from matching import Appointment
from matching.commands import ListClass, ScheduleExpiries, SetRiskLimit
from matching.rules import irregularities
from matching.series import parse_osi

_OSI_DATE: Final = slice(-15, -9)  # YYMMDD, before the C or P and the strike


class Setup(Struct, frozen=True):
    comp_id: str
    listings: tuple[ListClass, ...]
    members: tuple[Member, ...]
    away_markets: tuple[str, ...]
    seed: int = 0
    limits: RequestLimits = RequestLimits()
    schedule: Schedule | None = None
    markets: dict[str, Market] = {}  # by root

    @classmethod
    def of(cls, config: Config) -> "Setup":
        return cls(
            config.exchange.comp_id,
            tuple(
                ListClass(
                    each.rules(bool(config.aways)),
                    each.series,
                    with_house(_appointments(config, each.root), each.market),
                )
                for each in config.classes
            ),
            tuple(session.member() for session in config.named_sessions),
            tuple(away.comp_id for away in config.aways),
            config.exchange.seed,
            config.limits.on_requests(),
            config.schedule,
            {each.root: Market.of(each.market) for each in config.classes if each.market},
        )

    def risk_limits(self) -> dict[tuple[str, str], SetRiskLimit]:
        return {
            (member.firm_id, root): SetRiskLimit(member.firm_id, root, limit.contracts, limit.seconds)
            for member in self.members
            for root, limit in member.qrm.items()
        }

    def expiries(self) -> ScheduleExpiries:
        """When each series ends. Without a schedule, none does."""
        if self.schedule is None:
            return ScheduleExpiries({})
        # Trading waits for this whenever a series is listed, so only one symbol of each date is parsed.
        dates = {symbol: symbol[_OSI_DATE] for listing in self.listings for symbol in listing.symbols}
        samples = {date: parse_osi(symbol) for date, symbol in {date: each for each, date in dates.items()}.items()}
        days = {date: self.schedule.last_day(series.expiry) for date, series in samples.items() if series}
        ends = {date: (day.close_ns, day.date_ends_ns) for date, day in days.items()}
        return ScheduleExpiries({symbol: ends[date] for symbol, date in dates.items() if date in ends})

    def warnings(self) -> list[tuple[str, str]]:
        """The root of each class whose settings depart from the rulebook, with how they do."""
        return [
            (listing.rules.root, why)
            for listing in self.listings
            for why in irregularities(listing.rules, listing.appointments, has_linkage=bool(self.away_markets))
        ]


def _appointments(config: Config, root: str) -> tuple[Appointment, ...]:
    found: dict[str, Appointment] = {}
    for session in config.named_sessions:
        if root in session.appointments:
            firm = session.firm_id
            memberships = max(session.memberships, found[firm].memberships if firm in found else 1)
            found[firm] = Appointment(firm, session.appointments[root], memberships)
    return tuple(found.values())
