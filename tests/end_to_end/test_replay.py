"""`hybrid replay`, on the journal of a venue that is still running."""

import shutil

import msgspec
import pytest

from gateway.journal.archive import Archive
from gateway.journal.files import write_whole
from gateway.journal.records import Opening
from tests.end_to_end.commands import HYBRID, run
from tests.end_to_end.peers import expect
from tests.end_to_end.running import wait_for


@pytest.fixture(scope="module")
def exchange(module_venue):
    exchange = module_venue(aways=["AWAY1"])
    away = exchange.aways["AWAY1"]
    away.accept()
    mm1, ann, bob = exchange.logon("MM1", "ANN", "BOB")
    mm1.quote("1.00", "1.20", 25)
    expect(mm1.quote("1.00", "1.21"), "297=5|58=BAD_TICK")
    away.quote("0.95", "1.15", 50)
    [order] = ann.buy(10, "1.05", "11=first|58=a\x1b[2J\nb")
    exchange.order_id = order[37]
    ann.replace("first", 10, "1.15", "11=second")
    bob.buy(3, "1.15", "11=other")
    for link in expect(away.sync(), "35=D|38=10", "35=D|38=3"):
        away.fill(link)
    expect(ann.sync(), "39=2")
    expect(ann.buy(1, "1.02", "11=refused"), "150=8")
    return exchange


@pytest.fixture
def copy(exchange, tmp_path):
    shutil.copytree(exchange.directory / "var" / "journal", tmp_path / "var" / "journal")
    return Archive(tmp_path / "var")


def replay(directory, *arguments):
    return run(directory, *HYBRID, "replay", *map(str, arguments))


def outline(result):
    """Of each line: its direction, session, MsgType and ClOrdID."""
    assert result.returncode == 0, result.stderr
    lines = [line.split(maxsplit=3) for line in result.stdout.splitlines()]
    found = [(way, name, dict(each.split("=", 1) for each in text.split("|"))) for _, way, name, text in lines]
    return [f"{way} {name} {fields['35']} {fields.get('11', '')}".strip() for way, name, fields in found]


def test_a_running_venue_replays_the_same_and_is_left_alone(exchange, tmp_path):
    def files():
        return {path: path.read_bytes() for path in (exchange.directory / "var").rglob("*") if path.is_file()}

    before = files()
    result = replay(tmp_path, exchange.config_path)
    assert (result.returncode, result.stderr) == (0, "")
    [summary] = result.stdout.splitlines()
    assert "compared 9 " in summary  # 4 to ANN, 2 to BOB, 2 linkage orders and a quote reject
    assert "all the same" in summary
    assert files() == before


@pytest.mark.parametrize(
    ("old", "new", "labels"),
    [
        ("\x0131=1.15", "\x0131=1.10", ["then", "now"] * 2),
        ("\x01300=8", "\x01300=1", ["then", "now"]),
        ("\x0135=b\x01", "\x0135=0\x01", ["now"]),
    ],
    ids=["a fill's price", "a quote reject's code", "a message never sent"],
)
def test_a_difference_is_shown(copy, tmp_path, old, new, labels):
    batches = list(copy.batches(1))
    for traffic in (each for batch in batches for each in batch.traffic):
        traffic.sent[:] = [text.replace(old, new) for text in traffic.sent]
    write_whole(copy.path(1, "log"), map(msgspec.msgpack.encode, [Opening(0), *batches]))
    result = replay(tmp_path)
    assert result.returncode == 1
    assert [line.split()[1] for line in result.stdout.splitlines()[1:]] == labels


def test_damage_and_absence_are_one_message(copy, tmp_path):
    content = bytearray(copy.path(1, "log").read_bytes())
    content[100] ^= 1
    copy.path(1, "log").write_bytes(content)
    for place, cause in (("var", "is damaged at offset"), ("nowhere", "there is no journal in nowhere")):
        result = replay(tmp_path, place)
        [message] = result.stderr.splitlines()
        assert result.returncode == 2
        assert cause in message


def test_an_order_is_followed_through_its_replace_and_its_own_linkage_order(exchange, copy, tmp_path):
    for name in ("first", "second", exchange.order_id):
        assert sorted(outline(replay(tmp_path, "--order", name))) == [
            *("from ANN D first", "from ANN G second", "from away/AWAY1 8 L1"),
            *("to ANN 8 first", "to ANN 8 second", "to ANN 8 second", "to away/AWAY1 D L1"),
        ]
    assert outline(replay(tmp_path, "--order", "refused")) == ["from ANN D refused", "to ANN 8 refused"]
    assert replay(tmp_path, "--order", "never").returncode == 2


def test_a_thinned_segment_still_has_the_history_and_admits_its_doubt(copy, tmp_path):
    write_whole(copy.path(1, "thin"), map(msgspec.msgpack.encode, copy.batches(1)))
    copy.path(1, "log").unlink()
    copy.path(2, "snapshot").touch()  # a history has no need to read it
    lines = replay(tmp_path, "--order", "first").stdout.splitlines()
    assert [" ANN " in line for line in lines].count(True) == 5
    assert [line.endswith("(perhaps for this order)") for line in lines if " away/" in line] == [True] * 4


def test_a_sessions_text_stays_text(copy, tmp_path):
    result = replay(tmp_path, "--session", "ANN")
    assert [line for line in outline(result) if line != "to ANN 0"][:3] == [
        "to ANN A",
        "from ANN D first",
        "to ANN 8 first",
    ]
    assert r"58=a\x1b[2J\nb" in result.stdout
    assert "BOB" not in result.stdout


def test_after_real_thinning_it_starts_from_a_snapshot_and_the_history_is_whole(venue, tmp_path):
    exchange = venue(exchange={"journal_bytes": 0})
    for number in range(3):
        expect(exchange.logon("ANN").buy(1, "1.00", f"11=run{number}"), "150=0")
        exchange.restart()
    expect(exchange.logon("ANN").cancel("run0", "11=out"), "150=4")
    archive = Archive(exchange.directory / "var")
    wait_for(lambda: not archive.path(1, "log").exists(), "the first segment to be thinned")

    result = replay(tmp_path, exchange.config_path)
    assert result.returncode == 0, result.stdout + result.stderr
    assert "were not replayed" in result.stdout
    history = outline(replay(tmp_path, exchange.config_path, "--order", "out"))
    assert history == ["from ANN D run0", "to ANN 8 run0", "from ANN F out", "to ANN 8 out"]


@pytest.fixture
def _journals_of_other_venues():
    """In place of conftest.py's check: the journals under `tmp_path` here are forged on purpose."""
