"""Keeping passwords out of every log, store and journal, without changing what a message asks for."""

import re
from functools import cache, lru_cache
from typing import Final
from xml.etree import ElementTree

from gateway.fix.data_fields import LENGTH_TAGS
from gateway.fix.tagvalue import SOH, TRAILER_LENGTH, checksum
from gateway.fix.versions import TRANSPORTS

_PASSWORD_TAGS: Final = ("554", "925")  # Password and NewPassword
_SECRET_DATA: Final = ("96", "1402", "1404")  # RawData, which carries passwords on FIX 4.2, and FIXT's encrypted ones
_TEXT: Final = "58"
_DATA_TAGS: Final = frozenset(map(str, LENGTH_TAGS))
_ANYWHERE: Final = re.compile(r"(554=|925=|\x01(?:96|140[24])=)[^\x01]+")
_QUOTED: Final = re.compile(r"(?<![0-9A-Za-z])(554=|925=)(.+)", re.DOTALL)

# For the message log: each secret's tag, and the tag of its length if it is a data field. After Password, NewPassword
# and RawData come SecureData, EncryptedPassword and EncryptedNewPassword.
_SECRETS: Final = {b"554=": b"", b"925=": b"", b"96=": b"95", b"91=": b"90", b"1402=": b"1401", b"1404=": b"1403"}
_FIELD_END: Final = re.compile(rb"\x01(?:[0-9]+=|\Z)")
_SOUND_START: Final = re.compile(rb"8=FIX[^\x01]*\x019=([0-9]{1,20})\x01(?=35=(?!A\x01|BE\x01))")
_LENGTH_WITHOUT_SOH: Final = re.compile(rb"9[05]=[0-9]+\Z")


def masked(raw: str) -> str:
    """For a frame that will not be acted on: `*` for whatever follows `554=` or `925=` anywhere, and for RawData."""
    return _ANYWHERE.sub(r"\1*", raw)


def masked_fields(raw: str) -> str:
    """For a sound frame with sealed data fields. An identifier such as `11=ID925=abc` is left as it is."""
    if "554=" not in raw and "925=" not in raw and "96=" not in raw and "\x01140" not in raw:
        return raw
    return SOH.join(map(_masked_field, raw.split(SOH)))


def _masked_field(field: str) -> str:
    stated, _, value = field.partition("=")
    tag = stated.lstrip("0")
    if tag in _PASSWORD_TAGS and value:
        return f"{stated}=*"
    if tag in _SECRET_DATA:
        return f"{stated}={'*' * len(value)}"  # a data field keeps its length
    if tag == _TEXT or tag in _DATA_TAGS:  # free text may quote a Logon
        return _QUOTED.sub(lambda found: found[1] + "*" * len(found[2]), field)
    if not tag.isdecimal() or ("=" in value and tag in _tags_without_text()):
        return masked(field)  # the field is invalid anyway: the SOH before a password may have been lost
    return field


def may_hold_secret(data: bytes) -> bool:
    return any(key in data for key in _SECRETS)


def masked_bytes(wire: bytes) -> bytes:
    """Bytes as they came, sound or garbled, with `*` for each byte of a secret. Nothing else changes or moves."""
    spans = []
    for key, length_tag in _SECRETS.items():
        at = wire.find(key)
        while at >= 0:
            start = end = at + len(key)
            if _begins_secret(wire, at, key):
                if length_tag and (stated := _length_pattern(length_tag).match(wire, max(0, at - 200), at)):
                    end = min(start + int(stated[1]), len(wire))
                following = _FIELD_END.search(wire, end)  # a secret may hold SOH, and its length may be false
                end = following.start() if following else len(wire)
                spans.append((start, end))
            at = wire.find(key, end)
    if not spans:
        return wire
    result = bytearray(wire)
    for start, end in spans:
        result[start:end] = b"*" * (end - start)
    return bytes(result)


def _begins_secret(wire: bytes, at: int, key: bytes) -> bool:
    """`key` is at `at`. It may be a field's tag, the end of a longer tag, or inside a value."""
    earliest = max(0, at - 64)
    field_start = wire.rfind(b"\x01", earliest, at) + 1
    before = wire[field_start or earliest : at]
    if not before.strip(b"0"):
        return True
    if len(key) == len(b"96=") and before[-1:].isdigit():  # many tags end in these two digits
        return _LENGTH_WITHOUT_SOH.search(before) is not None
    if (earliest and not field_start) or not _is_sound_request(wire):
        return True
    tag, is_in_value, _ = before.decode("latin-1").partition("=")
    if not is_in_value:
        return not tag.isdecimal()
    return tag == _TEXT or tag in _DATA_TAGS or not tag.isdecimal() or tag in _tags_without_text()


@lru_cache(maxsize=1)
def _is_sound_request(wire: bytes) -> bool:
    """True for a whole message with the right CheckSum, unless it is of a type that carries a password."""
    start = _SOUND_START.match(wire)
    if not start or start.end() + int(start[1]) + TRAILER_LENGTH != len(wire):
        return False
    return wire[-TRAILER_LENGTH:] == b"10=%03d\x01" % checksum(wire[:-TRAILER_LENGTH])


@cache
def _length_pattern(tag: bytes) -> re.Pattern[bytes]:
    """Finds the last such length field."""
    return re.compile(rb".*(?<![1-9])%s=0*([0-9]{1,9}?)(?:\x01|\Z)" % tag, re.DOTALL)


@cache
def _tags_without_text() -> frozenset[str]:
    """The tags of numbers, times and codes, in whose values `=` is never valid."""
    return frozenset(
        field.attrib["number"]
        for transport in TRANSPORTS.values()
        for field in ElementTree.parse(transport.dictionary).iterfind("fields/field")
        if field.attrib["type"] not in ("STRING", "EXCHANGE") or len(field)
    )
