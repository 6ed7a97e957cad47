import signal
import sys

import pytest

from gateway.tools.demo.audit import discrepancies
from tests.end_to_end.commands import HYBRID, PROJECT, run, started

CHAINS = PROJECT.parent / "shared" / "chains"


def narration(directory, *arguments):
    result = run(directory, *HYBRID, "demo", *arguments)
    assert (result.returncode, result.stderr) == (0, ""), result.stdout
    assert list((directory / "tmp").iterdir()) == []
    text = " ".join(result.stdout.split())
    assert "It adds up." in text
    return text


def test_it_shows_who_got_what_and_why(tmp_path):
    text = narration(tmp_path)

    assert "DPM dpm 20 16 MM1 mm 30 11 MM2 mm 50 13 SELLER customer 5 5" in text
    assert "40% of 40 = 16" in text
    assert "MM1 mm 30 19 MM2 mm 50 25 DEALER dealer 20 16" in text
    assert "fill 10 1.20 AWAY1 10 20" in text
    assert "20 of 20 series open" in text and "opens with 10 at 1.10" in text
    assert "MM1 mm 20 10 MM2 mm 20 10" in text
    assert "All 165 165" in text


@pytest.mark.parametrize(
    "name, said",
    [
        ("cboe_2025_spy_quotedata.csv", "SPY lists 3,716 series, with all-penny ticks"),
        ("cboe_2020_spx_quotedata.dat", "SPXW lists 794 series"),
        ("hod_l2_2016_vxx.csv", "VXX lists 160 series"),
    ],
)
def test_it_quotes_a_real_chain(tmp_path, name, said):
    if not CHAINS.is_dir():
        pytest.skip(f"{CHAINS} is absent")

    assert said in narration(tmp_path, "--chain", CHAINS / name)


def test_odd_rows_are_counted_aloud_and_a_name_is_no_markup(tmp_path):
    (tmp_path / "[red]:smile:.csv").write_text(
        "symbol,bid,ask\n"
        "AAA270115C00010000,2.99,3.00\nAAA270115C00011000,0,0.05\nAAA270115C00012000,,0.05\n"
        "BBB270115C00010000,3.01,3.02\nBBB270115C00011000,1.00,\nBBB270115C00012000,1.00,1.00\n"
        "CCC270115C00010000,1.10,1.00\nCCC270115C00011000,,\n"
    )

    text = narration(tmp_path, "--chain", "[red]:smile:.csv")

    for said in (
        *("[red]:smile:.csv", "AAA lists 3 series, with penny ticks", "BBB lists 3 series, with all-penny ticks"),
        *("2 series with a zero or missing bid", "1 series with no offer", "1 series with no prices"),
        *("1 series locked", "1 series crossed", "DPM 4 20 2 2"),
    ):
        assert said in text


def test_a_chain_without_prices_trades_at_made_up_ones_and_says_so(tmp_path):
    (tmp_path / "bare.csv").write_text("symbol,bid,ask\nAAA270115C00010000,,\nAAA270115P00010000,,\n")

    text = narration(tmp_path, "--chain", "bare.csv")

    assert "2 series with no prices" in text
    assert "AAA270115C00010000 is quoted at a made-up 1.00-1.20" in text


def test_series_without_a_legal_quote_stay_shut_until_an_official_opens_them(tmp_path):
    (tmp_path / "wide.csv").write_text(
        "symbol,bid,ask\nAAA270115C00010000,1.00,1.30\nAAA270115C00011000,5.00,5.40\nAAA270115P00010000,,\n"
    )

    text = narration(tmp_path, "--chain", "wide.csv")

    for said in (
        *("1 of 3 series open", "1 stay shut, because the DPM's quote is missing", "forces those of AAA open"),
        *("1 stay shut, because the DPM's quote is wider", "opens with 10 at 1.15"),
    ):
        assert said in text


def test_a_missing_chain_is_one_message(tmp_path):
    result = run(tmp_path, *HYBRID, "demo", "--chain", "absent.csv")

    assert (result.returncode, result.stdout, result.stderr.count("\n")) == (2, "", 1)
    assert "absent.csv" in result.stderr


def test_ctrl_c_leaves_nothing_behind(tmp_path):
    stalled = (
        "import asyncio; from gateway.cli import main; from gateway.tools.demo.scenes import SCENES;"
        "SCENES.append(('Stalled', lambda stage: asyncio.sleep(60))); main()"
    )
    with started(tmp_path, sys.executable, "-c", stalled, "demo", until="Stalled") as (process, _):
        process.send_signal(signal.SIGINT)

        assert process.wait(15) == 130
    assert list((tmp_path / "tmp").iterdir()) == []


@pytest.mark.parametrize(
    "right, wrong, complaint",
    [
        ("32=19", "32=18", "CumQty is 19, but its fills come to 18"),
        ("14=45", "14=44", "CumQty is 44, but its fills come to 45"),  # no scene looks at this: only the audit
    ],
)
def test_it_fails_when_a_client_gets_a_wrong_report(tmp_path, right, wrong, complaint):
    faulty_exchange = (
        "from gateway.dialect.drop_copy import DropCopy;"  # it is the last to see the outbox, and is never compiled
        "DropCopy.readers = property(lambda _: {'': []}, lambda *_: None); DropCopy.configure = lambda *_: None;"
        f"spoilt = lambda sent: [(to, body.replace('\\x01{right}\\x01', '\\x01{wrong}\\x01')) for to, body in sent];"
        "DropCopy.copy_outbox = lambda self: setattr(self.dispatcher, 'outbox', spoilt(self.dispatcher.outbox));"
        "from gateway.cli import main; main()"
    )

    result = run(tmp_path, sys.executable, "-c", faulty_exchange, "demo")

    assert result.returncode == 1
    assert complaint in result.stdout
    assert "do not add up" in result.stderr
    assert "It adds up" not in result.stdout


def fill(changes):
    text = f"35=8|37=1|17=a|150=2|39=2|55=X|54=1|38=5|32=5|31=1.20|30=HERE|14=5|151=0|6=1.20|{changes}"
    return dict(field.split("=") for field in text.split("|") if field)


@pytest.mark.parametrize(
    "changes, found",
    [
        ("", []),
        ("17=b", ["ExecID b came 2 times"]),
        ("151=1", ["B's order 1: LeavesQty is 1, but 0 are left"]),
        ("6=1.21", ["B's order 1: AvgPx is 1.21, but its fills average 1.200000"]),
        ("38=6|32=6|14=6", ["X at 1.20: 1 more bought than sold"]),
        ("35=j|58=why", ["B had a message rejected: why", "X at 1.20: 5 more sold than bought"]),
    ],
)
def test_the_audit_sees_each_kind_of_fault(changes, found):
    assert list(discrepancies({"B": [fill(changes)], "S": [fill("54=2|17=b")]}, "HERE")) == found
