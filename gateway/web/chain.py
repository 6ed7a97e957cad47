"""A class's chain, a page at a time, and who is in one series' book. The cost is the page's, whatever the class."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from decimal import Decimal
from heapq import merge
from itertools import islice
from typing import Annotated, Final

from fastapi import APIRouter, Query, Request
from pydantic import BaseModel

from gateway.web.books import Nbbo, nbbo
from gateway.web.shapes import Price, TheMarket
from matching import Code, Side
from matching.core.book import Book, by_priority
from matching.core.interest import Interest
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


@router.get("/classes/{root}/chain")
async def chain(
    root: str,
    market: TheMarket,
    request: Request,
    expiry: Annotated[str | None, Query(description="By default, the first", examples=["2027-01-15"])] = None,
    offset: Annotated[int, Query(ge=0)] = 0,
    strike: Annotated[Price | None, Query(description="Begin at this strike, in place of offset")] = None,
    limit: Annotated[int, Query(ge=1, le=200)] = 25,
) -> Chain:
    """Some strikes of one expiry, with our best prices and the national best."""
    option_class = market.option_class(root)
    books = option_class.books
    known: dict[str, tuple[ClassRules, Strikes]] = request.app.state.strikes
    if root not in known or known[root][0] is not option_class.rules:  # each listing brings its own rules
        known[root] = (option_class.rules, _strikes(books))
    by_expiry = known[root][1]
    if expiry and expiry not in by_expiry:
        raise Refusal(Code.UNKNOWN_SERIES, f"is not an expiry of {root}", "expiry", expiry)
    expiry = expiry or next(iter(by_expiry), "")
    strikes, stem = by_expiry.get(expiry, []), root + expiry[2:].replace("-", "")
    if strike:
        offset = bisect_left(strikes, Decimal(strike) * 1000, hi=max(len(strikes) - 1, 0))
    rows = [
        Row(
            strike=f"{mills / 1000:.3f}".removesuffix("0"),
            call=_series(books.get(f"{stem}C{mills:08d}")),
            put=_series(books.get(f"{stem}P{mills:08d}")),
        )
        for mills in strikes[offset : offset + limit]
    ]
    return Chain(
        state=option_class.state,
        series=len(books),
        expiries=list(by_expiry),
        expiry=expiry or None,
        strikes=len(strikes),
        offset=offset,
        rows=rows,
    )


@router.get("/book/{osi}/participants")
async def participants(osi: str, market: TheMarket) -> Participants:
    """The best 10 prices of each side, each with its first 20 orders and quotes in time order."""
    book = market.book(osi.replace(" ", ""))
    bids, offers = ([_crowd(book, side, price) for price in book.prices(side)[:_PRICES_SHOWN]] for side in Side)
    return Participants(state=book.state, nbbo=await nbbo(osi, market), bids=bids, offers=offers)


def _strikes(symbols: Iterable[str]) -> Strikes:
    found: dict[str, set[int]] = {}
    for symbol in symbols:
        found.setdefault(symbol[-15:-9], set()).add(int(symbol[-8:]))
    return {f"20{day[:2]}-{day[2:4]}-{day[4:]}": sorted(found[day]) for day in sorted(found)}


def _series(book: Book | None) -> SeriesView | None:
    if book is None:
        return None
    return SeriesView(symbol=book.symbol, state=book.state, bid=_top(book, BUY), offer=_top(book, SELL))


def _top(book: Book, side: Side) -> Top:
    ours, national = book.best(side), book.national_best(side)
    return Top(
        price=dollars(ours) if ours else None,
        size=sum(each.leaves for each in book.orders_at(side, ours) + list(book.quotes_at(side, ours))) if ours else 0,
        national=dollars(national) if national else None,
    )


def _crowd(book: Book, side: Side, price_cents: int) -> Crowd:
    """Orders are kept in time order, so a deep queue is added up but never sorted."""
    level = book.level(side, price_cents)
    queues: list[Iterable[Interest]] = [sorted(book.quotes_at(side, price_cents), key=by_priority)]
    if level:
        queues += [level.customers, level.others]
    sizes = [each.leaves for queue in queues for each in queue]
    first: Iterator[Interest] = islice(merge(*queues, key=by_priority), _PARTICIPANTS_SHOWN)
    shown = [Participant(firm=each.firm, what=each.name(), standing=each.standing, size=each.leaves) for each in first]
    return Crowd(price=dollars(price_cents), size=sum(sizes), count=len(sizes), participants=shown)
