"""Starts a venue and its stub away exchanges, or a stub alone, from a test's description."""

import socket
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager
from itertools import count
from pathlib import Path
from typing import Any, Final

import msgspec
from msgspec.structs import asdict, replace

from gateway.config.loading import complete
from gateway.config.reading import convert, read_toml
from gateway.config.schema import AwayConfig, Config
from gateway.support.errors import UserError
from gateway.testing.child import HOST, Child, VenueError
from gateway.testing.trader import ClientThread
from gateway.testing.venue import Away, Venue
from gateway.tools.away_stub.scenario import Scenario, Settings
from gateway.tools.away_stub.versions import SPELLINGS

Table = Mapping[str, Any]
Script = Table | str | Path | None  # a scenario, or its file

_WHERE: Final = "hybrid"  # begins each error message, in place of a file's name
_SERIES: Final = [f"XYZ270115{kind}{strike * 1000:08d}" for strike in (45, 50, 55) for kind in "CP"]


@contextmanager
def started(
    directory: Path,
    base: Path,
    /,
    classes: Sequence[Table] = ({"root": "XYZ"},),
    sessions: Sequence[Table] | None = None,
    scenario: Script = None,
    aways: Sequence[str] | Mapping[str, Script] | None = None,
    **settings: Any,
) -> Iterator[Venue]:
    """Everything is written under `directory`. The files that the description names are relative to `base`."""
    with ExitStack() as stack:
        venue, stubs = (stack.enter_context(closing(Child(name, directory))) for name in ("venue", "away"))
        try:
            scripts = _scenarios(base, scenario, aways)
            config = _config(base, classes, sessions, settings, scripts)
        except UserError as error:
            raise VenueError(str(error)) from None

        # Each connects to the other, so with a linkage session one port has to be chosen before its listener starts.
        with socket.socket() as reserved:
            reserved.bind((HOST, 0))
            fix_port = reserved.getsockname()[1] if any(each.linkage for each in scripts) else 0
            for script in scripts:
                script.linkage = script.linkage and replace(script.linkage, host=HOST, port=fix_port)
            listeners = stubs.serve(msgspec.json.encode(scripts))
        listening = {script.away.comp_id: each for script, each in zip(scripts, listeners, strict=True)}
        config = replace(config, aways=tuple(AwayConfig(name, HOST, each.fix_port) for name, each in listening.items()))
        config = config.with_exchange(fix_port=fix_port, data_dir=str(directory / "var"))
        [listener] = venue.serve(msgspec.json.encode(config))

        thread = stack.enter_context(closing(ClientThread(directory / "traders", listeners[0])))
        thread.sync()
        ours = config.exchange.comp_id
        yield Venue(config, listener, thread, [Away(name, ours, each, thread.sync) for name, each in listening.items()])


def lone_stub(child: Child, base: Path, taken: Collection[str], /, scenario: Script = None, **keys: Any) -> Away:
    """A stub for the test's own router. `keys` are those of [away], and `taken` the CompIDs of the earlier stubs."""
    try:
        script = _scenario(base, scenario, "start_away", keys)
    except UserError as error:
        raise VenueError(str(error)) from None
    if "comp_id" not in keys and script.away.comp_id in taken:
        free = next(name for number in count(1) if (name := f"AWAY{number}") not in taken)
        script.away = replace(script.away, comp_id=free)
    [listener] = child.serve(msgspec.json.encode([script]))
    # It waits for nothing by itself: the router may not have logged on, or may read only when the test tells it to.
    return Away(script.away.comp_id, script.away.router, listener, lambda: None)


def _scenarios(base: Path, shared: Script, aways: object) -> list[Scenario]:
    if aways is None:
        scripts = [_venues_scenario(base, shared, f"{_WHERE}, scenario", {})]
    elif aways and isinstance(aways, list | tuple | Mapping):
        given = aways.items() if isinstance(aways, Mapping) else [(name, None) for name in aways]
        scripts = [
            _venues_scenario(base, shared if own is None else own, f"{_WHERE}, aways, {name}", {"comp_id": name})
            for name, own in given
        ]
    else:
        raise UserError(f'{_WHERE}, aways: write one CompID or more, as ["AWAY1", "AWAY2"], or scenarios by CompID.')
    names = [each.away.comp_id for each in scripts]
    senders = [each.linkage.comp_id or each.away.comp_id for each in scripts if each.linkage]
    for used in (names, senders):
        if repeated := [name for name in used if used.count(name) > 1]:
            raise UserError(f"{_WHERE}, aways: two stubs have the CompID {repeated[0]}. Each needs its own.")
    if len({each.away.router for each in scripts}) > 1:
        raise UserError(f"{_WHERE}, aways: the scenarios name different routers, and the venue has one CompID.")
    return scripts


def _venues_scenario(base: Path, given: Script, where: str, keys: Table) -> Scenario:
    if isinstance(given, Mapping) and isinstance(linkage := given.get("linkage"), Mapping):
        given = {**given, "linkage": {"port": 1, **linkage}}  # a placeholder, until the venue's port is chosen
    scenario = _scenario(base, given, where, keys)
    if scenario.away.fix and not SPELLINGS[scenario.away.fix].is_our_venues:
        raise UserError(f"{where}: the venue logs on to a stub with FIX 4.2. Remove fix, or use start_away.")
    return scenario


def _scenario(base: Path, given: Script, where: str, keys: Table) -> Scenario:
    """`keys` override those of its [away]."""
    if given and isinstance(given, str | Path):
        scenario = read_toml(base / given, Scenario)
    elif not given or isinstance(given, Mapping):
        scenario = convert(dict(given) if isinstance(given, Mapping) else {}, Scenario, where)
    else:
        raise UserError(f"{where}: a scenario is a file's name, or a dict with the keys of that file.")
    ours = {"host": HOST, "port": 0, "http_host": HOST, "http_port": 0}
    if fixed := [key for key in keys if key in ours]:
        raise UserError(
            f"{where}, {fixed[0]}: the fixture chooses it. Read host, fix_port and http_port from the stub."
        )
    stated = {key: value for key, value in asdict(scenario.away).items() if value is not None}
    return replace(scenario, away=convert({**stated, **keys, **ours}, Settings, where))


def _config(
    base: Path, classes: Sequence[Table], sessions: Sequence[Table] | None, settings: Table, scripts: list[Scenario]
) -> Config:
    listed = [_listed(base, {**settings, **each}) for each in _tables("classes", classes)]
    exchange = {"comp_id": scripts[0].away.router, "fix_port": 0, "http_port": 0, "clock": "manual"}
    tables = {"exchange": exchange, "class": listed}
    if sessions is None:
        roots = [each.root for each in convert(tables, Config, _WHERE).classes]
        sessions = _usual_sessions(roots)
    members = [{"reset_on_logon": True, **each} for each in _tables("sessions", sessions)]
    for member in members:
        if isinstance(dictionary := member.get("dictionary"), str | Path):
            member["dictionary"] = str(base / dictionary)
    for script in scripts:
        members += _linkage_session(script, members)
    stated = convert({**tables, "session": members}, Config, _WHERE)
    whole = complete(Path(_WHERE), stated)
    # A config's keys cannot carry a chain's prices, so the venue reads the chain of a moving class itself.
    pairs = zip(stated.classes, whole.classes, strict=True)
    return replace(whole, classes=tuple(raw if raw.market else done for raw, done in pairs))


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


def _linkage_session(scenario: Scenario, members: Sequence[Table]) -> list[dict[str, Any]]:
    """The session on which the stub sends its own orders, or none if the test has already described it."""
    if (linkage := scenario.linkage) is None:
        return []
    comp_id = linkage.comp_id or scenario.away.comp_id
    is_described = any(each.get("comp_id") == comp_id for each in members)
    return [] if is_described else [{"comp_id": comp_id, "role": "linkage", "fix": linkage.fix or "4.2"}]
