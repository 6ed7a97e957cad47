"""What the demo's scenes share: the venue, the clients that trade on it, and the console that narrates."""

import asyncio
import json
from collections.abc import AsyncIterator, Iterable, Sequence
from contextlib import AsyncExitStack, asynccontextmanager, closing
from dataclasses import dataclass, field
from decimal import Decimal
from http.client import HTTPConnection
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Final

from msgspec.structs import replace
from rich import box
from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from gateway.config.schema import AwayConfig, ClassConfig, Config, ExchangeConfig, SessionConfig
from gateway.server import Ports, running
from gateway.tools.away_stub import scenario
from gateway.tools.away_stub.process import away_process
from gateway.tools.client import Client, NoAnswerError
from gateway.tools.demo.chain import Chain
from matching import Origin, Role

EXCHANGE: Final = ExchangeConfig(fix_port=0, http_port=0, clock="manual")
RULES: Final = ClassConfig("XYZ", start="preopen", better_away="hal")  # of every class
AWAY: Final = "AWAY1"
AWAY_SIZE: Final = 10
QUOTE_SIZES: Final = {"DPM": 20, "MM1": 30, "MM2": 50}


@dataclass
class Stage:
    chain: Chain
    ports: Ports
    away_port: int
    clients: dict[str, Client]
    console: Console
    faults: list[str] = field(default_factory=list)

    async def settle(self) -> None:
        """Wait until the exchange has read everything sent, and everyone has heard what came of it."""
        for _ in ("read", "heard"):
            await asyncio.gather(*(client.barrier() for client in self.clients.values()))

    async def get(self, path: str) -> Any:
        return await asyncio.to_thread(self._fetch, "GET", path, None)  # the server is on this loop

    async def post(self, path: str, **body: object) -> Any:
        return await asyncio.to_thread(self._fetch, "POST", path, json.dumps(body))

    async def advance(self, seconds: float) -> None:
        await self.settle()
        await self.post("/api/clock", advance=seconds)
        await self.settle()

    def _fetch(self, method: str, path: str, body: str | None) -> Any:
        with closing(HTTPConnection(EXCHANGE.host, self.ports.http, timeout=30)) as connection:
            connection.request(method, path, body, {"Content-Type": "application/json"})
            response = connection.getresponse()
            if response.status != 200:
                raise NoAnswerError(f"{method} {path} was answered with status {response.status}")
            return json.load(response)

    def expect(self, what: str, found: object, due: object) -> None:
        if found != due:
            self.faults.append(f"{what}: expected {due}, got {found}")

    # Everything is printed as Text, so that nothing in it is taken for markup.

    def heading(self, title: str) -> None:
        self.console.print()
        self.console.rule(Text(title, "bold cyan"), align="left", style="cyan")

    def say(self, text: str, style: str = "", indent: int = 0) -> None:
        printable = "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)
        self.console.print(Padding(Text(printable, style), (0, 0, 0, indent), expand=False))

    def table(self, headings: Sequence[str], rows: Iterable[Sequence[str | int]]) -> None:
        rows = list(rows)
        table = Table(box=box.SIMPLE_HEAD)
        for column, heading in enumerate(headings):
            is_numeric = any(isinstance(row[column], int) for row in rows)
            table.add_column(heading, justify="right" if is_numeric else "left", overflow="fold")
        for row in rows:
            table.add_row(*(Text(f"{cell:,}" if isinstance(cell, int) else cell) for cell in row))
        self.console.print(table)


@asynccontextmanager
async def set_up(chain: Chain, console: Console) -> AsyncIterator[Stage]:
    async with AsyncExitStack() as stack:
        data_dir = Path(stack.enter_context(TemporaryDirectory(prefix="hybrid-demo-")))
        away_port = await stack.enter_async_context(away_process(_away_scenario(chain)))
        config = Config(
            EXCHANGE,
            classes=tuple(
                replace(RULES, root=root, ticks=chain.ticks[root], series=tuple(each.symbol for each in series))
                for root, series in chain.series.items()
            ),
            sessions=_cast(chain),
            aways=(AwayConfig(AWAY, port=away_port),),
        )
        ports = await stack.enter_async_context(running(config.with_exchange(data_dir=str(data_dir))))
        clients = {}
        for each in config.sessions:
            client = Client(each.comp_id, each.fix, EXCHANGE.comp_id, data_dir / "clients")
            clients[each.comp_id] = await stack.enter_async_context(client)
            await client.log_on(EXCHANGE.host, ports.fix)
        yield Stage(chain, ports, away_port, clients, console)


def _cast(chain: Chain) -> tuple[SessionConfig, ...]:
    """The demo's sessions. Each is a firm of its own, since a firm may not trade at once with its own customer."""
    return (
        SessionConfig("DPM", "4.2", "market-maker", appointments=dict.fromkeys(chain.series, Role.DPM)),
        SessionConfig("MM1", "4.2", "market-maker", appointments=dict.fromkeys(chain.series, Role.MM)),
        SessionConfig("MM2", "4.4", "market-maker", appointments=dict.fromkeys(chain.series, Role.MM)),
        SessionConfig("SELLER", "4.2"),
        SessionConfig("BUYER", "4.4"),
        SessionConfig("DEALER", "4.2", origin=Origin("B")),
    )


def _away_scenario(chain: Chain) -> scenario.Scenario:
    """The stub matches our offer in the featured series, so it is better only once our quotes step back."""
    series, _, offer_cents, _ = chain.featured
    offer = scenario.Quote(series.symbol, offer=Decimal(offer_cents) / 100, offer_size=AWAY_SIZE)
    # The stub refuses a subscription to a root that it does not list.
    empty = [scenario.Quote(each[0].symbol) for root, each in chain.series.items() if root != series.root]
    return scenario.Scenario(scenario.Settings(AWAY, router=EXCHANGE.comp_id), [offer, *empty])
