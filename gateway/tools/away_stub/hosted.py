"""The stubs of `[[away]] stub = true`. They run in the venue's own process, so they cannot outlive it.

Each is an ordinary stub on an ordinary FIX session, but its connection is a pipe that the venue empties after each step
of the moving market. So on the manual clock an answer always comes at the time of its order, and a day can be repeated.
"""

import asyncio
import logging
from collections.abc import AsyncIterator, Iterator
from contextlib import AsyncExitStack, asynccontextmanager
from functools import cache
from itertools import count
from pathlib import Path
from shutil import rmtree
from typing import Final

import structlog
from fastapi import FastAPI, Request

from gateway.config.schema import Config
from gateway.core.sequencer import Sequencer
from gateway.dialect.away import SESSION_PREFIX
from gateway.fix.connection import Connection
from gateway.moving.markets import MovingClass
from gateway.node.admin import Admin
from gateway.node.state import NodeState
from gateway.tools.away_stub.exchange import Exchange
from gateway.tools.away_stub.following import Follower
from gateway.tools.away_stub.pipe import Pipes
from gateway.tools.away_stub.scenario import Scenario, Settings
from gateway.tools.away_stub.surroundings import Surroundings
from gateway.web.linkage import STUB_PATH
from gateway.web.shapes import UnavailableError
from matching import Code, queries
from matching.reasons import Refusal

log = structlog.get_logger()

_KEPT: Final = 1000  # messages and orders. These stubs run all day, in the venue's memory
_RECONNECT_S: Final = 1


class HostedStubs:
    """Adds the stubs' routes to the venue's API, behind its guards. The stubs run while this process is the primary."""

    def __init__(self, app: FastAPI, node: NodeState) -> None:
        from gateway.tools.away_stub.api import add_routes  # making its routes would slow every venue's start

        self._node = node
        self._exchanges: dict[str, Exchange] = {}  # by CompID
        add_routes(app, STUB_PATH, self._find)

    @asynccontextmanager
    async def beside(self, sequencer: Sequencer, admin: Admin) -> AsyncIterator[None]:
        config = admin.config
        async with AsyncExitStack() as stack:
            stack.callback(self._exchanges.clear)
            for away in config.aways:
                if away.stub:
                    exchange = self._exchanges[away.comp_id] = _exchange(away.comp_id, config, sequencer)
                    stack.push_async_callback(exchange.close)
                    log.info("stub away market", market=away.comp_id, api=STUB_PATH.format(market=away.comp_id))
            if still := [each.root for each in config.classes if each.market is None]:
                log.info("stubs show only the quotes that are posted to them", classes_with_no_market=",".join(still))
            wiring = _Wiring(sequencer, self._exchanges, config.exchange.seed)
            stack.callback(wiring.close)
            admin.after_reset.append(wiring.start_over)
            yield

    def _find(self, request: Request) -> Exchange:
        if self._node.primary is None:
            raise UnavailableError.of(self._node)
        if (market := request.path_params["market"]) not in self._exchanges:
            raise Refusal(Code.UNKNOWN_MARKET, "is no [[away]] with stub = true", "market", market)
        return self._exchanges[market]


def _exchange(comp_id: str, config: Config, sequencer: Sequencer) -> Exchange:
    def ids_for(client_id: str) -> Iterator[str]:
        """The venue never uses a ClOrdID twice, so these are new after a restart too."""
        return (f"{client_id}-{number}" for number in count())

    store_dir = Path(config.exchange.data_dir, "stubs", f"stub-{comp_id}")  # a CompID may be ".."
    rmtree(store_dir, ignore_errors=True)  # a stub remembers nothing of its last run
    warnings = structlog.wrap_logger(None, wrapper_class=structlog.make_filtering_bound_logger(logging.WARNING))
    surroundings = Surroundings(sequencer.clock.now_ns, ids_for, warnings.bind(stub=comp_id), _KEPT, f"stub {comp_id}/")
    settings = Settings(comp_id, router=config.exchange.comp_id, http_port=0)  # with an API, it may gain series
    return Exchange(Scenario(settings), store_dir, surroundings)


class _Wiring:
    """Keeps the stubs connected to the venue, and their quotes in step with its moving classes."""

    def __init__(self, sequencer: Sequencer, exchanges: dict[str, Exchange], seed: int) -> None:
        self._sequencer, self._venue, self._exchanges, self._seed = sequencer, sequencer.venue, exchanges, seed
        self._pipes = Pipes()
        self._sessions = {name: sequencer.sessions.by_name[SESSION_PREFIX + name] for name in exchanges}
        self._followers: dict[str, list[Follower]] = {}  # by root, one for each stub
        self._moved = dict.fromkeys(self._venue.markets.by_root)  # roots
        self._setup = self._venue.setup
        self._tasks = [asyncio.create_task(self._reconnect(name, self._connect(name))) for name in exchanges]
        self._venue.markets.on_move.append(self._note_move)
        sequencer.settle_stubs = self._settle
        for exchange in exchanges.values():
            exchange.after_reset = self._quote_again
        self._pipes.deliver()
        self._settle()

    def close(self) -> None:
        self._sequencer.settle_stubs = None
        self._venue.markets.on_move.remove(self._note_move)
        for task in self._tasks:
            task.cancel()

    def start_over(self) -> None:
        """For the venue's reset. The stubs then quote as they did at the start, and have no rules."""
        self._followers.clear()
        for exchange in self._exchanges.values():
            exchange.reset()

    def _quote_again(self) -> None:
        self._moved = dict.fromkeys(self._venue.markets.by_root)
        for exchange in self._exchanges.values():
            exchange.sessions.flush()
        self._sequencer.finish()

    def _connect(self, name: str) -> Connection:
        exchange = self._exchanges[name]
        return self._pipes.connect((self._sequencer.sessions, self._sessions[name]), (exchange.sessions, exchange.link))

    async def _reconnect(self, name: str, connection: Connection) -> None:
        while True:
            await connection.ended.wait()
            await asyncio.sleep(_RECONNECT_S)
            connection = self._connect(name)

    def _note_move(self, moving: MovingClass, _before_cents: int) -> None:
        self._moved[moving.root] = None

    def _settle(self) -> None:
        """Requote, and let the venue and the stubs answer each other until neither has more to say."""
        if self._venue.setup is not self._setup:
            self._follow_setup()
        if self._moved:
            self._requote()
        if self._pipes.waiting or any(session.sent for session in self._sessions.values()):
            self._sequencer.sessions.flush()
            self._pipes.deliver()

    def _follow_setup(self) -> None:
        """The venue subscribes only at its Logon, so a class that it lists later is added for it."""
        self._setup, moving = self._venue.setup, self._venue.markets.by_root
        for root in [root for root in self._followers if root not in moving]:
            for follower in self._followers.pop(root):
                follower.withdraw()
        for exchange in self._exchanges.values():
            for names in exchange.market.subscriptions.values():
                names.update(queries.roots(self._venue.engine))
            exchange.sessions.flush()
        self._moved = dict.fromkeys(moving)

    def _requote(self) -> None:
        moved, self._moved = self._moved, {}
        for root in moved:
            if root not in self._followers:
                self._followers[root] = [
                    Follower(exchange.market, self._venue.engine, f"{self._seed} {name}")
                    for name, exchange in self._exchanges.items()
                ]
            moving = self._venue.markets.by_root[root]
            fair_cents_of = cache(moving.fair_cents)  # the stubs quote the same series
            for follower in self._followers[root]:
                follower.follow(moving, fair_cents_of, self._venue.dispatcher.now_ns)
        for exchange in self._exchanges.values():
            exchange.sessions.flush()
