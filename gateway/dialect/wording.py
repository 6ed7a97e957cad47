"""A Reason in FIX's terms: `CODE: a sentence that names the tag and the value`, and each version's reject code."""

from typing import Final

from gateway.fix.dictionary import tag_names
from gateway.fix.tagvalue import SOH, Version
from matching import Code, Reason, Side, TimeInForce

SIDES: Final = {"1": Side.BUY, "2": Side.SELL}
SIDE_CODES: Final = {side: code for code, side in SIDES.items()}
TIMES_IN_FORCE: Final = {
    "0": TimeInForce.DAY,
    "1": TimeInForce.GTC,
    "2": TimeInForce.OPENING,
    "3": TimeInForce.IOC,
    "4": TimeInForce.FOK,
}
TIME_IN_FORCE_CODES: Final = {meaning: code for code, meaning in TIMES_IN_FORCE.items()}

_TAGS: Final = {  # of the matcher's fields
    "bid": "132",
    "bid_size": "134",
    "client_id": "11",
    "exec_id": "17",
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
}
_VALUES: Final[dict[str, dict[str, str]]] = {
    "side": {"buy": "1", "sell": "2"},
    "time_in_force": {str(meaning): code for meaning, code in TIME_IN_FORCE_CODES.items()},
    "type": {"market": "1"},
}

# By tag, then code: the value on FIX 4.2 and on FIX 4.4. None stands for every other code.
_QUOTE_REJECTS: Final[dict[Code | None, tuple[int, int]]] = {
    Code.UNKNOWN_SERIES: (1, 1),
    Code.UNKNOWN_CLASS: (1, 1),
    Code.CLASS_CLOSED: (2, 2),
    Code.BAD_QUANTITY: (3, 3),
    Code.QUOTE_TOO_SMALL: (3, 3),
    Code.ONE_SIDED_QUOTE: (7, 7),
    Code.CROSSED_QUOTE: (7, 7),
    Code.QUOTE_TOO_WIDE: (7, 7),
    Code.BAD_TICK: (8, 8),
    Code.BAD_PRICE: (8, 8),
    Code.NOT_APPOINTED: (9, 9),
    Code.NOT_PERMITTED: (9, 9),
    None: (8, 99),
}
_REJECTS: Final[dict[int, dict[Code | None, tuple[int, int]]]] = {
    102: {
        Code.TOO_LATE: (0, 0),
        Code.UNKNOWN_ORDER: (1, 1),
        Code.CHANGE_PENDING: (3, 3),
        Code.DUPLICATE_ORDER: (2, 6),
        None: (2, 99),
    },
    103: {
        Code.UNKNOWN_SERIES: (1, 1),
        Code.CLASS_CLOSED: (2, 2),
        Code.TOO_LATE: (4, 4),
        Code.UNKNOWN_ORDER: (5, 5),
        Code.DUPLICATE_ORDER: (6, 6),
        Code.UNSUPPORTED: (0, 11),
        Code.BAD_QUANTITY: (0, 13),
        None: (0, 99),
    },
    300: _QUOTE_REJECTS,
    368: _QUOTE_REJECTS,
    380: {
        Code.UNKNOWN_SERIES: (2, 2),
        Code.UNKNOWN_CLASS: (2, 2),
        Code.UNSUPPORTED: (3, 3),
        Code.MISSING_TAG: (5, 5),
        Code.NOT_PERMITTED: (0, 6),
        None: (0, 0),
    },
}


def sentence(reason: Reason) -> str:
    tag = _TAGS.get(reason.field, reason.field)
    if tag not in tag_names():
        return str(reason)
    value = _VALUES.get(reason.field, {}).get(reason.value, reason.value)
    return f"{reason.code}: {tag_names()[tag]} ({tag}){'=' if value else ''}{value} {reason.why}"


def text(reason: Reason | None) -> str:
    """The Text (58) field, or nothing. A reason from the HTTP API may hold any character."""
    return f"58={sentence(reason).replace(SOH, ' ')}{SOH}" if reason else ""


def reject_code(tag: int, reason: Reason, version: Version) -> str:
    """The field `tag`, with the value that fits the reason."""
    codes = _REJECTS[tag]
    return f"{tag}={codes.get(reason.code, codes[None])[version == '4.4']}{SOH}"
