"""The opening scene: a rotation, the series that it leaves shut, and an official's override."""

from collections import Counter

from gateway.tools.demo.audit import is_fill
from gateway.tools.demo.chain import Chain
from gateway.tools.demo.stage import RULES, Stage
from matching.prices import dollars, legal_width_cents, on_tick


async def opening(stage: Stage) -> None:
    chain = stage.chain
    symbol = chain.featured.series.symbol
    stage.say("BUYER and SELLER each send a market order for 10. Nothing trades before the open.")
    stage.clients["BUYER"].order("buy", 10, symbol, None)
    stage.clients["SELLER"].order("sell", 10, symbol, None)
    await stage.settle()
    stage.expect("the fills before the open", _fills(stage), [])

    stage.say(f"The underlying opens. The Opening Notice goes out, and {RULES.eop_period:g} s later the series open.")
    for root in chain.series:
        await stage.post(f"/api/classes/{root}/open")
    await stage.advance(RULES.opening_delay + RULES.eop_period)
    await _open_the_rest(stage)

    price = dollars(_opening_price_cents(chain))
    stage.expect("the opening's fills", _fills(stage), [("BUYER", "10", price), ("SELLER", "10", price)])
    stage.say(f"{symbol} opens with 10 at {price}: of the prices that trade the most, the nearest to the midpoint.")


async def _open_the_rest(stage: Stage) -> None:
    chain = stage.chain
    listed = {each.symbol for series in chain.series.values() for each in series}
    is_legal = {series.symbol: offer - bid <= legal_width_cents(bid) for series, bid, offer, _ in chain.quotes}
    shut = {root: await stage.get(f"/api/classes/{root}/shut") for root in chain.series}
    codes = {each["symbol"]: each["code"] for series in shut.values() for each in series}
    due = {symbol: "NO_OPENING_QUOTE" for symbol in listed if not is_legal.get(symbol)}
    stage.expect("the series wrongly shut or open", sorted(codes.items() ^ due.items()), [])

    stage.say(f"{len(listed) - len(codes):,} of {len(listed):,} series open.")
    whys = Counter("quote is wider than the legal width" if each in is_legal else "quote is missing" for each in codes)
    for why, number in sorted(whys.items()):
        stage.say(f"{number:,} stay shut, because the DPM's {why}.", "yellow")
    for root in (root for root, series in shut.items() if series):
        stage.say(f"An official forces those of {root} open (POST /api/classes/{root}/force-open).")
        await stage.post(f"/api/classes/{root}/force-open")
        stage.expect(f"the series of {root} still shut", await stage.get(f"/api/classes/{root}/shut"), [])
    await stage.settle()


def _opening_price_cents(chain: Chain) -> int:
    """The tick nearest the quote's midpoint, and the lower on a tie. With a bid of 0, it is the offer."""
    series, bid_cents, offer_cents, _ = chain.featured
    prices = range(bid_cents or offer_cents, offer_cents + 1)
    ticks = (price for price in prices if on_tick(chain.ticks[series.root], price))
    return min(ticks, key=lambda price: abs(2 * price - bid_cents - offer_cents))


def _fills(stage: Stage) -> list[tuple[str, str, str]]:
    clients = stage.clients.items()
    return sorted(
        (name, each["32"], each["31"]) for name, client in clients for each in client.messages if is_fill(each)
    )
