"""Shared by the venue's API and the stub away exchange's: the error format, and uvicorn on a running loop."""

import asyncio
import socket
import ssl
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, contextmanager
from typing import Final

import uvicorn
from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp

from gateway import __version__
from gateway.support.listener import BoundedListener
from gateway.web.guard import Guard, Policy
from matching import Code
from matching.reasons import Refusal

_STATUS: Final = {
    Code.UNKNOWN_SERIES: 404,
    Code.UNKNOWN_CLASS: 404,
    Code.UNKNOWN_ORDER: 404,
    Code.UNKNOWN_TRADE: 404,
    Code.UNKNOWN_CALL: 404,
    Code.UNKNOWN_MARKET: 404,
    Code.UNKNOWN_FIRM: 404,
    Code.FIRM_BLOCKED: 409,
    Code.UNKNOWN_SESSION: 404,
    Code.UNKNOWN_CERTIFICATION: 404,
    Code.WRONG_STATE: 409,
    Code.TOO_LATE: 409,
    Code.CLASS_CLOSED: 409,
    Code.DUPLICATE_ORDER: 409,
    Code.INTERNAL_ERROR: 500,
}


def new_api(title: str) -> FastAPI:
    """An application with no routes yet, whose errors name the field."""
    # No /docs page: it would load scripts from another site.
    app = FastAPI(title=title, version=__version__, docs_url=None, redoc_url=None)

    @app.exception_handler(Refusal)
    async def refused(_request: Request, refusal: Refusal) -> JSONResponse:
        reason = refusal.reason
        return _error(_STATUS.get(reason.code, 422), reason.code, reason.field, reason.sentence())

    @app.exception_handler(RequestValidationError)
    async def invalid(_request: Request, error: RequestValidationError) -> JSONResponse:
        first = error.errors()[0]
        field = ".".join(map(str, first["loc"][1:])) if first["type"] != "json_invalid" else ""
        return _error(422, Code.BAD_VALUE, field or "body", f"{field or 'body'}: {first['msg']}")

    @app.exception_handler(HTTPException)
    async def unread(request: Request, error: HTTPException) -> JSONResponse:
        if error.status_code == 400:
            return _error(422, Code.BAD_VALUE, "body", "body: it cannot be read as JSON in UTF-8")
        field = "method" if error.status_code == 405 else "path"
        detail = f"{request.method} {request.url.path} is not a route: /openapi.json lists them"
        response = _error(error.status_code, Code.UNSUPPORTED, field, detail)
        response.headers.update(error.headers or {})
        return response

    return app


def _error(status: int, code: Code, field: str, detail: str) -> JSONResponse:
    detail = detail.encode(errors="replace").decode()
    return JSONResponse({"code": code, "field": field or None, "detail": detail}, status)


class _Server(uvicorn.Server):
    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        """Leave signals to the `hybrid` command, which must log the FIX sessions out first."""
        yield


@asynccontextmanager
async def serving(
    app: ASGIApp, listener: socket.socket, policy: Policy, tls: ssl.SSLContext | None = None
) -> AsyncIterator[None]:
    bounded_listener = BoundedListener(listener, policy.limits.connections)
    config = uvicorn.Config(
        Guard(app, policy),
        backlog=bounded_listener.backlog,
        proxy_headers=False,
        log_config=None,
        log_level="error",
        lifespan="off",
        ws="none",
        timeout_graceful_shutdown=1,
    )
    config.load()
    config.ssl = tls
    server = _Server(config)
    serving = asyncio.create_task(server.serve([bounded_listener]))
    try:
        yield
    finally:
        server.should_exit = True
        await serving
