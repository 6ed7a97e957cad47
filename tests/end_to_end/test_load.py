"""`hybrid load` as a user runs it: against our venue, and against a scripted one that is not ours."""

import json
import signal
import socket
import threading
import time
from contextlib import closing, contextmanager, suppress

import httpx
import pytest
import simplefix

from tests.end_to_end.commands import FREE_PORTS, HYBRID, port, run, started
from tests.end_to_end.running import RunningVenue, maker


def load(directory, *arguments):
    """The finished command, with its JSON report in `.report`."""
    done = run(directory, *HYBRID, "load", "--json", "out.json", *map(str, arguments))
    assert "Traceback" not in done.stderr
    path = directory / "out.json"
    done.report = json.loads(path.read_text()) if path.exists() else None
    return done


def ack(quote, _count):
    return "b", (117, quote.get(117)), (297, 0)


@contextmanager
def scripted(directory, answer=ack, logon=("A", (98, 0), (108, 30), (141, "Y"))):
    """Yield the arguments that aim at a venue of one session. `answer` is given each MassQuote and its count."""

    def serve():
        with suppress(OSError), listener.accept()[0] as connection:
            parser, sent, quotes = simplefix.FixParser(), 0, 0
            while data := connection.recv(65536):
                parser.append_buffer(data)
                while request := parser.get_message():
                    quotes += request.get(35) == b"i"
                    reply = {b"A": logon, b"5": ("5",)}.get(request.get(35)) or answer(request, quotes)
                    if reply:
                        sent += 1
                        message = simplefix.FixMessage()
                        for tag, value in ((8, "FIX.4.2"), (35, reply[0]), (49, "THEM"), (56, "US"), (34, sent)):
                            message.append_pair(tag, value, header=True)
                        message.append_utc_timestamp(52, header=True)
                        for tag, value in reply[1:]:
                            message.append_pair(tag, value)
                        connection.sendall(message.encode())

    rows = "".join(f"ABC270115C{strike * 1000:08d},1.00,1.20\n" for strike in range(1, 6))
    (directory / "chain.csv").write_text(f"symbol,bid,ask\n{rows}")
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.settimeout(60)
        threading.Thread(target=serve, daemon=True).start()
        yield "chain.csv", "--port", str(listener.getsockname()[1]), "--target", "THEM", "--maker", "US"


def test_the_built_in_venue_needs_no_file_and_is_neither_locked_nor_refused(tmp_path):
    with started(tmp_path, *HYBRID, "serve", *FREE_PORTS, until="An order that fills") as (_, output):
        done = load(tmp_path, "--port", port("fix_port", output), "--duration", 1.5, "--orders", 0.2)
        assert httpx.get(f"http://127.0.0.1:{port('http_port', output)}/api/conduct", trust_env=False).json() == []

    result = done.report["result"]
    assert done.returncode == 0
    assert (result["messages"], result["unanswered"], result["rejects"], result["locks"]) == (300, 0, {}, 0)
    assert result["fills"] > 0
    assert "answered" in done.stderr and "entries a second" in done.stdout


def test_a_config_s_sessions_lock_when_asked_and_trip_their_risk_monitors(tmp_path):
    limits = {"qrm": {"XYZ": {"contracts": 5, "seconds": 5}}}
    sessions = {"MM1": maker("dpm", password="one", **limits), "MM2": maker(fix="4.4", password="two"), "ANN": {}}
    settings = {"reject_wide_quotes": True, "intraday_width": "table", "min_quote_size": 30, "counting_period": 1}
    with closing(RunningVenue(tmp_path, sessions, **settings)) as venue:
        venue.start()
        aim = venue.config_path, "--port", venue.fix_port
        refused = load(tmp_path, *aim, "--target", "OTHER")
        done = load(tmp_path, *aim, "--duration", 1, "--locks", 0.2, "--orders", 0.2, "--max-rejects", 0)

    assert refused.returncode == 2 and refused.stderr.count("\n") == 1
    assert "refused the Logon of MM1 to OTHER on FIX 4.2" in refused.stderr
    assert done.returncode == 0
    assert done.report["result"]["locks"] > 0 and done.report["result"]["risk_trips"] > 0


def test_a_stall_shows_in_the_percentiles(tmp_path):
    def stall_once(quote, count):
        time.sleep(1 if count == 50 else 0)
        return ack(quote, count)

    with scripted(tmp_path, stall_once) as aim:
        done = load(tmp_path, *aim, "--rate", 100, "--duration", 2, "--max-p99", 500)

    # 100 of the 200 fell due in the stall, 10 ms apart. A closed loop would have seen one slow answer.
    latency = done.report["result"]["latency"]
    assert latency["count"] == 200 and latency["p90_ms"] >= 780 and latency["p99_ms"] >= 960
    assert done.returncode == 1 and "over --max-p99 500" in done.stdout


def test_rejects_are_counted_by_reason_and_a_venue_s_words_stay_text(tmp_path):
    def reject(quote, count):
        head = "b", (117, quote.get(117))
        entries = (296, 1), (302, 1), (311, "ABC"), (295, 2), (299, 1), (368, 8), (299, 2), (368, 1)
        return {
            1: (*head, (297, 5), (58, "<script>\x1b[2J")),
            2: (*head, (297, 0), (58, "BAD_TICK: no"), *entries),
            3: ("j", (45, quote.get(34)), (372, "i"), (380, 4)),
            4: None,
        }.get(count, ack(quote, count))

    with scripted(tmp_path, reject) as aim:
        done = load(tmp_path, *aim, "--rate", 20, "--duration", 0.5, "--timeout", 2, "--html", "out.html")

    result, page = done.report["result"], (tmp_path / "out.html").read_text()
    assert result["rejects"] == {"<script>?[2J": 5, "BAD_TICK": 1, "368=1": 1, "380=4": 5}
    assert result["unanswered"] == 1 and result["latency"]["max_ms"] >= 2000
    assert "&lt;script&gt;" in page and "<script" not in page and "<polyline" in page and "http" not in page


def test_a_ramp_finds_a_slow_venue_s_knee(tmp_path):
    def slowly(quote, count):
        time.sleep(0.1)
        return ack(quote, count)

    with scripted(tmp_path, slowly) as aim:
        done = load(tmp_path, *aim, "--rate", 2, "--ramp-to", 50, "--duration", 1)

    assert "Knee: " in done.stdout and 2 <= done.report["result"]["offered_per_s"] <= 10 / 0.95


def test_ctrl_c_still_reports(tmp_path):
    with scripted(tmp_path) as aim:
        command = *HYBRID, "load", *aim, "--rate", "20", "--duration", "50", "--json", "out.json"
        with started(tmp_path, *command, until="answered") as (process, _):
            process.send_signal(signal.SIGINT)
            assert process.wait(20) == 130

    report = json.loads((tmp_path / "out.json").read_text())
    assert report["is_interrupted"] and 20 <= report["result"]["messages"] < 1000


def test_a_logout_is_quoted_whether_it_refuses_the_logon_or_ends_the_run(tmp_path):
    with scripted(tmp_path, logon=("5", (58, "Not today"))) as aim:
        refused = load(tmp_path, *aim)
    with scripted(tmp_path, lambda quote, count: ack(quote, count) if count < 4 else ("5", (58, "Enough"))) as aim:
        ended = load(tmp_path, *aim, "--rate", 20)

    assert refused.returncode == 2 and 'refused the Logon of US to THEM on FIX 4.2 ("Not today")' in refused.stderr
    assert ended.returncode == 2 and 'disconnected US during the run ("Enough")' in ended.stderr
    assert ended.report["result"]["messages"] - ended.report["result"]["unanswered"] == 3


@pytest.mark.parametrize(
    "arguments, said",
    [
        ((), "Connection refused"),
        (("--sessions", 3), "only 2 can quote"),
        (("--max-p99", "nan"), "Invalid value"),
        (("--maker", "../x"), "letters, digits"),
        (("--html", "out.json"), "named twice"),
        (("--html", "no/such.html"), "cannot write there"),
        (("--orders", 0.1, "--taker", "MM1"), "both quote and send orders"),
    ],
)
def test_what_cannot_run_is_one_message(tmp_path, arguments, said):
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        done = load(tmp_path, "--port", unheard.getsockname()[1], *arguments)

    assert (done.returncode, done.stdout) == (2, "") and said in done.stderr
