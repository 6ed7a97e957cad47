"""The part of a config that decides what the venue answers. The journal records it."""

from msgspec import Struct

from gateway.config.schema import Config, Member
from gateway.fix.limits import RequestLimits
from matching import Appointment
from matching.commands import ListClass, SetRiskLimit
from matching.rules import irregularities


class Setup(Struct, frozen=True):
    comp_id: str
    listings: tuple[ListClass, ...]
    members: tuple[Member, ...]
    away_markets: tuple[str, ...]
    seed: int = 0
    limits: RequestLimits = RequestLimits()

    @classmethod
    def of(cls, config: Config) -> "Setup":
        return cls(
            config.exchange.comp_id,
            tuple(
                ListClass(each.rules(bool(config.aways)), each.series, _appointments(config, each.root))
                for each in config.classes
            ),
            tuple(session.member() for session in config.sessions),
            tuple(away.comp_id for away in config.aways),
            config.exchange.seed,
            config.limits.on_requests(),
        )

    def risk_limits(self) -> dict[tuple[str, str], SetRiskLimit]:
        return {
            (member.firm_id, root): SetRiskLimit(member.firm_id, root, limit.contracts, limit.seconds)
            for member in self.members
            for root, limit in member.qrm.items()
        }

    def warnings(self) -> list[tuple[str, str]]:
        """The root of each class whose settings depart from the rulebook, with how they do."""
        return [
            (listing.rules.root, why)
            for listing in self.listings
            for why in irregularities(listing.rules, listing.appointments, has_linkage=bool(self.away_markets))
        ]


def _appointments(config: Config, root: str) -> tuple[Appointment, ...]:
    found: dict[str, Appointment] = {}
    for session in config.sessions:
        if root in session.appointments:
            firm = session.firm_id
            memberships = max(session.memberships, found[firm].memberships if firm in found else 1)
            found[firm] = Appointment(firm, session.appointments[root], memberships)
    return tuple(found.values())
