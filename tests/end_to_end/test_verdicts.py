"""Certification's verdicts: other right ways to do a case pass, and a driver needs only `expect`."""

from contextlib import closing, suppress

import pytest

from gateway.certify.suites import built_in
from gateway.support.errors import UserError
from gateway.tools.certify.reference import Reference, _CaseOver
from gateway.tools.certify.remote import Remote
from gateway.tools.certify.scripts import SCRIPTS
from tests.end_to_end.broken_clients import BrokenPeer, booking
from tests.end_to_end.running import RunningVenue, wait_for
from tests.end_to_end.test_certification import free_port, hurried

SESSIONS = {
    "OLD": {},
    "NEW": {"fix": "4.4"},
    "FRESH": {"reset_on_logon": True},
    "LOCKED": {"password": "open sesame"},
    "FAR": {"role": "linkage"},
}
SUITE_OF = {case.name: name for name, suite in built_in().items() for case in suite.cases}
TWO_SIDES = "132=1.00|133=1.20|134=20|135=20"


@pytest.fixture(scope="module")
def venue(tmp_path_factory):
    with closing(RunningVenue(tmp_path_factory.mktemp("verdicts"), SESSIONS, aways={"FAR": free_port()})) as venue:
        venue.start()
        yield venue
        venue.check_log()


def begin(venue, name, session="NEW", hold=0.02, peer=BrokenPeer):
    """Start one built-in case, with its acknowledgements held back for at most `hold` seconds."""
    suite = hurried(SUITE_OF[name], hold)
    suite["case"] = [case for case in suite["case"] if case["name"] == name]
    remote = Remote(f"http://127.0.0.1:{venue.http_port}")
    run = remote.start(session, "one", suite)
    return remote, Reference(remote, run, venue.fix_port, venue.config["away"][0]["port"], None, peer)


def verdict(venue, name, script=None, rewrite=None, **options):
    remote, client = begin(venue, name, **options)
    client.session.defect = client.away.defect = rewrite
    with closing(client):
        client.play(remote.run(), script or SCRIPTS[name])
    return remote.run()["cases"][0]


def told(case):
    assert case["status"] != "passed"
    return " ".join(str(case["failure"][key]) for key in ("expected", "got", "cure"))


def sending(*bodies):
    return lambda client: [client.send(body.replace("{id}", client.new_id())) for body in bodies]


def quoting(*series, level=2):
    sets = "|".join(f"302={each}|311={{root}}|295=1|299=e|55={each}|{TWO_SIDES}" for each in series)
    return f"35=i|117={{id}}|301={level}|296={len(series)}|{sets}"


CALL = r"55=(\w+?)270115C00050000"


@pytest.mark.parametrize(
    ("name", "was", "now"),
    [
        ("cancel", CALL, r"55=\1|48=\g<1>270115C00050000|22=8"),
        ("replace", CALL, r"55=\1|200=202701|201=1|202=50"),
        ("fill-and-requote", CALL, r"55=\1|200=202701|461=OCXXXX|202=50"),
        ("cancel-series", CALL, r"55=\1|200=202701|461=OCXXXX|202=50"),
        ("mass-cancel", r"530=2\|311", "530=2|55"),
        ("mass-cancel", r"530=2\|311", "530=1|55"),
        ("cancel-class", "298=3", "298=1"),
        ("unknown-cancel", "NO-SUCH-ORDER", "mine-17"),
        ("reject-unknown-series", "C00099000", "P00012500"),
        ("multi-leg", r"(600=\w+\|624=1)\|(600=\w+\|624=1)", r"\2|\1"),
        ("multi-leg", r"600=(\w+?)270115C00050000", r"600=\1|608=OCXXXX|611=20270115|612=50"),
        ("all-or-none", "18=G", "18=1 G"),
        ("market-order", r"40=1\|", "40=1|44=0|"),
        ("hal-response", r"(54=2\|38=)\d+", r"\g<1>25"),
        ("fill-pa-order", r"(269=0\|270=1.00\|271=10)\|(269=1\|270=1.15\|271=10)", r"\2|\1"),
        ("incremental-quote", r"268=1\|279=1", r"268=2|279=2|269=1|55={call}|279=0"),
    ],
)
def test_another_spelling_passes(venue, name, was, now):
    remote, client = begin(venue, name, "FAR" if SUITE_OF[name] == "linkage" else "NEW")
    client.session.defect = client.away.defect = (was, now.replace("{call}", client.symbols["call"]))
    with closing(client):
        client.play(remote.run(), SCRIPTS[name])
    assert remote.run()["cases"][0]["failure"] is None
    assert remote.run()["passed"]


@pytest.mark.parametrize(
    ("name", "bodies"),
    [
        ("sets-and-entries", [quoting("{put2}", "{put}", "{call2}", "{call}")]),
        ("sets-and-entries", [quoting("{put}", level=0), quoting("{call2}", "{put}", "{call}"), quoting("{put2}")]),
        ("cancel-all", [f"35=S|117=1|55={{put}}|{TWO_SIDES}", quoting("{call}"), "35=Z|117=2|298=4|301=0"]),
        (
            "limit-order",
            [
                "35=H|11=NONE|55={call}|54=1",
                "35=AF|584=1|585=7",
                "35=D|11={id}|55={call}|54=1|38=10|40=2|44=1.2|60={now}",
            ],
        ),
    ],
)
def test_other_messages_with_the_same_effect_pass(venue, name, bodies):
    case = verdict(venue, name, sending(*bodies))
    assert (case["status"], case["failure"]) == ("passed", None)


def without(report, *tags):
    return {tag: value for tag, value in report.items() if tag not in tags}


def test_our_reject_of_the_awaited_message_ends_the_case_at_once(venue):
    case = verdict(venue, "cancel-series", sending(quoting("{call}", "{put}").replace("|296", "|537=7|296")))
    assert "our reject" in told(case)


def test_a_refused_logon_is_explained(venue):
    remote, client = begin(venue, "logon", "LOCKED")
    with suppress(UserError, _CaseOver):
        client.connect()
    wait_for(lambda: remote.run()["finished"], "the verdict")
    assert "sent no Password (554)" in told(remote.run()["cases"][0])


def test_expect_says_what_to_work_out_and_not_the_answer(venue):
    remote, client = begin(venue, "good-till-cancel")

    def expect():
        return remote.run()["cases"][0]["expect"]

    def by_tag():
        return {field["tag"]: without(field, "tag", "name", "text") for field in expect()["fields"]}

    with closing(client):
        logon = expect()
        client.connect()
        assert (logon["action"], expect()["action"]) == ("log-on", "send") and logon["step"] != expect()["step"]
        assert by_tag().items() >= {11: {"free": True}, 59: {"value": "1"}, 60: {"free": True}}.items()
        number = client.session.next_out
        client.send("35=D|11=SECRET|55={call}|54=1|38=10|40=2|44=1.20|59=1|60={now}")
        wait_for(lambda: expect()["msg_type"] == "F", "the next step")
        assert by_tag()[41] == {"work_out": "copy", "from": {"sender": "client", "seq": number, "tag": 11}}
        assert "SECRET" not in str(expect())


def act(client, step, sent, heard):
    """Do one step from its `expect` alone."""
    if step["action"] == "log-on":
        client.until(lambda: not client.session.is_logged_on, "the line to drop")
        client.connect(is_reset=client.session.next_out == 1)
    elif step["action"] == "log-out":
        client.session.log_out()
    elif step["action"] == "send":
        client.until(lambda: client.session.next_in > step["after"], "our last message")
        fields = []
        for field in step["fields"]:
            match field:
                case {"value": value}:
                    pass
                case {"free": True}:
                    value = "{now}" if field["tag"] == 60 else client.new_id()
                case {"work_out": "copy", "from": source}:
                    value = (sent if source["sender"] == "client" else heard)[source["seq"]][str(source["tag"])]
                case {"work_out": "position"}:
                    value = sum(size for size, _ in client.fills.values())
                case {"work_out": "paid"}:
                    value = [price for size, price in client.fills.values() if size > 0][-1]
                case {"work_out": "open"}:
                    value = sum(client.leaves.values())
                case _:
                    continue
            fields.append((str(field["tag"]), value))
        sent[client.session.next_out] = dict(fields)
        client.send("|".join(f"{tag}={value}" for tag, value in fields))


@pytest.mark.parametrize(
    "name", ["dropped-line", "logout", "resend", "replace", "fill-crosses-replace", "position-after-bust", "rfq"]
)
def test_a_driver_needs_only_expect(venue, name):
    sent, heard, done = {}, {}, set()
    remote, client = begin(venue, name, peer=booking(lambda said: [heard.setdefault(int(said["34"]), said)]))

    def next_step():
        step = remote.run()["cases"][0]["expect"]
        return step if step and step["step"] not in done else None

    def script(client):
        while True:
            client.until(next_step, "a step")
            if step := next_step():
                done.add(step["step"])
                act(client, step, sent, heard)

    with closing(client):
        client.play(remote.run(), script)
    assert (remote.run()["cases"][0]["failure"], remote.run()["passed"]) == (None, True)
