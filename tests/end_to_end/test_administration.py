"""Patterns, and changes to a venue that is running: over HTTP, by SIGHUP and by the daily reset."""

import signal

import pytest

from gateway.history.replay import check
from gateway.history.reports.trades import read_fills
from gateway.journal.archive import Archive
from tests.end_to_end.commands import FREE_PORTS, HYBRID, port, started
from tests.end_to_end.peers import CALL, PUT, Client, entry, expect
from tests.end_to_end.running import maker, wait_for

ABC, MORE = "ABC270115C00050000", "XYZ270115C00055000"
PATTERNS = [{"comp_id": "A*", "password": "outer-secret"}, {"comp_id": "ACME*", "appointments": {"*": "mm"}}]
TABLES = {"session": [{"comp_id": "MM1"} | maker("dpm"), {"comp_id": "ANN"}, {"comp_id": "BOB"}, *PATTERNS]}


def stranger(running, comp_id, fix="4.2"):
    running.clients.append(Client(comp_id, fix))
    return running.clients[-1]


def on(running, comp_id, fix="4.2", more="141=Y"):
    client = stranger(running, comp_id, fix)
    expect([client.logon(running.fix_port, more)], "35=A")
    return client


def refusal(running, comp_id, more="141=Y"):
    assert stranger(running, comp_id).logon(running.fix_port, more) is None
    return max(running.get("/api/refused-logons"), key=lambda each: each["id"])["reason"]


def numbers(running, comp_id):
    return next((it["next_in"], it["next_out"]) for it in running.get("/api/sessions") if it["comp_id"] == comp_id)


def hang_up(running, event):
    before = len(running.log(event))
    running.write_config()
    running.process.send_signal(signal.SIGHUP)
    return wait_for(lambda: running.log(event)[before:], event)[0]


def replays(running):
    verdict = check(Archive(running.directory / "var"))
    return verdict.compared and not verdict.differences and "would not repeat" not in running.log_text()


def start(venue, **description):
    return venue(tables=TABLES | {"session": list(TABLES["session"])} | description.pop("tables", {}), **description)


@pytest.fixture(scope="module")
def shared(module_venue):
    running = start(module_venue, aways=["AWAY1"], counting_period=1, n_second=1)
    yield running
    running.post("/api/sessions", comp_id="LAST")  # whichever tests shared it, the replay has a report to compare
    on(running, "LAST").buy(1, "0.05")
    assert replays(running)


def test_a_pattern_admits_after_the_same_checks_and_up_to_its_limit(venue):
    running = start(venue, tables={"limits": {"pattern_sessions": 2}})
    mm1 = on(running, "MM1")
    mm1.quote("1.00", "1.20")
    assert "no Password" in refusal(running, "AL")
    assert "expected one of" in refusal(running, "ACME/../x")
    assert "expected one of" in refusal(running, "ZED")
    assert "only in case" in refusal(running, "Ann", "554=outer-secret")

    acme = on(running, "ACME1", "4.4")  # the longer pattern wins, and it has no password
    acme.quote("1.05", "1.25")
    on(running, "AL", more="554=outer-secret")
    on(running, "ANN")  # an exact name wins

    assert running.book() == ([("1.05", 10), ("1.00", 10)], [("1.20", 10), ("1.25", 10)])
    assert "pattern_sessions, of 2" in refusal(running, "ACME2")
    assert running.http.delete("/api/sessions/A*").json() == {"removed": ["A*", "AL"]}
    on(running, "ACME2")


@pytest.mark.parametrize("how", [signal.SIGKILL, signal.SIGTERM])
def test_changes_outlast_a_restart_and_the_file_wins(venue, how):
    running = start(venue)
    running.post("/api/classes", root="ABC", series=[ABC])
    running.post("/api/classes/XYZ/series", series=[MORE])
    running.post("/api/sessions", comp_id="NEW", fix="4.4", password="inner-secret")
    running.post("/api/sessions", comp_id="TWICE", fix="4.4")
    running.http.delete("/api/sessions/BOB").raise_for_status()
    acme, new = on(running, "ACME1"), on(running, "NEW", "4.4", "554=inner-secret")
    expect(acme.buy(1, "1.00", "11=old"), "34=2|150=0")
    acme.logout()
    running.post("/api/sessions/ACME1/numbers", next_out=2)
    expect([acme.logon(running.fix_port, "")], "35=A|34=2")
    expect(acme.buy(5, "1.00", f"11=kept|55={ABC}"), "34=3|150=0")
    expect(new.sell(2, "1.00", f"55={ABC}"), "150=0", "150=F")
    acme.sync()
    running.config["session"].append({"comp_id": "TWICE"})

    running.restart(how)

    expect([acme.logon(running.fix_port, "")], "35=A")
    resent = [each for each in acme.ask("35=2|7=1|16=0") if each[35] == "8"]
    expect(resent, "34=3|11=kept|150=0", "11=kept|32=2")
    assert running.book(ABC) == ([("1.00", 3)], []) and running.book(MORE) == ([], [])
    assert stranger(running, "NEW", "4.4").logon(running.fix_port, "141=Y|554=wrong") is None
    on(running, "NEW", "4.4", "141=Y|554=inner-secret")
    on(running, "TWICE")
    on(running, "BOB")
    stored = b"".join(path.read_bytes() for path in (running.directory / "var").rglob("*") if path.is_file())
    assert b"inner-secret" not in stored and "inner-secret" not in running.log_text()
    fills = read_fills(Archive(running.directory / "var").history())
    assert sorted(each.firm for each in fills.values()) == ["ACME1", "NEW"]
    assert replays(running)


@pytest.mark.parametrize(
    ("path", "body", "status", "field"),
    [
        ("sessions", {}, 422, "comp_id"),
        ("sessions", {"comp_id": "../x"}, 422, "comp_id"),
        ("sessions", {"comp_id": "ANN"}, 409, "comp_id"),
        ("sessions", {"comp_id": "X", "fix": 4.4}, 422, "fix"),
        ("sessions", {"comp_id": "X", "colour": 1}, 422, "colour"),
        ("sessions", {"comp_id": "X", "memberships": 2**70}, 422, "memberships"),
        ("sessions", {"comp_id": "X", "password_env": "HOME"}, 422, "password_env"),
        ("sessions", {"comp_id": "X", "dictionary": "ours.xml"}, 422, "dictionary"),
        ("sessions", {"comp_id": "X", "echo_tags": [35]}, 422, "echo_tags"),
        ("sessions", {"comp_id": "X", "reset_at": "25:00"}, 422, "reset_at"),
        ("sessions", {"comp_id": "X", "allowed_addresses": ["here"]}, 422, "allowed_addresses"),
        ("sessions", {"comp_id": "X", "appointments": {"NOPE": "mm"}}, 422, "appointments"),
        ("sessions", {"comp_id": "X", "appointments": {"XYZ": "dpm"}}, 422, "appointments"),
        ("sessions/ANN/numbers", {}, 422, "next_in"),
        ("sessions/ANN/numbers", {"next_in": 5, "next_out": 0}, 422, "next_out"),
        ("sessions/NOBODY/numbers", {"next_in": 5}, 404, "comp_id"),
        ("sessions/BOB/logout", {}, 409, "comp_id"),
        ("classes", {"root": "XYZ", "series": [CALL]}, 409, "root"),
        ("classes", {"root": "ABC", "chain": "chain.csv"}, 422, "chain"),
        ("classes", {"root": "ABC"}, 422, "series"),
        ("classes/XYZ/series", {"series": [MORE, ABC]}, 422, "series"),
        ("classes/ABC/series", {"series": [ABC]}, 404, "root"),
    ],
)
def test_bad_input_names_its_key_and_changes_nothing(shared, path, body, status, field):
    def state():
        return shared.get("/api/classes"), [(it["comp_id"], it["next_in"]) for it in shared.get("/api/sessions")][:3]

    before, answer = state(), shared.http.post(f"/api/{path}", json=body)

    assert (answer.status_code, answer.json()["field"]) == (status, field), answer.text
    assert state() == before


def test_an_added_session_is_limited_logged_out_renumbered_and_removed(shared):
    shared.post("/api/sessions", comp_id="NEW", rate_limit=1)
    new = on(shared, "NEW")
    expect(new.buy(1, "0.50"), "150=0")
    expect(new.buy(1, "0.50"), "150=8|58=RATE")

    shared.post("/api/sessions/NEW/logout", text="Back soon")
    expect([new.read()], "35=5|58=Back soon")
    assert new.logout() == []
    shared.post("/api/sessions/NEW/numbers", next_in=40, next_out=70)
    new.number = 39
    expect([new.logon(shared.fix_port, "")], "35=A|34=70")

    shared.http.delete("/api/sessions/NEW").raise_for_status()
    expect(list(iter(new.read, None)), "150=4|58=RECONFIGURED", "35=5|58=RECONFIGURED")
    assert shared.book() == ([], []) and "expected one of" in refusal(shared, "NEW")
    shared.post("/api/sessions", comp_id="NEW", fix="4.4")
    assert numbers(shared, "NEW") == (1, 1)


def test_a_reset_leaves_nothing_of_the_last_test(shared):
    mm1, acme, ann, away = on(shared, "MM1"), on(shared, "ACME9"), on(shared, "ANN"), shared.aways["AWAY1"]
    away.accept()
    away.quote("0.40", "0.60", symbol=PUT)
    [first] = expect(ann.buy(5, "0.60", f"11=routed|55={PUT}"), "150=0")
    ann.buy(1, more="11=stop|40=3|99=5.00")
    ann.sell(2, "1.10", "11=booked")
    mm1.quote("1.10", "1.30")  # an N-second group, which has traded with the booked order
    acme.quote("0.10", "0.90", more=f"55={PUT}")
    shared.post("/api/firms/BOB/kill")
    shared.post("/api/classes/XYZ/halt")
    for client in (mm1, acme, ann):
        client.sync()

    shared.post("/api/sessions/ANN/faults", fault="lose-outgoing")

    assert shared.post("/api/reset") == {"orders": 2}

    expect(ann.sync(), "11=stop|150=4|58=VENUE_RESET", "11=routed|150=4|58=VENUE_RESET")
    expect(acme.sync(), "35=b|297=3|58=VENUE_RESET")
    expect([each for each in mm1.sync() if each[35] == "8"], "32=2|31=1.10")
    assert shared.book() == shared.book(PUT) == ([], []) and shared.get("/api/linkage") == []
    [again] = expect(ann.buy(1, "1.00", "11=routed"), "150=0")
    assert int(again[37]) > int(first[37])
    expect(on(shared, "BOB").sell(1, "1.00"), "150=0", "39=2")


def test_sighup_changes_only_what_the_file_changed(venue):
    running = start(venue, classes=[{"root": "ABC", "series": [ABC]}])
    acme, ann, bob = on(running, "ACME1"), on(running, "ANN"), on(running, "BOB")
    acme.quote("1.00", "1.20")
    acme.quote("1.00", "1.20", more=f"55={ABC}")
    ann.buy(1, "0.50")
    sessions, (xyz, abc) = running.config["session"], running.config["class"]

    running.config["session"] = [sessions[0], *sessions[2:], {"comp_id": "NEW"}]
    assert "orphan ANN's open order" in hang_up(running, "config not reloaded; nothing has changed")["cause"]
    assert "expected one of" in refusal(running, "NEW")

    running.config["session"] = [*sessions[:2], *PATTERNS, {"comp_id": "NEW"} | maker()]
    running.config["exchange"]["seed"] = 7
    xyz["series"], abc["ticks"] = [MORE, CALL, PUT], "penny"
    hang_up(running, "config reloaded")

    assert running.log("these changes need a restart")[0]["keys"] == "exchange.seed"
    expect(acme.sync(), "35=b|297=3|311=ABC|58=RECONFIGURED")
    expect(list(iter(bob.read, None)), "35=5|58=RECONFIGURED")
    assert ann.sync() == [] and running.book() == ([("1.00", 10), ("0.50", 1)], [("1.20", 10)])
    running.config["session"][1] = {"comp_id": "ANN", "echo_tags": [1028]}
    hang_up(running, "config reloaded")
    expect(list(iter(ann.read, None)), "35=5|58=RECONFIGURED")
    expect([ann.logon(running.fix_port, "")], "35=A")
    expect([each for each in ann.ask("35=2|7=1|16=0") if each[35] == "8"], "150=0|44=0.50")
    on(running, "NEW").quote("2.00", "2.20", more=f"55={MORE}")
    assert running.book(MORE) == ([("2.00", 10)], [("2.20", 10)]) and replays(running)


def test_the_daily_reset_on_the_manual_clock(venue):
    exchange, schedule = {"clock_start": "2027-01-04T16:59:00-05:00"}, {"time_zone": "America/New_York"}
    running = venue({"ANN": {"reset_at": "17:00"}, "BOB": {}}, exchange=exchange, tables={"schedule": schedule})
    ann, bob = running.logon("ANN", "BOB")
    running.advance(59)
    assert ann.sync() == []

    running.advance(1)

    expect(list(iter(ann.read, None)), "35=5|58=DAILY_RESET")
    assert numbers(running, "ANN") == (1, 1) and bob.sync() == []
    running.logon("ANN")
    running.restart(signal.SIGKILL)
    assert numbers(running, "ANN") == (2, 2)  # it is not done twice


def test_a_daily_reset_that_fell_due_while_the_venue_was_down(venue):
    running = venue({"ANN": {"reset_at": "17:00"}, "BOB": {}}, exchange={"clock_start": "2020-01-06T09:00:00-06:00"})
    running.logon("ANN", "BOB")
    running.config["exchange"] = {"fix_port": 0, "http_port": 0}  # the wall clock, which is years ahead

    running.restart(signal.SIGKILL)

    assert (numbers(running, "ANN"), numbers(running, "BOB")) == ((1, 1), (2, 2))


def test_a_reset_frees_ids_that_have_left_memory_and_outlasts_a_crash(venue):
    running = venue(exchange={"snapshot_bytes": 1024, "journal_bytes": 1024})
    ann = running.logon("ANN")
    for number in range(20):
        ann.buy(1, "1.00", f"11=o{number}|59=3")
    running.restart()
    running.post("/api/reset")
    expect(running.logon("ANN").buy(1, "1.00", "11=o0"), "150=0|37=21")

    running.restart(signal.SIGKILL)

    ann = running.logon("ANN")
    expect(ann.buy(1, "1.00", "11=o1"), "150=0|37=22")
    expect(ann.buy(1, "1.00", "11=o0"), "58=DUPLICATE_ORDER")


@pytest.mark.parametrize("is_built_in", [True, False])
def test_any_session_may_trade_and_quote(tmp_path, is_built_in):
    (tmp_path / "venue.toml").write_text(f'[[class]]\nroot = "XYZ"\nseries = ["{CALL}"]\n')
    command = [*HYBRID, "serve", "--any-session", *FREE_PORTS, *([] if is_built_in else [str(tmp_path / "venue.toml")])]
    with started(tmp_path, *command, until="An order that fills" if is_built_in else "http_port") as (_, output):
        anyone = Client("ANYONE", "4.4")
        expect([anyone.logon(port("fix_port", output))], "35=A")
        expect(anyone.mass_quote([entry(1, bid="0.05", offer="9.00")], more="301=2"), "35=b|297=0")
        expect(anyone.buy(1, "0.05"), "150=0")
        anyone.logout()


def test_a_pattern_takes_fixt_and_passes_on_its_settings(shared):
    shared.post("/api/sessions", comp_id="SP*", echo_tags=[1028])
    client = on(shared, "SP1", "5.0SP2")

    expect(client.buy(1, "0.05", "1028=Y"), "8=FIXT.1.1|150=0|1028=Y")


def test_a_series_is_delisted_in_the_midst_of_an_n_second_group(venue):
    running = venue(n_second=1)
    mm1, ann = running.logon("MM1", "ANN")
    ann.sell(2, "1.10")
    mm1.quote("1.10", "1.30")
    running.config["class"][0]["series"] = [PUT]

    hang_up(running, "config reloaded")

    expect([each for each in mm1.sync() if each[35] == "8"], "32=2|31=1.10")
    assert running.get("/api/classes/XYZ")["series"] == 1 and replays(running)
