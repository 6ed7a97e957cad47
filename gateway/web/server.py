"""The API's application."""

from fastapi import FastAPI

from gateway.sequencer import Sequencer
from gateway.web import books, classes, day, floor, linkage, metrics, operations, trades
from gateway.web.serving import new_api


def application(sequencer: Sequencer) -> FastAPI:
    app = new_api("hybrid-gateway")
    app.state.sequencer = sequencer
    for module in (operations, books, classes, day, trades, floor, linkage):
        app.include_router(module.router, prefix="/api")
    app.include_router(metrics.router)
    return app
