"""A class's option chain, and the participants in a series' book. Paging keeps a large class cheap to show."""

from bisect import bisect_left
from collections.abc import Iterable
from decimal import Decimal
from typing import Annotated, Final

from fastapi import APIRouter, Query, Request
from pydantic import BaseModel

from gateway.web.books import MarketOrders, Nbbo, market_orders, nbbo
from gateway.web.shapes import Price, TheEngine
from matching import Code, Engine, Side, queries
from matching.prices import dollars
from matching.reasons import Refusal
from matching.rules import ClassRules
from matching.terms import BUY, SELL, ClassState, Standing

router = APIRouter(tags=["books"])

_PRICES_SHOWN: Final = 10
_PARTICIPANTS_SHOWN: Final = 20  # at each price

Strikes = dict[str, list[int]]  # in thousandths of a dollar, ascending, by expiry


class Top(BaseModel):
    price: str | None
    size: int
    national: str | None


class SeriesView(BaseModel):
    symbol: str
    state: ClassState
    bid: Top
    offer: Top


class Row(BaseModel):
    strike: str
    call: SeriesView | None
    put: SeriesView | None


class Chain(BaseModel):
    state: ClassState
    series: int
    expiries: list[str]
    expiry: str | None
    strikes: int
    offset: int
    rows: list[Row]


class Participant(BaseModel):
    firm: str
    what: str
    standing: Standing
    size: int


class Crowd(BaseModel):
    price: str
    size: int
    count: int
    participants: list[Participant]


class Participants(BaseModel):
    state: ClassState
    nbbo: Nbbo
    bids: list[Crowd]
    offers: list[Crowd]
    market_orders: MarketOrders | None


@router.get("/classes/{root}/chain")
async def chain(
    root: str,
    engine: TheEngine,
    request: Request,
    expiry: Annotated[str | None, Query(description="By default, the first", examples=["2027-01-15"])] = None,
    offset: Annotated[int, Query(ge=0)] = 0,
    strike: Annotated[Price | None, Query(description="Begin at this strike, in place of offset")] = None,
    limit: Annotated[int, Query(ge=1, le=200)] = 25,
) -> Chain:
    """Some strikes of one expiry, with our best prices and the national best."""
    rules = queries.class_rules(engine, root)
    count = queries.series_count(engine, root)
    known: dict[str, tuple[ClassRules, int, Strikes]] = request.app.state.strikes
    # Listing a class again replaces its rules object. Adding series, or their expiry, changes only the count.
    if root not in known or known[root][0] is not rules or known[root][1] != count:
        known[root] = (rules, count, _strikes(queries.symbols(engine, root)))
    by_expiry = known[root][2]
    if expiry and expiry not in by_expiry:
        raise Refusal(Code.UNKNOWN_SERIES, f"is not an expiry of {root}", "expiry", expiry)
    expiry = expiry or next(iter(by_expiry), "")
    strikes, stem = by_expiry.get(expiry, []), root + expiry[2:].replace("-", "")
    if strike:
        offset = bisect_left(strikes, Decimal(strike) * 1000, hi=max(len(strikes) - 1, 0))
    rows = [
        Row(
            strike=f"{mills / 1000:.3f}".removesuffix("0"),
            call=_series(engine, f"{stem}C{mills:08d}"),
            put=_series(engine, f"{stem}P{mills:08d}"),
        )
        for mills in strikes[offset : offset + limit]
    ]
    return Chain(
        state=queries.class_state(engine, root),
        series=count,
        expiries=list(by_expiry),
        expiry=expiry or None,
        strikes=len(strikes),
        offset=offset,
        rows=rows,
    )


@router.get("/book/{osi}/participants")
async def participants(osi: str, engine: TheEngine) -> Participants:
    """The best 10 prices of each side, each with its first 20 orders and quotes in time order."""
    symbol = osi.replace(" ", "")
    bids, offers = (
        [_crowd(level) for level in queries.price_levels(engine, symbol, side, _PRICES_SHOWN, _PARTICIPANTS_SHOWN)]
        for side in Side
    )
    return Participants(
        state=queries.series_state(engine, symbol),
        nbbo=await nbbo(osi, engine),
        bids=bids,
        offers=offers,
        market_orders=market_orders(engine, symbol),
    )


def _strikes(symbols: Iterable[str]) -> Strikes:
    found: dict[str, set[int]] = {}
    for symbol in symbols:
        found.setdefault(symbol[-15:-9], set()).add(int(symbol[-8:]))
    return {f"20{day[:2]}-{day[2:4]}-{day[4:]}": sorted(found[day]) for day in sorted(found)}


def _series(engine: Engine, symbol: str) -> SeriesView | None:
    if not queries.is_series_listed(engine, symbol):
        return None
    state = queries.series_state(engine, symbol)
    return SeriesView(symbol=symbol, state=state, bid=_top(engine, symbol, BUY), offer=_top(engine, symbol, SELL))


def _top(engine: Engine, symbol: str, side: Side) -> Top:
    (ours, size), national = queries.best_price(engine, symbol, side), queries.national_best_cents(engine, symbol, side)
    return Top(price=dollars(ours) if ours else None, size=size, national=dollars(national) if national else None)


def _crowd(level: queries.PriceLevel) -> Crowd:
    shown = [
        Participant(firm=each.firm, what=each.name, standing=each.standing, size=each.size)
        for each in level.first_participants
    ]
    return Crowd(price=dollars(level.price_cents), size=level.size, count=level.participant_count, participants=shown)
