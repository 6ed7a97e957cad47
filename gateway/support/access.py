"""What the FIX port and the HTTP port share in deciding who may connect."""

import hashlib
import hmac
import ssl
from ipaddress import ip_address
from pathlib import Path
from typing import NoReturn

from gateway.support.errors import UserError


class Secret:
    """A password or token. Digests are compared, so the time taken reveals nothing of it, not even its length."""

    def __init__(self, text: str) -> None:
        self.know(text.encode(errors="surrogateescape"))

    def know(self, secret: bytes) -> None:
        self._digest = hashlib.sha256(secret).digest()
        self.text = secret.decode("latin-1")  # as in a FIX frame

    def is_in(self, value: str) -> bool:
        """For keeping it out of the log."""
        return bool(self.text) and self.text in value

    def matches(self, offered: bytes) -> bool:
        return hmac.compare_digest(hashlib.sha256(offered).digest(), self._digest)


def is_loopback(host: str) -> bool:
    """True for a loopback address or localhost. No other name counts, because what it resolves to can change."""
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def tls_context(certificate: Path, key: Path) -> ssl.SSLContext:
    def no_passphrase() -> NoReturn:  # OpenSSL would otherwise wait at the terminal
        raise UserError(f"tls_key: {key} is encrypted. Write a plain copy with `openssl pkey`, and name that.")

    for setting, path in (("tls_cert", certificate), ("tls_key", key)):
        if not path.is_file():
            raise UserError(f"{setting}: there is no file {path}. Paths are relative to the config.")
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.minimum_version = ssl.TLSVersion.TLSv1_2
    try:
        context.load_cert_chain(certificate, key, no_passphrase)
    except OSError as error:
        raise UserError(
            f"tls_cert and tls_key must be a certificate and its own private key, in PEM. "
            f"{certificate} and {key} cannot be used: {error.strerror}"
        ) from None
    return context
