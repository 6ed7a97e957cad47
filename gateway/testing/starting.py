"""Starts a venue and a stub away exchange from a test's description."""

import socket
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import Any, Final

import msgspec
from msgspec.structs import replace

from gateway.config.loading import complete
from gateway.config.reading import convert, read_toml
from gateway.config.schema import AwayConfig, Config
from gateway.support.errors import UserError
from gateway.testing.child import HOST, Child, VenueError
from gateway.testing.trader import ClientThread
from gateway.testing.venue import Away, Venue
from gateway.tools.away_stub.scenario import Linkage, Scenario

Table = Mapping[str, Any]

_WHERE: Final = "hybrid"  # begins each error message, in place of a file's name
_SERIES: Final = [f"XYZ270115{kind}{strike * 1000:08d}" for strike in (45, 50, 55) for kind in "CP"]


@contextmanager
def started(
    directory: Path,
    base: Path,
    /,
    classes: Sequence[Table] = ({"root": "XYZ"},),
    sessions: Sequence[Table] | None = None,
    scenario: Table | str | Path | None = None,
    **settings: Any,
) -> Iterator[Venue]:
    """Everything is written under `directory`. The files that the description names are relative to `base`."""
    with ExitStack() as stack:
        venue, stub = (stack.enter_context(closing(Child(name, directory))) for name in ("venue", "away"))
        try:
            script = _scenario(base, scenario or {})
            config = _config(base, classes, sessions, settings, script)
        except UserError as error:
            raise VenueError(str(error)) from None

        # Each connects to the other, so with a linkage session one port has to be chosen before its listener starts.
        with socket.socket() as reserved:
            reserved.bind((HOST, 0))
            fix_port = reserved.getsockname()[1] if script.linkage else 0
            if script.linkage:
                script.linkage = replace(script.linkage, host=HOST, port=fix_port)
            stub.serve(msgspec.json.encode(script))
        config = replace(config, aways=(AwayConfig(script.away.comp_id, HOST, stub.fix_port),))
        venue.serve(msgspec.json.encode(config.with_exchange(fix_port=fix_port, data_dir=str(directory / "var"))))

        thread = stack.enter_context(closing(ClientThread(directory / "traders", stub)))
        thread.sync()
        yield Venue(config, venue, thread, Away(script.away.comp_id, stub, thread))


def _scenario(base: Path, given: Table | str | Path) -> Scenario:
    if isinstance(given, str | Path):
        scenario = read_toml(base / given, Scenario)
    else:
        tables = dict(given)
        if isinstance(linkage := tables.get("linkage"), Mapping):
            tables["linkage"] = {"port": 1, **linkage}  # a placeholder, until the venue's port is chosen
        scenario = convert(tables, Scenario, f"{_WHERE}, scenario")
    return replace(scenario, away=replace(scenario.away, host=HOST, port=0, http_host=HOST, http_port=0))


def _config(
    base: Path, classes: Sequence[Table], sessions: Sequence[Table] | None, settings: Table, scenario: Scenario
) -> Config:
    listed = [_listed(base, {**settings, **each}) for each in _tables("classes", classes)]
    exchange = {"comp_id": scenario.away.router, "fix_port": 0, "http_port": 0, "clock": "manual"}
    tables = {"exchange": exchange, "class": listed}
    if sessions is None:
        roots = [each.root for each in convert(tables, Config, _WHERE).classes]
        sessions = _usual_sessions(roots)
    members = [{"reset_on_logon": True, **each} for each in _tables("sessions", sessions)]
    for member in members:
        if isinstance(dictionary := member.get("dictionary"), str | Path):
            member["dictionary"] = str(base / dictionary)
    if scenario.linkage:
        members += _linkage_session(scenario.linkage, scenario.away.comp_id, members)
    return complete(Path(_WHERE), convert({**tables, "session": members}, Config, _WHERE))


def _tables(key: str, given: object) -> Sequence[Table]:
    if not isinstance(given, list | tuple) or not all(isinstance(each, Mapping) for each in given):
        raise UserError(f"{_WHERE}, {key}: write a list of dicts, each with the keys of a table in a venue's config.")
    return given


def _listed(base: Path, table: dict[str, Any]) -> Table:
    if isinstance(chain := table.get("chain"), str | Path):
        table["chain"] = str(base / chain)
    elif table.get("root") == "XYZ":
        table.setdefault("series", _SERIES)
    return table


def _usual_sessions(roots: Sequence[str]) -> list[Table]:
    return [
        {"comp_id": "CLIENT1"},
        {"comp_id": "CLIENT2", "fix": "4.4"},
        {"comp_id": "MM1", "role": "market-maker", "appointments": dict.fromkeys(roots, "dpm")},
        {"comp_id": "MM2", "fix": "4.4", "role": "market-maker", "appointments": dict.fromkeys(roots, "mm")},
    ]


def _linkage_session(linkage: Linkage, stub_comp_id: str, members: Sequence[Table]) -> list[dict[str, Any]]:
    """The session on which the stub sends its own orders, or none if the test has already described it."""
    comp_id = linkage.comp_id or stub_comp_id
    return [] if any(each.get("comp_id") == comp_id for each in members) else [{"comp_id": comp_id, "role": "linkage"}]
