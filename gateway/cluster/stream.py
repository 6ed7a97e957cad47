"""A JetStream stream as a log with one writer.

Every message names the sequence number that it must follow, and JetStream refuses it otherwise. That is the fence:
once another writer has appended anything, the previous writer can append nothing. Only one message is in flight at a
time: if a rival's message took the place of the first, a second would still be accepted after it.
"""

from collections.abc import Awaitable, Callable
from functools import partial
from itertools import count
from typing import Final, NamedTuple

from nats.js.api import DiscardPolicy, Header, RetentionPolicy, StorageType, StreamConfig, StreamInfo
from nats.js.errors import APIError, NotFoundError

from gateway.cluster.connection import Connection, UnavailableError
from gateway.journal.files import FORMAT
from gateway.support.errors import UserError

Retrying = Callable[[Callable[[], Awaitable[None]]], Awaitable[None]]

PART_HEADER: Final = "Hybrid-Part"  # "2/5": a record that is too long for one message takes several
FORMAT_HEADER: Final = "Hybrid-Format"

_PART_BYTES: Final = 512 * 1024
_HEADER_BYTES: Final = 512
_WRONG_LAST_SEQUENCE: Final = 10071
_NOT_CLUSTERED: Final = 10074
_USUAL_REPLICAS: Final = 3

_serials = count(1)


class FencedError(Exception):
    """Another writer has added to the stream."""


class Span(NamedTuple):
    first: int
    last: int


def subject(*names: str) -> str:
    return ".".join(["hybrid", *(name.replace(".", "~") for name in names)])


async def _once(attempt: Callable[[], Awaitable[None]]) -> None:
    await attempt()


class Stream:
    def __init__(self, connection: Connection, *names: str) -> None:
        self.connection = connection
        self._subject = subject(*names)
        self.name = self._subject.replace(".", "+")

    async def create(self, replicas: int | None) -> None:
        """A stream that exists is left as it is. Without `replicas`: three on a NATS cluster, one on a lone server."""
        if info := await self._info():
            self._check_retention(info.config)
            return
        with self.connection.asking():
            try:
                await self._add(replicas or _USUAL_REPLICAS)
            except APIError as error:
                if replicas or error.err_code != _NOT_CLUSTERED:
                    raise
                await self._add(1)

    async def exists(self) -> bool:
        return await self._info() is not None

    async def span(self) -> Span:
        if info := await self._info():
            return Span(info.state.first_seq, info.state.last_seq)
        raise UnavailableError(
            f"stream {self.name} is gone. Start NATS with the store_dir that has it; or restart the gateways, "
            "and the venue begins afresh"
        )

    async def latest(self, topic: str) -> int | None:
        """The sequence number of the last message on a topic."""
        with self.connection.asking():
            try:
                return (await self.connection.jetstream.get_last_msg(self.name, f"{self._subject}.{topic}")).seq
            except NotFoundError:
                return None

    async def append(
        self, record: bytes, after: int, writer: str, topic: str = "record", retrying: Retrying = _once
    ) -> int:
        """Returns the last part's sequence number. `retrying` runs each attempt to publish, and may repeat it."""
        size = min(_PART_BYTES, self.connection.client.max_payload - _HEADER_BYTES)
        parts = [record[start : start + size] for start in range(0, len(record), size)]
        for index, part in enumerate(parts):
            headers = {
                Header.EXPECTED_LAST_SEQUENCE.value: str(after + index),
                PART_HEADER: f"{index + 1}/{len(parts)}",
                FORMAT_HEADER: str(FORMAT),
            }
            await retrying(partial(self._publish, topic, part, headers, f"{writer}/{next(_serials)}/"))
        return after + len(parts)

    async def trim(self, before: int) -> None:
        with self.connection.asking():
            if before > 1:  # JetStream takes 1 to mean everything
                await self.connection.jetstream.purge_stream(self.name, seq=before)

    async def _info(self) -> StreamInfo | None:
        with self.connection.asking():
            try:
                return await self.connection.jetstream.stream_info(self.name)
            except NotFoundError:
                return None

    def _check_retention(self, config: StreamConfig) -> None:
        is_limited = max(config.max_bytes or 0, config.max_msgs or 0) > 0
        drops_when_full = is_limited and config.discard != DiscardPolicy.NEW
        if (
            drops_when_full
            or config.max_age
            or config.max_msgs_per_subject > 0
            or config.retention != RetentionPolicy.LIMITS
        ):
            raise UserError(
                f"stream {self.name} would drop acknowledged orders. Give it the retention `limits` and the "
                "discard policy `new`, with no limit by age or by subject."
            )

    async def _add(self, replicas: int) -> None:
        await self.connection.jetstream.add_stream(
            name=self.name,
            subjects=[f"{self._subject}.*"],
            storage=StorageType.FILE,
            num_replicas=replicas,
            discard=DiscardPolicy.NEW,  # when full, refuse new messages rather than drop old ones
            duplicate_window=1,
        )

    async def _publish(self, topic: str, part: bytes, headers: dict[str, str], part_id: str) -> None:
        """A retry first checks the stream's end: in NATS 2.9, refused messages seem to stall a later stream leader."""
        after = int(headers[Header.EXPECTED_LAST_SEQUENCE.value])
        is_taken = Header.MSG_ID.value in headers and (await self.span()).last > after
        # Each attempt has an id of its own, since JetStream may call a message a duplicate that it never stored.
        headers[Header.MSG_ID.value] = f"{part_id}{next(_serials)}"
        with self.connection.asking():
            try:
                if not is_taken:
                    await self.connection.jetstream.publish(f"{self._subject}.{topic}", part, headers=headers)
                    return
            except APIError as error:
                if error.err_code != _WRONG_LAST_SEQUENCE:
                    raise
            await self._check_is_ours(after + 1, part_id)

    async def _check_is_ours(self, sequence: int, part_id: str) -> None:
        """A message already has this sequence number. Raise FencedError unless it is from our own earlier attempt."""
        try:
            found = await self.connection.jetstream.get_msg(self.name, sequence)
        except NotFoundError:
            if (await self.span()).first > sequence:
                raise FencedError from None
            raise UnavailableError(f"stream {self.name} lacks messages that it had acknowledged") from None
        if not (found.headers or {}).get(Header.MSG_ID.value, "").startswith(part_id):
            raise FencedError
