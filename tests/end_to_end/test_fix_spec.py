"""Replays every ```fix block of fix_spec/*.md against a new venue. To add a sample, write it there.

    # n_second = 1              a setting of the class XYZ
    ANN > 35=D|...              a session sends this; AWAY1 is an away market
    ANN < 35=8|...              it receives just these fields, but for the header and 60
    POST /api/clock {"advance": 3}

Whatever a session receives must be shown, in order, before the next line that sends. A failure prints what came.
"""

import json
import re
import tomllib

import pytest

from matching import Code
from tests.end_to_end.peers import parse
from tests.end_to_end.running import CHECKOUT, maker

SESSIONS = {"MM1": maker("dpm"), "MM2": maker(fix="4.4"), "ANN": {}, "BOB": {"fix": "4.4"}, "FAR": {"role": "linkage"}}
PAGES = {path.name: path.read_text() for path in sorted((CHECKOUT / "fix_spec").glob("*.md"))}
UNSHOWN_TAGS = (8, 9, 10, 34, 49, 52, 56, 60)


def samples():
    for name, page in PAGES.items():
        for block in re.finditer(r"^```fix\n(.*?)^```", page, re.MULTILINE | re.DOTALL):
            heading = re.findall(r"^##+ (.*)", page[: block.start()], re.MULTILINE)[-1]
            yield pytest.param(block[1], id=f"{name}: {heading}")


def plain(name, pairs):
    """Fields by tag. The sort is stable, so a group's entries keep their order."""
    shown = sorted((pair for pair in pairs if pair[0] not in UNSHOWN_TAGS), key=lambda pair: (pair[0] != 35, pair[0]))
    return f"{name} < " + "|".join(f"{tag}={value}" for tag, value in shown)


@pytest.mark.parametrize("sample", list(samples()))
def test_a_sample_is_what_the_venue_does(venue, sample):
    settings = tomllib.loads("\n".join(re.findall(r"^# (.*)", sample, re.MULTILINE)))
    lines = [line.split(" ", 2) for line in sample.splitlines() if line and not line.startswith("#")]
    names = {line[0] for line in lines} - {"POST"}
    exchange = venue(SESSIONS, aways=sorted(names - SESSIONS.keys()), **settings)
    peers = {name: exchange.logon(name) for name in SESSIONS} | exchange.aways
    due = [plain(name, message.pairs) for name, away in exchange.aways.items() for message in away.accept()]

    for name, action, *rest in lines:
        if action == "<":
            first = next((each for each in due if each.startswith(f"{name} <")), None)
            assert plain(name, parse(*rest)) == first
            due.remove(first)
            continue
        assert not due, "the sample leaves these out"
        if name == "POST":
            exchange.post(action, **json.loads(rest[0] if rest else "{}"))
        else:
            due += [plain(name, message.pairs) for message in peers[name].ask(*rest)]
        due += [plain(name, message.pairs) for name, peer in peers.items() for message in peer.sync()]
    assert not due, "the sample leaves these out"


def test_every_code_is_explained():
    rows = "".join(re.findall(r"^\| `[^|]*", "\n".join(PAGES.values()), re.MULTILINE))
    assert [code for code in Code if f"`{code}`" not in rows] == []
