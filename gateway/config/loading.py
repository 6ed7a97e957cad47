"""Loads a venue's file and completes it: reads its chains and secrets, resolves its paths and checks its references."""

import difflib
import os
from collections import Counter
from collections.abc import Collection, Iterable
from pathlib import Path

import structlog
from msgspec.structs import replace

from gateway.chains import DateOrder, Listing, read_chain
from gateway.chains.implied import smiles_of, why_unusable
from gateway.chains.quoted import quoted_at
from gateway.config import units
from gateway.config.amendments import EVERY_CLASS, pattern_for
from gateway.config.market import Market, MarketConfig
from gateway.config.reading import beside, read_toml
from gateway.config.schema import ClassConfig, Config, RiskLimit, SessionConfig
from gateway.fix import tailoring
from gateway.fix.versions import TRANSPORTS
from gateway.support.access import is_loopback
from gateway.support.errors import UserError
from matching import Role
from matching.series import parse_osi

log = structlog.get_logger()


def load(path: Path, any_session: bool = False) -> Config:
    config = read_toml(path, Config)
    return complete(path, config.with_any_session() if any_session else config)


def complete(path: Path, config: Config) -> Config:
    """Check and complete a parsed config. Errors name `path`, and the config's own paths are relative to it."""
    if not config.classes:
        raise UserError(f"{path}: there is no [[class]]. Add one; `hybrid init` writes an example.")
    _check_unique(path, "class", "root", (each.root for each in config.classes))
    _check_unique(path, "session", "comp_id", (each.comp_id for each in config.sessions))
    _check_unique(path, "gateway", "name", (each.name for each in config.gateways))
    for unit in {units.unit_of(config, each) for each in config.aways}:
        _check_unique(path, "away", "comp_id", (it.comp_id for it in config.aways if units.unit_of(config, it) == unit))
    check_references(path, config)
    exchange = config.exchange
    if exchange.fix_port and exchange.fix_port == exchange.http_port:
        raise UserError(f"{path}, [exchange]: fix_port and http_port are both {exchange.fix_port}. Change one.")
    check_exposure(path, config, "[exchange]", exchange.host)
    for gateway in config.gateways:
        check_exposure(path, config, f"[[gateway]] {gateway.name}", gateway.host or exchange.host)
    files = {key: str(beside(path, name)) for key in ("tls_cert", "tls_key") if (name := getattr(exchange, key))}
    token = _secret(f"{path}, [exchange]", "http_token", exchange.http_token, exchange.http_token_env)
    whole = replace(
        config.with_exchange(
            data_dir=str(beside(path, exchange.data_dir)), http_token=token, http_token_env=None, **files
        ),
        classes=tuple(with_all_series(path, each) for each in config.classes),
        sessions=tuple(_with_dictionary(path, _with_password(path, each)) for each in config.sessions),
        gateways=tuple(
            replace(each, data_dir=str(beside(path, each.data_dir or f"{exchange.data_dir}/{each.name}")))
            for each in config.gateways
        ),
    )
    units.check(path, whole)
    return whole


def check_exposure(path: Path, config: Config, table: str, host: str) -> None:
    exchange = config.exchange
    if is_loopback(host) or exchange.allow_insecure:
        return
    lacking = []
    if bare := [each.comp_id for each in config.sessions if each.password is None and each.password_env is None]:
        lacking.append(f"a password for {', '.join(bare[:5])}{' and others' if bare[5:] else ''}")
    if exchange.http_token is None and exchange.http_token_env is None:
        lacking.append("an http_token")
    if lacking:
        raise UserError(
            f"{path}, {table}: host {host!r} lets other machines connect. Set {' and '.join(lacking)}; "
            "or, if everyone who can reach it is trusted, allow_insecure = true."
        )


def _check_unique(path: Path, table: str, key: str, names: Iterable[str]) -> None:
    for name, count in Counter(names).items():
        if count > 1:
            raise UserError(f'{path}: {count} [[{table}]] tables have {key} = "{name}". Each needs its own.')


def check_references(path: Path, config: Config) -> None:
    _check_appointments(path, config)
    _check_firms(path, config)


def _check_appointments(path: Path, config: Config) -> None:
    roots = [each.root for each in config.classes]
    roles: dict[tuple[str, str], Role] = {}
    dpms: dict[str, str] = {}
    for session in config.sessions:
        where, firm = f"{path}, [[session]] {session.comp_id}, appointments", session.firm_id
        for root, role in session.appointments.items():
            if root != EVERY_CLASS:
                _check_root(where, root, roots)
            if roles.setdefault((firm, root), role) is not role:
                raise UserError(
                    f"{where}: firm {firm} is already {roles[firm, root]} in {root}, through another session. "
                    "A firm has one role in a class."
                )
            if role is Role.DPM and dpms.setdefault(root, firm) != firm:
                raise UserError(
                    f"{where}: {root} already has a DPM, {dpms[root]}, and a class has at most one. "
                    'Make one of them "e-dpm".'
                )


def _check_firms(path: Path, config: Config) -> None:
    appointed = {(session.firm_id, root) for session in config.sessions for root in session.appointments}
    appointed |= {(firm, each.root) for firm, root in appointed if root == EVERY_CLASS for each in config.classes}
    firms = sorted({session.firm_id for session in config.sessions if session.role != "drop-copy"})
    for listed in config.classes:
        for key in ("preferred_market_makers", "electronic_percent"):
            for firm in getattr(listed, key) or ():
                if (firm, listed.root) not in appointed:
                    raise UserError(
                        f"{path}, [[class]] {listed.root}, {key}: firm {firm!r} has no appointment here. Add one."
                    )
    limits: dict[tuple[str, str], RiskLimit] = {}
    for session in config.sessions:
        where, firm = f"{path}, [[session]] {session.comp_id}", session.firm_id
        for root, limit in session.qrm.items():
            _check_root(f"{where}, qrm", root, [each.root for each in config.classes])
            if (firm, root) not in appointed:
                raise UserError(f"{where}, qrm: firm {firm} has no appointment in {root} (Rule 8.18). Add one.")
            if limits.setdefault((firm, root), limit) != limit:
                raise UserError(f"{where}, qrm: firm {firm} has another limit in {root}. A firm has one (Rule 8.18).")
        for covered in session.covers:
            if covered not in firms and not pattern_for(covered, config.sessions):
                raise UserError(f"{where}, covers: no session has the firm {covered!r}. There are: {', '.join(firms)}.")


def _check_root(where: str, root: str, roots: Collection[str]) -> None:
    if root not in roots:
        nearest = difflib.get_close_matches(root.upper(), roots, n=1, cutoff=0)[0]
        raise UserError(f"{where}: no [[class]] has the root {root!r}. Did you mean {nearest}?")


def with_all_series(path: Path, listed: ClassConfig) -> ClassConfig:
    where = f"{path}, [[class]] {listed.root}"
    symbols = []
    for text in listed.series:
        series = parse_osi(text.strip().upper())
        if series is None or series.root != listed.root:
            example = f"{listed.root}270115C00050000"
            raise UserError(f"{where}, series: {text!r} is not an OSI symbol on this root, such as {example}.")
        symbols.append(series.symbol)
    if listed.chain is not None:
        chain_path = beside(path, listed.chain)
        listings = read_chain(chain_path, dates=listed.dates, class_root=listed.root)
        chain = [listing.series for listing in listings]
        others = sorted({series.root for series in chain} - {listed.root})
        ours = [series.symbol for series in chain if series.root == listed.root]
        if not ours:
            raise UserError(
                f"{where}, chain: {chain_path} lists no series on this root, only on {', '.join(others)}. "
                "Change root to that."
            )
        if others:
            log.info("chain has other roots", root=listed.root, not_in_this_class=",".join(others))
        symbols += ours
        if listed.market:
            own = [each for each in listings if each.series.root == listed.root]
            listed = replace(listed, market=priced(listed.market, own, chain_path, listed.dates, f"{where}, market"))
    if not symbols:
        raise UserError(f'{where}: it lists no series. Give it series = [...] or chain = "file.csv".')
    return replace(listed, series=tuple(dict.fromkeys(symbols)), chain=None, dates=None)


def priced(table: MarketConfig, listings: list[Listing], path: Path, dates: DateOrder | None, where: str) -> Market:
    """A file that lists only series is as good as a list of them. One whose prices are all unusable is a mistake."""
    smiles = smiles_of(listings, table.underlying_cents)
    if not smiles and table.underlying is None:
        if any(each.bid_cents is not None or each.ask_cents is not None for each in listings):
            raise UserError(
                f"{where}: {path} has no usable prices, as {why_unusable(listings)}. Download it while the "
                "market is open, or give a [[class]] a price of your own, with market = { underlying = 50 }."
            )
        log.warning("the chain has no bid or ask prices, so the market starts at its middle strike", chain=str(path))
    first_expiry = smiles[0].expiry if smiles else min(each.series.expiry for each in listings)
    return replace(Market.of(table), smiles=smiles, quoted_at=quoted_at(path, dates, first_expiry))


def _with_password(path: Path, session: SessionConfig) -> SessionConfig:
    password = _secret(f"{path}, [[session]] {session.comp_id}", "password", session.password, session.password_env)
    return replace(session, password=password, password_env=None)


def _with_dictionary(path: Path, session: SessionConfig) -> SessionConfig:
    if session.dictionary is not None:
        session = replace(session, dictionary=str(beside(path, session.dictionary).absolute()))
    check_tailoring(path, session)
    return session


def check_tailoring(path: Path, session: SessionConfig) -> None:
    if session.dictionary is None and not session.echo_tags:
        return
    try:
        for version in [session.stated_fix] if session.stated_fix else TRANSPORTS:
            tailoring.check(version, session.dictionary, session.echo_tags)
    except UserError as error:
        raise UserError(f"{path}, [[session]] {session.comp_id}, {error}") from None


def _secret(table: str, key: str, stated: str | None, variable: str | None) -> str | None:
    if variable is None:
        return stated
    if stated is not None:
        raise UserError(f"{table}, {key}_env: {key} is set too. Keep one of them.")
    if not os.environ.get(variable):
        raise UserError(f"{table}, {key}_env: the environment variable {variable} is empty or not set. Set it.")
    return os.environ[variable]
