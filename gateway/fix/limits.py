"""Limits on what one connection may ask of us. docs/config.md says what happens when each is exceeded."""

from typing import Annotated

from msgspec import Meta, Struct

Positive = Annotated[int, Meta(gt=0)]


class RequestLimits(Struct, frozen=True, forbid_unknown_fields=True):
    """These change what the venue answers, so the journal records them."""

    field_characters: Annotated[int, Meta(ge=256)] = 16_384
    quote_entries: Positive = 40_000
    open_orders: Positive = 2_000_000
    status_orders: Positive = 50_000


class Limits(RequestLimits, frozen=True, forbid_unknown_fields=True):
    message_bytes: Positive = 4 * 1024 * 1024
    unread_bytes: Positive = 32 * 1024 * 1024  # output that a client has not read; also input queued behind a gap
    queued_messages: Positive = 50_000
    logon_seconds: Annotated[float, Meta(gt=0, le=3600)] = 10
    heartbeat_seconds: Annotated[int, Meta(gt=0, le=999_999_999)] = 86_400
    connections: Positive = 512  # to each port, not counting sessions that are logged on
    http_body_bytes: Positive = 1024 * 1024
    pattern_sessions: Positive = 256  # that all the patterns together admit
    added_sessions: Positive = 256  # these three count what is added over HTTP
    added_classes: Positive = 256
    added_series: Positive = 100_000

    def on_requests(self) -> RequestLimits:
        return RequestLimits(*(getattr(self, name) for name in RequestLimits.__struct_fields__))
