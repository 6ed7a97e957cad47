"""Checks of a moving market that share no code with it. They read only the HTTP API and the journal."""

from collections import defaultdict
from decimal import Decimal
from itertools import pairwise

from gateway.journal.archive import Archive
from gateway.journal.records import Quoted
from matching.commands import ExtendClass

TICKS = {"standard": (5, 10), "penny": (1, 5), "all-penny": (1, 1)}  # Rule 6.42: under 3.00, and from there
WIDTHS = ((199, 25), (500, 40), (1000, 50), (2000, 80), (10**9, 100))  # Rule 8.7(b)(iv), by the highest bid


def cents(price):
    return Decimal(price or 0) * 100


def best_prices(running, root):
    """Bid and offer by expiry, right and strike, all in cents. An empty side is 0."""
    found, route = {}, f"/api/classes/{root}/chain?limit=200"
    for expiry in running.get(route)["expiries"]:
        offset = 0
        while rows := running.get(f"{route}&expiry={expiry}&offset={offset}")["rows"]:
            offset += len(rows)
            for row, right in ((row, right) for row in rows for right in ("call", "put") if row[right]):
                found[expiry, right, cents(row["strike"])] = tuple(
                    cents(row[right][it]["price"]) for it in ("bid", "offer")
                )
    return found


def arbitrages(prices, underlying, carry=0):
    """Trades at these prices that cannot lose. `carry` is the most that holding the underlying to an expiry costs."""
    by_strike, by_expiry = defaultdict(list), defaultdict(list)
    for (expiry, right, strike), (bid, offer) in sorted(prices.items()):
        name, is_call = (expiry, right, strike), right == "call"
        if not offer:
            yield "no offer", name
        if bid >= offer:
            yield "locked", name
        if offer < (underlying - strike if is_call else strike - underlying) or bid > (
            underlying if is_call else strike
        ):
            yield "bounds", name
        put = prices.get((expiry, "put", strike)) if is_call else None
        if put and not bid - put[1] - carry <= underlying - strike <= offer - put[0] + carry:
            yield "parity", name
        by_strike[expiry, right].append((strike if is_call else -strike, bid, offer))
        by_expiry[right, strike].append((bid, offer))
    for name, row in by_strike.items():
        row.sort()  # dearest first
        for (k1, bid1, offer1), (k2, bid2, offer2) in pairwise(row):
            if bid2 > offer1 or bid1 - offer2 > k2 - k1:
                yield "vertical", name, k1
        for (k1, _, offer1), (k2, bid2, _), (k3, _, offer3) in zip(row, row[1:], row[2:], strict=False):
            if bid2 * (k3 - k1) > offer1 * (k3 - k2) + offer3 * (k2 - k1):
                yield "butterfly", name, k2
    for name, row in by_expiry.items():
        if any(near[0] > far[1] for near, far in pairwise(row)):
            yield "calendar", name


def arbitrages_now(running, root, carry=0):
    underlying = cents(running.get(f"/api/classes/{root}/market")["underlying"])
    return list(arbitrages(best_prices(running, root), underlying, carry))


def illegal_quotes(inputs, ticks, least_size=10):
    """Each house quote that breaks a rule, or locks another house quote. The inputs must be of one day."""
    standing = defaultdict(dict)
    for given in inputs:
        if isinstance(command := getattr(given, "command", None), ExtendClass):  # a firm that leaves loses its quotes
            firms = {each.firm for each in command.appointments}
            standing |= {
                symbol: {firm: each[firm] for firm in each.keys() & firms} for symbol, each in standing.items()
            }
        for symbol, bid, offer, size in given.entries if isinstance(given, Quoted) else ():
            others = standing[symbol]
            others.pop(given.firm, None)
            if size:
                is_on_tick = all(price % TICKS[ticks][price >= 300] == 0 for price in (bid, offer))
                is_narrow = 0 < offer - bid <= next(width for most, width in WIDTHS if bid <= most)
                is_apart = all(bid < other[1] and other[0] < offer for other in others.values())
                if not (is_on_tick and is_narrow and is_apart and bid >= 0 and size >= least_size):
                    yield given.firm, symbol, bid, offer, size
                others[given.firm] = bid, offer


def journalled(running):
    return (given for batch in Archive(running.directory / "var").history() for given in batch.inputs)
