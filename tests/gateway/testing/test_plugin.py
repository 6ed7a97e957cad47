"""The plugin in a pytest of its own, in a directory that knows nothing of this project."""

import os
import re
import socket
import subprocess
import sys
import time
import tomllib

import pytest

import gateway.testing
from tests.end_to_end.commands import PROJECT

EXAMPLES = PROJECT / "tests/examples"
[(NAME, PLUGIN)] = tomllib.loads((PROJECT / "pyproject.toml").read_text())["project"]["entry-points"][
    "pytest11"
].items()


@pytest.fixture
def run(pytester, monkeypatch):
    """The plugin is found as an installed one is: by its entry point."""
    metadata = pytester.mkdir("site") / "hybrid_gateway-0.dist-info"
    metadata.mkdir()
    (metadata / "METADATA").write_text("Name: hybrid-gateway\nVersion: 0\n")
    (metadata / "entry_points.txt").write_text(f"[pytest11]\n{NAME} = {PLUGIN}\n")
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join(map(str, (metadata.parent, PROJECT))))

    def run(source):
        pytester.makepyfile(test_theirs=source)
        return pytester.runpytest_subprocess("--strict-markers", "-W", "error", timeout=100)

    return run


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def test_the_first_example_runs_in_a_fresh_directory(run):
    run((EXAMPLES / "test_first.py").read_text()).assert_outcomes(passed=1)


@pytest.mark.parametrize(("page", "example"), [("pytest.md", "test_first.py"), ("routing-tests.md", "test_routing.py")])
def test_a_page_shows_the_example_that_runs(page, example):
    assert f"```python\n{(EXAMPLES / example).read_text()}```" in (PROJECT / "docs" / page).read_text()


def test_every_public_name_is_in_the_manual():
    page = (PROJECT / "docs/pytest.md").read_text()
    for name in gateway.testing.__all__:
        kind = getattr(gateway.testing, name)
        members = [each for each in dir(kind) if not each.startswith("_") and not hasattr(Exception, each)]
        assert [each for each in (name, *members) if not re.search(rf"`{each}\b", page)] == []


def test_a_run_that_wants_no_venue_loads_none_of_it(run):
    run("""
        import sys

        def test_modules():
            ours = {name for name in sys.modules if name.startswith(("gateway", "matching", "quickfix"))}
            assert ours == {"gateway", "gateway.testing", "gateway.testing.plugin"}
            from gateway.testing import Away, Order, Trader, Venue, VenueError
            assert "quickfix" not in sys.modules
    """).assert_outcomes(passed=1)


def test_a_failure_shows_the_logs_and_ends_the_processes(run):
    result = run("""
        import pytest

        pytestmark = pytest.mark.hybrid(ticks="penny", sessions=[{"comp_id": "BOB"}])

        @pytest.mark.hybrid(sessions=[{"comp_id": "ANN"}])
        def test_fails(hybrid):
            status = hybrid.log_on("ANN").buy("XYZ270115C00050000", 1, "0.01").reports[0][39]
            raise RuntimeError(f"status {status} on ports {hybrid.fix_port} {hybrid.away.fix_port}")
    """)

    result.assert_outcomes(failed=1)
    result.stdout.fnmatch_lines(["*venue.log*", "*logged on*session=ANN*", "*away.log*", "*logged on*"])
    ports = re.search(r"status 0 on ports (\d+) (\d+)", result.stdout.str()).groups()
    assert not any(is_listening(int(each)) for each in ports)


@pytest.mark.parametrize(("signal", "status"), [("SIGINT", pytest.ExitCode.INTERRUPTED), ("SIGKILL", -9)])
def test_the_processes_end_however_pytest_does(run, pytester, signal, status):
    result = run(f"""
        import os, pathlib, signal, time

        def test_ended(hybrid):
            signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job starts without it
            hybrid.log_on("CLIENT1")
            pathlib.Path("ports").write_text(f"{{hybrid.fix_port}} {{hybrid.away.fix_port}}")
            os.kill(os.getpid(), signal.{signal})
            time.sleep(60)
    """)

    assert result.ret == status
    deadline = time.monotonic() + 30
    while any(is_listening(int(each)) for each in (pytester.path / "ports").read_text().split()):
        assert time.monotonic() < deadline
        time.sleep(0.05)


def test_a_child_whose_parent_left_early_exits_quietly():
    command = (sys.executable, "-m", "gateway.testing", "away")
    result = subprocess.run(command, input=b"", capture_output=True, cwd=PROJECT, timeout=60)
    assert (result.returncode, result.stdout, result.stderr) == (0, b"", b"")
