"""Valid messages, damaged at random, through real QuickFIX sessions into a real venue.

For a long run: python -m tests.gateway.dialect.fuzzing FIRST_SEED LAST_SEED
"""

import random
import sys
import tempfile
from collections import Counter
from pathlib import Path

import quickfix
from structlog.testing import capture_logs

from gateway.config.loading import load
from gateway.config.setup import Setup
from gateway.core.venue import Venue
from gateway.fix.framing import clean
from gateway.fix.session import Session, SessionSpec
from gateway.fix.tagvalue import readable, value_of
from gateway.journal.records import Configured, LoggedOn, LoggedOut, Published, Received
from tests.end_to_end import specification, stock
from tests.end_to_end.peers import CALL, PUT, now, parse
from tests.end_to_end.running import maker, toml

AWAY = "away/AWAY1"
SUFFIXES = {"4.2": "2", "4.4": "4", "5.0SP2": "5"}  # of the sessions' names
_COPIER = {"role": "drop-copy", "covers": ["ANN2", "ANN4", "ANN5"]}
MEMBERS = {
    **{f"MM{suffix}": maker(fix=fix) for fix, suffix in SUFFIXES.items()},
    **{f"ANN{suffix}": {"fix": fix} for fix, suffix in SUFFIXES.items()},
    **{f"COPY{suffix}": {"fix": fix} | _COPIER for fix, suffix in SUFFIXES.items()},
    "AWAY1": {"fix": "4.2", "role": "linkage"},
}
CONFIG = {
    "class": [{"root": "XYZ", "series": [CALL, PUT], "auto_floor": 1}],
    "session": [{"comp_id": name} | each for name, each in MEMBERS.items()],
    "away": [{"comp_id": "AWAY1", "port": 1}],  # never dialled
}

_TERMS = "21=1|{series}|54={side}|60=20270104-14:30:00|38=5|40=2|44={price}"
_PRICES = "132=1.00|133=1.20|134=10|135=10"
ON_ALL = [
    f"35=D|11={{id}}|{_TERMS}",
    f"35=D|11={{id}}|1=ACCT|77=O|59=1|18=G|{_TERMS}",
    "35=D|11={id}|21=1|{series}|54={side}|60=20270104-14:30:00|38=5|40=4|44={price}|99={price}",
    f"35=G|11={{id}}|41={{old}}|{_TERMS}",
    "35=F|11={id}|41={old}|{series}|54=1|60=20270104-14:30:00",
    "35=H|11={old}|{series}|54=1",
    f"35=S|117={{id}}|{{series}}|{_PRICES}",
    f"35=i|117={{id}}|296=1|302=1|311=XYZ|304=2|295=2|299=a|{{series}}|{_PRICES}|299=b|55={PUT}|{_PRICES}",
    "35=Z|117={id}|298=1|295=1|{series}",
    "35=Z|117={id}|298=3|295=1|55=XYZ",
    "35=a|117={id}|{series}",
    "35=R|131={id}|146=1|{series}|54=1|38=10",
    "35=V|262={id}|263=1|264=0|265=1|267=2|269=0|269=2|146=1|{series}",
    "35=V|262={old}|263=0|264=1|267=1|269=1|146=1|55=XYZ",
    "35=c|320={id}|321=3|55=XYZ",
    "35=c|320={id}|321=0|{series}",
    "35=e|324={id}|{series}|263=1",
    "35=g|335={id}|336=XYZ|263=1",
    "35=j|45=1|372=8|380=0",
    f"35=AB|11={{id}}|54=B|55=XYZ|555=2|600={CALL}|623=1|624=1|600=XYZ|608=OP|611=20270115|612=50|623=1|624=2"
    "|60=20270104-14:30:00|38=2|40=2|44=0.20",
]
FROM_44 = [
    "35=q|11={id}|530=1|{series}|54=1|60=20270104-14:30:00",
    "35=AF|584={id}|585=7",
    "35=x|320={id}|559=0|55=XYZ",
]
_REPORT = "35=8|37=A|11={link}|17={id}|20=0|{series}|54={side}|38=5|14=0|151=0|6=0"
FROM_AWAY = [
    "35=W|{series}|268=3|269=0|270=1.05|271=10|269=1|270=1.15|271=10|276=A|269=2|270={price}|271=1",
    "35=X|268=2|279=1|269=1|{series}|270={price}|271=10|279=0|269=2|270={price}|271=5",
    "35=X|268=3|279=0|269=1|278=A|{series}|270={price}|271=10|279=1|278=B|280=A|271=5|279=0|269=0|201=0|"
    "270=1|271=1|290=1",
    "35=X|268=1|279=2|278=B",
    "35=Y|262=all-roots|281=0|58=no",
    f"{_REPORT}|150=2|39=2|32=5|31={{price}}",
    f"{_REPORT}|150=4|39=4|58=gone",
    "35=j|45=2|372=D|379={link}|380=0",
]
SERIES = [f"55={CALL}", f"55={CALL}", "55=XYZ|200=202701|205=15|201=1|202=50", "55=XYZ|541=20270115|201=0|202=50"]
VALUES = [
    *("", " ", "0", "-0", "-1", "00", "01", "1.", ".5", ".", "-", "+1", "1e3", "1.001", "1,5", "NaN", "1_0", " 1"),
    *("99", "2147483648", "9" * 30, "9" * 5000, "0." + "0" * 400 + "1", "²", "٣", "é", "\udce9", "\0", "\n", "a=b"),
    *("XYZ", CALL, PUT, "XYZ271315C00050000", "OPT", "CS", "OC", "202701", "202701w1", "20270230", "00000000"),
    *("20270104-14:30:00", "1 G", "Y", "N"),
    *"123456789ABCDGPSZ",
]
TAGS = [1, 11, 18, 22, 38, 40, 41, 43, 44, 47, 48, 54, 55, 58, 59, 65, 77, 97, 99, 117, 167, 200, 201, 202, 204, 205]
TAGS += [264, 265, 266, 293, 294, 301, 311, 336, 461, 528, 529, 537, 541, 609, 610, 649, 790, 1300, 1358, 5941, 9999]


class Wire:
    def __init__(self):
        self.outbox, self.is_up = [], True

    def hang_up(self):
        self.is_up = False


class Rig:
    """A venue and its sessions, without sockets or a journal."""

    def __init__(self, directory):
        path = directory / "venue.toml"
        path.write_text("".join(f"{key} = {toml(value)}\n" for key, value in CONFIG.items()))
        self.venue, self.time_ns, self.link_id = Venue(), 1_799_073_000 * 10**9, "none"
        self.reached = Counter()  # messages that reached the venue, by MsgType
        self.venue.handle(Configured(self.time_ns, Setup.of(load(path))))
        specs = [SessionSpec(name, each["fix"], "HYBRID", name, directory) for name, each in MEMBERS.items()]
        specs.append(SessionSpec(AWAY, "4.2", "ROUTER", "AWAY1", directory, initiator=True))
        self.sessions = {spec.name: Session(spec, self, lambda _: None) for spec in specs}
        for session in self.sessions.values():
            session.attach(Wire())
        for name, session in self.sessions.items():
            self.ask(name, "35=A|98=0|108=300" + "|1137=9" * (session.spec.version == "5.0SP2"))
            assert session.is_logged_on

    def close(self):
        for session in self.sessions.values():
            session.close()

    def logged_on(self, session):
        self.run(LoggedOn(self.time_ns, session.name))

    def logged_out(self, session):
        self.run(LoggedOut(self.time_ns, session.name))

    def received(self, session, number, text):
        self.reached[value_of(text, 35)] += 1
        self.run(Received(self.time_ns, session.name, number, text))

    def run(self, given):
        for name, body in self.venue.handle(given):
            self.sessions[name].send(body)

    def ask(self, name, text):
        """Send one message, check all that it causes, and return its sender's share."""
        session, (kind, _, body) = self.sessions[name], text.partition("|")
        spec, number = session.spec, session.numbers[0]
        inner = f"{kind}|49={spec.their_comp_id}|56={spec.our_comp_id}|34={number}|52={now()}|{body}|"
        inner = inner.replace("||", "|").replace("|", "\x01").encode(errors="surrogateescape")
        raw = b"8=%s\x019=%d\x01%s" % (stock.begin_string(spec.version).encode(), len(inner), inner)
        raw += b"10=%03d\x01" % (sum(raw) % 256)
        self.time_ns += 200_000_000
        with capture_logs() as logged:
            session.feed(clean(raw.decode("latin-1")), quickfix.UtcTimeStamp.now())
            answers = list(session.wire.outbox)
            self.run(Published(self.time_ns, tuple(self.venue.books.waiting())))
        sent = [(each.spec.version, said) for each in self.sessions.values() for said in each.wire.outbox]
        for each in self.sessions.values():
            each.wire.outbox.clear()
            each.sent.clear()

        assert not [entry for entry in logged if entry["log_level"] == "error"], "a fault was logged"
        assert session.wire.is_up, "it was disconnected"
        assert session.numbers[0] == number + 1, "it was ignored"
        for version, said in sent:
            assert "INTERNAL_ERROR" not in said
            shown = parse(readable(said.replace("|", "/")))
            stock.check(version, shown)
            specification.check(version, shown)
            if value_of(said, 35) == "D":
                self.link_id = value_of(said, 11)
        assert answers or name == AWAY or _may_go_unanswered(text), "it got no answer"
        return answers


def _may_go_unanswered(text):
    """True for a BusinessMessageReject, a QuoteRequest, an unsubscription, or a quote that asks for no ack."""
    fields = text.split("|")
    return fields[0] in ("35=j", "35=R") or not {"263=2", "301=0", "301=1"}.isdisjoint(fields)


def damaged(text, chance):
    kind, *fields = text.split("|")
    for _ in range(chance.choice([0, 1, 1, 1, 2, 3])):
        at = chance.randrange(len(fields))
        match chance.randrange(9):
            case 0 if len(fields) > 1:
                del fields[at]
            case 1:
                fields.insert(chance.randrange(len(fields)), fields[at])
            case 2:
                fields.insert(chance.randrange(len(fields)), fields.pop(at))
            case 3 | 4:
                fields.insert(at + 1, f"{chance.choice(TAGS)}={chance.choice(VALUES)}")
            case _:
                fields[at] = f"{fields[at].partition('=')[0]}={chance.choice(VALUES)}"
    return "|".join([kind, *fields])


def messages(rig, seed, count):
    chance, orders = random.Random(seed), {}
    for number in range(count):
        name = chance.choice([*MEMBERS, "MM2", "MM4", "MM5", "ANN2", "ANN4", "ANN5", AWAY, AWAY, AWAY])
        kinds = FROM_AWAY if name == AWAY else ON_ALL + FROM_44 * (MEMBERS[name]["fix"] != "4.2")
        text = chance.choice(kinds).format(
            id=f"id{number}",
            old=orders.get(name, "none"),
            link=rig.link_id,
            series=chance.choice(SERIES),
            side=chance.choice("12"),
            price=chance.choice(["1.00", "1.10", "1.15", "1.20"]),
        )
        if text.startswith(("35=D", "35=G", "35=AB")):
            orders[name] = f"id{number}"
        yield name, damaged(text, chance)


def fuzz(directory, seed, count):
    """What went wrong, and how many messages of each type got past QuickFIX."""
    rig, finds = Rig(directory), []
    try:
        for name, text in messages(rig, seed, count):
            try:
                rig.ask(name, text)
            except AssertionError as fault:
                finds.append(f"{str(fault).splitlines()[0][:120]!a}: {name} sent {text[:300]!a}")
                if not rig.sessions[name].wire.is_up:
                    break
    finally:
        rig.close()
    return finds, rig.reached


if __name__ == "__main__":
    for seed in range(int(sys.argv[1]), int(sys.argv[2]) + 1):
        with tempfile.TemporaryDirectory() as directory:
            finds, reached = fuzz(Path(directory), seed, 3000)
        print(f"seed {seed}: {reached.total()} reached the venue", *finds, sep="\n", flush=True)
