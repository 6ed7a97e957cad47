"""Closing the connection to NATS ends its attempts to connect, whatever step they have come to."""

import asyncio
import socket

from gateway.cluster.connection import Connection

TURNS = range(12)  # of the event loop: more than one refused attempt takes


async def tasks_left_by_closing(connections):
    """Closes one connection in each turn of the loop, so that each is at another step."""
    closing = []
    for connection in connections:
        closing.append(asyncio.create_task(connection.close()))
        await asyncio.sleep(0)
    await asyncio.wait(closing, timeout=3)
    await asyncio.sleep(0.01)
    left = [task.get_coro().__qualname__ for task in asyncio.all_tasks() - {asyncio.current_task()}]
    while others := asyncio.all_tasks() - {asyncio.current_task()}:  # or a failure would hang in `asyncio.run`
        for task in others:
            task.cancel()
        await asyncio.sleep(0)
    return left


def test_closing_ends_the_first_attempts():
    async def attempt(port):
        return await tasks_left_by_closing([Connection([f"nats://127.0.0.1:{port}"], "test") for _ in TURNS])

    with socket.socket() as down:
        down.bind(("127.0.0.1", 0))  # ours, and not listening
        assert asyncio.run(attempt(down.getsockname()[1])) == []


def test_closing_ends_the_attempts_to_reconnect(cluster):
    async def attempt():
        connections = [Connection(cluster.nats.urls, "test") for _ in TURNS]
        for connection in connections:
            await connection.first_attempt()
            assert connection.client.is_connected
            connection.client.options["reconnect_time_wait"] = 0  # so that it is always in an attempt
        cluster.nats.kill(0)
        for connection in connections:
            while not connection.client.is_reconnecting:
                await asyncio.sleep(0)
        return await tasks_left_by_closing(connections)

    assert asyncio.run(attempt()) == []
