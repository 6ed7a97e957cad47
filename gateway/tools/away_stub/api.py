"""The stub's HTTP API. Its bodies are the scenario's own tables, checked by the code that checks the file."""

import asyncio
import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Annotated, Any, Final, Literal, TypeVar

import msgspec
from fastapi import APIRouter, Body, Depends, FastAPI, Query, Request
from msgspec import Struct

from gateway.config.reading import convert
from gateway.fix.tagvalue import fields, readable
from gateway.support.errors import UserError
from gateway.tools.away_stub.exchange import Exchange, SessionName
from gateway.tools.away_stub.links import Link
from gateway.tools.away_stub.order import Order
from gateway.tools.away_stub.scenario import LinkageOrder, Quote, Rule, Selection, Trade
from gateway.web.serving import new_api
from gateway.web.shapes import moment
from matching import Code
from matching.prices import MAX_PRICE_CENTS, MAX_QUANTITY
from matching.reasons import Refusal

T = TypeVar("T", bound=Struct)

_SYNC_S: Final = 10
_MOST_PASSES: Final = 50  # of a sync, so that it ends though the router never falls quiet
_KEY: Final = re.compile(r"body[,:] \[?([^\s:\]]*)")

router = APIRouter()


class Nothing(Struct, forbid_unknown_fields=True):
    pass


class Release(Struct, forbid_unknown_fields=True):
    order: str | None = None  # a ClOrdID; without one, all


class Bust(Struct, forbid_unknown_fields=True):
    order: str | None = None  # a ClOrdID; without one, the latest that has a fill
    # 20=1 and 20=2, or 150=H and 150=G. Without it, as the order's FIX version has it
    spelling: Literal["ExecTransType", "ExecType"] | None = None


class Correction(Bust, forbid_unknown_fields=True):
    price: Decimal | None = None
    quantity: Annotated[int, msgspec.Meta(ge=1, le=MAX_QUANTITY)] | None = None


def api(exchange: Exchange, group: Sequence[Exchange] = ()) -> FastAPI:
    """A `group` is all the stubs that one router chooses among. A sync of any of them waits for all."""
    app = new_api("hybrid away")
    add_routes(app, "/api", lambda _: exchange, group)
    return app


def add_routes(app: FastAPI, prefix: str, find: Callable[[Request], Exchange], group: Sequence[Exchange] = ()) -> None:
    app.state.find_stub, app.state.stub_group = find, group
    app.include_router(router, prefix=prefix)


async def _exchange(request: Request) -> Exchange:
    exchange: Exchange = request.app.state.find_stub(request)
    return exchange


Stub = Annotated[Exchange, Depends(_exchange)]


def _post(path: str, kind: type[T]) -> Callable[[Callable[[Exchange, T], object]], None]:
    """Make a route that reads a `kind`, acts on it, and returns once the FIX messages have been written."""

    def register(act: Callable[[Exchange, T], object]) -> None:
        async def route(exchange: Stub, body: Annotated[dict[str, Any] | None, Body()] = None) -> Any:
            try:
                request = convert(body or {}, kind, "body")
            except UserError as error:
                raise _bad_body(str(error)) from None
            result = act(exchange, request)
            exchange.sessions.flush()
            return msgspec.to_builtins({} if result is None else result)

        schema = msgspec.json.schema_components([kind])[1][kind.__name__]
        described = {"requestBody": {"content": {"application/json": {"schema": schema}}}}
        router.post(path, name=act.__name__, description=act.__doc__, openapi_extra=described)(route)

    return register


def _bad_body(complaint: str) -> Refusal:
    found = _KEY.match(complaint)
    assert found
    return Refusal(Code.BAD_VALUE, complaint[found.end() :].lstrip("]: "), found[1] or "body")


# Quotes and trades


@router.get("/quotes")
async def quotes(exchange: Stub) -> Any:
    """What the stub shows now."""
    return msgspec.to_builtins(exchange.market.quotes())


@_post("/quotes", Quote)
def set_quote(exchange: Exchange, quote: Quote) -> None:
    """Replace a series' quote, or add the series."""
    exchange.market.quote(quote)


@_post("/non-firm", Selection)
def go_non_firm(exchange: Exchange, selection: Selection) -> None:
    """Mark a series, a root or everything non-firm."""
    exchange.market.mark(_quoted(exchange, selection), is_firm=False)


@_post("/firm", Selection)
def go_firm(exchange: Exchange, selection: Selection) -> None:
    """Mark a series, a root or everything firm again."""
    exchange.market.mark(_quoted(exchange, selection), is_firm=True)


@_post("/trades", Trade)
def print_trade(exchange: Exchange, trade: Trade) -> None:
    """Publish a trade."""
    if not exchange.market.listeners(trade.symbol):
        raise Refusal(Code.WRONG_STATE, "has no subscriber, so nobody would see the trade", "symbol", trade.symbol)
    exchange.print_trade(trade)


def _quoted(exchange: Exchange, selection: Selection) -> Selection:
    if selection.symbol and not any(map(selection.covers, exchange.market.levels)):
        raise Refusal(Code.UNKNOWN_SERIES, "is not quoted", "symbol", selection.symbol)
    return selection


# The router's orders


@router.get("/rules")
async def rules(exchange: Stub) -> Any:
    """The rules in the order that they are tried, each with the `times` that it has left."""
    return msgspec.to_builtins(exchange.added_rules + exchange.rules)


@_post("/rules", Rule)
def add_rule(exchange: Exchange, rule: Rule) -> None:
    """Add a rule, after those already posted and before the scenario's."""
    if rule.action == "send-order":
        _linkage(exchange)
    exchange.added_rules.append(rule)


@router.get("/held")
async def held(exchange: Stub) -> list[dict[str, str]]:
    """The orders whose answers wait to be released, oldest first."""
    return [{"order": turn.order.client_id, "action": turn.rule.action} for turn in exchange.held]


@_post("/release", Release)
def release(exchange: Exchange, which: Release) -> dict[str, list[str]]:
    """Send one held answer, or all."""
    turns = [turn for turn in exchange.held if which.order in (None, turn.order.client_id)]
    if not turns and which.order is not None:
        raise Refusal(Code.UNKNOWN_ORDER, "is not held", "order", which.order)
    if not turns:
        raise Refusal(Code.WRONG_STATE, "no answer is held; POST /api/sync waits for an order that is on its way")
    for turn in turns:
        exchange.release(turn)
    return {"released": [turn.order.client_id for turn in turns]}


@_post("/bust", Bust)
def bust(exchange: Exchange, which: Bust) -> dict[str, str]:
    """Take back an order's last fill."""
    order = _filled(exchange, which)
    return {"order": order.client_id, "exec_id": order.revise(None, _is_by_exec_type(order, which))}


@_post("/correct", Correction)
def correct(exchange: Exchange, correction: Correction) -> dict[str, str]:
    """Change the price or the quantity of an order's last fill."""
    price = correction.price
    if price is None and correction.quantity is None:
        raise Refusal(Code.BAD_VALUE, "needs a price, a quantity or both", "body")
    if price is not None and not (
        price.is_finite() and 0 < price <= Decimal(MAX_PRICE_CENTS) / 100 and price == round(price, 2)
    ):
        raise Refusal(Code.BAD_PRICE, "must be a price in whole cents, above 0", "price", price)
    order = _filled(exchange, correction)
    _, old_quantity, old_price = order.fills[-1]
    corrected = (correction.quantity or old_quantity, price or old_price)
    return {"order": order.client_id, "exec_id": order.revise(corrected, _is_by_exec_type(order, correction))}


def _is_by_exec_type(order: Order, which: Bust) -> bool:
    if which.spelling == "ExecTransType" and not order.spelling.has_trans_type:
        raise Refusal(Code.BAD_VALUE, "is not in the order's version of FIX", "spelling", which.spelling)
    return which.spelling == "ExecType" or not order.spelling.has_trans_type


def _filled(exchange: Exchange, which: Bust) -> Order:
    if order := exchange.last_filled(which.order):
        return order
    if which.order is None:
        raise Refusal(Code.WRONG_STATE, "no fill stands; POST /api/sync waits for an order that is on its way")
    raise Refusal(Code.UNKNOWN_ORDER, "has no fill that stands", "order", which.order)


@router.get("/received")
async def received(
    exchange: Stub,
    kind: Annotated[str | None, Query(alias="type", description="A MsgType (35)")] = None,
    order: Annotated[str | None, Query(description="A ClOrdID (11)")] = None,
    session: SessionName | None = None,
) -> list[dict[str, object]]:
    """The router's application messages and Rejects, oldest first."""
    return [
        {
            "time": moment(each.time_ns),
            "session": each.session,
            "type": tags["35"],
            "fields": tags,
            "text": readable(each.text),
        }
        for each in exchange.inbox
        if session in (None, each.session)
        and kind in (None, (tags := fields(each.text))["35"])
        and order in (None, tags.get("11"))
    ]


# Our orders


@_post("/orders", LinkageOrder)
def send_order(exchange: Exchange, order: LinkageOrder) -> dict[str, str]:
    """Send the router a linkage order. Its reports are in /api/received."""
    if not _linkage(exchange).is_logged_on:
        raise Refusal(Code.WRONG_STATE, "the linkage session is not logged on; POST /api/sync waits for it")
    return {"order": exchange.send_order(order)}


def _linkage(exchange: Exchange) -> Link:
    if exchange.linkage is None:
        raise Refusal(Code.WRONG_STATE, "sending an order needs [linkage] in the scenario, with the router's FIX port")
    return exchange.linkage


# Sessions


@router.get("/health")
async def health(exchange: Stub) -> dict[str, bool]:
    """Which sessions are logged on."""
    return {"market": exchange.link.is_logged_on, "linkage": bool(exchange.linkage and exchange.linkage.is_logged_on)}


@router.post("/sync")
async def sync(exchange: Stub, request: Request) -> dict[str, str]:
    """Return once the router is logged on, has read all that we sent, and we have read its answers."""
    group: Sequence[Exchange] = request.app.state.stub_group or [exchange]
    counts = [sum(each.received_count for each in group)]
    try:
        async with asyncio.timeout(_SYNC_S):
            # A second pass covers our answers to what came during the first. A router that chooses among several
            # stubs may go from one to the next, so then the passes go on until two have brought nothing.
            for _ in range(_MOST_PASSES if len(group) > 1 else 2):
                for stub in group:
                    for name in ("linkage", "market"):
                        await stub.round_trip(name)
                counts.append(sum(each.received_count for each in group))
                if counts[-3:] == counts[-1:] * 3:
                    break
    except TimeoutError:
        link = stub.linkage if name == "linkage" and stub.linkage else stub.link
        failure = "answer a TestRequest" if link.is_logged_on else "log on"
        whose = f" of {link.spec.our_comp_id}" if len(group) > 1 else ""
        raise Refusal(Code.WRONG_STATE, f"the {name} session{whose} did not {failure} in {_SYNC_S} s") from None
    return {}


@_post("/disconnect", Nothing)
def disconnect(exchange: Exchange, _: Nothing) -> None:
    """Drop the router's connection, with no Logout."""
    if not exchange.link.is_logged_on:
        raise Refusal(Code.WRONG_STATE, "the router is not logged on")
    exchange.link.drop()


@_post("/reset", Nothing)
def reset(exchange: Exchange, _: Nothing) -> None:
    """Restore the scenario's quotes and rules, and forget all that is held, delayed or received."""
    exchange.reset()
