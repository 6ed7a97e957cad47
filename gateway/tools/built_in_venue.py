"""The built-in venue: ready sessions, two house market-makers and a stub away exchange."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Final

from gateway.chains.built_in import BUILT_IN_CHAIN
from gateway.config.schema import AwayConfig, ClassConfig, Config, ExchangeConfig, SessionConfig
from gateway.fix.message_log import FOLDER
from gateway.fix.versions import TRANSPORTS
from gateway.server import Ports, console_address, running
from gateway.support.logs import LogFormat
from gateway.tools.away_stub import scenario
from gateway.tools.away_stub.process import away_process
from gateway.tools.client import Client, Message, Quote
from matching import Role
from matching.prices import dollars

_ROOT: Final = "XYZ"
_EXCHANGE: Final = ExchangeConfig()
_PRICES_CENTS: Final = {each.series: (each.bid_cents or 0, each.ask_cents or 0) for each in BUILT_IN_CHAIN}
_AWAY: Final = scenario.Scenario(
    scenario.Settings(refresh=True),
    [
        scenario.Quote("XYZ270115P00050000", bid=Decimal("0.85"), offer=Decimal("1.05")),  # the better offer
        scenario.Quote("XYZ270115C00055000", bid=Decimal("0.25"), offer=Decimal("0.45")),  # the better bid
    ],
)
_HOUSE: Final = (("HOUSE1", Role.DPM, 50), ("HOUSE2", Role.MM, 50))
# Requoting at once would make a busy loop against a huge resting order: each new quote would trade and cause the next.
_REQUOTE_S: Final = 0.1


def guests(root: str) -> tuple[SessionConfig, ...]:
    """The sessions that are free for users."""
    return (
        SessionConfig("CLIENT1", "4.2", reset_on_logon=True),
        SessionConfig("CLIENT2", "4.4", reset_on_logon=True),
        SessionConfig("MM1", "4.2", "market-maker", appointments={root: Role.MM}, reset_on_logon=True),
        SessionConfig("MM2", "4.4", "market-maker", appointments={root: Role.MM}, reset_on_logon=True),
    )


class _HouseMaker:
    """Quotes every series, and puts a quote back to its full size soon after it trades."""

    def __init__(self, client: Client, size: int) -> None:
        self._client = client
        self._quotes = {series.symbol: Quote(series, *prices, size) for series, prices in _PRICES_CENTS.items()}
        self._traded: set[str] = set()
        client.on_message = self._received

    async def start(self, port: int) -> None:
        await self._client.log_on(_EXCHANGE.host, port)
        self._client.mass_quote(self._quotes.values())
        await self._client.barrier()

    def _received(self, message: Message) -> None:
        if message["35"] == "8":
            if not self._traded:
                asyncio.get_running_loop().call_later(_REQUOTE_S, self._requote)
            self._traded.add(message["55"])

    def _requote(self) -> None:
        traded, self._traded = self._traded, set()
        if self._client.is_logged_on:
            self._client.mass_quote(self._quotes[symbol] for symbol in sorted(traded))


@asynccontextmanager
async def built_in_venue(ports: dict[str, int], log_format: LogFormat, any_session: bool = False) -> AsyncIterator[str]:
    """Yields the directions for a user, once the house is quoting. `ports` holds the [exchange] keys to change."""
    async with AsyncExitStack() as stack:
        data_dir = Path(stack.enter_context(TemporaryDirectory(prefix="hybrid-")))
        away_port = await stack.enter_async_context(away_process(_AWAY, log_format))
        makers = []
        for comp_id, _, size in _HOUSE:  # a Client is slow to build, so this is done before the venue listens
            client = Client(comp_id, "4.2", _EXCHANGE.comp_id, data_dir / "house")
            makers.append(_HouseMaker(await stack.enter_async_context(client), size))
        config = _config(away_port).with_exchange(data_dir=str(data_dir), message_log=True, **ports)
        if any_session:
            config = config.with_any_session(reset_on_logon=True)
        listening = await stack.enter_async_context(
            running(config, prepare=lambda bound: asyncio.gather(*(maker.start(bound.fix) for maker in makers)))
        )
        yield _directions(listening, data_dir, any_session)


def how_to_connect(ports: Ports, data_dir: Path, any_session: bool, example: str) -> list[str]:
    return [
        "",
        "The built-in venue is open. It forgets everything when it stops (Ctrl-C); `hybrid init` makes your own.",
        "",
        f"  FIX   {_EXCHANGE.host}:{ports.fix}, TargetCompID {_EXCHANGE.comp_id}, no password",
        "        Sequence numbers start from 1 at each Logon: set ResetOnLogon=Y.",
        f"  HTTP  http://{_EXCHANGE.host}:{ports.http}/api/book/{example}",
        f"  Console      {console_address(_EXCHANGE.host, ports.http)}",
        f"  Message log  {data_dir / FOLDER}/COMP_ID.log, until it stops",
        "",
        "  SenderCompID  BeginString  Role",
        *(f"  {each.comp_id:<14}{TRANSPORTS[each.fix].begin_string:<13}{each.role}" for each in guests(_ROOT)),
        *([f"  {'any other':<14}{'any':<13}orders and quotes"] if any_session else []),
        "",
    ]


def _directions(ports: Ports, data_dir: Path, any_session: bool) -> str:
    """How to connect, and what there is to trade."""
    away = {quote.symbol: f"{quote.bid}-{quote.offer}" for quote in _AWAY.quotes}
    example, (_, offer_cents) = next(iter(_PRICES_CENTS.items()))
    lines = [
        *how_to_connect(ports, data_dir, any_session, example.symbol),
        f"  Symbol (55)         House      {_AWAY.away.comp_id} (the stub away exchange)",
        *(
            f"  {series.symbol}  {dollars(bid)}-{dollars(offer)}  {away.get(series.symbol, '')}".rstrip()
            for series, (bid, offer) in _PRICES_CENTS.items()
        ),
        "",
        f"  An order that fills: 35=D|11=1|21=1|55={example.symbol}|54=1|38=10|40=2|44={dollars(offer_cents)}|60=<now>",
        "",
    ]
    return "\n".join(lines)


def _config(away_port: int) -> Config:
    house = [
        SessionConfig(comp_id, role="market-maker", appointments={_ROOT: role}, reset_on_logon=True)
        for comp_id, role, _ in _HOUSE
    ]
    return Config(
        _EXCHANGE,
        classes=(ClassConfig(_ROOT, series=tuple(series.symbol for series in _PRICES_CENTS)),),
        sessions=(*guests(_ROOT), *house),
        aways=(AwayConfig(_AWAY.away.comp_id, port=away_port),),
    )
