"""A gallery of client bugs. Each is one change to the reference client, and its verdict must name it."""

import html
import re
import subprocess
import sys
import time
from contextlib import closing, suppress
from subprocess import PIPE
from typing import NamedTuple
from xml.etree import ElementTree

import pytest

from gateway.support.errors import UserError
from gateway.tools.certify.reference import Reference
from gateway.tools.certify.remote import Remote
from gateway.tools.certify.scripts import SCRIPTS
from tests.end_to_end.broken_clients import BrokenPeer
from tests.end_to_end.running import CHECKOUT, RunningVenue
from tests.end_to_end.test_certification import free_port, hurried
from tests.end_to_end.test_verdicts import begin, without

SESSIONS = {"OLD": {}, "NEW": {"fix": "4.4"}, "FRESH": {"reset_on_logon": True}, "FAR": {"role": "linkage"}}


@pytest.fixture(scope="module")
def venue(tmp_path_factory):
    with closing(RunningVenue(tmp_path_factory.mktemp("gallery"), SESSIONS, aways={"FAR": free_port()})) as venue:
        venue.start()
        yield venue
        venue.check_log()


# Ways to change the client. Each takes the client, before it connects.


def rewrites(was, now):
    """It sends something else. The regular expression is over a message's body, a #, and its header."""
    return lambda client: [setattr(peer, "defect", (was, now)) for peer in (client.session, client.away)]


def overhears(client):
    """A list that keeps every message which its application is given."""
    heard, deliver = [], client.session._deliver
    client.session._deliver = lambda said: (heard.append(said), deliver(said))
    return heard


def reads(change):
    """Its application is given whatever `change` makes of each message."""

    def mutate(client):
        deliver = client.session._deliver
        client.session._deliver = lambda said: [deliver(each) for each in change(said)]

    return mutate


def misreads(is_it, change):
    return reads(lambda said: [change(said) if is_it(said) else said])


def stalls_at(is_it):
    """Its application never sees such a message, and so waits for ever."""

    def mutate(client):
        def change(said):
            client.is_stalled |= bool(is_it(said))
            return [] if is_it(said) else [said]

        reads(change)(client)

    return mutate


def session_ignores(kind):
    def mutate(client):
        receive = client.session.receive

        def ignoring(said):
            client.is_stalled |= said["35"] == kind
            receive(said | {"35": "0"} if said["35"] == kind else said)

        client.session.receive = ignoring

    return mutate


def coded(code):
    return lambda said: said.get("58", "").startswith(code)


def is_fill(said):
    return said.get("32", "0") != "0"


def is_amendment(said):
    return "19" in said


def as_new_fill(said):
    return without(said, "19", "20") | {"150": "F"}


def sleeps_for_acks(client):
    expect = client.expect
    client.expect = lambda tag, start="": time.sleep(0.02) if tag == 11 else expect(tag, start)


def never_reduces_leaves(client):
    misreads(is_fill, lambda said: said | {"151": said["38"]})(client)


def never_reduces_and_sleeps(client):
    never_reduces_leaves(client)
    sleeps_for_acks(client)


def retries_a_slow_order(client):
    send = client.send
    client.send = lambda body: [send(each) for each in (body, body.replace("|11=", "|11=RETRY-"))]


def takes_duplicates(client):
    client.session.believes_duplicates = True


def forgets_fills_at_a_cancel_reject(client):
    heard, send = overhears(client), client.send
    client.send = lambda body: send(put(body, 38, 0) if heard and heard[-1]["35"] == "9" else body)


def drops_orders_at_a_cancel_reject(client):
    def change(said):
        if said["35"] == "9":
            del client.leaves[said["37"]]
        return [said]

    reads(change)(client)


def takes_acks_for_fills(client):
    def script(client):
        client.send(f"35=D|11={client.new_id()}|21=1|55={{call}}|54=1|38=10|40=2|44=1.20|60={{now}}")
        fill = client.expect(32)
        client.send(f"35=D|11={client.new_id()}|21=1|55={{put}}|54=1|38={fill['32']}|40=2|44={fill['31']}|60={{now}}")

    return script


def remembers(name_it):
    """It changes each cancel or replace by `name_it(body, reports)`, where the reports are all that it has had."""

    def mutate(client):
        reports, send = overhears(client), client.send
        client.send = lambda body: send(name_it(body, reports) if body[3] in "FG" else body)

    return mutate


def put(body, tag, value):
    return re.sub(rf"\|{tag}=[^|]*", f"|{tag}={value}", body)


def copies_the_last_report(client):
    """It keeps no ledger, and takes each answer from its last report."""
    heard, send = overhears(client), client.send

    def copying(body):
        last = next((each for each in reversed(heard) if each["35"] == "8"), None)
        if body.startswith("35=D") and "55={put}" in body:
            body = put(body, 38, last["151" if "44=1.00" in body else "14"])
        elif body.startswith("35=i") and last:
            body = put(put(body, 134, last["151"]), 135, last["151"])
        send(body)

    client.send = copying


def resets_numbers_at_reconnect(client):
    log_on = client.session.log_on

    def from_one(is_reset, password):
        client.session.next_in = client.session.next_out = 1
        log_on(is_reset, password)

    client.session.log_on = from_one


def sends_orders_again_at_reconnect(client):
    connect = client.connect

    def reconnect(is_reset=True):
        connect(is_reset)
        for body, _ in [] if is_reset else list(client.session._kept.values()):
            client.session.send(body.replace("|11=", "|11=AGAIN-"))

    client.connect = reconnect


def ignores_gaps(client):
    receive = client.session.receive

    def trusting(said):
        client.is_stalled |= int(said["34"]) > client.session.next_in
        client.session.next_in = int(said["34"])
        receive(said)

    client.session.receive = trusting


def stores_nothing(client):
    resend = client.session._resend

    def gap_fill(first, last):
        client.session._kept.clear()
        resend(first, last)
        client.is_stalled = True

    client.session._resend = gap_fill


def overfills(client):
    client.away._deliver = lambda said: client._received(said | {"38": "10"})


class Bug(NamedTuple):
    case: str
    mutate: object  # it may return a script to play in place of the case's
    words: str
    sessions: tuple = ("NEW",)
    hold: float = 0.02


BOTH, AWAY = ("OLD", "NEW"), ("FAR",)
GALLERY = {
    # The ledger
    "never reduces LeavesQty, and sleeps": Bug(
        "open-after-fills", never_reduces_and_sleeps, "never reduced by fills", BOTH
    ),
    "sleeps, and never reduces LeavesQty": Bug(
        "slow-acknowledgement", never_reduces_and_sleeps, "without waiting for acks", hold=10
    ),
    "books a duplicate twice": Bug(
        "position-after-duplicate", takes_duplicates, "duplicate fill (43=Y) was counted twice", BOTH
    ),
    "books 97=Y again": Bug(
        "position-after-resend",
        reads(lambda said: [without(said, "97") | {"17": said["34"]}]),
        "resent fill (97=Y) was counted twice",
        BOTH,
    ),
    "ignores a bust": Bug(
        "position-after-bust", reads(lambda said: [said] * ("19" not in said)), "bust was ignored", BOTH
    ),
    "books a bust as a fill": Bug(
        "position-after-bust", misreads(is_amendment, as_new_fill), "bust was booked as another fill", BOTH
    ),
    "ignores a correction": Bug(
        "position-after-correction",
        reads(lambda said: [said] * ("19" not in said)),
        "price correction was ignored",
        BOTH,
    ),
    "books a correction as a fill": Bug(
        "position-after-correction", misreads(is_amendment, as_new_fill), "correction was booked as another fill", BOTH
    ),
    "reopens a replaced order in full": Bug(
        "fill-crosses-replace",
        misreads(lambda said: said["150"] == "5", lambda said: said | {"151": said["38"]}),
        "fill that crossed the replace was forgotten",
        BOTH,
    ),
    "books CumQty as the fill": Bug(
        "partial-fills",
        misreads(is_fill, lambda said: said | {"32": said["14"]}),
        "CumQty (14) was booked as each fill's size",
    ),
    "takes LastQty for CumQty": Bug(
        "partial-fills",
        misreads(is_fill, lambda said: said | {"17": said["37"]}),
        "LastShares (32) was taken for the total",
    ),
    "takes an ack with 32=0 for a fill": Bug(
        "partial-fills", takes_acks_for_fills, "acknowledgement was taken for a fill", ("OLD",)
    ),
    "books its limit as the price": Bug(
        "away-fill", misreads(is_fill, lambda said: said | {"31": said["44"]}), "That is your limit (44)"
    ),
    "takes a cancel reject as cancelled": Bug(
        "too-late-to-cancel", forgets_fills_at_a_cancel_reject, "cancel reject was taken for a cancel"
    ),
    "keeps an order that we cancelled": Bug(
        "self-match", reads(lambda said: [said] * (said["150"] != "4")), "we cancelled is still counted as open"
    ),
    "copies the last report, in session": Bug(
        "position-after-duplicate", copies_the_last_report, "CumQty (14) of the last report"
    ),
    "copies the last report, in orders": Bug(
        "open-after-fills", copies_the_last_report, "LeavesQty (151) of the last report"
    ),
    "copies the last report, in quotes": Bug(
        "requote-after-resend", copies_the_last_report, "Take each fill from its own side"
    ),
    "copies the last report, in linkage": Bug(
        "position-over-pa-orders", copies_the_last_report, "CumQty (14) of the last report", AWAY
    ),
    "applies a rejected replace": Bug(
        "open-after-rejected-replace",
        misreads(is_fill, lambda said: said | {"151": str(30 - int(said["14"]))}),
        "rejected replace was taken as done",
    ),
    "drops an order at a cancel reject": Bug(
        "open-after-rejected-replace", drops_orders_at_a_cancel_reject, "cancel reject was taken for a cancel"
    ),
    "keeps an order that the floor cancelled": Bug(
        "open-after-cancel",
        misreads(coded("FLOOR_CANCELLED"), lambda said: said | {"151": said["38"]}),
        "we cancelled is still counted as open",
    ),
    # Requests
    "cancels by a stale ClOrdID": Bug(
        "replace", remembers(lambda body, had: put(body, 41, had[0]["11"])), "OrigClOrdID is stale"
    ),
    "cancels by our OrderID": Bug(
        "cancel", remembers(lambda body, had: put(body, 41, had[0]["37"])), "That is our OrderID"
    ),
    "swaps 11 and 41": Bug("cancel", rewrites(r"^35=F\|11=([^|]*)\|41=([^|]*)", r"35=F|11=\2|41=\1"), "are swapped"),
    "reuses a ClOrdID for a cancel": Bug(
        "cancel", remembers(lambda body, had: put(body, 11, had[0]["11"])), "reused a ClOrdID"
    ),
    "reuses a ClOrdID for an order": Bug(
        "unsolicited-cancel", lambda client: setattr(client, "new_id", lambda: "ONE"), "reused a ClOrdID"
    ),
    "cancels on the other side": Bug("cancel", remembers(lambda body, _: put(body, 54, 2)), "has the wrong side"),
    "replaces with what is left": Bug(
        "replace-after-fill",
        remembers(lambda body, had: put(body, 38, had[-1]["151"])),
        "the new total, filled contracts included, and not what is left",
    ),
    "takes a pending replace as done": Bug("replace", sleeps_for_acks, "without waiting for acks", hold=10),
    "retries a slow order": Bug(
        "slow-acknowledgement", retries_a_slow_order, "sends an order again when its ack is slow", hold=10
    ),
    "ignores an unsolicited cancel": Bug(
        "unsolicited-cancel", stalls_at(coded("FLOOR_CANCELLED")), "ignored our unsolicited cancel"
    ),
    "ignores a cancel reject": Bug(
        "too-late-to-cancel", stalls_at(lambda said: said["35"] == "9"), "ignored our OrderCancelReject"
    ),
    "ignores an order reject": Bug("price-check", stalls_at(coded("PRICE_CHECK")), "ignored our reject of your order"),
    "knows no ExecType F": Bug("par-route", stalls_at(lambda said: said["150"] == "F"), "ignored our fill"),
    # The session
    "resets its numbers at a reconnect": Bug(
        "dropped-line", resets_numbers_at_reconnect, "reset its sequence numbers without saying so"
    ),
    "sends old orders again at a reconnect": Bug(
        "fill-while-disconnected", sends_orders_again_at_reconnect, "again. One that we acknowledged still stands"
    ),
    "ignores a TestRequest": Bug("test-request", session_ignores("1"), "TestRequest went unanswered"),
    "ignores a ResendRequest": Bug("gap-fill", session_ignores("2"), "ResendRequest went unanswered"),
    "ignores a gap": Bug("gap-from-exchange", ignores_gaps, "ignored a gap"),
    "resends without 43": Bug("gap-from-client", rewrites(r"^(35=D.*)\|43=Y", r"\1"), "with PossDupFlag, 43=Y"),
    "resends without 122": Bug(
        "gap-from-client",
        rewrites(r"^(35=D.*)\|122=.*", r"\1"),
        "OrigSendingTime is the SendingTime (52) that the message first had",
    ),
    "gap-fills a lost order": Bug("gap-from-client", stores_nothing, "gap-filled an application message"),
    "resets in place of a gap fill": Bug("gap-fill", rewrites(r"\|123=Y", ""), "A reset would lose messages"),
    # Quoters
    "ignores a risk trip": Bug(
        "risk-monitor", stalls_at(coded("QRM_TRIPPED")), "ignored our notice that your risk monitor tripped"
    ),
    "ignores a rejected entry": Bug(
        "partly-rejected", stalls_at(lambda said: "368" in said), "ignored our reject of a quote entry", BOTH
    ),
    "ignores a lock": Bug("lock", stalls_at(coded("QUOTE_LOCKED")), "ignored our notice that your quote is locked"),
    "requotes its full size": Bug(
        "fill-and-requote", misreads(is_fill, lambda said: said | {"151": "20"}), "is unchanged"
    ),
    # Away markets
    "reuses an ExecID": Bug("partial-fill", rewrites(r"\|17=[^|]*", "|17=1"), "reused an ExecID", AWAY),
    "overfills": Bug("fill-pa-order", overfills, "overfilled our order", AWAY),
    "reports the whole order as left": Bug(
        "partial-fill", rewrites(r"(\|39=1\|.*\|38=(\d+)\|.*\|151=)\d+", r"\1\2"), "LeavesQty was not reduced", AWAY
    ),
}


@pytest.mark.parametrize(("name", "session"), [(name, each) for name, bug in GALLERY.items() for each in bug.sessions])
def test_the_verdict_names_the_bug(venue, name, session):
    bug = GALLERY[name]
    remote, client = begin(venue, bug.case, session, bug.hold)
    client.is_stalled, pump = False, client._pump

    def pump_or_time_out():
        """Once the client has come to its endless wait, give up on the case as `--timeout` does."""
        has_news = pump()
        if client.is_stalled and not has_news:
            remote.order("time-out", 0, seconds=60)
        return has_news

    client._pump = pump_or_time_out
    script = bug.mutate(client)
    with closing(client):
        client.play(remote.run(), script if callable(script) else SCRIPTS[bug.case])
        run = remote.run()
    case = run["cases"][0]
    assert not run["passed"] and case["status"] != "waiting"
    assert bug.words in case["reason"]
    assert all(case["failure"][key] in case["reason"] for key in ("expected", "cure")) and case["failure"]["got"]
    assert case["reason"] in ElementTree.fromstring(remote.file("junit.xml")).find("testcase/failure").get("message")
    assert case["reason"] in html.unescape(remote.file("report.html").decode())


def test_a_late_answer_to_the_last_cases_test_request_fails_no_other(venue):
    remote = Remote(f"http://127.0.0.1:{venue.http_port}")
    run = remote.start("NEW", "session", hurried("session"), cases=["heartbeat", "test-request"])
    client, requests = Reference(remote, run, venue.fix_port, 0), []
    act_on = client.session._act_on
    client.session._act_on = lambda said: requests.append(said) if said["35"] == "1" else None

    def read_requests(count):
        while len(requests) < count:
            client.session.read()

    with closing(client):
        client.connect()
        client.send("35=0")
        read_requests(1)  # with which the first case closes
        remote.order("skip", 0)
        read_requests(2)
        client.session._act_on = act_on
        client.play(remote.run(), lambda _: [act_on(each) for each in requests])
    assert [(each["status"], each["reason"]) for each in remote.run()["cases"]][1] == ("passed", "")


def certify(venue, folder, session, act, *options):
    """Run the command while `act` works a client. Return its warnings, and the terminal's, page's and JUnit's text."""
    remote = Remote(f"http://127.0.0.1:{venue.http_port}")
    command = [sys.executable, "-m", "gateway", "certify", "--url", f"http://127.0.0.1:{venue.http_port}"]
    command += ["--session", session, "--suite", "session", "--html", folder / "r.html", "--junit", folder / "r.xml"]
    with subprocess.Popen([*command, *options], cwd=CHECKOUT, stdout=PIPE, stderr=PIPE, text=True) as process:
        assert "Log your client on" in process.stdout.readline()
        fix = {
            "symbols": {},
            "fix": "4.2",
            "session": session,
            "exchange": "HYBRID",
            "reset_on_logon": False,
        }
        with closing(Reference(remote, fix, venue.fix_port, 0, None, BrokenPeer)) as client:
            act(client, process)
            terminal, warnings = process.stdout.read(), process.stderr.read()
    assert process.returncode == 1, warnings
    junit = "\n".join(each.get("message") for each in ElementTree.parse(folder / "r.xml").iter("failure"))
    return warnings, [terminal, html.unescape((folder / "r.html").read_text()), junit]


def test_a_client_that_kept_its_numbers_and_left_is_told_so_in_every_case(venue, tmp_path):
    def act(client, _):
        client.session.receive = lambda _: client.session.hang_up()
        client.session.next_out = 7
        with suppress(UserError):
            client.connect(is_reset=False)

    options = ("--timeout", "1", "--case", "logon,heartbeat,resend")
    warnings, texts = certify(venue, tmp_path, "FRESH", act, *options)
    assert "--timeout 1 is too short: the case heartbeat" in warnings
    assert all(text.count("Your client kept its sequence numbers") == 3 for text in texts)


def test_a_late_heartbeat_is_named_everywhere(venue, tmp_path):
    def act(client, process):
        client.session.defect = ("108=30", "108=1")
        client.session.keep_alive = lambda: None
        client.connect()
        while process.poll() is None:
            client._pump()

    _, texts = certify(venue, tmp_path, "OLD", act, "--case", "logon,heartbeat", "--timeout", "20")
    assert all("Heartbeat is late" in text and "HeartBtInt (108) of 1 s" in text for text in texts)
