"""Quote firms' scorecards, as the API and the reports show them."""

from typing import NamedTuple

from gateway.moving.scorekeeper import LOOK_EVERY_NS, Scorekeeper
from gateway.moving.scores import ClassDay, Score, Totals, requote_percentiles_ms


class Figures(NamedTuple):
    contracts: int
    share_percent: float
    time_at_best_percent: float
    measured_seconds: float
    picked_off: int
    picked_off_cents: int
    edge_cents: int
    requotes: int
    requote_p50_ms: float | None
    requote_p90_ms: float | None
    requote_max_ms: float | None


class ClassCard(NamedTuple):
    root: str
    day_began_ns: int
    figures: Figures
    history: list[Totals]  # oldest first, and up to now


class Scorecard(NamedTuple):
    firm: str
    figures: Figures  # over all its classes
    classes: list[ClassCard]


def scorecards(keeper: Scorekeeper, now_ns: int) -> list[Scorecard]:
    """One for each firm that is appointed in a moving class, or has a score there today."""
    days = keeper.today(now_ns)
    roots: dict[str, list[str]] = {}  # by firm
    for root, day in days.items():
        for firm in day.scores:
            roots.setdefault(firm, []).append(root)
    return [
        Scorecard(
            firm,
            _figures(firm, [days[root] for root in its]),
            [
                ClassCard(root, days[root].began_ns, _figures(firm, [days[root]]), _history(days[root].score(firm)))
                for root in its
            ],
        )
        for firm, its in roots.items()
    ]


def _history(score: Score) -> list[Totals]:
    now = score.totals
    return [*(each for each in score.history if each.time_ns < now.time_ns), now] if now.time_ns else []


def _figures(firm: str, days: list[ClassDay]) -> Figures:
    scores = [day.score(firm) for day in days]
    totals = Totals(**{name: sum(getattr(each.totals, name) for each in scores) for name in Totals.__struct_fields__})
    traded = sum(day.contracts for day in days)
    requotes, (p50_ms, p90_ms, max_ms) = requote_percentiles_ms(scores, 50, 90, 100)
    return Figures(
        contracts=totals.contracts,
        share_percent=round(100 * totals.contracts / traded, 2) if traded else 0.0,
        time_at_best_percent=totals.time_at_best_percent,
        measured_seconds=totals.looks * LOOK_EVERY_NS / 1e9,
        picked_off=totals.picked_off,
        picked_off_cents=totals.picked_off_cents,
        edge_cents=totals.edge_cents,
        requotes=requotes,
        requote_p50_ms=p50_ms,
        requote_p90_ms=p90_ms,
        requote_max_ms=max_ms,
    )
