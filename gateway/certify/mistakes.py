"""Names a client's mistake from the rest of the case's messages, where the failed message alone does not show it."""

from typing import Final

from gateway.certify.patterns import Failed, shown
from gateway.fix.tagvalue import fields
from gateway.fix.tap import Passage

Message = dict[str, str]

_TERMS: Final = ("35", "55", "54", "38", "40", "44", "59")
_RESEND_TAGS: Final = (34, 43, 122)
_SESSION_KINDS: Final = frozenset("012345A")
# What a message of ours tells a client: by the code in its Text (58), by MsgType and ExecType, or by MsgType
_NEWS: Final = {
    "QRM_TRIPPED": "notice that your risk monitor tripped. Your quotes in the class are gone until you send them again",
    "QUOTE_LOCKED": "notice that your quote is locked. It trades when the counting period ends, unless you move it",
    "QUOTE_ADJUSTED": "notice that your quote was adjusted. It no longer shows the price that you sent",
    "FIRM_BLOCKED": "notice of the kill switch. Your orders and quotes are gone until you send them again",
    "NULLIFIED": "bust. It takes back the fill in its ExecRefID (19)",
    "PRICE_CORRECTED": "price correction. It replaces the fill in its ExecRefID (19)",
    "8 0": "acknowledgement. Match it to your order by ClOrdID (11)",
    "8 4": "unsolicited cancel. It has the order's own ClOrdID (11), and the order has ended",
    "8 5": "acknowledgement of your replace. It has the new ClOrdID (11), and the old one in 41",
    "8 8": "reject of your order. No acknowledgement will follow",
    "9": "OrderCancelReject. It is the last answer to your request, and leaves the order as it was",
    "D": "linkage order. Answer each with an ExecutionReport",
    "R": "QuoteRequest. Answer it with a quote in its series",
    "S": "Quote, which exposes an order. Respond with an order that has its QuoteID (117)",
}
_REJECTED_ENTRY: Final = "reject of a quote entry. Read the entries of each acknowledgement, even if QuoteStatus is 0"
_FILL: Final = "fill. Take any report with LastShares (32) above 0 as one: ExecType is 1 or 2 in FIX 4.2, and F in 4.4"


def behind(tag: int | None, passages: list[Passage]) -> str:
    """The mistake behind a wrong `tag` in the last of `passages`, which is the client's. Empty if none is known."""
    said = fields(passages[-1].text)
    ours, theirs = _messages(passages[:-1], is_ours=True), _messages(passages[:-1], is_ours=False)
    if tag == 41:
        return _wrong_original(said, ours)
    if tag not in _RESEND_TAGS and (first := _repeated(said, theirs)):
        return (
            f"You sent your order {first} again. One that we acknowledged still stands, also after a reconnect, and "
            "one that we refused must be corrected first."
        )
    return ""


def unheeded(passages: list[Passage]) -> str:
    """The cure for a client that has sent no application message since our last. Empty if it has sent one."""
    last = next((each for each in reversed(passages) if fields(each.text).get("35") not in _SESSION_KINDS), None)
    if last is None or not last.is_ours:
        return ""
    said = fields(last.text)
    kind, code = said["35"], said.get("58", "").partition(":")[0]
    news = _NEWS.get(code) or _NEWS.get(f"{kind} {said.get('150')}" if kind == "8" else kind)
    if not news and kind in ("b", "AI") and "368" in said:
        news = _REJECTED_ENTRY
    elif not news and said.get("32", "0") != "0":
        news = _FILL
    elif said.get("150") == "4" and "41" in said:  # the client asked for this cancel
        news = None
    return f"Your client seems to have ignored our {news}." if news else ""


def is_retry(text: str, first: str) -> bool:
    return bool(_repeated(fields(text), [fields(first)]))


def check_report(passages: list[Passage]) -> None:
    """Fail an away market whose report, the last of `passages`, does not add up with the order that it answers."""
    text = passages[-1].text
    said = fields(text)
    orders = [each for each in _messages(passages, is_ours=True) if each["35"] == "D" and each["11"] == said.get("11")]
    if not orders or "Y" in (said.get("43"), said.get("97")):
        return
    earlier = _messages(passages[:-1], is_ours=False)
    if "17" in said and any(each["35"] == "8" and each.get("17") == said["17"] for each in earlier):
        cure = "You reused an ExecID, so the report looks like a duplicate. Give each report a new one."
        raise Failed(text, 17, "one that you have not used", said["17"], cure)
    size, (filled, left) = int(orders[-1]["38"]), (_contracts(said.get(tag, "")) for tag in ("14", "151"))
    if filled is not None and filled > size:
        cure = "You overfilled our order: fill no more than its OrderQty (38), whatever size you show."
        raise Failed(text, 32 if said.get("32") == said["14"] else 14, f"at most {size}", said["14"], cure)
    if said.get("39") == "1" and filled and left not in (None, size - filled):
        cure = "LeavesQty was not reduced by the fill: while an order is open, it is OrderQty (38) less CumQty (14)."
        raise Failed(text, 151, str(size - filled), said["151"], cure)


def _wrong_original(said: Message, ours: list[Message]) -> str:
    original = said.get("41", "")
    if any(each.get("150") == "5" and each.get("41") == original for each in ours):
        return "That OrigClOrdID is stale: once we acknowledge a replace, the order goes by the replace's ClOrdID."
    if any(each.get("37") == original for each in ours):
        return "That is our OrderID (37). OrigClOrdID is your own ClOrdID (11) of the order."
    if any(each.get("11") == said.get("11") for each in ours):
        return "ClOrdID and OrigClOrdID are swapped: 11 is a new name for this request, and 41 the order's."
    return ""


def _repeated(said: Message, earlier: list[Message]) -> str:
    """The ClOrdID of an earlier order with the same terms, or nothing."""
    same = (each for each in earlier if all(each.get(tag) == said.get(tag) for tag in _TERMS))
    return shown(next(same, {}).get("11", "")) if said.get("35") == "D" else ""


def _messages(passages: list[Passage], is_ours: bool) -> list[Message]:
    return [said for each in passages if each.is_ours == is_ours and "35" in (said := fields(each.text))]


def _contracts(value: str) -> int | None:
    whole, _, fraction = value.partition(".")
    return int(whole) if whole.isdecimal() and len(whole) < 10 and not fraction.strip("0") else None
