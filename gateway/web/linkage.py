"""Away markets, and the log of what was routed to them."""

from typing import Annotated, Final

from fastapi import APIRouter, Query
from pydantic import BaseModel

from gateway.core.sequencer import Sequencer
from gateway.core.venue import Venue
from gateway.dialect.away import SESSION_PREFIX
from gateway.web.books import Nbbo, away_view
from gateway.web.shapes import Body, Sentence, TheEngine, TheSequencer, TheVenue, moment
from matching import Code, queries
from matching.commands import RemoveAway
from matching.prices import dollars
from matching.reasons import Refusal
from matching.terms import LinkageKind

router = APIRouter(tags=["linkage"])

STUB_PATH: Final = "/api/away/{market}/stub"  # begins the routes of a stub that the venue runs


class Entry(BaseModel):
    time: str
    what: str


class LinkView(BaseModel):
    id: str
    time: str
    market: str
    kind: LinkageKind
    symbol: str
    side: str
    quantity: int
    price: str
    account: str | None
    session: str
    client_id: str
    nbbo: Nbbo
    answers: list[Entry]
    filled: int
    outcome: str | None


class Ruling(Body):
    root: str | None = None
    reason: Sentence = ""


class MarketView(BaseModel):
    market: str
    connected: bool
    removed_from: list[str]
    rulings: list[Entry]
    dropped: dict[str, int]


@router.get("/linkage")
async def linkage_log(engine: TheEngine, limit: Annotated[int, Query(ge=1, le=10_000)] = 100) -> list[LinkView]:
    """Today's routed orders, newest first: the NBBO that caused each, what was sent, and what came back."""
    return [_link_view(link) for link in queries.linkage_log(engine, limit)]


@router.get("/away")
async def away_markets(venue: TheVenue) -> list[MarketView]:
    """Each away market, with a count by kind of the bad market data that it sent."""
    return [_market_view(venue, market) for market in _names(venue)]


@router.post("/away/{market}/remove")
async def remove(market: str, sequencer: TheSequencer, ruling: Ruling | None = None) -> MarketView:
    """Take a market out of the NBBO, for one class or all."""
    return _rule(sequencer, market, ruling or Ruling(), is_removed=True)


@router.post("/away/{market}/restore")
async def restore(market: str, sequencer: TheSequencer, ruling: Ruling | None = None) -> MarketView:
    return _rule(sequencer, market, ruling or Ruling(), is_removed=False)


def _rule(sequencer: Sequencer, market: str, ruling: Ruling, is_removed: bool) -> MarketView:
    if market not in _names(sequencer.venue):
        raise Refusal(Code.UNKNOWN_MARKET, "is no [[away]] of the config", "market", market)
    sequencer.command(RemoveAway(market, is_removed, ruling.root, ruling.reason))
    return _market_view(sequencer.venue, market)


def _names(venue: Venue) -> tuple[str, ...]:
    return venue.setup.away_markets if venue.setup else ()


def _market_view(venue: Venue, market: str) -> MarketView:
    return MarketView(
        market=market,
        connected=SESSION_PREFIX + market in venue.dispatcher.connected,
        removed_from=queries.roots_removed_from(venue.engine, market),
        rulings=[
            Entry(time=moment(time_ns), what=_worded(ruling))
            for time_ns, ruling in queries.away_rulings(venue.engine, market)
        ],
        dropped={code: count for (sender, code), count in venue.away.dropped.items() if sender == market},
    )


def _worded(ruling: RemoveAway) -> str:
    what = f"{'removed from' if ruling.is_removed else 'restored to'} {ruling.root or 'all classes'}"
    return f"{what}: {ruling.why}" if ruling.why else what


def _link_view(link: queries.LinkageRecord) -> LinkView:
    sent, ticket = link.sent, link.ticket
    bid, offer = (dollars(price) if price else None for price in link.nbbo_cents)
    return LinkView(
        id=sent.link_id,
        time=moment(link.sent_ns),
        market=sent.market,
        kind=sent.kind,
        symbol=sent.symbol,
        side=sent.side.name.lower(),
        quantity=sent.quantity,
        price=dollars(sent.price_cents),
        account=sent.account,
        session=ticket.session,
        client_id=ticket.client_id,
        nbbo=Nbbo(bid=bid, offer=offer, away=[away_view(level) for level in link.protected]),
        answers=[Entry(time=moment(time_ns), what=what) for time_ns, what in link.answers],
        filled=link.filled,
        outcome=link.outcome,
    )
