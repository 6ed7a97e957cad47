"""What we change in NATS's client library. This relies on its insides: run tests/cluster after an upgrade."""

import json
from typing import Any
from urllib.parse import unquote

from nats.aio.client import Client as LibraryClient


class Client(LibraryClient):
    def try_credentials_as_written(self) -> bool:
        """After a refusal, in case a % in the URL was no escape. False if that leaves nothing new to try."""
        has_changed = False
        for server in self._server_pool:
            if server.uri.username is not None:
                written = (server.uri.username, server.uri.password)
                has_changed |= written != server.url_credentials
                server.url_credentials = written
        return has_changed

    async def delete_message(self, stream: str, sequence: int, timeout_s: float) -> None:
        """The library's own call also has the server overwrite the message on disk, which is slow."""
        request = json.dumps({"seq": sequence, "no_erase": True}).encode()
        await self.jetstream()._api_request(f"$JS.API.STREAM.MSG.DELETE.{stream}", request, timeout_s)

    def _setup_server_pool(self, connect_url: list[str]) -> None:
        """The library does not decode a URL's user, password or token."""
        super()._setup_server_pool(connect_url)
        for server in self._server_pool:
            if server.url_credentials:
                user, password = server.url_credentials
                server.url_credentials = (unquote(user), password and unquote(password))

    async def _process_info(self, info: dict[str, Any], initial_connection: bool = False) -> None:
        """An account's max_payload comes in a later INFO than the server's, and the library reads only the first."""
        self._max_payload = info.get("max_payload", self._max_payload)
        await super()._process_info(info, initial_connection)
