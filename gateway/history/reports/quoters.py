"""Quote firms' scorecards, from the venue as its journal leaves it."""

from collections.abc import Collection
from decimal import Decimal

from gateway.core.venue import Venue
from gateway.history.reports.table import Cell, Table, moment
from gateway.history.reports.time_plot import time_plot
from gateway.moving.scorecards import scorecards

_COLUMNS = (
    "day_began class firm contracts share_percent time_at_best_percent picked_off picked_off_cost edge "
    "requotes requote_p50_ms requote_p90_ms requote_max_ms"
)


def quoters(venues: Collection[Venue]) -> Table:
    cards = [
        (each.firm, card)
        for venue in venues
        for each in scorecards(venue.scores, venue.dispatcher.now_ns)
        for card in each.classes
    ]
    cards.sort(key=lambda each: each[1].root)
    rows: list[list[Cell]] = []
    for firm, (root, day_began_ns, it, _) in cards:
        percents = (Decimal(f"{each:.2f}") for each in (it.share_percent, it.time_at_best_percent))
        money = (Decimal(cents).scaleb(-2) for cents in (it.picked_off_cents, it.edge_cents))
        times_ms = (it.requote_p50_ms, it.requote_p90_ms, it.requote_max_ms)
        requotes = (None if each is None else Decimal(f"{each:.3f}") for each in times_ms)
        rows.append(
            [moment(day_began_ns), root, firm, it.contracts, *percents, it.picked_off, *money, it.requotes, *requotes]
        )
    plots = [
        time_plot(
            f"{root}: edge so far, in dollars",
            {
                firm: [(each.time_ns, each.edge_cents / 100) for each in card.history]
                for firm, card in cards
                if card.root == root and card.figures.measured_seconds
            },
        )
        for root in dict.fromkeys(card.root for _, card in cards)
    ]
    note = "The latest day of each class that moves. Money is in dollars, against fair value."
    return Table("Quoters", note, _COLUMNS.split(), rows, [each for each in plots if each])
