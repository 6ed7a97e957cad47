"""Option classes, and the settings that an official or a market-maker can change while the venue runs."""

from fastapi import APIRouter
from pydantic import BaseModel

from gateway.core.sequencer import Sequencer
from gateway.core.venue import Venue
from gateway.dialect.values import cents
from gateway.web.shapes import Body, Name, Price, TheSequencer, TheVenue
from matching import Code, Role, commands, queries
from matching.prices import dollars
from matching.reasons import Refusal
from matching.terms import ClassState

router = APIRouter(prefix="/classes", tags=["classes"])


class RiskLimit(Body):
    contracts: int
    seconds: float


class RiskView(BaseModel):
    contracts: int | None
    seconds: float
    trips: int


class ClassView(BaseModel):
    root: str
    state: ClassState
    series: int
    appointments: dict[str, Role]
    lead: str | None
    shut: dict[str, str]
    one_up: bool
    qrm: dict[str, RiskView]
    expired: int
    price_check: str | None
    moving: bool


class OneUp(Body):
    flagged: bool


class PriceCheck(Body):
    amount: Price | None


class Firm(Body):
    firm: Name


@router.get("")
async def classes(venue: TheVenue) -> list[ClassView]:
    return [_view(venue, root) for root in queries.roots(venue.engine)]


@router.get("/{root}")
async def one_class(root: str, venue: TheVenue) -> ClassView:
    """`lead` is the DPM or the active LMM; `shut` says why each series that stayed shut did so."""
    return _view(venue, root)


@router.post("/{root}/one-up")
async def flag_one_up(root: str, body: OneUp, sequencer: TheSequencer) -> ClassView:
    """While the underlying is quoted for 100 shares, a quote may be for one contract."""
    return change_class(sequencer, root, commands.SetOneUp(root, body.flagged))


@router.post("/{root}/price-check")
async def set_price_check(root: str, body: PriceCheck, sequencer: TheSequencer) -> ClassView:
    """How far through the NBBO at its arrival an order may trade. Null turns the check off."""
    amount_cents = None if body.amount is None else cents("amount", body.amount)
    return change_class(sequencer, root, commands.SetPriceCheck(root, amount_cents))


@router.post("/{root}/active-lmm")
async def change_active_lmm(root: str, body: Firm, sequencer: TheSequencer) -> ClassView:
    """Linkage orders go on the active LMM's account, and series open on its quotes."""
    return change_class(sequencer, root, commands.SetActiveLmm(root, body.firm))


@router.put("/{root}/qrm/{firm}")
async def set_risk_limit(root: str, firm: str, body: RiskLimit, sequencer: TheSequencer) -> ClassView:
    """Set a firm's Quote Risk Monitor. Contracts that it has already counted still count."""
    return change_class(sequencer, root, commands.SetRiskLimit(firm, root, body.contracts, body.seconds))


@router.delete("/{root}/qrm/{firm}")
async def remove_risk_limit(root: str, firm: str, sequencer: TheSequencer) -> ClassView:
    if firm not in queries.roles(sequencer.venue.engine, root):
        raise Refusal(Code.NOT_APPOINTED, f"has no appointment in {root}", "firm", firm)
    return change_class(sequencer, root, commands.SetRiskLimit(firm, root, None))


def change_class(sequencer: Sequencer, root: str, command: commands.Command) -> ClassView:
    """Run a command on a class, and return the class as it is afterwards."""
    queries.check_scope(sequencer.venue.engine, commands.Scope(root=root))
    sequencer.command(command)
    return _view(sequencer.venue, root)


def _view(venue: Venue, root: str) -> ClassView:
    engine = venue.engine
    price_check_cents = queries.price_check_cents(engine, root)
    return ClassView(
        root=root,
        moving=root in venue.markets.by_root,
        state=queries.class_state(engine, root),
        series=queries.series_count(engine, root),
        appointments=queries.roles(engine, root),
        lead=queries.lead_firm(engine, root),
        shut={each.symbol: str(each.reason) for each in queries.shut_series(engine, root)},
        expired=len(queries.expired_symbols(engine, root)),
        one_up=queries.is_one_up(engine, root),
        price_check=dollars(price_check_cents) if price_check_cents else None,
        qrm={
            each.firm: RiskView(contracts=each.contracts, seconds=each.seconds, trips=each.trips)
            for each in queries.risk_limits(engine, root)
        },
    )
