"""Who may connect, over FIX and HTTP. Nothing here listens beyond loopback."""

import socket
import ssl

import httpx
import pytest

from gateway.config.loading import load
from gateway.config.reading import convert
from gateway.support.access import tls_context
from gateway.support.errors import UserError
from gateway.tools.away_stub.scenario import Scenario
from tests.end_to_end.commands import make_certificate, openssl
from tests.end_to_end.peers import CALL, WAIT_S, expect, now
from tests.end_to_end.running import wait_for
from tests.end_to_end.test_sessions import connect, last_refusal

PASSWORD, TOKEN = "open-sesame", "s3cret-token"
BEARER = {"authorization": f"Bearer {TOKEN}"}


@pytest.fixture(scope="module")
def guarded(module_venue):
    sessions = {
        "LOCKED": {"password": PASSWORD},
        "NEAR": {"allowed_addresses": ["::1", "127.0.0.0/8"]},
        "FAR": {"allowed_addresses": ["127.9.9.9", "127.8.0.0/16"]},
    }
    return module_venue(sessions, fix="4.4", exchange={"http_token": TOKEN})


@pytest.fixture(scope="module")
def plain(module_venue):
    return module_venue(exchange={"http_names": ["Venue.test"]}, tables={"limits": {"http_body_bytes": 1000}})


def holders(exchange, secret):
    written = [path for path in exchange.directory.rglob("*") if path.is_file() and path != exchange.config_path]
    return [path for path in written if secret.encode() in path.read_bytes()]


# Passwords and addresses


@pytest.mark.parametrize(
    "message",
    [
        f"35=A|98=0|108=30|554={PASSWORD}",
        f"35=BE|923=r|924=3|553=me|554={PASSWORD}|925={PASSWORD}",
        f"35=BE|923=r|924=1|553=me|95=11|96={PASSWORD}",
        f"35=0|554={PASSWORD}",
        f"35=3|45=1|58=you refused 554={PASSWORD}",
        f"35=D|11=a|55={CALL}|54=1|40=1|60={{now}}|38=1554={PASSWORD}",
    ],
)
@pytest.mark.parametrize("is_garbled", [False, True])
def test_a_password_after_the_logon_is_written_nowhere(guarded, message, is_garbled):
    client = guarded.client("LOCKED")
    expect([client.logon(guarded.fix_port, f"141=Y|554={PASSWORD}")], "35=A")
    sent = client.encode(message.format(now=now()))
    if is_garbled:
        sent, client.number = sent.replace(b"49=LOCKED", b"49=LOCKEE"), 1
    client.socket.sendall(sent)

    assert PASSWORD not in repr(client.logout())
    assert holders(guarded, PASSWORD) == []


@pytest.mark.parametrize("misplaced", [f"49={PASSWORD}", f"56={PASSWORD}", f"56=HYBRID554={PASSWORD[:-1]}"])
def test_a_password_in_the_wrong_field_is_not_logged(guarded, misplaced):
    assert guarded.client("LOCKED").logon(guarded.fix_port, misplaced) is None
    assert "expected" in last_refusal(guarded)
    assert holders(guarded, PASSWORD[:-1]) == []


def test_allowed_addresses(guarded):
    assert guarded.logon("NEAR").sync() == []
    assert guarded.client("FAR").logon(guarded.fix_port) is None
    assert last_refusal(guarded) == "FAR connected from 127.0.0.1, which is not in its allowed_addresses"


def test_an_order_without_an_accepted_logon_is_not_taken(plain):
    for first in ([], ["35=A|141=Y|98=0|108=30|999=x"]):
        ann = connect(plain, "ANN")
        ann.socket.sendall(b"".join(map(ann.encode, [*first, f"35=D|{ann.terms(1, 5, '1.00')}"])))
        assert "8" not in [message[35] for message in iter(ann.read, None)]
    assert plain.book() == ([], [])


# Listening beyond loopback. The config is only read.


def loaded(tmp_path, exchange, session=""):
    path = tmp_path / "venue.toml"
    listed = f'[[class]]\nroot = "XYZ"\nseries = ["{CALL}"]'
    path.write_text(f'[exchange]\n{exchange}\n{listed}\n[[session]]\ncomp_id = "ANN"\n{session}')
    return load(path)


@pytest.mark.parametrize(
    ("exchange", "session", "cure"),
    [
        ('host = "0.0.0.0"', "", "a password for ANN and an http_token; .* allow_insecure = true"),
        ('host = "::"\nhttp_token = "t"', "", "Set a password for ANN;"),
        ('host = "venue.test"', 'password = "p"', "Set an http_token;"),
        ('http_token_env = "HYBRID_TEST_UNSET"', "", "HYBRID_TEST_UNSET is empty or not set"),
        ('tls_cert = "cert.pem"', "", "tls_cert and tls_key go together"),
        ("", 'allowed_addresses = ["10.1"]', "allowed_addresses has '10.1'"),
    ],
)
def test_an_unsafe_config_is_refused_with_the_cure(tmp_path, exchange, session, cure):
    with pytest.raises(UserError, match=cure):
        loaded(tmp_path, exchange, session)


def test_secrets_or_a_word_allow_it(tmp_path, monkeypatch):
    monkeypatch.setenv("HYBRID_TEST_TOKEN", TOKEN)
    config = loaded(tmp_path, 'host = "0.0.0.0"\nhttp_token_env = "HYBRID_TEST_TOKEN"', 'password = "p"')
    assert config.exchange.http_token == TOKEN
    assert loaded(tmp_path, 'host = "0.0.0.0"\nallow_insecure = true').exchange.host == "0.0.0.0"


@pytest.mark.parametrize("key", ["host", "http_host"])
def test_the_stub_needs_the_word_too(key):
    with pytest.raises(UserError, match=f"{key} '0.0.0.0' .* allow_insecure = true"):
        convert({"away": {key: "0.0.0.0"}}, Scenario, "stub")
    assert convert({"away": {key: "0.0.0.0", "allow_insecure": True}}, Scenario, "stub").away.allow_insecure


# TLS


@pytest.fixture(scope="module")
def pem(tmp_path_factory):
    directory = tmp_path_factory.mktemp("tls")
    make_certificate(directory)
    openssl(directory, "pkey -in key.pem -aes128 -passout pass:word -out locked.pem")
    return directory


def test_tls_on_both_ports(venue, pem):
    files = {"tls_cert": str(pem / "cert.pem"), "tls_key": str(pem / "key.pem")}
    exchange = venue(exchange=files, tables={"limits": {"connections": 8}})
    trust = ssl.create_default_context(cafile=pem / "cert.pem")
    assert exchange.client("ANN").logon(exchange.fix_port) is None
    silent = [connect(exchange, "BOB") for _ in range(20)]
    assert silent[0].read() is None

    ann = exchange.client("ANN")
    connection = socket.create_connection(("127.0.0.1", exchange.fix_port), WAIT_S)
    ann.attach(trust.wrap_socket(connection, server_hostname="127.0.0.1"))
    expect(ann.ask("35=A|98=0|108=30|141=Y"), "35=A")
    expect(ann.buy(5, "1.00"), "150=0")
    book = httpx.get(f"https://127.0.0.1:{exchange.http_port}/api/book/{CALL}", verify=trust, trust_env=False)
    assert book.json()["bids"] == [{"price": "1.00", "size": 5}]
    expect(ann.logout(), "35=5")
    assert exchange.stop() == 0


@pytest.mark.parametrize(
    ("key", "cause"),
    [("none.pem", "there is no file"), ("locked.pem", "is encrypted"), ("cert.pem", "own private key")],
)
def test_a_key_that_cannot_be_used(pem, key, cause):
    with pytest.raises(UserError, match=cause):
        tls_context(pem / "cert.pem", pem / key)


# HTTP


@pytest.mark.parametrize("offered", ["", "Bearer", "Bearer wrong", f"Basic {TOKEN}", f"Bearer {TOKEN}x"])
def test_every_route_but_health_needs_the_token(guarded, offered):
    paths = guarded.http.get("/openapi.json", headers=BEARER).json()["paths"]
    routes = [(method, path) for path in paths for method in paths[path]] + [("get", "/x"), ("get", "/openapi.json")]
    answers = {route: guarded.http.request(*route, headers={"authorization": offered}) for route in routes}

    assert [route for route, answer in answers.items() if answer.status_code != 401] == [("get", "/api/health")]
    assert holders(guarded, TOKEN) == []


@pytest.mark.parametrize(
    ("headers", "status", "field"),
    [
        ({"host": "other.test:8078"}, 403, "Host"),
        ({"host": "127.0.0.1.other.test"}, 403, "Host"),
        ({"origin": "http://other.test"}, 403, "Origin"),
        ({"origin": "http://127.0.0.1:1"}, 403, "Origin"),
        ({"origin": "null"}, 403, "Origin"),
        ({"sec-fetch-site": "cross-site", "sec-fetch-dest": "document"}, 403, "Sec-Fetch-Site"),
        ({"sec-fetch-site": "same-site"}, 403, "Sec-Fetch-Site"),
        ({"content-type": "text/plain"}, 415, "Content-Type"),
        ({"content-type": "application/x-www-form-urlencoded"}, 415, "Content-Type"),
    ],
)
def test_another_sites_page_cannot_drive_the_api(plain, headers, status, field):
    before = plain.get("/api/clock")
    answer = plain.http.post("/api/clock", json={"advance": 1}, headers=headers)

    assert (answer.status_code, answer.json()["field"]) == (status, field)
    assert plain.get("/api/clock") == before


@pytest.mark.parametrize("host", ["localhost:1", "[::1]:1", "venue.test"])
def test_our_own_page_and_ordinary_clients_can(plain, host):
    page = {"host": host, "origin": f"http://{host}", "sec-fetch-site": "same-origin"}
    page["content-type"] = "application/json; charset=utf-8"
    assert plain.http.post("/api/clock", json={"advance": 1}, headers=page).status_code == 200
    assert plain.http.post("/api/classes/NONE/halt").json()["code"] == "UNKNOWN_CLASS"


@pytest.mark.parametrize("is_chunked", [False, True])
def test_the_limit_on_a_body(plain, is_chunked):
    def post(size):
        body = b'{"advance": 1}'.ljust(size)
        content = iter([body[:600], body[600:]]) if is_chunked else body
        return plain.http.post("/api/clock", content=content, headers={"content-type": "application/json"})

    assert post(1000).status_code == 200
    assert post(1001).json()["detail"] == "body: it is over the limit, http_body_bytes, of 1000"


def test_strangers_lock_out_nobody_on_either_port(venue):
    exchange = venue(tables={"limits": {"connections": 16, "logon_seconds": 600}})
    ann = exchange.logon("ANN")
    ports = (exchange.fix_port, exchange.http_port)
    strangers = [socket.create_connection(("127.0.0.1", port), WAIT_S) for port in ports for _ in range(50)]

    assert exchange.logon("BOB").sync() == ann.sync() == []
    assert exchange.book() == ([], [])
    assert strangers[0].recv(1) == strangers[50].recv(1) == b""
    assert "connections, is 16" in wait_for(lambda: exchange.log("connection dropped"), "the log")[0]["reason"]
    for each in strangers:
        each.close()
