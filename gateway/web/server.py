"""The API's application, served by uvicorn on the venue's own loop."""

import socket
from contextlib import AbstractAsyncContextManager

from fastapi import FastAPI

from gateway.sequencer import Sequencer
from gateway.web import books, classes, floor, operations, trades
from gateway.web.serving import new_api, serving


def application(sequencer: Sequencer) -> FastAPI:
    app = new_api("hybrid-gateway")
    app.state.sequencer = sequencer
    for module in (operations, books, classes, trades, floor):
        app.include_router(module.router, prefix="/api")
    return app


def http_server(sequencer: Sequencer, listener: socket.socket) -> AbstractAsyncContextManager[None]:
    return serving(application(sequencer), listener)
