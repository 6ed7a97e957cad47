"""The FastAPI application, assembled from the routers."""

from fastapi import FastAPI, Request, Response

from gateway.node.state import NodeState
from gateway.web import (
    admin,
    books,
    certifications,
    chain,
    classes,
    cluster,
    conduct,
    day,
    faults,
    firms,
    floor,
    linkage,
    market,
    message_log,
    messages,
    metrics,
    obligations,
    operations,
    page,
    quoters,
    ticket,
    trades,
)
from gateway.web.serving import new_api
from gateway.web.shapes import UnavailableError


def application(node: NodeState) -> FastAPI:
    app = new_api("hybrid-gateway")
    app.state.node = node
    app.state.strikes = {}

    @app.exception_handler(UnavailableError)
    async def unavailable(_request: Request, error: UnavailableError) -> Response:
        return error.response

    for module in (operations, books, classes, day, trades, floor, linkage, obligations, chain, ticket, messages):
        app.include_router(module.router, prefix="/api")
    app.include_router(certifications.router, prefix="/api")
    app.include_router(conduct.router, prefix="/api")
    app.include_router(message_log.router, prefix="/api")
    app.include_router(faults.router, prefix="/api")
    app.include_router(admin.router, prefix="/api")
    app.include_router(market.router, prefix="/api")
    app.include_router(firms.router, prefix="/api")
    app.include_router(quoters.router, prefix="/api")
    app.include_router(cluster.router, prefix="/api")
    app.include_router(metrics.router)
    app.include_router(page.router)
    return app
