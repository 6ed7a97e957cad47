"""A Reason in FIX's terms: `CODE: a sentence that names the tag and the value`, and each version's reject code."""

from typing import Final

from gateway.dialect.versions import DIALECTS
from gateway.fix.dictionary import tag_name
from gateway.fix.tagvalue import SOH
from gateway.fix.versions import Version
from matching import Reason, Side, TimeInForce

SIDES: Final = {"1": Side.BUY, "2": Side.SELL}
SIDE_CODES: Final = {side: code for code, side in SIDES.items()}
PACKAGE_SIDES: Final = {"1": "1", "2": "2", "B": "1", "C": "2"}  # as defined is buying; opposite, selling
TIMES_IN_FORCE: Final = {
    "0": TimeInForce.DAY,
    "1": TimeInForce.GTC,
    "2": TimeInForce.OPENING,
    "3": TimeInForce.IOC,
    "4": TimeInForce.FOK,
    "6": TimeInForce.GTD,
}
TIME_IN_FORCE_CODES: Final = {meaning: code for code, meaning in TIMES_IN_FORCE.items()}

_TAGS: Final = {  # the FIX tag for each field that the matcher may name in a Reason
    "bid": "132",
    "bid_size": "134",
    "client_id": "11",
    "exec_id": "17",
    "expire_date": "432",
    "expire_time": "126",
    "fill_price": "31",
    "fill_quantity": "32",
    "legs": "555",
    "offer": "133",
    "offer_size": "135",
    "origin": "47",
    "original_id": "41",
    "price": "44",
    "quantity": "38",
    "ratio": "623",
    "responds_to": "117",
    "root": "55",
    "side": "54",
    "stop": "99",
    "symbol": "55",
    "time_in_force": "59",
    "type": "40",
    "valid_until": "62",
}
_VALUES: Final[dict[str, dict[str, str]]] = {
    "side": {"buy": "1", "sell": "2"},
    "time_in_force": {str(meaning): code for meaning, code in TIME_IN_FORCE_CODES.items()},
    "type": {"market": "1"},
}


def sentence(reason: Reason) -> str:
    tag = _TAGS.get(reason.field, reason.field)
    name = tag_name(tag)
    if name is None:
        return str(reason)
    value = _VALUES.get(reason.field, {}).get(reason.value, reason.value)
    return f"{reason.code}: {name} ({tag}){'=' if value else ''}{value} {reason.why}"


def text(reason: Reason | None) -> str:
    """The Text (58) field, or nothing. A reason from the HTTP API may hold any character."""
    return f"58={sentence(reason).replace(SOH, ' ')}{SOH}" if reason else ""


def side(stated: str, version: Version) -> str:
    """A request's Side (54), as a report may repeat it."""
    return stated if DIALECTS[version].has_multi_leg_sides else PACKAGE_SIDES.get(stated, stated)


def reject_code(tag: int, reason: Reason, version: Version) -> str:
    """The field `tag`, with the value that fits the reason."""
    codes = DIALECTS[version].reject_codes[tag]
    return f"{tag}={codes.get(reason.code, codes[None])}{SOH}"
