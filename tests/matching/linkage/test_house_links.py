"""The linkage log keeps all of a day's orders for users, and only the latest for the house."""

from matching import queries
from tests.matching.venue import Venue


def test_the_log_forgets_only_the_houses_old_orders():
    market = Venue({"DPM": "dpm"})
    market.away("AWAY1", "0.95-1.15", 10)
    for buyer in ("BOB", *["HOUSE:CUSTOMER"] * 1002):
        market.buy(buyer, 1, "1.15")
        market.away_fill(1)

    ids = [each.sent.link_id for each in queries.linkage_log(market.engine, 10_000)]
    assert (len(ids), ids[0], ids[-2:]) == (1001, "L1003", ["L4", "L1"])
