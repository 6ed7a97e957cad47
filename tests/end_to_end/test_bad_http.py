"""A bad HTTP request gets a 4xx that names the field, and changes nothing."""

import json

import pytest

from tests.end_to_end.hybrid import call
from tests.end_to_end.peers import expect

pytestmark = pytest.mark.parametrize("fix", ["4.4"], indirect=True)

# As JSON text, since some have no Python value. No field takes any of them.
BAD = ["[[]]", '{"a": 1}', "-1", "1e400", "NaN", "-Infinity", "9" * 30, r'"\ud800"', r'"a\u0001b"', r'"1.15\n"']
BAD += [json.dumps("9" * 5000)]
RESPONSE = {"firm": "MM1", "size": 5, "sequence": 1, "declines": 0}
PAPER = {"firm": "ANN", "client_id": "P", "symbol": call("FLR"), "side": "buy", "quantity": 1, "price": "1.00"}
GOOD = {
    "POST /api/clock": {"advance": 1},
    "POST /api/classes/FLR/one-up": {"flagged": True},
    "POST /api/classes/IDX/active-lmm": {"firm": "MM2"},
    "PUT /api/classes/FLR/qrm/MM1": {"contracts": 1, "seconds": 1},
    "POST /api/floor/orders": PAPER | {"origin": "C"},
    "POST /api/floor/orders/{order}/route": {"to": "bart"},
    "POST /api/floor/orders/{order}/cancel": {"reason": "x"},
    "POST /api/floor/orders/{order}/trade": {"price": "1.15", "quantity": 5, "responses": [RESPONSE]},
    "POST /api/trades/{trade}/nullify": {"official": "X", "agreed_by": ["ANN"], "reason": "x"},
    "POST /api/trades/{trade}/correct": {"price": "1.15", "official": "X"},
}


def spoilt(value, field=""):
    """Each field's name, and the value with a mark in its place."""
    if field:
        yield field, "<bad>"
    if isinstance(value, dict):
        for key, item in value.items():
            yield from ((name, value | {key: each}) for name, each in spoilt(item, f"{field}.{key}".lstrip(".")))
    elif isinstance(value, list):
        yield from ((name, [each]) for name, each in spoilt(value[0], f"{field}.0"))


@pytest.fixture
def refused(hybrid_venue, crowd):
    """Sends a request that must fail, to a venue with a trade and a queued order, and gives the error."""
    maker, ann = crowd("FLR", "MM1", "ANN")
    maker.quote("1.00", "1.20")
    names = {"trade": ann.buy(1)[1][17], "order": ann.buy(60, "1.20")[0][37]}
    maker.sync()

    def state():
        return [hybrid_venue.get(f"/api/{path}") for path in ("clock", "classes", "trades", "floor/queues")]

    def send(route, body=None):
        method, path = route.format(**names).split()
        answer = hybrid_venue.http.request(method, path, content=body, headers={"content-type": "application/json"})
        assert 400 <= answer.status_code < 500, (route, body, answer.text)
        assert set(answer.json()) == {"code", "field", "detail"}, (route, body, answer.text)
        return answer.json()

    before = state()
    yield send
    assert state() == before
    expect(maker.sync() + ann.sync())


@pytest.mark.parametrize("route", GOOD)
def test_a_bad_value_is_named(refused, route):
    for field, body in spoilt(GOOD[route]):
        for bad in BAD:
            error = refused(route, json.dumps(body).replace('"<bad>"', bad))
            assert f"{error['field']}.".startswith(f"{field}."), (field, bad, error)
    assert refused(route, json.dumps(GOOD[route] | {"colour": 1}))["field"] == "colour"


@pytest.mark.parametrize("route", GOOD)
def test_a_body_that_is_no_json_object(refused, route):
    bodies = ["{", "[]", "7", b"\xff\xfe{", b'{"a": "\xff"}', "[" * 100_000, '{"a": ' + "9" * 5000 + "}"]
    for body in bodies if route.endswith("cancel") else [None, *bodies]:
        assert refused(route, body)["field"] == "body", body
    refused(route, r'{"\ud800": 1}')


@pytest.mark.parametrize(
    ("route", "code", "field"),
    [
        ("GET /api/book/NOPE", "UNKNOWN_SERIES", "symbol"),
        ("GET /api/nbbo/%00%ff", "UNKNOWN_SERIES", "symbol"),
        ("GET /api/classes/NOPE", "UNKNOWN_CLASS", "root"),
        ("GET /api/trades/" + "9" * 50, "UNKNOWN_TRADE", "id"),
        ("GET /api/trades?limit=0", "BAD_VALUE", "limit"),
        ("POST /api/floor/orders/0/book", "UNKNOWN_ORDER", "order_id"),
        ("DELETE /api/classes/FLR/qrm/NOPE", "NOT_APPOINTED", "firm"),
        ("GET /api/nope", "UNSUPPORTED", "path"),
        ("DELETE /api/clock", "UNSUPPORTED", "method"),
    ],
)
def test_a_bad_path(refused, route, code, field):
    error = refused(route)
    assert (error["code"], error["field"]) == (code, field)
