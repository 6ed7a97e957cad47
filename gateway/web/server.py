"""The API's application."""

from collections import deque

from fastapi import FastAPI

from gateway.certify.runs import Certifier
from gateway.fix.door import Door
from gateway.sequencer import Sequencer
from gateway.web import (
    books,
    certifications,
    chain,
    classes,
    day,
    floor,
    linkage,
    messages,
    metrics,
    obligations,
    operations,
    page,
    ticket,
    trades,
)
from gateway.web.serving import new_api


def application(door: Door, sequencer: Sequencer, certifier: Certifier) -> FastAPI:
    app = new_api("hybrid-gateway")
    app.state.sequencer = sequencer
    app.state.door = door
    app.state.certifier = certifier
    app.state.strikes = {}
    app.state.entered = deque(maxlen=ticket.ORDERS_SHOWN)
    for module in (operations, books, classes, day, trades, floor, linkage, obligations, chain, ticket, messages):
        app.include_router(module.router, prefix="/api")
    app.include_router(certifications.router, prefix="/api")
    app.include_router(metrics.router)
    app.include_router(page.router)
    return app
