"""One config can describe every unit and gateway of a venue. This checks them, and extracts one unit's part."""

from collections import Counter
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from gateway.config.schema import AwayConfig, ClassConfig, Config, GatewayConfig
from gateway.support.errors import UserError


class Part(NamedTuple):
    config: Config  # with only this unit's classes, appointments and away markets
    elsewhere: dict[str, str]  # the other units' names, by root


def unit_of(config: Config, table: ClassConfig | AwayConfig | GatewayConfig) -> str:
    """The unit that a table belongs to: the one that it names, or else the one in [cluster]."""
    return table.unit or (config.cluster.unit if config.cluster else "")


def check(path: Path, config: Config) -> None:
    tables: list[tuple[str, ClassConfig | AwayConfig | GatewayConfig]] = [
        *((f"[[gateway]] {each.name}", each) for each in config.gateways),
        *((f"[[class]] {each.root}", each) for each in config.classes),
        *((f"[[away]] {each.comp_id}", each) for each in config.aways),
    ]
    if config.cluster is None:
        for name, table in tables:
            if table.unit or isinstance(table, GatewayConfig):
                raise UserError(f'{path}, {name}: units need NATS. Add [cluster] servers = ["nats://127.0.0.1:4222"].')
        return
    listed = list(dict.fromkeys(unit_of(config, each) for each in config.classes))
    served = {unit_of(config, each) for each in config.gateways}
    if not served and config.cluster.unit not in listed:
        raise UserError(
            f"{path}, [cluster]: no [[class]] is of unit {config.cluster.unit}. There are: {', '.join(listed)}."
        )
    for name, table in tables:
        unit = unit_of(config, table)
        if unit not in listed:
            raise UserError(f"{path}, {name}: no [[class]] is of its unit, {unit}. There are: {', '.join(listed)}.")
        if served and unit not in served:
            raise UserError(f"{path}, {name}: no [[gateway]] serves its unit, {unit}. Add one.")
        if isinstance(table, AwayConfig) and table.unit is None and len(listed) > 1:
            raise UserError(
                f"{path}, {name}: name its unit. Each unit logs on to an away market by itself, "
                "so each needs an [[away]] with a port of its own."
            )
    _check_places(path, config)


def as_gateway(config: Config, name: str) -> Config:
    """The config of the gateway called `name`, as if that gateway had a file to itself."""
    gateway = next((each for each in config.gateways if each.name == name), None)
    if gateway is None or config.cluster is None:
        known = ", ".join(each.name for each in config.gateways) or "none"
        raise UserError(f"--gateway: no [[gateway]] has the name {name!r}. There are: {known}.")
    return replace(
        config.with_exchange(
            host=gateway.host or config.exchange.host,
            fix_port=gateway.fix_port,
            http_port=gateway.http_port,
            data_dir=gateway.data_dir,
        ),
        cluster=replace(config.cluster, unit=unit_of(config, gateway)),
        classes=tuple(replace(each, unit=unit_of(config, each)) for each in config.classes),
        aways=tuple(replace(each, unit=unit_of(config, each)) for each in config.aways),
        gateways=(),
    )


def own_part(config: Config) -> Part:
    """The part of the config that belongs to the unit named in [cluster]."""
    own = config.cluster.unit if config.cluster else ""
    elsewhere = {each.root: unit for each in config.classes if (unit := unit_of(config, each)) != own}
    sessions = tuple(
        replace(
            each,
            appointments={root: role for root, role in each.appointments.items() if root not in elsewhere},
            qrm={root: limit for root, limit in each.qrm.items() if root not in elsewhere},
        )
        for each in config.sessions
    )
    classes = tuple(each for each in config.classes if each.root not in elsewhere)
    aways = tuple(each for each in config.aways if unit_of(config, each) == own)
    return Part(replace(config, classes=classes, sessions=sessions, aways=aways), elsewhere)


def _check_places(path: Path, config: Config) -> None:
    places: Counter[str] = Counter()
    for each in config.gateways:
        host = each.host or config.exchange.host
        wanted = [f"port {port} on {host}" for port in (each.fix_port, each.http_port) if port]
        wanted.append(f"data_dir {each.data_dir} on {host}")
        places.update(wanted)
        if taken := [place for place in wanted if places[place] > 1]:
            raise UserError(f"{path}, [[gateway]] {each.name}: {taken[0]} is named twice. Change one.")
