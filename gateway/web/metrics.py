"""The sessions' figures, as JSON and for Prometheus."""

from fastapi import APIRouter
from fastapi.responses import PlainTextResponse
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4, CollectorRegistry, Gauge, ProcessCollector, generate_latest

from gateway.node.metrics import SessionFigures, VenueCollector, figures
from gateway.web.shapes import TheSequencer, ThisNode

router = APIRouter(tags=["metrics"])


@router.get("/api/sessions")
async def list_sessions(sequencer: TheSequencer) -> list[SessionFigures]:
    """Every session in the config's order, and then ours with each away market."""
    return [figures(sequencer, session) for session in sequencer.sessions.by_name.values()]


@router.get("/metrics", response_class=PlainTextResponse)
async def scrape(node: ThisNode) -> PlainTextResponse:
    """Prometheus's text format. Only a primary has sessions to report."""
    registry = CollectorRegistry()
    Gauge("hybrid_role", "1 for this process's role", ["role"], registry=registry).labels(node.role).set(1)
    Gauge("hybrid_nats_outage", "1 while NATS is down or full", registry=registry).set(bool(node.outage))
    if node.primary:
        registry.register(VenueCollector(node.primary.sequencer))
    ProcessCollector(registry=registry)
    return PlainTextResponse(generate_latest(registry), media_type=CONTENT_TYPE_PLAIN_0_0_4)
