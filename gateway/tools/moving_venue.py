"""The built-in venue with a market that moves, on its own series or on a chain's."""

from collections import Counter
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import structlog

from gateway.chains import DateOrder, Listing, read_chain
from gateway.chains.built_in import BUILT_IN_CHAIN
from gateway.chains.implied import smiles_of
from gateway.config.loading import priced
from gateway.config.market import Market, MarketConfig
from gateway.config.schema import AwayConfig, ClassConfig, Config
from gateway.server import running
from gateway.tools.away_stub.hosted import HostedStubs
from gateway.tools.built_in_venue import guests, how_to_connect
from matching.prices import Ticks, on_tick

log = structlog.get_logger()


def built_in_class() -> ClassConfig:
    return _class_of(BUILT_IN_CHAIN, Market(smiles=smiles_of(BUILT_IN_CHAIN)))


def class_of_chain(path: Path, root: str | None, dates: DateOrder | None) -> ClassConfig:
    """Of a file with several roots, the one with most series."""
    listings = read_chain(path, root=root, dates=dates)
    root, *others = (each for each, _ in Counter(each.series.root for each in listings).most_common())
    if others:
        log.warning("the chain's other roots are left out; --root chooses", root=root, others=",".join(others[:20]))
    listings = [each for each in listings if each.series.root == root]
    return _class_of(listings, priced(MarketConfig(), listings, path, dates, "--chain"))


@asynccontextmanager
async def moving_venue(listed: ClassConfig, ports: dict[str, int], any_session: bool) -> AsyncIterator[str]:
    """Yields the directions for a user. `ports` holds the [exchange] keys to change."""
    with TemporaryDirectory(prefix="hybrid-") as data_dir:
        aways = tuple(AwayConfig(comp_id, stub=True) for comp_id in ("AWAY1", "AWAY2"))
        config = Config(classes=(listed,), sessions=guests(listed.root), aways=aways)
        config = config.with_exchange(data_dir=data_dir, message_log=True, **ports)
        if any_session:
            config = config.with_any_session(reset_on_logon=True)
        async with running(config, stubs=HostedStubs) as listening:
            example = _near_the_money(listed)
            lines = [
                *how_to_connect(listening, Path(data_dir), any_session, example),
                f"  {listed.root} moves: {len(listed.series):,} series, with {listed.ticks} ticks. The house quotes "
                "and trades them.",
                "  The stubs AWAY1 and AWAY2 quote near the money. Each has an API, as /api/away/AWAY1/stub/rules.",
                f"  Steer it in the console's Market view, or with POST /api/classes/{listed.root}/market.",
                "",
                f"  An order that fills: 35=D|11=1|21=1|55={example}|54=1|38=10|40=1|60=<now>",
                "",
            ]
            yield "\n".join(lines)


def _class_of(listings: Sequence[Listing], market: Market) -> ClassConfig:
    """With the coarsest ticks that the chain's prices are on."""
    prices = {cents for each in listings for cents in (each.bid_cents, each.ask_cents) if cents}
    coarse: tuple[Ticks, ...] = ("standard", "penny")
    ticks: Ticks = next((each for each in coarse if all(on_tick(each, cents) for cents in prices)), "all-penny")
    symbols = tuple(each.series.symbol for each in listings)
    return ClassConfig(listings[0].series.root, ticks=ticks, series=symbols, market=market)


def _near_the_money(listed: ClassConfig) -> str:
    """A call of the first expiry, if there is one."""
    assert isinstance(listed.market, Market)
    mills = listed.market.smiles[0].underlying_cents * 10 if listed.market.smiles else 0
    return min(listed.series, key=lambda symbol: (symbol[:-8], abs(int(symbol[-8:]) - mills)))
