"""Trimming a replicated stream loses nothing that was to be kept, whatever the server's version."""

import asyncio
import signal
from functools import partial

from gateway.cluster.connection import Connection, UnavailableError
from gateway.cluster.stream import Stream
from tests.cluster import looking
from tests.end_to_end.running import wait_for


async def once_available(ask):
    async with asyncio.timeout(60):
        while True:
            try:
                return await ask()
            except UnavailableError:
                await asyncio.sleep(0.1)


def test_a_trim_stays_as_it_was_when_the_servers_restart(cluster_of_three):
    nats = cluster_of_three.nats

    async def trim_and_restart():
        connection = Connection(nats.urls, "test")
        stream = Stream(connection, "HYBRID", "trimmed")
        await once_available(partial(stream.create, 3))
        for after in range(60):
            await stream.append(b"record", after, "writer", retrying=once_available)
        await connection.jetstream.delete_msg(stream.name, 20)  # as a trim that failed part-way may leave it
        await stream.trim(40)
        for after in range(60, 65):  # by now every server knows that the trim is done
            await stream.append(b"record", after, "writer", retrying=once_available)
        assert await stream.span() == (40, 65)

        for number in range(3):
            nats.kill(number)
        nats.start_all()
        await stream.append(b"record", 65, "writer", retrying=once_available)
        assert await once_available(stream.span) == (40, 66)
        await connection.close()

    asyncio.run(trim_and_restart())


def test_a_gateway_that_takes_over_stores_a_checkpoint_of_its_own_at_once(cluster):
    cluster.gateway().stop(signal.SIGTERM)
    before = looking.stream(cluster, "snapshots").state.last_seq
    assert before

    cluster.gateway()

    wait_for(lambda: looking.stream(cluster, "snapshots").state.last_seq > before, "a new checkpoint")
