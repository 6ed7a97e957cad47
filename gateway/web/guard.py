"""What an HTTP request must pass before any route sees it."""

from dataclasses import dataclass
from ipaddress import ip_address
from typing import Final

from starlette.datastructures import Headers
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from gateway.fix.limits import Limits
from gateway.support.access import Secret
from gateway.web import page

_OPEN_PATHS: Final = {"/api/health", *page.PATHS}
_FORM: Final = "application/x-www-form-urlencoded"
_NO_FRAMING: Final = [(b"x-frame-options", b"DENY"), (b"x-content-type-options", b"nosniff")]


@dataclass(frozen=True)
class Policy:
    token: Secret | None = None
    names: tuple[str, ...] = ()  # allowed in the Host header, besides localhost and IP addresses
    limits: Limits = Limits()  # noqa: RUF009 (it is frozen)


class _Refused(Exception):
    def __init__(self, status: int, code: str, field: str, detail: str) -> None:
        headers = {"WWW-Authenticate": "Bearer"} if status == 401 else None
        self.response = JSONResponse({"code": code, "field": field, "detail": detail}, status, headers)


class Guard:
    def __init__(self, app: ASGIApp, policy: Policy) -> None:
        self._app = app
        self._policy = policy

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_unframeable(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message.get("headers", ()), *_NO_FRAMING]
            await send(message)

        headers = Headers(scope=scope)
        try:
            _check_site(scope, headers)
            if self._policy.token is None:
                self._check_host(headers)
            elif scope["path"] not in _OPEN_PATHS:
                _check_token(self._policy.token, headers)
            body = await self._read(headers, receive)
            if body is None:
                return
            _check_content_type(headers, body)
        except _Refused as refused:
            await refused.response(scope, receive, send_unframeable)
            return
        unread: list[Message] = [{"type": "http.request", "body": body}]

        async def receive_again() -> Message:
            return unread.pop() if unread else await receive()

        await self._app(scope, receive_again, send_unframeable)

    def _check_host(self, headers: Headers) -> None:
        """Stop DNS rebinding, in which another site points its name at us. A token makes this check unnecessary."""
        host = headers.get("host", "localhost").lower()
        name = host[1:].partition("]")[0] if host.startswith("[") else host.partition(":")[0]
        if name == "localhost" or name in map(str.lower, self._policy.names):
            return
        try:
            ip_address(name)
        except ValueError:
            detail = f"Host {name[:80]!r} is not a name of this server: use its address, or list it in http_names"
            raise _Refused(403, "NOT_PERMITTED", "Host", detail) from None

    async def _read(self, headers: Headers, receive: Receive) -> bytes | None:
        """The request's body, or None if the client disconnected before its end."""
        limit, body = self._policy.limits.http_body_bytes, bytearray()
        while max(len(body), int(headers.get("content-length", 0))) <= limit:
            message = await receive()
            if message["type"] != "http.request":
                return None
            body += message.get("body", b"")
            if not message.get("more_body") and len(body) <= limit:
                return bytes(body)
        raise _Refused(413, "BODY_TOO_LONG", "body", f"body: it is over the limit, http_body_bytes, of {limit}")


def _check_site(scope: Scope, headers: Headers) -> None:
    """Refuse requests from another site's page. Only browsers send these headers, so other clients pass."""
    origin = headers.get("origin")
    if origin is not None and origin.lower().partition("://")[2] != headers.get("host", "?").lower():
        raise _Refused(403, "NOT_PERMITTED", "Origin", f"a page from {origin[:80]!r} may not use this API")
    is_link_followed = scope["method"] == "GET" and headers.get("sec-fetch-dest") == "document"
    if headers.get("sec-fetch-site", "none") not in ("same-origin", "none") and not is_link_followed:
        raise _Refused(403, "NOT_PERMITTED", "Sec-Fetch-Site", "another site's page may not use this API")


def _check_token(token: Secret, headers: Headers) -> None:
    scheme, _, offered = headers.get("authorization", "").partition(" ")
    if not token.matches(offered.strip().encode("latin-1")) or scheme.lower() != "bearer":
        raise _Refused(401, "NOT_PERMITTED", "Authorization", "send `Authorization: Bearer` and the http_token")


def _check_content_type(headers: Headers, body: bytes) -> None:
    """Require JSON: a browser lets a page post a form or plain text to another site, but not JSON."""
    kind = headers.get("content-type", "").partition(";")[0].strip().lower()
    is_bare = not body and kind in ("", _FORM)  # `curl -d ''` and urllib call an empty body a form
    if kind != "application/json" and not is_bare:
        raise _Refused(415, "UNSUPPORTED", "Content-Type", f"Content-Type is {kind[:80]!r}: send application/json")
