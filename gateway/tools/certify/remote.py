"""Starts and controls a certification run through a venue's HTTP API."""

import json
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from typing import Any, Final
from urllib.parse import urlsplit

from gateway.support.errors import UserError

Json = dict[str, Any]

_TIMEOUT_S: Final = 30


class Remote:
    def __init__(self, url: str, token: str | None = None) -> None:
        try:
            parts = urlsplit(url)
            self.host, self._port = parts.hostname or "", parts.port
            if parts.scheme not in ("http", "https") or not self.host:
                raise ValueError
        except ValueError:
            raise UserError("--url must be a venue's HTTP address, such as http://127.0.0.1:8078.") from None
        self._kind = HTTPSConnection if parts.scheme == "https" else HTTPConnection
        self._where = f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}"
        self._headers = {"Content-Type": "application/json"} | ({"Authorization": f"Bearer {token}"} if token else {})
        self._path = ""

    def start(self, session: str, suite: str, definition: Json | None = None, **options: object) -> Json:
        """`options` may have `cases`, `skip`, `uses` and `fix`."""
        given = {key: value for key, value in options.items() if value is not None}
        run = self.call("/api/certifications", {"session": session, "suite": suite, "definition": definition} | given)
        self._path = f"/api/certifications/{run['id']}"
        return run

    def run(self) -> Json:
        return self.call(self._path)

    def order(self, verb: str, index: int, **body: object) -> Json:
        """Act on a case. `verb` is "retry", "skip", "time-out" or "fail"."""
        return self.call(f"{self._path}/cases/{index}/{verb}", body)

    def stop(self, why: str) -> Json:
        return self.call(f"{self._path}/stop", {"why": why})

    def file(self, name: str) -> bytes:
        return self._fetch(f"{self._path}/{name}", None)

    def call(self, path: str, body: Json | None = None) -> Json:
        try:
            answer: Json = json.loads(self._fetch(path, body))
        except ValueError:
            raise UserError(f"{self._where} does not answer as a venue does. Check --url.") from None
        return answer

    def _fetch(self, path: str, body: Json | None) -> bytes:
        try:
            connection = self._kind(self.host, self._port, timeout=_TIMEOUT_S)
            try:
                content = None if body is None else json.dumps(body).encode()
                connection.request("GET" if body is None else "POST", path, content, self._headers)
                response = connection.getresponse()
                data = response.read()
            finally:
                connection.close()
        except (OSError, HTTPException, ValueError) as error:
            why = getattr(error, "strerror", None) or type(error).__name__
            raise UserError(
                f"no venue answers at {self._where} ({why}). Start `hybrid serve`, or give --url."
            ) from None
        if response.status == 401:
            raise UserError(f"{self._where} wants its http_token. Name the variable that holds it with --token-env.")
        if response.status != 200:
            raise UserError(f"{self._where} refused: {_detail(data) or response.status}")
        return data


def _detail(data: bytes) -> str:
    try:
        return str(json.loads(data)["detail"])
    except (ValueError, LookupError, TypeError):
        return ""
