"""The API's application."""

from fastapi import FastAPI, Request, Response

from gateway.node.state import Station
from gateway.web import (
    books,
    certifications,
    chain,
    classes,
    cluster,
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
from gateway.web.shapes import NotHereError


def application(station: Station) -> FastAPI:
    app = new_api("hybrid-gateway")
    app.state.station = station
    app.state.strikes = {}

    @app.exception_handler(NotHereError)
    async def not_here(_request: Request, error: NotHereError) -> Response:
        return error.response

    for module in (operations, books, classes, day, trades, floor, linkage, obligations, chain, ticket, messages):
        app.include_router(module.router, prefix="/api")
    app.include_router(certifications.router, prefix="/api")
    app.include_router(cluster.router, prefix="/api")
    app.include_router(metrics.router)
    app.include_router(page.router)
    return app
