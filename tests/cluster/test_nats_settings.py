"""Streams, accounts and passwords that an operator has set up. One NATS server serves every case."""

import asyncio
from contextlib import aclosing
from itertools import count

import pytest
from msgspec.msgpack import Decoder, encode
from nats.js.api import StreamSource

from benchmarks.nats_servers import MISSING, PROGRAM, NatsServers
from gateway.cluster.connection import Connection, UnavailableError
from gateway.cluster.cursor import Cursor
from gateway.cluster.download import download
from gateway.cluster.records import Checkpoint, Checkpoints, Entries
from gateway.cluster.unit import CHECKPOINT_TOPIC, Register, Unit
from gateway.config.schema import ClusterConfig
from gateway.support.errors import UserError

ACCOUNTS = """accounts {
  usual { jetstream: enabled, users: [
    {user: u, password: p}, {user: "me@desk", password: "a/b:c"}, {user: plain, password: "a%2Fb"}
  ] }
  small { jetstream: enabled, limits: {max_payload: 65536}, users: [{user: small, password: p}] }
}"""
LONG = bytes(range(256)) * 1000

venues = (f"V{number}" for number in count())


@pytest.fixture(scope="module")
def url(tmp_path_factory):
    if not PROGRAM:
        pytest.skip(MISSING)
    with NatsServers(tmp_path_factory.mktemp("nats"), 1) as nats:
        nats.start_all(ACCOUNTS)
        yield lambda login="u:p": nats.urls[0].replace("//", f"//{login}@")


def connected(url, work):
    """Runs `work` with a connection and the CompID of a new venue."""

    async def run():
        connection = Connection([url], "test")
        try:
            async with asyncio.timeout(30):
                while True:
                    try:
                        await Register(connection, "NONE").stream.exists()
                        break
                    except UnavailableError:
                        await asyncio.sleep(0.02)
                return await work(connection, next(venues))
        finally:
            await connection.close()

    return asyncio.run(run())


async def make(stream, **settings):
    usual = {"name": stream.name, "subjects": [stream.name.replace("+", ".") + ".*"]}
    await stream.connection.jetstream.add_stream(**usual | settings)


async def change(stream, **settings):
    jetstream = stream.connection.jetstream
    await jetstream.update_stream((await jetstream.stream_info(stream.name)).config, **settings)


async def records(stream):
    async with aclosing(Cursor(stream, Decoder(bytes))) as cursor:
        return [record async for record, _ in cursor.read()]


@pytest.mark.parametrize(
    ("settings", "cure"),
    [
        ({"storage": "memory"}, "with file storage"),
        ({"retention": "interest"}, "retention `limits`"),
        ({"retention": "workqueue"}, "retention `limits`"),
        ({"max_msgs": 1000}, "discard policy `new`"),
        ({"no_ack": True}, "no_ack off"),
        ({"subjects": None}, "Give it the subject hybrid"),
        ({"subjects": None, "mirror": StreamSource("other")}, "is a mirror"),
        ({"sources": [StreamSource("other")]}, "its sources"),
        ({"max_msg_size": 100}, "Raise its max_msg_size"),
        ({"sealed": True}, "is sealed"),
    ],
)
def test_each_stream_that_would_lose_or_refuse_records_is_refused(url, settings, cure):
    async def work(connection, venue):
        for kind in ("journal", "snapshots", "history", "units"):
            unit = Unit(connection, venue, f"of-{kind}")
            owner = Register(connection, venue) if kind == "units" else None
            stream = owner.stream if owner else getattr(unit, kind)
            await make(stream, **{key: value for key, value in settings.items() if key != "sealed"})
            if "sealed" in settings:
                await change(stream, sealed=True)
            with pytest.raises(UserError, match=f"{kind} .*{cure}"):
                await (stream if owner else unit).create(None)

    connected(url(), work)


def test_a_stream_that_cannot_be_made_stops_the_start(url):
    async def work(connection, venue):
        with pytest.raises(UserError, match="Take replicas out"):
            await Unit(connection, venue, "one").create(3)
        await connection.jetstream.add_stream(name="everything", subjects=[f"hybrid.{venue}.>"])
        with pytest.raises(UserError, match="out of the other stream's subjects"):
            await Unit(connection, venue, "one").create(None)

    connected(url(), work)


@pytest.mark.parametrize("limit", ["the stream's", "the account's", "lowered later"])
def test_a_record_longer_than_a_message_is_recorded(url, limit):
    async def work(connection, venue):
        unit = Unit(connection, venue, "one")
        if limit == "the stream's":
            await make(unit.journal, max_msg_size=65536)
        await unit.create(None)
        if limit == "lowered later":
            await change(unit.journal, max_msg_size=65536)
        await unit.journal.append(encode(LONG), 0, "me")
        return await records(unit.journal)

    assert connected(url("small:p" if limit == "the account's" else "u:p"), work) == [LONG]


def test_a_list_of_checkpoints_longer_than_a_message_is_found(url):
    kept = [Checkpoint(total_bytes=2**40 + number) for number in range(100)]

    async def work(connection, venue):
        unit = Unit(connection, venue, "one")
        await make(unit.journal, max_msg_size=1024)
        await unit.create(None)
        assert await unit.journal.append(encode(Checkpoints(kept)), 0, "me", CHECKPOINT_TOPIC) > 1
        return await unit.checkpoints()

    assert connected(url(), work) == kept


@pytest.mark.parametrize("login", ["me%40desk:a%2Fb%3Ac", "plain:a%252Fb", "plain:a%2Fb"])
def test_credentials_are_percent_decoded_or_else_taken_as_written(url, login):
    assert connected(url(login), lambda connection, venue: Register(connection, venue).stream.exists()) is False


def test_a_wrong_password_is_still_refused(url):
    with pytest.raises(UserError, match="refuses us"):
        connected(url("u:a%2Fb"), None)


def test_a_token_is_percent_decoded(url, tmp_path):
    with NatsServers(tmp_path, 1) as nats:
        nats.start_all('authorization { token: "a/b" }')
        with_token = nats.urls[0].replace("//", "//a%2Fb@")

        assert connected(with_token, lambda connection, venue: Register(connection, venue).stream.exists()) is False


@pytest.mark.parametrize("password", ["se/cret", "12/cret", "se#cret"])
def test_a_password_that_breaks_its_url_is_not_shown(password):
    with pytest.raises(ValueError, match="%2F") as refusal:
        ClusterConfig((f"nats://me:{password}@127.0.0.1:4222",))

    assert "cret" not in str(refusal.value)


@pytest.mark.parametrize("is_damaged", [False, True])
def test_readers_leave_no_consumers(url, tmp_path, is_damaged):
    async def work(connection, venue):
        register, unit = Register(connection, venue), Unit(connection, venue, "one")
        for stream in (register.stream, unit.journal):
            await make(stream, max_consumers=2)
        await unit.create(None)
        await register.enter("one", "me")
        await unit.journal.append(encode("nonsense" if is_damaged else Entries(0, [])), 0, "me")
        readers = [download(ClusterConfig((url(),)), venue, None, True, tmp_path / name) for name in "abc"]
        results = await asyncio.gather(*readers, return_exceptions=True)
        infos = [await connection.jetstream.stream_info(each.name) for each in (register.stream, unit.journal)]
        return results, [info.state.consumer_count for info in infos]

    results, consumers = connected(url(), work)

    assert consumers == [0, 0]
    assert all("cannot be read" in str(each) if is_damaged else list(each) == ["one"] for each in results)
