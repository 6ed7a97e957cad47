"""BusinessMessageReject (j): the refusal of a request that has no reject of its own."""

from typing import Final

from gateway.dialect import wording
from gateway.dialect.dispatcher import Dispatcher, Request
from gateway.fix.tagvalue import join, kind_of, value_of
from matching import Reason

# By tag: the MsgTypes whose business-level ID it holds
_KINDS: Final = {
    2: "7",
    11: "D F G H q AB AC",
    17: "8",
    23: "6",
    66: "E K L M N m",
    70: "J P",
    117: "S Z a b i AI",
    131: "R AG",
    148: "B",
    162: "T",
    164: "C",
    262: "V W X Y",
    320: "c v x z",
    322: "d w y AA",
    324: "e f",
    335: "g h",
    390: "l",
    391: "k",
    513: "o p",
    548: "s t u",
    568: "AD AQ",
    571: "AE AR",
    584: "AF",
    644: "AH",
    664: "AK AU",
    693: "AJ",
    710: "AL AN",
    721: "AM AO AP",
    755: "AS AT",
    791: "AV",
    833: "AW",
    859: "BH",
    894: "AX",
    902: "AY",
    904: "AZ",
    908: "BA",
    909: "BB BG",
    923: "BE BF",
    932: "BD",
    933: "BC",
}
_ID_TAGS: Final = {kind: tag for tag, kinds in _KINDS.items() for kind in kinds.split()}


def business_id(text: str) -> str | None:
    """The BusinessRejectRefID (379) for a reject of this message."""
    tag = _ID_TAGS.get(kind_of(text))
    return value_of(text, tag) if tag else None


def business_reject(dispatcher: Dispatcher, request: Request, reason: Reason) -> None:
    about = join([(35, "j"), (45, request.number), (372, request.kind), (379, business_id(request.text))])
    dispatcher.reply(request, about + wording.reject_code(380, reason, request.member.fix) + wording.text(reason))
