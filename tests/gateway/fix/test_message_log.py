import asyncio
import random
from itertools import pairwise

import pytest

from gateway.fix import message_search
from gateway.fix.delay import DelayLine
from gateway.fix.masking import masked_bytes
from gateway.fix.message_log import ConnectionLog, MessageLog
from gateway.fix.message_search import Reading


def framed(inner):
    body = inner.replace("|", "\x01").encode()
    head = b"8=FIX.4.4\x019=%d\x01%s" % (len(body), body)
    return head + b"10=%03d\x01" % (sum(head) % 256)


def write(directory, reads, file_bytes=10**9, older_files=2, owner="ANN", is_quiet_between=False):
    async def run():
        files = MessageLog(directory, file_bytes, older_files)
        connection = ConnectionLog(files, lambda: owner, lambda _: False, 10**6)
        for data in reads:
            connection.came(data)
            if is_quiet_between:
                connection._went_quiet()
        connection.ended()
        files.flush()

    asyncio.run(run())


def lines(path):
    return [line.split(b" : ", 1)[1] for line in path.read_bytes().split(b"\n")[:-1]]


@pytest.mark.parametrize(
    "marked",  # what is in braces must be masked
    [
        "35=A|554={secret}|925={other}|",
        "35=A|0554={secret}|",
        "35=A|553=bob554={secret}|",
        "35=A|95=9|96={a|58=b|cd}|98=0|",
        "35=A|95=1|96={longer|than said}|98=0|",
        "35=A|95=696={secret}|",
        "35=A|90=3|91={a|b}|1401=6|1402={a|1=bc}|1403=1|1404={x}|",
        "35=BE|923=1|554={secret}|",
        "35=D|58=my Logon had 554={secret}|38=1554={secret}|",
        "35=D|11=ID925=abc|9554=mine|1=96=x|",
        "35=i|296=1|391=2|",
    ],
)
def test_masking_changes_only_the_secrets(marked):
    wire = framed(marked.replace("{", "").replace("}", ""))
    parts = marked.replace("}", "{").split("{")
    expected = framed("".join("*" * len(part) if at % 2 else part for at, part in enumerate(parts)))
    assert masked_bytes(wire) == expected[:-7] + wire[-7:]


def test_lines_do_not_depend_on_how_the_bytes_were_read(tmp_path):
    pieces = [
        framed("35=0|"),
        b"junk",
        framed("35=D|354=30|355=|10=000|8=FIX.4.4|9=5|35=0|xx|"),
        framed("35=1|112=short|").replace(b"9=15", b"9=11"),
        framed("35=1|112=long|").replace(b"9=14", b"9=34"),
        framed("35=0|112=after|"),
        framed("35=D|11=unfinished|")[:-12],
    ]
    stream, draw = b"".join(pieces), random.Random(1)
    for trial in range(40):
        cuts = [0, *sorted(draw.sample(range(1, len(stream)), trial * 4)), len(stream)]
        write(tmp_path / str(trial), [stream[start:end] for start, end in pairwise(cuts)])
        assert lines(tmp_path / str(trial) / "ANN.log") == pieces


def test_a_password_is_masked_wherever_a_pause_cuts_garbage(tmp_path):
    garbage = b"35=A\x01554=QQQQQQ\x0198=0\x01"
    for at in range(1, len(garbage)):
        write(tmp_path / str(at), [garbage[:at], garbage[at:]], is_quiet_between=True)
        written = b"".join(lines(tmp_path / str(at) / "ANN.log"))
        assert written.startswith(b"35=A\x01554=******") and len(written) == len(garbage)


def test_a_stranger_writes_only_so_much(tmp_path):
    write(tmp_path, [framed("35=0|49=WHO|") * 2000, b"x" * 100_000], owner=None)
    assert 15_000 < (tmp_path / "_unknown.log").stat().st_size <= 16 * 1024 + 1


def test_it_rotates_and_a_search_pages_through_all_the_files(tmp_path, monkeypatch):
    monkeypatch.setattr(message_search, "_BLOCK_BYTES", 50)
    monkeypatch.setattr(message_search, "SCANNED_BYTES", 400)
    sent = [framed(f"35=0|112={number}|") for number in range(200)]
    write(tmp_path, sent, file_bytes=1024)
    paths = [tmp_path / name for name in ("ANN.log.2", "ANN.log.1", "ANN.log")]
    assert sorted(tmp_path.iterdir()) == sorted(paths)
    assert all(path.stat().st_size <= 1024 for path in paths)
    kept = [line for path in paths for line in lines(path)]
    assert len(kept) > 30 and kept == sent[-len(kept) :]

    for wanted in (b"", b"7\x0110=", b"absent"):
        found, place = [], None
        with Reading(tmp_path, "ANN") as reading:
            for _ in sent:
                page, place = reading.search(wanted, 3, place)
                found += [line.start.split(b" : ")[1] for line in page]
                if place is None:
                    break
        assert found == [line for line in reversed(kept) if wanted in line]


def test_a_delay_that_holds_too_much_lets_the_oldest_go():
    async def run():
        written = []
        line = DelayLine(written.extend, most_bytes=8)
        for text in ("aaaa", "bbbb", "cccc"):
            line.hold([text], 60)
        return written

    assert asyncio.run(run()) == ["aaaa"]
