"""Turning text into the Message objects that QuickFIX takes, with as little parsing as possible."""

from typing import Any, Final

import quickfix

from gateway.fix import binding, dictionary
from gateway.fix.binding import parse
from gateway.fix.tagvalue import SOH, kind_of

# By MsgType: we write these busy messages in the dictionary's order, unless the body has one of the tags listed. Those
# mark a group of legs or of quote sets, or a series named by several fields. Drop copies' parties are written in order.
_TAGS_THAT_NEED_SORTING: Final[dict[str, list[str]]] = {
    "8": ["\x01555="],
    "b": ["\x01296="],
    "X": ["\x0120", "\x01461", "\x01541"],  # the first matches 200 to 205
}


def is_written_in_order(body: str, kind: str) -> bool:
    """True if the body's fields are known to be in the dictionary's order."""
    tags = _TAGS_THAT_NEED_SORTING.get(kind)
    return tags is not None and not any(tag in body for tag in tags)


class Messages:
    """One session's Message objects. They are reused, so each result is good only until the next call."""

    def __init__(self, loaded: dictionary.Loaded) -> None:
        self._dictionary = loaded.parser
        self._unread_kinds = loaded.unread_kinds or None
        self._dictionary_pointer = self._dictionary.this
        self.incoming = quickfix.Message()  # what `read` last parsed
        self._incoming_pointer = self.incoming.this
        self._outgoing = quickfix.Message()
        self._carriers: dict[str, binding.Carrier] = {}  # by how a body starts

    def read(self, text: str) -> Any:
        """QuickFIX takes a Message faster than text. A garbled one stays text, so that QuickFIX handles the error."""
        try:
            parse(self._incoming_pointer, text, True, self._dictionary_pointer)
            if self._unread_kinds is not None and kind_of(text) in self._unread_kinds:
                parse(self._incoming_pointer, dictionary.without_body(text), True, self._dictionary_pointer)
        except quickfix.InvalidMessage:
            return text
        return self._incoming_pointer

    def outgoing(self, body: str, is_in_order: bool) -> Any:
        """A body whose fields are in the dictionary's order goes unparsed. QuickFIX parses and sorts any other."""
        if is_in_order:
            return self._unparsed(body)
        # Without the dictionary, groups are scrambled; without a trailer, a group's last entry is lost.
        self._outgoing.setString(f"{body}10=000{SOH}", False, self._dictionary)
        return self._outgoing

    def _unparsed(self, body: str) -> Any:
        start = body[: body.index("=", len("35=")) + 1]
        carrier = self._carriers.get(start)
        if carrier is None:
            carrier = self._carriers[start] = binding.new_carrier(start)
        binding.set_value(carrier.field_pointer, body[len(start) : -1])
        return carrier.message_pointer
