"""The API in a cluster: the list of units, and holding back responses until the journal has what they report."""

from typing import Final, Literal

from fastapi import APIRouter
from pydantic import BaseModel
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from gateway.node.state import NodeState
from gateway.web import page
from gateway.web.shapes import ThisNode, UnavailableError
from matching import queries

router = APIRouter(tags=["operations"])

_ABOUT_THE_PROCESS: Final = {"/api/health", "/api/units", "/api/sessions", "/metrics", "/openapi.json", *page.PATHS}


class GatewayView(BaseModel):
    name: str
    role: Literal["starting", "standby", "primary", "down"]
    host: str
    fix_port: int
    http_port: int
    trouble: str | None
    is_this: bool


class UnitView(BaseModel):
    name: str
    classes: list[str]
    gateways: list[GatewayView]


@router.get("/units")
async def list_units(node: ThisNode) -> list[UnitView]:
    """The units that this gateway knows of, and the gateways that it has heard from. Empty without [cluster]."""
    if node.roster is None:
        return []
    own, everyone = node.roster.own(), node.roster.everyone()
    by_root = node.roster.units_by_root(queries.units_by_root(node.venue.engine) if node.venue else {})
    by_root |= dict.fromkeys(own.roots, own.unit)
    return [
        UnitView(
            name=unit,
            classes=sorted(root for root in by_root if by_root[root] == unit),
            gateways=[
                GatewayView(
                    **{key: getattr(each, key) for key in ("name", "role", "host", "fix_port", "http_port")},
                    trouble=each.outage or None,
                    is_this=each.node_id == own.node_id,
                )
                for each in everyone
                if each.unit == unit
            ],
        )
        for unit in sorted({*by_root.values(), *(each.unit for each in everyone)})
    ]


class Recorded:
    """Middleware that holds each response until JetStream has confirmed the journal, as the gate does for FIX."""

    def __init__(self, app: ASGIApp, node: NodeState) -> None:
        self._app = app
        self._node = node

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["path"] in _ABOUT_THE_PROCESS or scope["path"].startswith("/api/message-logs"):
            await self._app(scope, receive, send)
        elif self._node.outage:
            await UnavailableError.of(self._node).response(scope, receive, send)
        else:
            await self._answer_once_recorded(scope, receive, send)

    async def _answer_once_recorded(self, scope: Scope, receive: Receive, send: Send) -> None:
        confirmed, answer = self._node.confirmed, list[Message]()

        async def hold(message: Message) -> None:
            answer.append(message)

        await self._app(scope, receive, hold)
        if self._node.confirmed is confirmed and (confirmed is None or await confirmed()):
            for message in answer:
                await send(message)
        else:
            detail = "this gateway's role changed during the request. Ask the primary whether it took effect."
            await UnavailableError("NOT_RECORDING", detail).response(scope, receive, send)
