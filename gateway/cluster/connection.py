"""The connection to NATS. It reconnects by itself, and turns the library's many errors into UnavailableError."""

import asyncio
import re
import secrets
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Final

import nats.errors
from nats.js.errors import APIError, NoStreamResponseError, ServiceUnavailableError

from gateway.cluster.client import Client
from gateway.support.errors import UserError

ANSWER_S: Final = 2
_DELETING_S: Final = 0.25  # short, since a consumer on a dead server never answers
_FULL: Final = (10002, 10023, 10028, 10047, 10077)  # JetStream's codes: the limit of an account, a server or a stream


class UnavailableError(Exception):
    """A request to NATS failed or went unanswered, so it may or may not have taken effect. A retry may succeed."""

    def __init__(self, cause: str, is_full: bool = False) -> None:
        super().__init__(cause)
        self.is_full = is_full


def _raise_lost_cancellation() -> None:
    """The library waits with `wait_for`, which in Python 3.11 loses a cancellation that comes with the outcome."""
    if (task := asyncio.current_task()) and task.cancelling():
        raise asyncio.CancelledError


class Connection:
    def __init__(self, servers: Sequence[str], name: str) -> None:
        self.client = Client()
        self.jetstream = self.client.jetstream(timeout=ANSWER_S)
        self.addresses = ", ".join(re.sub(r"//.*@", "//", each) for each in servers)  # without their passwords
        self._last_error = "not connected yet"
        self._consumers: dict[str, str] = {}  # the stream of each consumer that we may have made, by its name
        self._connecting = asyncio.create_task(
            self.client.connect(
                list(servers),
                name=name,
                error_cb=self._note_error,
                max_reconnect_attempts=-1,
                reconnect_time_wait=0.25,  # type: ignore[arg-type]
                ping_interval=ANSWER_S,
            )
        )

    async def first_attempt(self) -> None:
        await asyncio.wait([self._connecting], timeout=ANSWER_S)

    @contextmanager
    def asking(self) -> Iterator[None]:
        """Wrap every call to the library. It fails at once while disconnected, or the request would go out late."""
        if "authorization violation" in self._last_error.lower() and not self._connecting.done():
            raise UserError(f"NATS at {self.addresses} refuses us. Check the user and password in [cluster] servers.")
        if self.client.is_closed and self._connecting.done():
            raise UserError(f"NATS at {self.addresses} has closed the connection for good: {self.client.last_error}")
        if not self.client.is_connected:
            raise UnavailableError(f"cannot reach NATS at {self.addresses}: {self._last_error}")
        try:
            yield
        except (NoStreamResponseError, nats.errors.NoRespondersError):
            raise UnavailableError("JetStream has no leader for the stream") from None
        except APIError as error:
            if error.err_code in _FULL:
                raise UnavailableError(f"JetStream is full: {error.description}", is_full=True) from None
            if isinstance(error, ServiceUnavailableError) and not error.description:
                raise UnavailableError("NATS is running without JetStream: start it with --jetstream") from None
            raise UnavailableError(f"JetStream says: {error.description}") from None
        except TimeoutError:
            raise UnavailableError(f"JetStream did not answer in {ANSWER_S} s") from None
        except (nats.errors.Error, OSError) as error:
            raise UnavailableError(str(error)) from None
        finally:
            _raise_lost_cancellation()

    def new_consumer_name(self, stream: str) -> str:
        """We name consumers ourselves, so that one can be deleted even if the answer to its creation was lost."""
        name = f"hybrid-{secrets.token_hex(8)}"
        self._consumers[name] = stream
        return name

    async def delete_consumer(self, name: str) -> None:
        """If this fails, the server deletes the consumer once it has been idle."""
        if (stream := self._consumers.get(name)) and self.client.is_connected:
            with suppress(nats.errors.Error, OSError):
                async with asyncio.timeout(_DELETING_S):
                    await self.jetstream.delete_consumer(stream, name)
        self._consumers.pop(name, None)

    async def close(self) -> None:
        for name in list(self._consumers):
            await self.delete_consumer(name)
        self._connecting.cancel()
        await asyncio.wait([self._connecting])
        if self.client.is_connected or self.client.is_reconnecting:
            with suppress(OSError):
                await asyncio.wait_for(self.client.close(), ANSWER_S)

    async def _note_error(self, error: Exception) -> None:
        """The library calls this after each failed attempt to connect or reconnect, and then tries again."""
        _raise_lost_cancellation()
        is_refusal = "authorization violation" in str(error).lower() and not self._connecting.done()
        if not (is_refusal and self.client.try_credentials_as_written()):
            self._last_error = str(error) or "timed out"
