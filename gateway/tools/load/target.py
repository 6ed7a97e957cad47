"""What is to be loaded: endpoints, each with its classes and the sessions that may log on there."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Final

from msgspec import Struct
from msgspec.structs import replace

from gateway.chains import DateOrder, Listing, read_chain
from gateway.chains.built_in import BUILT_IN_CHAIN
from gateway.config.amendments import overlaid
from gateway.config.loading import load
from gateway.config.reading import beside, read_toml
from gateway.config.schema import Config, ExchangeConfig
from gateway.config.units import unit_of
from gateway.fix.versions import Version
from gateway.support.errors import UserError
from matching.prices import Ticks
from matching.series import parse_osi

_USUAL: Final = ExchangeConfig()
_LOOPBACKS: Final = {"0.0.0.0": "127.0.0.1", "::": "::1"}  # for a venue on a wildcard address, connect to loopback

Place = tuple[str, int]  # host, port


class OptionClass(Struct, frozen=True):
    root: str
    listings: tuple[Listing, ...]
    ticks: Ticks = "standard"
    min_size: int = 10


class Login(Struct, frozen=True):
    comp_id: str
    version: Version = "4.2"
    password: str | None = None
    roots: tuple[str, ...] = ()  # the classes that it quotes


class Endpoint(Struct, frozen=True):
    classes: tuple[OptionClass, ...]
    makers: tuple[Login, ...]
    takers: tuple[Login, ...]  # they send the crossing orders
    host: str = _USUAL.host
    port: int = _USUAL.fix_port
    comp_id: str = _USUAL.comp_id
    unit: str = ""
    standbys: tuple[Place, ...] = ()

    @property
    def address(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"

    def at_each_gateway(self) -> list["Endpoint"]:
        return [self, *(replace(self, host=host, port=port) for host, port in self.standbys)]


def by_unit(whole: Endpoint, path: Path) -> list[Endpoint]:
    """The parts of a config's venue, each at the first of its gateways. A unit that nobody quotes is left out."""
    config = read_toml(path, Config)
    if config.cluster is None:
        return [whole]
    places: dict[str, list[Place]] = {} if config.gateways else {config.cluster.unit: [(whole.host, whole.port)]}
    for gateway in config.gateways:
        host = gateway.host or config.exchange.host
        places.setdefault(unit_of(config, gateway), []).append((_LOOPBACKS.get(host, host), gateway.fix_port))
    parts = []
    for unit, ((host, port), *standbys) in places.items():
        roots = {each.root for each in config.classes if unit_of(config, each) == unit}
        makers = (replace(each, roots=tuple(filter(roots.__contains__, each.roots))) for each in whole.makers)
        if quoting := tuple(each for each in makers if each.roots):
            classes = tuple(each for each in whole.classes if each.root in roots)
            parts.append(Endpoint(classes, quoting, whole.takers, host, port, whole.comp_id, unit, tuple(standbys)))
    return parts


def built_in() -> Endpoint:
    makers = (Login("MM1", "4.2", roots=("XYZ",)), Login("MM2", "4.4", roots=("XYZ",)))
    return Endpoint((OptionClass("XYZ", BUILT_IN_CHAIN),), makers, (Login("CLIENT1"),))


def from_chain(
    path: Path, notify: Callable[[str], object], root: str | None = None, dates: DateOrder | None = None
) -> Endpoint:
    """A chain names no sessions, so the caller adds them."""
    by_root: dict[str, list[Listing]] = {}
    for listing in read_chain(path, notify, root=root, dates=dates):
        by_root.setdefault(listing.series.root, []).append(listing)
    return Endpoint(tuple(OptionClass(root, tuple(each)) for root, each in by_root.items()), (), ())


def from_config(path: Path) -> Endpoint:
    config = load(path)
    # A loaded config keeps a chain's series but not its prices.
    priced = {
        each.series: each
        for listed in read_toml(path, Config).classes
        if listed.chain
        for each in read_chain(beside(path, listed.chain), lambda _: None, dates=listed.dates, class_root=listed.root)
        if each.series.root == listed.root
    }

    def listings(symbols: Sequence[str]) -> tuple[Listing, ...]:
        return tuple(priced.get(each) or Listing(each, None, None) for each in map(parse_osi, symbols) if each)

    logins = [
        Login(each.comp_id, each.fix, each.password, tuple(each.appointments))
        for each in overlaid(config, {}).named_sessions
        if each.role in ("orders", "market-maker")
    ]
    if not any(each.roots for each in logins):
        raise UserError(
            f'{path}: no [[session]] may quote. Give one appointments = {{ {config.classes[0].root} = "mm" }}.'
        )
    return Endpoint(
        tuple(
            OptionClass(each.root, listings(each.series), each.ticks, each.min_quote_size) for each in config.classes
        ),
        makers=tuple(each for each in logins if each.roots),
        takers=tuple(each for each in logins if not each.roots),
        host=_LOOPBACKS.get(config.exchange.host, config.exchange.host),
        port=config.exchange.fix_port,
        comp_id=config.exchange.comp_id,
    )
