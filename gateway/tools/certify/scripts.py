"""What the reference client does in each case of the built-in suites. It never reads the suites' files."""

from collections.abc import Callable
from functools import partial
from typing import Final

from gateway.tools.certify.peer import Message
from gateway.tools.certify.reference import Reference

Script = Callable[[Reference], object]

_LIMIT: Final = "40=2|44=1.20"


# Orders


def _order(client: Reference, terms: str = _LIMIT, what: str = "55={call}|54=1|38=10", client_id: str = "") -> str:
    """Send an order, and wait for its first report."""
    client_id = client_id or client.new_id()
    client.send(f"35=D|11={client_id}|21=1|{what}|{terms}|60={{now}}")
    client.expect(11, client_id)
    return client_id


def _cancel(client: Reference, original_id: str) -> None:
    client.send(f"35=F|11={client.new_id()}|41={original_id}|55={{call}}|54=1|60={{now}}")


def _replace(client: Reference, original_id: str, quantity: int, price: str = "1.15") -> str:
    client_id = client.new_id()
    client.send(f"35=G|11={client_id}|41={original_id}|21=1|55={{call}}|54=1|38={quantity}|40=2|44={price}|60={{now}}")
    client.expect(11, client_id)
    return client_id


def _echo(client: Reference) -> None:
    """Show that the fills were understood, by ordering their net size at the last purchase's price."""
    position = sum(size for size, _ in client.fills.values())
    paid = [price for size, price in client.fills.values() if size > 0][-1]
    _order(client, f"40=2|44={paid}", f"55={{put}}|54=1|38={position}")


def _echo_open(client: Reference) -> None:
    _order(client, "40=2|44=1.00", f"55={{put}}|54=1|38={sum(client.leaves.values())}")


def _both_sides(client: Reference, bid: int = 40, offer: int = 40, echo: Script = _echo, new_bid: int = 0) -> None:
    """Bid and offer, perhaps replace the bid, and echo once the offer has had a fill."""
    bid_id = _order(client, what=f"55={{call}}|54=1|38={bid}")
    _order(client, "40=2|44=1.40", f"55={{call}}|54=2|38={offer}")
    if new_bid:
        _replace(client, bid_id, new_bid, "1.20")
    while client.expect_fill()["54"] != "2":
        pass
    echo(client)


def _self_match(client: Reference) -> None:
    _order(client, f"{_LIMIT}|47=F", "55={call}|54=2|38=10")
    _order(client, f"{_LIMIT}|47=F|2964=2", "55={call}|54=1|38=25")
    client.expect_fill()
    _echo_open(client)


def _trade(client: Reference, terms: str = _LIMIT, fills: int = 1, then: str = "", quantity: int = 10) -> None:
    """Buy, wait for the fills and for a report with the code `then`, and echo the position."""
    _order(client, terms, f"55={{call}}|54=1|38={quantity}")
    for _ in range(fills):
        client.expect_fill()
    if then:
        client.expect(58, then)
    _echo(client)


def _replace_after_fill(client: Reference) -> None:
    client_id = _order(client)
    _replace(client, client_id, int(client.expect_fill()["38"]))


def _rejected_replace(client: Reference) -> None:
    _replace(client, _order(client), 30, "1.21")
    client.expect_fill()
    _echo_open(client)


def _lose_one_of_two(client: Reference) -> None:
    _order(client, "40=2|44=1.10", "55={call}|54=1|38=25")
    _order(client)
    client.expect(58, "FLOOR_CANCELLED")
    _echo_open(client)


def _status(client: Reference, client_id: str) -> None:
    client.send(f"35=H|11={client_id}|55={{call}}|54=1")


def _too_late(client: Reference) -> None:
    client_id = _order(client)
    client.expect_fill()
    _cancel(client, client_id)
    client.expect(35, "9")
    _echo(client)


def _mend_price(client: Reference, price: str) -> None:
    _order(client, f"40=2|44={price}")
    _order(client)


def _enter_again(client: Reference, terms: str, code: str) -> str:
    _order(client, terms)
    client.expect(58, code)
    return _order(client)


def _opening(client: Reference) -> None:
    _order(client, f"{_LIMIT}|59=2")
    client.let_rotation_end()
    client.expect(58, "OPENING_ONLY")
    _echo(client)


def _fill_while_disconnected(client: Reference) -> None:
    client_id = _order(client)
    _come_back(client)
    if client.is_reset_at_logon:
        _status(client, client_id)
        status = client.expect(11, client_id)
        client.fills[status["17"]] = (int(status["14"]), status["6"])
    else:
        client.expect_fill()
    _echo(client)


def _mass_cancel(client: Reference) -> None:
    _order(client)
    client.send(f"35=q|11={client.new_id()}|530=2|311={{root}}|60={{now}}")


def _multi_leg(client: Reference) -> None:
    legs = "555=2|600={call}|624=1|600={put}|624=1"
    client.send(f"35=AB|11={client.new_id()}|54=1|55={{root}}|{legs}|38=5|40=2|44=2.40|60={{now}}")


# The session


def _come_back(client: Reference) -> None:
    client.connect()
    client.until(lambda: not client.session.socket, "the connection to drop")
    client.connect(is_reset=False)


def _log_out(client: Reference) -> None:
    client.connect()
    client.session.log_out()


def _log_on(client: Reference) -> None:
    if client.session.is_logged_on:
        client.session.log_out()
        client.until(lambda: not client.session.socket, "a Logout")
    client.connect()


# Quotes


def _entry(series: str = "{call}", bid: str = "1.00", offer: str = "1.20", sizes: str = "134=20|135=20") -> str:
    return f"299={series}|55={series}|132={bid}|133={offer}|{sizes}"


_CALL, _PUT = _entry(), _entry("{put}")


def _quote(client: Reference, *sets: list[str]) -> Message:
    """Send a MassQuote, and return its acknowledgement."""
    quote_id = client.new_id()
    texts = [f"302={n}|311={{root}}|304={len(each)}|295={len(each)}|{'|'.join(each)}" for n, each in enumerate(sets, 1)]
    client.send(f"35=i|117={quote_id}|296={len(sets)}|{'|'.join(texts)}")
    return client.expect(117, quote_id)


def _mend_rejected(client: Reference) -> None:
    rejected = _quote(client, [_CALL, _entry("{put}", "1.01")])
    _quote(client, [_entry(rejected["299"])])


def _requote(client: Reference, is_opening: bool = False) -> None:
    _quote(client, [_CALL])
    if is_opening:
        client.let_rotation_end()
    _quote(client, [_entry(sizes=f"134=20|135={client.expect_fill()['151']}")])


def _requote_both_sides(client: Reference) -> None:
    _quote(client, [_entry(sizes="134=40|135=40")])
    left = {"1": 40, "2": 40}  # by Side
    while left["1"] == 40:
        fill = client.expect_fill()
        left[fill["54"]] -= int(fill["32"])
    _quote(client, [_entry(sizes=f"134={left['1']}|135={left['2']}")])


def _cancel_quotes(client: Reference, scope: str) -> None:
    _quote(client, [_CALL, _PUT])
    client.send(f"35=Z|117={client.new_id()}|{scope}")


def _quote_twice(client: Reference, first: list[str], notice: str, second: list[str]) -> None:
    _quote(client, first)
    if notice:
        client.expect(58, notice)
    _quote(client, second)


def _answer_rfq(client: Reference) -> None:
    _quote(client, [_CALL])
    _quote(client, [_entry(client.expect(131)["55"])])


def _respond_to_hal(client: Reference) -> None:
    _quote(client, [_CALL])
    shown = client.expect(35, "S")
    _order(client, f"40=2|44={shown['132']}|117={shown['117']}", f"55={shown['55']}|54=2|38={shown['134']}")


# An away market

_SNAPSHOT: Final = "35=W|55={call}|268=2|269=0|270=1.00|271=10|269=1|270=1.15|271=10"
_NEW_OFFER: Final = "35=X|268=1|279=1|269=1|55={call}|270=1.10|271=10"
_PRINT: Final = "35=X|268=1|279=0|269=2|55={call}|270=1.05|271=10"


def _publish(client: Reference, *bodies: str) -> None:
    client.be_dialled()
    for body in bodies:
        client.away.send(body.format(**client.symbols))


def _answer(client: Reference, *bodies: str, most: int = 10, ending: str = "4") -> None:
    """Publish, fill up to `most` of the linkage order that comes, and end the rest with the OrdStatus `ending`."""
    _publish(client, *bodies)
    order = client.expect(47)
    quantity, price = int(order["38"]), order["44"]
    filled = min(quantity, most)

    def report(status: str, leaves: int, fill: str = "") -> None:
        ids = f"37={order['11']}|11={order['11']}|17={client.new_id()}|20=0|150={status}|39={status}"
        state = f"14={filled}|151={leaves}|6={price if filled else 0}"
        client.away.send(f"35=8|{ids}|55={order['55']}|54={order['54']}|38={quantity}|{fill}{state}")

    if filled:
        report("2" if filled == quantity else "1", quantity - filled, f"32={filled}|31={price}|")
    if filled < quantity:
        report(ending, 0)


def _buy_and_sell(client: Reference) -> None:
    for price, what in (("1.20", "54=1|38=20"), ("1.00", "54=2|38=10")):
        _order(client, f"40=2|44={price}|59=3|47=A", f"55={{call}}|{what}")
        client.expect(58, "NO_LIQUIDITY")
    _echo(client)


def _claim(client: Reference) -> None:
    _order(client, "40=2|44=1.15|59=3|47=S", "55={call}|54=2|38=10")


SCRIPTS: Final[dict[str, Script]] = {
    "logon": _log_on,
    **dict.fromkeys(("heartbeat", "test-request", "gap-from-exchange", "gap-fill"), Reference.connect),
    "gap-from-client": _order,
    **dict.fromkeys(("resend", "duplicate", "garbled"), _trade),
    **dict.fromkeys(("position-after-duplicate", "position-after-resend"), _both_sides),
    "dropped-line": _come_back,
    "logout": _log_out,
    # orders
    "limit-order": _order,
    "market-order": partial(_trade, terms="40=1"),
    "sell-order": partial(_order, what="55={call}|54=2|38=10"),
    "stop-order": partial(_trade, terms="40=3|99=1.20"),
    "stop-limit-order": partial(_trade, terms="40=4|99=1.20|44=1.25"),
    "good-till-cancel": lambda client: _cancel(client, _order(client, f"{_LIMIT}|59=1")),
    "immediate-or-cancel": partial(_trade, terms=f"{_LIMIT}|59=3"),
    "fill-or-kill": partial(_order, terms=f"{_LIMIT}|59=4"),
    "all-or-none": partial(_trade, terms=f"{_LIMIT}|18=G"),
    "origin-customer": partial(_order, terms=f"{_LIMIT}|204=0"),
    "origin-firm": partial(_order, terms=f"{_LIMIT}|528=P"),
    "origin-broker-dealer": partial(_order, terms=f"{_LIMIT}|47=B"),
    "origin-market-maker": partial(_order, terms=f"{_LIMIT}|529=5"),
    "origin-away-market-maker": partial(_order, terms=f"{_LIMIT}|47=N"),
    "partial-fills": partial(_trade, fills=2),
    "cancel": lambda client: _cancel(client, _order(client)),
    "replace": lambda client: _cancel(client, _replace(client, _order(client), 12)),
    "replace-after-fill": _replace_after_fill,
    "open-after-rejected-replace": _rejected_replace,
    "open-after-cancel": _lose_one_of_two,
    "status": lambda client: _status(client, _order(client)),
    "too-late-to-cancel": _too_late,
    "unknown-cancel": partial(_cancel, original_id="NO-SUCH-ORDER"),
    "reject-bad-tick": partial(_mend_price, price="1.21"),
    "reject-unknown-series": partial(_order, what="55={root}270115C00099000|54=1|38=10"),
    "reject-duplicate": lambda client: _cancel(client, _order(client, client_id=_order(client))),
    "unsolicited-cancel": partial(_enter_again, terms=_LIMIT, code="FLOOR_CANCELLED"),
    "par-route": _trade,
    "bust": partial(_trade, then="NULLIFIED"),
    "price-correction": partial(_trade, then="PRICE_CORRECTED"),
    "halt": lambda client: _cancel(client, _enter_again(client, f"{_LIMIT}|59=3", "NOT_OPEN")),
    "opening": _opening,
    "away-fill": _trade,
    "fill-while-disconnected": _fill_while_disconnected,
    "slow-acknowledgement": lambda client: _cancel(client, _order(client)),
    "open-after-fills": partial(_both_sides, offer=10, echo=_echo_open),
    "fill-crosses-replace": partial(_both_sides, bid=20, offer=10, echo=_echo_open, new_bid=30),
    **dict.fromkeys(("position-after-bust", "position-after-correction"), _both_sides),
    "good-till-date": lambda client: _cancel(client, _order(client, f"{_LIMIT}|59=6|432=20991231")),
    "self-match": _self_match,
    "price-check": partial(_mend_price, price="2.00"),
    "kill-switch": partial(_enter_again, terms=_LIMIT, code="FIRM_BLOCKED"),
    "mass-cancel": _mass_cancel,
    "multi-leg": _multi_leg,
    # quotes
    "mass-quote": lambda client: _quote(client, [_CALL]),
    "single-quote": lambda client: client.send("35=S|117=1|55={call}|132=1.00|133=1.20|134=20|135=20"),
    "sets-and-entries": lambda client: _quote(client, [_CALL, _PUT], [_entry("{call2}"), _entry("{put2}")]),
    "partly-rejected": _mend_rejected,
    "fill-and-requote": _requote,
    "cancel-series": partial(_cancel_quotes, scope="298=1|295=1|55={call}"),
    "cancel-class": partial(_cancel_quotes, scope="298=3|295=1|55={root}"),
    "cancel-all": partial(_cancel_quotes, scope="298=4"),
    "cancel-by-size": lambda client: _quote_twice(client, [_CALL], "", [_entry(sizes="134=0|135=0")]),
    "lock": lambda client: _quote_twice(client, [_CALL], "QUOTE_LOCKED", [_entry(offer="1.25")]),
    "adjusted-quote": lambda client: _quote_twice(
        client, [_entry(bid="1.25", offer="1.40")], "QUOTE_ADJUSTED", [_entry(bid="1.15", offer="1.40")]
    ),
    "risk-monitor": lambda client: _quote_twice(client, [_CALL, _PUT], "QRM_TRIPPED", [_CALL, _PUT]),
    "requote-after-resend": _requote_both_sides,
    "kill-switch-quotes": lambda client: _quote_twice(client, [_CALL], "FIRM_BLOCKED", [_CALL]),
    "rfq": _answer_rfq,
    "hal-response": _respond_to_hal,
    "opening-quotes": partial(_requote, is_opening=True),
    # linkage
    **dict.fromkeys(("fill-pa-order", "fill-p-order"), lambda client: _answer(client, _SNAPSHOT)),
    "partial-fill": lambda client: _answer(client, _SNAPSHOT, most=1),
    "cancel-order": lambda client: _answer(client, _SNAPSHOT, most=0),
    "reject-order": lambda client: _answer(client, _SNAPSHOT, most=0, ending="8"),
    "incremental-quote": lambda client: _answer(client, _SNAPSHOT, _NEW_OFFER),
    "non-firm-quote": lambda client: _publish(client, "35=W|55={call}|268=1|269=1|270=1.15|271=10|276=I"),
    "fill-satisfaction": lambda client: _answer(client, _PRINT),
    "send-pa-order": partial(_trade, terms=f"{_LIMIT}|59=3|47=A"),
    "position-over-pa-orders": _buy_and_sell,
    "send-p-order": partial(_trade, terms=f"{_LIMIT}|59=3|47=P"),
    "over-firm-size": partial(_trade, terms=f"{_LIMIT}|59=3|47=P", then="FLOOR_CANCELLED", quantity=15),
    "send-satisfaction": _claim,
    "satisfaction-refused": _claim,
}
