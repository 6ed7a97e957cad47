"""The day, scene by scene. Each states the fills that the rules call for, and the clients must be told just those."""

import asyncio
from collections import Counter
from collections.abc import Awaitable, Callable
from typing import Final

from gateway.tools.client import Message, NoAnswerError, Order
from gateway.tools.demo.audit import is_fill
from gateway.tools.demo.opening import opening
from gateway.tools.demo.stage import AWAY, AWAY_SIZE, EXCHANGE, QUOTE_SIZES, RULES, Stage
from matching.prices import dollars

_AWAY_TRIES: Final = 200
_AWAY_RETRY_S: Final = 0.05


async def quoting(stage: Stage) -> None:
    chain, rows = stage.chain, []
    for root, listed in chain.series.items():
        stage.say(f"Class {root} lists {len(listed):,} series, with {chain.ticks[root]} ticks.")
    for note in chain.notes:
        stage.say(note, "yellow")
    for name, size in QUOTE_SIZES.items():
        client = stage.clients[name]
        sent = client.mass_quote(quote._replace(size=size) for quote in chain.quotes)
        await client.barrier()
        accepted = sum(each["35"] == "b" and each["297"] == "0" and "368" not in each for each in client.messages)
        stage.expect(f"{name}'s mass quotes accepted whole", accepted, sent)
        rows.append((name, len(chain.quotes), size, sent, accepted))
    stage.table(("Firm", "Series quoted", "Size", "MassQuotes", "Accepted"), rows)

    series, bid_cents, offer_cents, _ = chain.featured
    book = await stage.get(f"/api/book/{series.symbol}")
    size = sum(QUOTE_SIZES.values())
    stage.expect("the offers shown", book["offers"], [{"price": dollars(offer_cents), "size": size}])
    stage.say(f"We follow {series.symbol}: {dollars(bid_cents)} bid, {size} offered at {dollars(offer_cents)}.")


async def customer_then_entitlement(stage: Stage) -> None:
    series, _, offer_cents, _ = stage.chain.featured
    stage.say(f"SELLER, a public customer, joins the offer with 5 at {dollars(offer_cents)}, last in time.")
    stage.clients["SELLER"].order("sell", 5, series.symbol, offer_cents)
    await stage.settle()
    stage.say("BUYER takes 45. Customers fill first, and the Designated Primary Market-Maker is owed 40% of the rest.")
    order = await _buy(stage, 45, offer_cents)
    await _explain(stage, _fills(stage, order)[-1], {"SELLER": 5, "DPM": 16, "MM1": 11, "MM2": 13})


async def uma_shares(stage: Stage) -> None:
    series, _, offer_cents, _ = stage.chain.featured
    stage.say(
        f"The DPM steps back to {dollars(stage.chain.next_offer_cents)}, so there is no entitlement. MM1 and MM2 "
        f"refresh their quotes, and DEALER, a broker-dealer, offers 20 beside them at {dollars(offer_cents)}."
    )
    await _requote(stage, DPM=stage.chain.next_offer_cents, MM1=offer_cents, MM2=offer_cents)
    resting = stage.clients["DEALER"].order("sell", 20, series.symbol, offer_cents)
    await stage.settle()
    stage.say("BUYER takes 60, and the Ultimate Matching Algorithm divides it.")
    order = await _buy(stage, 60, offer_cents)
    await _explain(stage, _fills(stage, order)[-1], {"MM1": 19, "MM2": 25, "DEALER": 16})

    stage.clients["DEALER"].cancel(resting)
    await stage.settle()
    last = stage.clients["DEALER"].reports(resting)[-1]
    stage.expect("the OrdStatus of DEALER's cancelled order", last["39"], "4")
    stage.say(f"DEALER cancels its last {resting.quantity - int(last['14'])}.")


async def step_up(stage: Stage) -> None:
    away_cents, here_cents = stage.chain.featured.offer_cents, stage.chain.next_offer_cents
    away, here = dollars(away_cents), dollars(here_cents)
    stage.say(f"All three now offer at {here}, but {AWAY} offers {AWAY_SIZE} at {away}, and we may not trade through.")
    await _requote(stage, **dict.fromkeys(QUOTE_SIZES, here_cents))
    refusal = await _away_is_better(stage, here_cents)
    stage.say("A fill-or-kill order is never routed, so BUYER's is cancelled:")
    stage.say(refusal, "dim", indent=2)

    stage.say(f"Its Day order for 20 is first shown to the market-makers at {away}, by the Hybrid Agency Liaison.")
    order, exposure_id = await _expose(stage, 20, here_cents)
    stage.say("MM1 steps up for 20, and MM2 for 50, which counts as 20. They share it, and nothing goes away.")
    for name, size in (("MM1", 20), ("MM2", 50)):
        stage.clients[name].order("sell", size, order.symbol, away_cents, responds_to=exposure_id)
        await stage.clients[name].barrier()
    await stage.advance(RULES.hal_allocation)
    fill = _fills(stage, order)[-1]
    stage.expect("BUYER's fill", (fill["30"], fill["31"], fill["14"]), (EXCHANGE.comp_id, away, "20"))
    stage.expect("the orders routed", await stage.get("/api/linkage"), [])
    await _explain(stage, fill, {"MM1": 10, "MM2": 10})


async def linkage(stage: Stage) -> None:
    here_cents = stage.chain.next_offer_cents
    away, here = dollars(stage.chain.featured.offer_cents), dollars(here_cents)
    stage.say(
        f"Nobody steps up for BUYER's next order, 30 at {here}. It waits while a Principal Acting as Agent (P/A) "
        f"order goes to {AWAY} on the DPM's account; then the balance trades here. BUYER is told:"
    )
    order, _ = await _expose(stage, 30, here_cents)
    await stage.advance(RULES.hal_exposure)
    await _until_done(stage, order)
    stage.table(
        ("Report", "Contracts", "Price", "Market", "Filled", "Left", "Average"),
        (
            (
                *(("fill", int(each["32"]), each["31"], each["30"]) if is_fill(each) else ("accepted", "", "", "")),
                *(int(each["14"]), int(each["151"]), each["6"] if is_fill(each) else ""),
            )
            for each in stage.clients["BUYER"].reports(order)
        ),
    )
    fills = _fills(stage, order)
    bought: Counter[tuple[str, str]] = Counter()
    for fill in fills:
        bought[fill["30"], fill["31"]] += int(fill["32"])
    stage.expect("BUYER's fills", dict(bought), {(AWAY, away): AWAY_SIZE, (EXCHANGE.comp_id, here): 30 - AWAY_SIZE})
    for step in (await stage.get(f"/api/trades/{fills[0]['17']}"))["steps"]:
        stage.say(step, "dim", indent=2)
    await _explain(stage, fills[-1], {"DPM": 8, "MM1": 5, "MM2": 7})


SCENES: Final[list[tuple[str, Callable[[Stage], Awaitable[None]]]]] = [
    ("Before the open, market-makers quote the chain", quoting),
    ("The opening rotation", opening),
    ("The customer goes first, then the DPM's entitlement", customer_then_entitlement),
    ("UMA: half for being there, half for size", uma_shares),
    ("A better price away: market-makers step up through HAL", step_up),
    ("Nobody steps up: a P/A order's round trip", linkage),
]


async def _requote(stage: Stage, **offers_cents: int) -> None:
    for name, offer_cents in offers_cents.items():
        client = stage.clients[name]
        client.mass_quote([stage.chain.featured._replace(offer_cents=offer_cents, size=QUOTE_SIZES[name])])
        await client.barrier()  # one by one, since time priority breaks ties


async def _buy(stage: Stage, quantity: int, price_cents: int) -> Order:
    order = stage.clients["BUYER"].order("buy", quantity, stage.chain.featured.series.symbol, price_cents)
    await _until_done(stage, order)
    return order


async def _until_done(stage: Stage, order: Order) -> None:
    buyer = stage.clients["BUYER"]
    await buyer.until(lambda: any(each["151"] == "0" for each in buyer.reports(order)), "its order to fill")
    await stage.settle()


async def _expose(stage: Stage, quantity: int, price_cents: int) -> tuple[Order, str]:
    """BUYER's order, and the QuoteID under which the market-makers, and only they, were shown it."""
    series, _, away_cents, _ = stage.chain.featured
    known = {name: len(client.messages) for name, client in stage.clients.items()}
    order = stage.clients["BUYER"].order("buy", quantity, series.symbol, price_cents)
    await stage.settle()
    shown = {
        name: each
        for name, client in stage.clients.items()
        for each in client.messages[known[name] :]
        if each["35"] == "S"
    }
    terms = {name: (each.get("132"), each.get("134")) for name, each in shown.items()}
    stage.expect("the HAL notices", terms, dict.fromkeys(QUOTE_SIZES, (dollars(away_cents), str(quantity))))
    if not shown:
        raise NoAnswerError("BUYER's order was shown to nobody")
    return order, shown.popitem()[1]["117"]


def _fills(stage: Stage, order: Order) -> list[Message]:
    reports = stage.clients["BUYER"].reports(order)
    if not any(map(is_fill, reports)):
        raise NoAnswerError(f"BUYER's order ended with no fill: {reports[-1].get('58')}")
    return list(filter(is_fill, reports))


async def _away_is_better(stage: Stage, price_cents: int) -> str:
    """Wait until the exchange has the away quote, and return the reason that it gives for not trading through.

    The probe is a fill-or-kill order too large to fill: it changes nothing, and its cancel says what stopped it.
    """
    too_many = sum(QUOTE_SIZES.values()) + 1
    buyer = stage.clients["BUYER"]
    for _ in range(_AWAY_TRIES):
        order = buyer.order("buy", too_many, stage.chain.featured.series.symbol, price_cents, "fok")
        await buyer.barrier()
        reason = buyer.reports(order)[-1].get("58", "")
        if reason.startswith("WOULD_TRADE_THROUGH"):
            return reason
        await asyncio.sleep(_AWAY_RETRY_S)
    raise NoAnswerError(f"the exchange never had {AWAY}'s quote")


async def _explain(stage: Stage, fill: Message, due: dict[str, int]) -> None:
    """Check and print who sold, from the sellers' own reports, and then the exchange's explanation of the trade."""
    path = f"/api/trades/{fill['17']}"
    trade = await stage.get(path)
    exec_ids = {each["exec_id"] for each in trade["fills"] if each["side"] == "sell"}
    sold: Counter[str] = Counter()
    for name, client in stage.clients.items():
        for message in client.messages:
            if is_fill(message) and message["17"] in exec_ids:
                sold[name] += int(message["32"])
    stage.expect(f"the sellers in trade {trade['id']}", dict(sold), due)
    stage.table(
        (f"At {trade['price']}", "Standing", "Offered", "Sold"),
        (
            (each["firm"], each["role"] or each["standing"], each["size"], sold[each["firm"]])
            for each in trade["at_price"]
        ),
    )
    stage.say(f"Why (GET {path}):")
    for step in trade["steps"]:
        stage.say(step, "dim", indent=2)
