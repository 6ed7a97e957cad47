"""`hybrid load [FILE]`."""

import logging
import os
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Final

import msgspec
import typer
from msgspec.structs import replace

from gateway.cli.chain_options import Dates, Root, refuse_without_chain
from gateway.fix.versions import Version
from gateway.support import logs
from gateway.support.errors import UserError
from gateway.support.logs import LogFormat
from matching.prices import Ticks

if TYPE_CHECKING:
    from gateway.tools.load.results import Tally
    from gateway.tools.load.target import Endpoint, Login

_HIGHEST_PER_S: Final = 1_000_000
_LONGEST_S: Final = 86_400
_FIXED_S, _RAMP_STEP_S = 10, 3
_COMP_ID: Final = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,63}")
_VENUE, _LOAD, _RESULTS = "The venue", "The load", "Results"


def _comp_ids(value: str | list[str] | None) -> str | list[str] | None:
    for name in [value] if isinstance(value, str) else value or ():
        if not _COMP_ID.fullmatch(name):
            raise typer.BadParameter(f"{name!r} is not 1 to 64 letters, digits, _ . or -")
    return value


def _option(panel: str, words: str, *names: str, **settings: Any) -> Any:
    return typer.Option(*names, help=words, rich_help_panel=panel, **settings)


def load(
    file: Annotated[
        Path | None,
        typer.Argument(help="A venue's TOML file, or an option chain. Without one: the built-in `hybrid serve`."),
    ] = None,
    root: Root = None,
    dates: Dates = None,
    host: Annotated[str | None, _option(_VENUE, "Default: the config's host, or 127.0.0.1.")] = None,
    port: Annotated[int | None, _option(_VENUE, "Default: the config's FIX port, or 9878.", min=1, max=65535)] = None,
    unit: Annotated[str | None, _option(_VENUE, "Load only this unit of a cluster.")] = None,
    target: Annotated[
        str | None, _option(_VENUE, "TargetCompID. Default: the config's, or HYBRID.", callback=_comp_ids)
    ] = None,
    maker: Annotated[
        list[str] | None, _option(_VENUE, "A SenderCompID that quotes. Repeat it for more.", callback=_comp_ids)
    ] = None,
    taker: Annotated[
        list[str] | None, _option(_VENUE, "A SenderCompID that sends orders. Repeat it for more.", callback=_comp_ids)
    ] = None,
    fix: Annotated[Version | None, _option(_VENUE, "Every session's FIX version. Default: its own, or 4.2.")] = None,
    password_env: Annotated[str | None, _option(_VENUE, "The variable that holds every session's password.")] = None,
    ticks: Annotated[Ticks | None, _option(_VENUE, "Tick sizes. Default: each class's own, or standard.")] = None,
    follow: Annotated[
        bool | None,
        _option(_VENUE, "Ask if its market moves, and quote around it. Default: yes, unless --target names another."),
    ] = None,
    sessions: Annotated[int | None, _option(_LOAD, "Quote from only this many sessions.", min=1)] = None,
    entries: Annotated[int, _option(_LOAD, "Entries in a mass quote, at most one for each series.", min=1)] = 100,
    rate: Annotated[float, _option(_LOAD, "Messages a second, over all sessions.", min=1, max=_HIGHEST_PER_S)] = 200,
    burst: Annotated[
        int, _option(_LOAD, "Send this many messages at a time, at the same mean rate.", min=1, max=_HIGHEST_PER_S)
    ] = 1,
    ramp: Annotated[bool, _option(_LOAD, "Rise from --rate until the venue falls behind.", "--ramp")] = False,
    ramp_to: Annotated[float | None, _option(_LOAD, "Ramp, but no higher.", min=1, max=_HIGHEST_PER_S)] = None,
    duration: Annotated[
        float | None,
        _option(_LOAD, f"Seconds: {_FIXED_S}, or {_RAMP_STEP_S} for each step of a ramp.", min=0.1, max=_LONGEST_S),
    ] = None,
    orders: Annotated[float, _option(_LOAD, "The share of messages that are crossing orders.", min=0, max=0.99)] = 0,
    locks: Annotated[float, _option(_LOAD, "The share of mass quotes that lock another firm.", min=0, max=1)] = 0,
    seed: Annotated[int, _option(_LOAD, "The same seed gives the same quotes and orders.", min=0, max=2**63 - 1)] = 0,
    timeout: Annotated[float, _option(_LOAD, "Seconds to wait for a Logon or last answers.", min=0.1, max=3600)] = 10,
    json: Annotated[Path | None, _option(_RESULTS, "Write the figures to this file.")] = None,
    html: Annotated[Path | None, _option(_RESULTS, "Write a page with plots to this file.")] = None,
    max_p99: Annotated[float | None, _option(_RESULTS, "Exit 1 if p99 exceeds this many milliseconds.", min=0)] = None,
    min_rate: Annotated[
        float | None, _option(_RESULTS, "Exit 1 if fewer messages are answered a second.", min=0)
    ] = None,
    max_rejects: Annotated[int | None, _option(_RESULTS, "Exit 1 if there are more rejects than this.", min=0)] = None,
) -> None:
    """Load a venue with mass quotes and orders, and report its rate and latency."""
    from gateway.tools.load.report import as_html, as_text
    from gateway.tools.load.results import Thresholds
    from gateway.tools.load.run import Plan, run

    logs.configure(LogFormat.TEXT, logging.WARNING)
    if ramp_to is not None and ramp_to < rate:
        raise UserError(f"--ramp-to {ramp_to:g} is below --rate {rate:g}, where the ramp starts. Lower --rate.")
    _check_outputs(file, json, html)
    described = _described(file, root, dates)
    endpoint = _changed(described, comp_id=target)
    follow = endpoint.comp_id == described.comp_id if follow is None else follow
    endpoint = replace(endpoint, classes=tuple(_changed(each, ticks=ticks) for each in endpoint.classes))
    endpoint = _with_sessions(endpoint, maker, taker, sessions, orders > 0, version=fix, password=_secret(password_env))
    endpoints = _placed(endpoint, file, unit, host, port)
    ramp_to = ramp_to or (_HIGHEST_PER_S if ramp else None)
    duration = duration or (_RAMP_STEP_S if ramp_to else _FIXED_S)
    thresholds = Thresholds(max_p99, min_rate, max_rejects)
    if burst > (messages := max(1, round(rate * duration))):
        raise UserError(f"--burst {burst} is more than all {messages:,} messages of {duration:g} s at --rate {rate:g}.")
    plan = Plan(rate, ramp_to, duration, timeout, entries, orders, locks, seed, thresholds, burst, follow)

    report = run(endpoints, plan, _show)

    print(_wipe(), end="", file=sys.stderr, flush=True)
    print(as_text(report), flush=True)
    if json:
        _write(json, msgspec.json.format(msgspec.json.encode(report)).decode() + "\n")
    if html:
        _write(html, as_html(report))
    if report.failure:
        raise UserError(f"{report.failure}. The venue's log may say why.")
    raise typer.Exit(130 if report.is_interrupted else 1 if report.missed else 0)


def _described(file: Path | None, root: Root, dates: Dates) -> "Endpoint":
    from gateway.tools.load.target import built_in, from_chain, from_config

    if file is None or _is_config(file):
        refuse_without_chain(root, dates)
    if file is None:
        return built_in()
    if _is_config(file):
        return from_config(file)
    return from_chain(file, lambda notice: print(notice, file=sys.stderr), root, dates)


def _is_config(file: Path) -> bool:
    return file.suffix.lower() == ".toml"


def _placed(
    whole: "Endpoint", file: Path | None, unit: str | None, host: str | None, port: int | None
) -> list["Endpoint"]:
    from gateway.tools.load.target import by_unit

    parts = by_unit(whole, file) if file and _is_config(file) else [whole]
    names = ", ".join(each.unit for each in parts) or "none"
    if not (parts := [each for each in parts if unit in (None, each.unit)]):
        wanted = f"unit {unit!r}" if unit else "the config's own unit"
        raise UserError(f"no session quotes a class of {wanted}. The units that can be loaded: {names}.")
    if port and len(parts) > 1:
        raise UserError(f"--port is for one unit, and there are {names}. Choose with --unit.")
    for each in parts:
        if not (port or each.port):
            table = f"unit {each.unit}" if each.unit else "[exchange]"
            raise UserError(f"{file}, {table}: fix_port is 0, so the venue picks its own. Give that one with --port.")
    return [
        _changed(each, host=host, port=port, standbys=() if port else tuple((host or a, b) for a, b in each.standbys))
        for each in parts
    ]


def _changed(struct: Any, **flags: object) -> Any:
    return replace(struct, **{name: value for name, value in flags.items() if value is not None})


def _with_sessions(
    endpoint: "Endpoint",
    makers: list[str] | None,
    takers: list[str] | None,
    count: int | None,
    has_orders: bool,
    **flags: object,
) -> "Endpoint":
    from gateway.tools.load.target import Login

    known = {each.comp_id: each for each in (*endpoint.makers, *endpoint.takers)}
    roots = tuple(each.root for each in endpoint.classes)

    def logins(names: list[str] | None, usual: Sequence["Login"]) -> tuple["Login", ...]:
        chosen = [known.get(name) or Login(name) for name in dict.fromkeys(names)] if names else usual
        return tuple(_changed(each, roots=each.roots or roots, **flags) for each in chosen)

    quoting, taking = logins(makers, endpoint.makers), logins(takers, endpoint.takers[:1]) if has_orders else ()
    if not quoting:
        raise UserError("a chain names no sessions. Give --maker COMPID for each one that is to quote.")
    if count and count > len(quoting):
        raise UserError(
            f"--sessions is {count}, but only {len(quoting)} can quote. Add some to the config, or --maker."
        )
    if has_orders and not taking:
        raise UserError("--orders needs a session that does not quote. Add one to the config, or give --taker COMPID.")
    quoting = quoting[:count]
    if both := {each.comp_id for each in quoting} & {each.comp_id for each in taking}:
        raise UserError(f"{min(both)} would both quote and send orders. Give --taker another session.")
    quoted = {root for each in quoting for root in each.roots}
    classes = tuple(each for each in endpoint.classes if each.root in quoted)
    return replace(endpoint, classes=classes, makers=quoting, takers=taking)


def _secret(variable: str | None) -> str | None:
    if variable is None:
        return None
    password = os.environ.get(variable, "")
    if not password or not password.isprintable():
        raise UserError(f"--password-env: the environment variable {variable} holds no printable password. Set it.")
    return password


def _check_outputs(file: Path | None, *outputs: Path | None) -> None:
    """Check the report paths before the run, so that a wrong one neither loses the results nor overwrites the input."""
    taken = {file.resolve()} if file else set()
    for path in filter(None, outputs):
        if path.is_dir() or not path.parent.is_dir() or not os.access(path if path.exists() else path.parent, os.W_OK):
            raise UserError(f"{path}: cannot write there. Name a file in a directory that you may write in.")
        if path.resolve() in taken:
            raise UserError(f"{path} is named twice, and would be overwritten. Give each report its own file.")
        taken.add(path.resolve())


def _write(path: Path, text: str) -> None:
    try:
        path.write_text(text, encoding="utf-8")
    except OSError as error:
        raise UserError(f"{path}: cannot write the report: {error.strerror}.") from None


def _wipe() -> str:
    return "\r\x1b[K" if sys.stderr.isatty() else ""


def _show(tally: "Tally", elapsed_s: float) -> None:
    """Print a line of progress. It is kept plain and cheap, because it runs on the loop that measures latency."""
    line = (
        f"{elapsed_s:3.0f} s at {tally.offered_per_s:,.0f}/s: {tally.answered:,} answered, "
        f"{tally.messages - tally.answered:,} waiting, {tally.rejects.total():,} rejects"
    )
    print(_wipe() + line, end="" if sys.stderr.isatty() else "\n", file=sys.stderr, flush=True)
