"""What differs between FIX versions: one table for each.

No other module branches on a version. It looks up the session's table in `DIALECTS`, and reads the field that names the
difference. So a new version is a table here, most easily the nearest one's `_replace`, and a row in
`gateway.fix.versions`.
"""

from typing import Final, NamedTuple

from gateway.fix.versions import TRANSPORTS, Transport
from matching import Code
from matching.terms import ClassState


class Enumeration(NamedTuple):
    """The values that a version has for one tag, and what stands in for a value that only another version has."""

    values: frozenset[str]
    nearest: dict[str, str]
    otherwise: str | None  # for a value with no nearest one; None leaves the field out


class Dialect(NamedTuple):
    transport: Transport
    reject_codes: dict[int, dict[Code | None, int]]  # by tag, then by reason; None stands for every other reason

    # Naming a series
    has_cfi_code: bool  # CFICode (461); without it, PutOrCall (201)
    has_free_symbol_suffix: bool  # SymbolSfx (65) takes any value; without that, the suffix is joined to Symbol (55)
    has_maturity_date: bool  # MaturityDate (541); without it, MaturityMonthYear (200) and MaturityDay (205)

    # Execution reports
    has_exec_trans_type: bool  # ExecTransType (20); without it, ExecType (150) has trade, bust, correction and status
    has_mass_action_report_id: bool  # MassActionReportID (1369) in an r
    has_legs_in_reports: bool  # NoLegs (555) in the reports on a multi-leg order
    has_multi_leg_sides: bool  # Side (54) can be B, as defined, and C, opposite
    restatement_reason: int  # ExecRestatementReason (378) when the exchange changes an order

    # Drop copies
    has_copy_indicator: bool  # CopyMsgIndicator (797)
    has_parties: bool  # the Parties group (453); without it, ClientID (109) names the firm
    enumerations: dict[str, Enumeration]  # by tag, for copying a report that was written in another version

    # Quotes
    has_quote_status_report: bool  # AI; without it, a Quote gets an acknowledgement (b), and a status request a Quote
    has_quote_request_reject: bool  # AG; without it, an acknowledgement (b) refuses a QuoteRequest
    has_prices_in_quote_ack: bool  # in the entries of a b
    quote_cancel_status: int | None  # QuoteStatus (297) of any cancel, with its reach in 298; None: 297 has the reach
    quote_notice_statuses: dict[Code, int]  # QuoteStatus (297) of a notice that the quoter did not ask for

    # Market data
    has_put_or_call_in_definitions: bool  # PutOrCall (201) in a d and a y
    has_snapshot_time: bool  # LastUpdateTime (779) in a W
    has_market_segments: bool  # MarketSegmentID (1300) names the class in a g and an h; without it, 336 does
    has_security_list: bool  # y; without it, SecurityDefinitions (d) make a list, and carry its count (393)
    has_security_status_text: bool  # Text (58) in an f; without it, an h or a j follows with the text
    has_session_status_reject: bool  # an h can refuse its request; without that, a j does
    series_statuses: dict[ClassState, int]  # SecurityTradingStatus (326)


def _enumeration(values: str, nearest: dict[str, str] | None = None, otherwise: str | None = None) -> Enumeration:
    return Enumeration(frozenset(values.split()), nearest or {}, otherwise)


_QUOTE_REJECTS: Final[dict[Code | None, int]] = {  # QuoteRejectReason (300) and QuoteEntryRejectReason (368)
    Code.UNKNOWN_SERIES: 1,
    Code.UNKNOWN_CLASS: 1,
    Code.CLASS_CLOSED: 2,
    Code.BAD_QUANTITY: 3,
    Code.QUOTE_TOO_SMALL: 3,
    Code.TOO_LATE: 4,
    Code.ONE_SIDED_QUOTE: 7,
    Code.CROSSED_QUOTE: 7,
    Code.QUOTE_TOO_WIDE: 7,
    Code.BAD_TICK: 8,
    Code.BAD_PRICE: 8,
    Code.NOT_APPOINTED: 9,
    Code.NOT_PERMITTED: 9,
    Code.FIRM_BLOCKED: 9,
}
_CANCEL_REJECTS: Final[dict[Code | None, int]] = {  # CxlRejReason (102)
    Code.TOO_LATE: 0,
    Code.UNKNOWN_ORDER: 1,
    Code.CHANGE_PENDING: 3,
}
_ORDER_REJECTS: Final[dict[Code | None, int]] = {  # OrdRejReason (103)
    Code.UNKNOWN_SERIES: 1,
    Code.CLASS_CLOSED: 2,
    Code.TOO_LATE: 4,
    Code.UNKNOWN_ORDER: 5,
    Code.DUPLICATE_ORDER: 6,
}
_BUSINESS_REJECTS: Final[dict[Code | None, int]] = {  # BusinessRejectReason (380)
    Code.UNKNOWN_SERIES: 2,
    Code.UNKNOWN_CLASS: 2,
    Code.UNSUPPORTED: 3,
    Code.MISSING_TAG: 5,
}

_FIX_42: Final = Dialect(
    transport=TRANSPORTS["4.2"],
    reject_codes={
        102: {**_CANCEL_REJECTS, None: 2},
        103: {**_ORDER_REJECTS, None: 0},
        300: {**_QUOTE_REJECTS, None: 8},
        368: {**_QUOTE_REJECTS, None: 8},
        380: {**_BUSINESS_REJECTS, None: 0},
    },
    has_cfi_code=False,
    has_free_symbol_suffix=True,
    has_maturity_date=False,
    has_exec_trans_type=True,
    has_mass_action_report_id=False,
    has_legs_in_reports=False,
    has_multi_leg_sides=False,
    restatement_reason=4,  # the broker's option, as there is no market's
    has_copy_indicator=False,
    has_parties=False,
    enumerations={
        "39": _enumeration("0 1 2 3 4 5 6 7 8 9 A B C D E"),
        "40": _enumeration("1 2 3 4 5 6 7 8 9 A B C D E F G H I P"),
        "54": _enumeration("1 2 3 4 5 6 7 8 9", {"B": "1", "C": "2"}, otherwise="7"),  # 7: undisclosed
        "59": _enumeration("0 1 2 3 4 5 6"),
        "77": _enumeration("C O"),
        "103": _enumeration("0 1 2 3 4 5 6 7 8", otherwise="0"),
        "378": _enumeration("0 1 2 3 4 5", otherwise="4"),
    },
    has_quote_status_report=False,
    has_quote_request_reject=False,
    has_prices_in_quote_ack=False,
    quote_cancel_status=None,
    quote_notice_statuses={
        Code.QUOTE_LOCKED: 0,
        Code.QUOTE_ADJUSTED: 0,
        Code.QUOTE_RESTORED: 0,
        Code.QRM_TRIPPED: 3,
        Code.FIRM_BLOCKED: 3,
        Code.CLASS_CLOSED: 3,
        Code.RECONFIGURED: 3,
        Code.VENUE_RESET: 3,
        Code.WOULD_TRADE_THROUGH: 1,
        Code.EXPOSURE_RULE: 1,
        Code.QUOTE_EXPIRED: 1,
        Code.SELF_MATCH: 1,
    },
    has_put_or_call_in_definitions=True,
    has_snapshot_time=False,
    has_market_segments=False,
    has_security_list=False,
    has_security_status_text=False,
    has_session_status_reject=False,
    series_statuses={
        ClassState.PREOPEN: 14,
        ClassState.ROTATION: 1,
        ClassState.OPEN: 17,
        ClassState.HALTED: 2,
        ClassState.CLOSED: 18,
    },
)

_FIX_44: Final = Dialect(
    transport=TRANSPORTS["4.4"],
    reject_codes={
        102: {**_CANCEL_REJECTS, Code.DUPLICATE_ORDER: 6, None: 99},
        103: {**_ORDER_REJECTS, Code.UNSUPPORTED: 11, Code.BAD_QUANTITY: 13, None: 99},
        300: {**_QUOTE_REJECTS, None: 99},
        368: {**_QUOTE_REJECTS, None: 99},
        380: {**_BUSINESS_REJECTS, Code.NOT_PERMITTED: 6, None: 0},
    },
    has_cfi_code=True,
    has_free_symbol_suffix=True,
    has_maturity_date=True,
    has_exec_trans_type=False,
    has_mass_action_report_id=False,
    has_legs_in_reports=True,
    has_multi_leg_sides=True,
    restatement_reason=8,  # the market's option
    has_copy_indicator=True,
    has_parties=True,
    enumerations={
        "39": _enumeration("0 1 2 3 4 6 7 8 9 A B C D E", {"5": "0"}),  # a replaced order is new
        "40": _enumeration("1 2 3 4 6 7 8 9 D E G I J K L M P"),
        "54": _enumeration("1 2 3 4 5 6 7 8 9 A B C D E F G", otherwise="7"),
        "59": _enumeration("0 1 2 3 4 5 6 7"),
        "77": _enumeration("C F O R"),
        "103": _enumeration("0 1 2 3 4 5 6 7 8 9 10 11 13 14 15 99", otherwise="99"),
        "378": _enumeration("0 1 2 3 4 5 6 7 8 9 10 99"),
    },
    has_quote_status_report=True,
    has_quote_request_reject=True,
    has_prices_in_quote_ack=True,
    quote_cancel_status=None,
    quote_notice_statuses={
        Code.QUOTE_LOCKED: 12,
        Code.QUOTE_ADJUSTED: 13,
        Code.QUOTE_RESTORED: 0,
        Code.QRM_TRIPPED: 3,
        Code.FIRM_BLOCKED: 3,
        Code.CLASS_CLOSED: 3,
        Code.RECONFIGURED: 3,
        Code.VENUE_RESET: 3,
        Code.WOULD_TRADE_THROUGH: 15,
        Code.EXPOSURE_RULE: 6,
        Code.QUOTE_EXPIRED: 7,
        Code.SELF_MATCH: 6,
    },
    has_put_or_call_in_definitions=False,
    has_snapshot_time=False,
    has_market_segments=False,
    has_security_list=True,
    has_security_status_text=True,
    has_session_status_reject=True,
    series_statuses={
        ClassState.PREOPEN: 21,
        ClassState.ROTATION: 22,
        ClassState.OPEN: 17,
        ClassState.HALTED: 2,
        ClassState.CLOSED: 18,
    },
)

_FIX_50_SP2: Final = _FIX_44._replace(
    transport=TRANSPORTS["5.0SP2"],
    reject_codes={
        **_FIX_44.reject_codes,
        102: {**_FIX_44.reject_codes[102], Code.BAD_TICK: 18},
        103: {**_FIX_44.reject_codes[103], Code.BAD_TICK: 18},
    },
    has_free_symbol_suffix=False,
    has_mass_action_report_id=True,
    enumerations={
        "39": _enumeration("0 1 2 3 4 6 7 8 9 A B C D E", {"5": "0"}),  # Replaced is listed, as no longer used
        "40": _enumeration("1 2 3 4 5 6 7 8 9 A B C D E F G H I J K L M P Q R S"),
        "54": _enumeration("1 2 3 4 5 6 7 8 9 A B C D E F G H", otherwise="7"),
        "59": _enumeration("0 1 2 3 4 5 6 7 8 9 A B C"),
        "77": _enumeration("C D F N O R"),
        "103": _enumeration("0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 18 19 20 21 22 23 24 25 26 27 28 29 99"),
        "378": _enumeration("0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 99"),
    },
    quote_cancel_status=17,  # FIX 5.0 deprecates 1 to 4
    has_put_or_call_in_definitions=True,
    has_snapshot_time=True,
    has_market_segments=True,
)

DIALECTS: Final[dict[str, Dialect]] = {"4.2": _FIX_42, "4.4": _FIX_44, "5.0SP2": _FIX_50_SP2}  # by Version
