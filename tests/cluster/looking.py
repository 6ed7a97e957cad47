"""Looking at gateways through their API, and at streams through NATS's own client."""

import asyncio
from contextlib import suppress

import httpx
import nats

from tests.end_to_end.running import wait_for


def role(gateway):
    """The gateway's role, or the code with which /api/health refuses."""
    answer = gateway.http.get("/api/health").json()
    return answer.get("role") or answer["code"]


def until_role(gateway, wanted):
    wait_for(lambda: role(gateway) == wanted, f"the role {wanted}")


def until_book(gateway, bids, offers):
    """Wait for this book. A standby may be behind, and shows no book while it reads its stream again."""

    def is_so():
        with suppress(httpx.HTTPStatusError):
            return gateway.book() == (bids, offers)

    wait_for(is_so, f"the book {bids}, {offers}")


def with_jetstream(cluster, ask):
    async def ignore(_error):
        """Connection errors are expected, because a test may have killed one of the servers."""

    async def run():
        client = await nats.connect(cluster.nats.urls, error_cb=ignore, reconnect_time_wait=0.1)
        try:
            return await ask(client.jetstream())
        finally:
            await client.close()

    return asyncio.run(run())


def stream(cluster, kind="journal", unit="one"):
    return with_jetstream(cluster, lambda jetstream: jetstream.stream_info(f"hybrid+HYBRID+{unit}+{kind}"))
