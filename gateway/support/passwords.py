"""Salted slow hashes, for passwords that must be stored. They are worked out off the trading thread."""

import asyncio
import hashlib
import hmac
import secrets
from concurrent.futures import ThreadPoolExecutor
from typing import Final

from gateway.support.access import Secret

_SCHEME: Final = "scrypt-14-8-1"  # log2 of N, r and p. It is stored with each hash, so that the costs can change
_WORKER: Final = ThreadPoolExecutor(1, "hashing")  # one, so that a flood of Logons takes one core at most


async def hashed(password: str) -> str:
    salt = secrets.token_bytes(16)
    return f"{_SCHEME}${salt.hex()}${await _digest(password.encode(), salt)}"


class HashedSecret(Secret):
    """A password that is known only by its hash. It matches nothing until `learn` is offered the right one."""

    def __init__(self, stored: str) -> None:
        super().__init__(secrets.token_hex())
        self.text = ""  # once it is known
        _, self._salt, self._slow_digest = stored.split("$")

    async def learn(self, offered: bytes) -> None:
        if hmac.compare_digest(await _digest(offered, bytes.fromhex(self._salt)), self._slow_digest):
            self.know(offered)


async def _digest(password: bytes, salt: bytes) -> str:
    work = _WORKER.submit(hashlib.scrypt, password, salt=salt, n=2**14, r=8, p=1, dklen=32)
    return (await asyncio.wrap_future(work)).hex()
