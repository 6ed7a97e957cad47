"""The API's application, served by uvicorn on the venue's own loop."""

import socket
from contextlib import AbstractAsyncContextManager

from fastapi import FastAPI

from gateway.sequencer import Sequencer
from gateway.web import books, classes, day, floor, linkage, operations, trades
from gateway.web.serving import new_api, serving


def application(sequencer: Sequencer) -> FastAPI:
    app = new_api("hybrid-gateway")
    app.state.sequencer = sequencer
    for module in (operations, books, classes, day, trades, floor, linkage):
        app.include_router(module.router, prefix="/api")
    return app


def http_server(sequencer: Sequencer, listener: socket.socket) -> AbstractAsyncContextManager[None]:
    return serving(application(sequencer), listener)
