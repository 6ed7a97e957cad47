import re
import shlex

import httpx
import pytest

from gateway.config.loading import load
from tests.end_to_end.commands import FREE_PORTS, HYBRID, port, run, started

FILES = {"venue.toml", "away.toml", "client.py", "client.cfg", "FIX42.xml", "FIX44.xml", "FIX50SP2.xml", "FIXT11.xml"}


def change(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, str(new)))


def test_the_printed_commands_make_a_trade(tmp_path):
    printed = run(tmp_path, *HYBRID, "init", "my venue's/here").stdout
    away, serve, client = map(shlex.split, printed.splitlines()[-3:])
    written = tmp_path / "my venue's" / "here"
    assert {path.name for path in written.iterdir()} == FILES

    with started(tmp_path, *away, "--port", "0", until="ready.*\n") as (_, away_output):
        change(written / "venue.toml", "9879", port("fix_port", away_output))
        with started(tmp_path, *serve, *FREE_PORTS, until=r"(?s)(?=.*ready.*\n).*logged on") as (_, output):
            change(written / "client.cfg", "9878", port("fix_port", output))
            first, second = run(tmp_path, *client), run(tmp_path, *client)
            assert httpx.get(f"http://127.0.0.1:{port('http_port', output)}/api/conduct", trust_env=False).json() == []

    assert [(each.returncode, each.stderr) for each in (first, second)] == [(0, "")] * 2
    assert "CLIENT1 bought 10 at 1.15 on AWAY1, 20 left" in first.stdout
    assert "CLIENT1 bought 20 at 1.20 on HYBRID, 0 left" in first.stdout
    assert "MM1 sold 20 at 1.20" in first.stdout
    assert "CLIENT1 bought 30 at 1.20 on HYBRID, 0 left" in second.stdout  # the away offer is used up
    assert not re.search(r"(import|from) (gateway|matching)", (written / "client.py").read_text())


def test_every_commented_out_setting_is_valid(tmp_path):
    run(tmp_path, *HYBRID, "init")
    config = tmp_path / "venue.toml"
    text, count = re.subn(r"(?m)^# (\w+ = |\[+\w+\])", r"\1", config.read_text())
    config.write_text(text)
    (tmp_path / "quotedata.csv").write_text("symbol,bid,ask\nXYZ270115C00060000,0.05,0.10\n")

    assert count > 10
    assert "XYZ270115C00060000" in load(config).classes[0].series


@pytest.mark.parametrize("make", [lambda path: path.write_text("mine"), lambda path: path.symlink_to("nowhere")])
def test_it_overwrites_nothing(tmp_path, make):
    (tmp_path / "here").mkdir()
    make(tmp_path / "here" / "client.py")
    before = (tmp_path / "here" / "client.py").lstat()

    result = run(tmp_path, *HYBRID, "init", "here")

    assert result.returncode == 2
    assert "already has client.py" in result.stderr
    assert [path.lstat() for path in (tmp_path / "here").iterdir()] == [before]


def test_a_file_in_place_of_the_directory_is_one_message(tmp_path):
    (tmp_path / "here").write_text("mine")

    result = run(tmp_path, *HYBRID, "init", "here")

    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert "cannot write in here: it is not a directory" in result.stderr
