"""Classes: what an official or a market-maker changes while the venue runs."""

from fastapi import APIRouter
from pydantic import BaseModel

from gateway.core.sequencer import Sequencer
from gateway.web.shapes import Body, Name, TheEngine, TheSequencer
from matching import Code, Role, commands
from matching.engine import Engine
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


class OneUp(Body):
    flagged: bool


class Firm(Body):
    firm: Name


@router.get("")
async def classes(engine: TheEngine) -> list[ClassView]:
    return [_view(engine, root) for root in engine.market.classes]


@router.get("/{root}")
async def one_class(root: str, engine: TheEngine) -> ClassView:
    """`lead` is the DPM or the active LMM; `shut` says why each series that stayed shut did so."""
    return _view(engine, root)


@router.post("/{root}/one-up")
async def flag_one_up(root: str, body: OneUp, sequencer: TheSequencer) -> ClassView:
    """While the underlying is quoted for 100 shares, a quote may be for one contract."""
    return changed(sequencer, root, commands.SetOneUp(root, body.flagged))


@router.post("/{root}/active-lmm")
async def change_active_lmm(root: str, body: Firm, sequencer: TheSequencer) -> ClassView:
    """Linkage orders go on the active LMM's account, and series open on its quotes."""
    return changed(sequencer, root, commands.SetActiveLmm(root, body.firm))


@router.put("/{root}/qrm/{firm}")
async def set_risk_limit(root: str, firm: str, body: RiskLimit, sequencer: TheSequencer) -> ClassView:
    """Set a firm's Quote Risk Monitor. Contracts that it has already counted still count."""
    return changed(sequencer, root, commands.SetRiskLimit(firm, root, body.contracts, body.seconds))


@router.delete("/{root}/qrm/{firm}")
async def remove_risk_limit(root: str, firm: str, sequencer: TheSequencer) -> ClassView:
    if firm not in sequencer.venue.engine.market.option_class(root).roles:
        raise Refusal(Code.NOT_APPOINTED, f"has no appointment in {root}", "firm", firm)
    return changed(sequencer, root, commands.SetRiskLimit(firm, root, None))


def changed(sequencer: Sequencer, root: str, command: commands.Command) -> ClassView:
    sequencer.venue.engine.market.option_class(root)
    sequencer.command(command)
    return _view(sequencer.venue.engine, root)


def _view(engine: Engine, root: str) -> ClassView:
    option_class = engine.market.option_class(root)
    return ClassView(
        root=root,
        state=option_class.state,
        series=len(option_class.books),
        appointments=dict(option_class.roles),
        lead=option_class.lead,
        shut={
            book.symbol: str(shut.notice.reason)
            for book, shut in engine.opening.shut.items()
            if book.option_class is option_class and shut.notice
        },
        one_up=option_class.is_one_up,
        qrm={
            firm: RiskView(contracts=monitor.limit.contracts, seconds=monitor.limit.seconds, trips=monitor.trips)
            for (firm, monitored), monitor in engine.risk_monitor.monitors.items()
            if monitored == root
        },
    )
