"""The API's application, served by uvicorn on the venue's own loop."""

import asyncio
import socket
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, contextmanager
from typing import Final

import uvicorn
from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse

from gateway import __version__
from gateway.sequencer import Sequencer
from gateway.web import books, classes, floor, operations, trades
from matching import Code
from matching.reasons import Refusal

_STATUS: Final = {
    Code.UNKNOWN_SERIES: 404,
    Code.UNKNOWN_CLASS: 404,
    Code.UNKNOWN_ORDER: 404,
    Code.UNKNOWN_TRADE: 404,
    Code.WRONG_STATE: 409,
    Code.TOO_LATE: 409,
    Code.CLASS_CLOSED: 409,
    Code.DUPLICATE_ORDER: 409,
    Code.INTERNAL_ERROR: 500,
}


def application(sequencer: Sequencer) -> FastAPI:
    # No /docs page: it would load scripts from another site.
    app = FastAPI(title="hybrid-gateway", version=__version__, docs_url=None, redoc_url=None)
    app.state.sequencer = sequencer
    for module in (operations, books, classes, trades, floor):
        app.include_router(module.router, prefix="/api")

    @app.exception_handler(Refusal)
    async def refused(_request: Request, refusal: Refusal) -> JSONResponse:
        reason = refusal.reason
        return _error(_STATUS.get(reason.code, 422), reason.code, reason.field, reason.sentence())

    @app.exception_handler(RequestValidationError)
    async def invalid(_request: Request, error: RequestValidationError) -> JSONResponse:
        first = error.errors()[0]
        field = ".".join(map(str, first["loc"][1:])) if first["type"] != "json_invalid" else ""
        return _error(422, Code.BAD_VALUE, field or "body", f"{field or 'body'}: {first['msg']}")

    return app


def _error(status: int, code: Code, field: str, detail: str) -> JSONResponse:
    detail = detail.encode(errors="replace").decode()
    return JSONResponse({"code": code, "field": field or None, "detail": detail}, status)


class _Server(uvicorn.Server):
    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        """Signals are the venue's, which has sessions to log out first."""
        yield


@asynccontextmanager
async def http_server(sequencer: Sequencer, listener: socket.socket) -> AsyncIterator[None]:
    config = uvicorn.Config(
        application(sequencer),
        log_config=None,
        log_level="error",
        lifespan="off",
        ws="none",
        timeout_graceful_shutdown=1,
    )
    server = _Server(config)
    serving = asyncio.create_task(server.serve([listener]))
    try:
        yield
    finally:
        server.should_exit = True
        await serving
