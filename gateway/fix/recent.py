"""A session's latest messages in and out, for a person to read. Nothing is parsed until someone asks."""

from collections import deque
from typing import Final

_MESSAGES: Final = 200
_CHARACTERS: Final = 4096  # kept of each message: a mass quote may run to megabytes


class Recent:
    def __init__(self) -> None:
        self.count = 0
        self.messages: deque[tuple[int, bool, str]] = deque(maxlen=_MESSAGES)  # serial number, sent by us, text

    def came(self, text: str) -> None:
        """`text` has been through `framing.clean`, so it holds no credential."""
        self.count += 1
        self.messages.append((self.count, False, text[:_CHARACTERS]))

    def went(self, texts: list[str]) -> None:
        kept = texts[-_MESSAGES:]
        self.count += len(texts)
        first = self.count - len(kept) + 1
        self.messages.extend([(count, True, text[:_CHARACTERS]) for count, text in enumerate(kept, first)])
