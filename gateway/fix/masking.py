"""Keeping passwords out of every log, store and journal, without changing what a message asks for."""

import re
from functools import cache
from typing import Final
from xml.etree import ElementTree

from gateway.fix.data_fields import LENGTH_TAGS
from gateway.fix.tagvalue import SOH
from gateway.fix.versions import TRANSPORTS

_PASSWORD_TAGS: Final = ("554", "925")  # Password and NewPassword
_RAW_DATA: Final = "96"  # carries passwords on FIX 4.2
_TEXT: Final = "58"
_DATA_TAGS: Final = frozenset(map(str, LENGTH_TAGS))
_ANYWHERE: Final = re.compile(r"(554=|925=|\x0196=)[^\x01]+")
_QUOTED: Final = re.compile(r"(?<![0-9A-Za-z])(554=|925=)(.+)", re.DOTALL)


def masked(raw: str) -> str:
    """For a frame that will not be acted on: `*` for whatever follows `554=` or `925=` anywhere, and for RawData."""
    return _ANYWHERE.sub(r"\1*", raw)


def masked_fields(raw: str) -> str:
    """For a sound frame with sealed data fields. An identifier such as `11=ID925=abc` is left as it is."""
    if "554=" not in raw and "925=" not in raw and "96=" not in raw:
        return raw
    return SOH.join(map(_masked_field, raw.split(SOH)))


def _masked_field(field: str) -> str:
    stated, _, value = field.partition("=")
    tag = stated.lstrip("0")
    if tag in _PASSWORD_TAGS and value:
        return f"{stated}=*"
    if tag == _RAW_DATA:
        return f"{stated}={'*' * len(value)}"  # a data field keeps its length
    if tag == _TEXT or tag in _DATA_TAGS:  # free text may quote a Logon
        return _QUOTED.sub(lambda found: found[1] + "*" * len(found[2]), field)
    if not tag.isdecimal() or ("=" in value and tag in _tags_without_text()):
        return masked(field)  # the field is invalid anyway: the SOH before a password may have been lost
    return field


@cache
def _tags_without_text() -> frozenset[str]:
    """The tags of numbers, times and codes, in whose values `=` is never valid."""
    return frozenset(
        field.attrib["number"]
        for transport in TRANSPORTS.values()
        for field in ElementTree.parse(transport.dictionary).iterfind("fields/field")
        if field.attrib["type"] not in ("STRING", "EXCHANGE") or len(field)
    )
