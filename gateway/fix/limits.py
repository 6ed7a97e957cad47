"""How much one connection may ask of us."""

from typing import Annotated

import msgspec

Positive = Annotated[int, msgspec.Meta(gt=0)]


class Limits(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    message_bytes: Positive = 4 * 1024 * 1024
    unread_bytes: Positive = 32 * 1024 * 1024  # by the client; or by us, behind a gap in its numbers
    logon_seconds: Annotated[float, msgspec.Meta(gt=0, le=3600)] = 10
