"""The open loop. Message n is due at n / rate, whatever has become of those before it, and is timed from then.

In bursts, each message is due with the first of its burst.
"""

import asyncio
import gc
import select
import selectors
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import AsyncExitStack
from datetime import UTC, datetime
from itertools import cycle
from math import ceil, sqrt
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Final

from msgspec import Struct

from gateway import __version__
from gateway.support.errors import UserError
from gateway.support.process import stop_on_signals
from gateway.tools.load.peer import Peer
from gateway.tools.load.results import Report, Step, Tally, Thresholds
from gateway.tools.load.target import Endpoint
from gateway.tools.load.traffic import Traffic
from gateway.tools.load.watch import Watch

_RAMP_FACTOR: Final = 1.5
_NARROWING_STEPS: Final = 2
_MESSAGES_BETWEEN_READS: Final = 16
_POLL_NS: Final = 2_000_000
_PROGRESS_NS: Final = 1_000_000_000
_INTERRUPTED_WAIT_NS: Final = 500_000_000

Progress = Callable[[Tally, float], None]  # with the seconds since the step began


class Plan(Struct, frozen=True):
    rate_per_s: float
    ramp_to_per_s: float | None
    duration_s: float
    timeout_s: float
    entries: int
    order_share: float
    lock_share: float
    seed: int
    thresholds: Thresholds
    burst: int = 1
    follows: bool = False  # it asks the venue whether its market moves


def run(endpoints: Sequence[Endpoint], plan: Plan, progress: Progress) -> Report:
    with (
        TemporaryDirectory(prefix="hybrid-load-") as stores,
        asyncio.Runner(loop_factory=lambda: asyncio.SelectorEventLoop(_PunctualSelector())) as runner,
    ):
        return runner.run(_run(endpoints, plan, progress, Path(stores)))


class _PunctualSelector(selectors.DefaultSelector):
    """Waits with select(), because epoll rounds a time-out up to a millisecond, which would add to every latency."""

    def select(self, timeout: float | None = None) -> list[tuple[selectors.SelectorKey, int]]:
        if timeout:
            select.select([self], [], [], timeout)
            timeout = 0
        return super().select(timeout)


async def _run(endpoints: Sequence[Endpoint], plan: Plan, progress: Progress, stores: Path) -> Report:
    started = datetime.now(UTC).isoformat(timespec="seconds")
    async with AsyncExitStack() as stack:
        routes, primaries, watches = [], [], []
        for number, endpoint in enumerate(endpoints):
            primary, peers = await _log_on(endpoint, plan.timeout_s, stores / str(number), stack)
            watch = Watch(peers[endpoint.makers[0].comp_id], endpoint.classes)
            if plan.follows:
                await watch.start(plan.timeout_s)
            seed = plan.seed + number
            routes.append(
                (Traffic(endpoint, plan.entries, plan.order_share, plan.lock_share, seed, watch.prices), peers)
            )
            primaries.append(primary)
            watches.append(watch)
        for watch in watches:
            stack.callback(asyncio.create_task(watch.keep_looking()).cancel)
        driver = _Driver(routes, plan, progress)
        gc.freeze()  # a collection that walked the rendered quotes would show as latency
        stack.callback(gc.unfreeze)
        steps: list[Step] = []
        for rate_per_s in rates(plan, steps):
            steps.append(await driver.step(rate_per_s))
            if driver.is_cut_short:
                break
        failure = driver.failure
    result: Step | None = steps[0]
    if plan.ramp_to_per_s:
        result = max((each for each in steps if each.is_sustained), key=lambda each: each.offered_per_s, default=None)
    class_sizes = [len(each.listings) for endpoint in endpoints for each in endpoint.classes]
    return Report(
        version=__version__,
        started=started,
        endpoints=[f"{each.comp_id} at {each.address}" for each in primaries],
        sessions=[peer.name for peer in driver.peers],
        series=sum(class_sizes),
        entries=min(plan.entries, max(class_sizes)),
        order_share=plan.order_share,
        lock_share=plan.lock_share,
        seed=plan.seed,
        is_ramp=plan.ramp_to_per_s is not None,
        steps=steps,
        result=result,
        missed=plan.thresholds.missed(result, steps),
        is_interrupted=driver.stop.is_set(),
        failure=failure,
        burst=plan.burst,
        followed=[root for watch in watches for root in watch.prices],
    )


async def _log_on(
    endpoint: Endpoint, timeout_s: float, stores: Path, stack: AsyncExitStack
) -> tuple[Endpoint, dict[str, Peer]]:
    """Log every session on at the unit's primary. Each gateway is tried in turn, since a standby refuses Logons."""
    failures = []
    for number, gateway in enumerate(endpoint.at_each_gateway()):
        peers: dict[str, Peer] = {}
        async with AsyncExitStack() as attempt:
            try:
                for login in (*gateway.makers, *gateway.takers):
                    peer = peers[login.comp_id] = Peer(gateway, login, stores / str(number))
                    attempt.push_async_callback(peer.close)
                    await peer.log_on(timeout_s)
            except UserError as error:
                failures.append(str(error))
            else:
                stack.push_async_exit(attempt.pop_all())
                return gateway, peers
    raise UserError("\n".join([f"no gateway of unit {endpoint.unit} let us in:"] * bool(endpoint.standbys) + failures))


def rates(plan: Plan, steps: Sequence[Step]) -> Iterator[float]:
    """Yield the rates to try: rising until one is not sustained, and then bisecting towards the knee.

    The caller appends each rate's result to `steps` before it asks for the next rate.
    """
    rate_per_s, good_per_s = plan.rate_per_s, 0.0
    yield rate_per_s
    while steps[-1].is_sustained:
        if plan.ramp_to_per_s is None or rate_per_s >= plan.ramp_to_per_s:
            return
        good_per_s, rate_per_s = rate_per_s, min(ceil(rate_per_s * _RAMP_FACTOR), plan.ramp_to_per_s)
        yield rate_per_s
    bad_per_s = rate_per_s
    for _ in range(_NARROWING_STEPS):
        rate_per_s = round(sqrt(good_per_s * bad_per_s))
        if steps[-1].unanswered or not good_per_s < rate_per_s < bad_per_s:  # a backlog would spoil the next step
            return
        yield rate_per_s
        good_per_s, bad_per_s = (rate_per_s, bad_per_s) if steps[-1].is_sustained else (good_per_s, rate_per_s)


class _Driver:
    def __init__(self, routes: list[tuple[Traffic, dict[str, Peer]]], plan: Plan, progress: Progress) -> None:
        self.peers = [peer for _, peers in routes for peer in peers.values()]
        self.stop = stop_on_signals()
        self.failure: str | None = None
        self._routes = cycle(routes)
        self._plan = plan
        self._progress = progress

    @property
    def is_cut_short(self) -> bool:
        return self.stop.is_set() or self.failure is not None

    async def step(self, rate_per_s: float) -> Step:
        plan = self._plan
        total, interval_ns = max(1, round(rate_per_s * plan.duration_s)), 1e9 / rate_per_s
        duration_s = total / rate_per_s
        start_cpu_ns = time.process_time_ns()
        tally = Tally(rate_per_s, duration_s)
        for peer in self.peers:
            peer.tally = tally
        tally.start_ns = start_ns = now_ns = due_ns = shown_ns = polled_ns = time.monotonic_ns()
        deadline_ns = start_ns + int((duration_s + plan.timeout_s) * 1e9)
        end_ns = start_ns + int((total - 1) * interval_ns)  # a ramp's next step must not follow a last burst sooner
        while (tally.answered < total or now_ns < end_ns) and now_ns < deadline_ns and not self.failure:
            for _ in range(min(_MESSAGES_BETWEEN_READS, total - tally.messages)):
                if due_ns > now_ns:
                    break
                self._issue(tally, due_ns, now_ns)
                due_ns = start_ns + int((tally.messages - tally.messages % plan.burst) * interval_ns)
            is_behind = self._send()
            if now_ns - polled_ns >= _POLL_NS:
                polled_ns = now_ns
                self.failure = next(filter(None, (peer.failure for peer in self.peers)), None)
            if now_ns - shown_ns >= _PROGRESS_NS:
                shown_ns = now_ns
                self._progress(tally, (now_ns - start_ns) / 1e9)
            if self.stop.is_set():
                total, end_ns, deadline_ns = tally.messages, now_ns, min(deadline_ns, now_ns + _INTERRUPTED_WAIT_NS)
            wait_ns = min(_POLL_NS, due_ns - time.monotonic_ns()) if tally.messages < total else _POLL_NS
            await asyncio.sleep(0 if is_behind else wait_ns / 1e9)
            now_ns = time.monotonic_ns()
        cpu_share = (time.process_time_ns() - start_cpu_ns) / max(now_ns - start_ns, interval_ns)
        for peer in self.peers:
            peer.give_up(now_ns)
        if self.is_cut_short:
            duration_s = max(1, tally.messages) / rate_per_s
        return tally.step(start_ns, duration_s, cpu_share, plan.thresholds.max_p99_ms)

    def _issue(self, tally: Tally, due_ns: int, now_ns: int) -> None:
        """Queue the next request. Send lag is measured here, so that a venue that stops reading cannot add to it."""
        tally.issued(now_ns - due_ns)
        traffic, peers = next(self._routes)
        request = next(traffic)
        peers[request.sender].unsent.append((due_ns, request))

    def _send(self) -> bool:
        """Send a few messages from each session, and return whether any could send more at once."""
        is_behind = False
        for peer in self.peers:
            if peer.can_send:
                peer.send_some()
                is_behind |= peer.can_send
        return is_behind
