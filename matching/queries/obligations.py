"""Market-makers' compliance with their quoting obligations, and suspected unbundling."""

from copy import deepcopy

from msgspec.structs import replace

from matching.engine import Engine
from matching.obligations.records import Compliance, Suspicion


def compliance_today(engine: Engine, now_ns: int) -> list[Compliance]:
    """One for each appointed firm in each class, counted up to `now_ns`."""
    return engine.obligations.today(now_ns)


def compliance_earlier(engine: Engine) -> list[Compliance]:
    """The same for the earlier days that are kept."""
    return deepcopy(engine.obligations.earlier())


def suspected_unbundling(engine: Engine) -> list[Suspicion]:
    """Oldest first."""
    return [replace(each, pieces=list(each.pieces)) for each in engine.unbundling.suspicions]


def is_in_outage(engine: Engine) -> bool:
    """True while the exchange counts as down, so that no obligation is measured."""
    return engine.obligations.is_outage
