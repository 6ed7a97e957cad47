"""What we do with each tag that the dictionaries allow in a request. The refusals are made from this table.

A row covers its tags in the MsgTypes that it names, or in all. In any other request those tags are harmless.
To start honouring a refused tag, move it to an HONOURED row.
"""

import re
from collections.abc import Callable
from decimal import Decimal, InvalidOperation
from enum import Enum, auto
from typing import Final, NamedTuple

from gateway.dialect.values import Fields, time_ns
from gateway.fix.tagvalue import pairs, timestamp, value_of
from matching import Code, Engine, queries
from matching.reasons import Refusal


class Use(Enum):
    HONOURED = auto()  # its reader acts on it, and refuses a value that it cannot act on
    ECHOED = auto()  # replies repeat it
    HARMLESS = auto()  # it changes neither what trades, nor when, nor at what price
    REFUSED = auto()  # unless its value asks for nothing


class Context(NamedTuple):
    fields: Fields  # of the request, or of one entry of a mass quote
    engine: Engine
    now_ns: int
    text: str = ""  # the fields being checked, with every entry of their groups


Test = Callable[[str, Context], bool]


class Row(NamedTuple):
    use: Use
    tags: str
    kinds: str = ""  # MsgTypes; empty for all
    why: str = ""  # what a refusal says after "is not supported here: "
    unless: Test = lambda value, context: False  # true of a value that asks for nothing


_SECOND_NS: Final = 10**9
_DAY_NS: Final = 24 * 3600 * _SECOND_NS

# The usual names of the regular day, which the fast parser of mass quotes takes without asking this table
DAY_SESSIONS: Final = frozenset("1 ALL CORE DAY MAIN NORMAL REG REGULAR RTH W_MAIN".split())  # noqa: SIM905

# FIX leaves the names of trading sessions to each market, and a client keeps those of the market that it was written
# for. So any name stands for our one session, unless its words say that it is another part of the day.
_OTHER_SESSION: Final = re.compile(
    "NIGHT|AUCTION|(?<![A-Z])(PRE|POST|AFTER|EXT|EVE|MORNING|EARLY|LATE|HALF|HOLIDAY|CURB|CROSS|OPENING|CLOS"
    "|(AM|PM|AH|ETH|GTH)(?![A-Z]))"
)
_OTHER_SESSION_CODES: Final = frozenset("234567")  # FIX's later codes for 336, where 1 is the day
_OTHER_PHASE_CODES: Final = frozenset("12456789")  # and for 625, where 3 is continuous trading


def _one_of(*values: str) -> Test:
    return lambda value, _: value.upper() in values


def _number(text: str) -> Decimal | None:
    try:
        number = Decimal(text)
    except InvalidOperation:
        return None
    return number if number.is_finite() else None


def _is_zero(value: str, _: Context) -> bool:
    return _number(value) == 0


def _is_at_most_one(value: str, _: Context) -> bool:
    return _number(value) in (0, 1)


def _shows_all(value: str, context: Context) -> bool:
    shown, quantity = _number(value), _number(context.fields.get("38", ""))
    return shown is not None and quantity is not None and shown >= quantity


def _is_met_anyway(value: str, context: Context) -> bool:
    """True for a MinQty that every fill meets: one contract, or any that an all-or-nothing order can."""
    fields = context.fields
    least, quantity = _number(value), _number(fields.get("38", ""))
    is_whole = fields.get("59") == "4" or "G" in fields.get("18", "").split()
    return least in (0, 1) or (is_whole and least is not None and quantity is not None and 0 < least <= quantity)


def _has_come(value: str, context: Context) -> bool:
    """True for a time that is past on the venue's clock, or is the sender's own "now", as its SendingTime shows."""
    at_ns, sent = time_ns("168", value), value_of(context.text, 52)
    return at_ns <= context.now_ns or (sent is not None and 0 <= time_ns("52", sent) - at_ns <= _SECOND_NS)


def _is_regular_date(value: str, context: Context) -> bool:
    """True if a settlement date is no later than the next business day can be."""
    return value <= timestamp(context.now_ns + 5 * _DAY_NS)[:8]


def _includes_day_session(_: str, context: Context) -> bool:
    """An order may list several sessions, and is good for each. Our own h names a session by its root."""
    return any(
        (name not in _OTHER_SESSION_CODES and not _OTHER_SESSION.search(name.upper()))
        or queries.is_class_listed(context.engine, name)
        for tag, name in pairs(context.text)
        if tag == "336"
    )


def _is_continuous(value: str, _: Context) -> bool:
    return value not in _OTHER_PHASE_CODES and not _OTHER_SESSION.search(value.upper())


def _spans(text: str) -> str:
    """The tags of a text such as "7 10-12", one by one."""
    ends = (word.split("-") for word in text.split())
    return " ".join(str(tag) for each in ends for tag in range(int(each[0]), int(each[-1]) + 1))


HONOURED, ECHOED, HARMLESS, REFUSED = Use
_ORDERS: Final = "D G AB"
_QUOTES: Final = "S i"
_TRADING: Final = f"{_ORDERS} {_QUOTES}"
_BUT_MULTI_LEG: Final = "R S V Z a c e i x"
_LEG_NAMES: Final = "600 601 602 603 604 605 608 609 610 611 612 613 614 1358"

# fmt: off
TABLE: Final = (
    # The header and trailer, which the session layer reads
    Row(HONOURED, "8 9 10 34 35 43 49 52 56 97 122"),
    Row(ECHOED, "50 57 115 116 128 129 142 143 144 145"),
    Row(HARMLESS, "89 90 91 93 212 213 347 369 370 627 628 629 630"),

    # Naming a series: instruments.py
    Row(HONOURED, "22 48 55 65 167 200 201 202 205 206 231 454 455 461 541", f"D G q AF {_BUT_MULTI_LEG}"),
    Row(HONOURED, "311", "q AF Z i"),
    Row(ECHOED, "55", "AB"),
    Row(REFUSED, "167", "AB", "only options are listed", _one_of("MLEG", "OPT", "NONE")),
    Row(REFUSED, "15 120 556 675 736 942 947", _TRADING, "all is in US dollars", _one_of("USD")),
    # More about a security that is named already
    Row(HARMLESS, "106 107 207 223 224 225 226 227 228 239 240 255 348 349 350 351 456 460 470 471 472 543 667 668"),
    Row(HARMLESS, "691 762 827 864 865 866 867 868 869 870 871 872 873 874 875 876"),
    # Its underlying
    Row(HARMLESS, "241 242 243 244 245 246 247 256 305 306 307 308 309 310 312 313 314 315 316 317 318 319 362 363"),
    Row(HARMLESS, "364 365 435 436 457 458 459 462 463 542 592 593 594 595 711 763 810 877 878 879 882 883 884 885"),
    Row(HARMLESS, "886 887 888 889 941"),

    # Orders: tickets.py
    Row(HONOURED, "11", f"{_ORDERS} F H q"),
    Row(HONOURED, "18 40 44 47 59 99 117 204 377 528 529 5941", _ORDERS),
    Row(HONOURED, "38", f"{_ORDERS} R"),
    Row(HONOURED, "54", f"{_ORDERS} R q AF"),
    Row(HONOURED, "41", "F G"),
    Row(HARMLESS, "37"),  # the ClOrdID alone says which order is meant
    Row(HONOURED, "126 432", _ORDERS),
    Row(HONOURED, "530 585"),
    Row(ECHOED, "1 77", _ORDERS),
    Row(ECHOED, "584 790"),
    Row(REFUSED, "110", _ORDERS, "for all or none, use 18=G or 59=4", _is_met_anyway),
    Row(REFUSED, "111 210", _ORDERS, "an order shows its whole size", _shows_all),
    Row(REFUSED, "211 835 836 837 838 840", _ORDERS, "no order is pegged", _is_zero),
    Row(REFUSED, "388 389 841 842 843 844 846", _ORDERS, "no order has discretion", _is_zero),
    Row(REFUSED, "847 848 849", _ORDERS, "no order is worked by a strategy", _is_zero),
    Row(REFUSED, "168", _ORDERS, "it is ahead of the venue's clock, and an order takes effect at once", _has_come),
    Row(REFUSED, "121", _ORDERS, "the exchange changes no money", _one_of("N")),
    Row(HARMLESS, "114"),  # it is about short sales, and no order is one

    # Terms that orders and quotes share
    Row(HONOURED, "2362 2964", _TRADING),
    Row(REFUSED, "152 516", _TRADING, "give the size in contracts", _is_zero),
    Row(REFUSED, "423", _TRADING, "prices are per unit, 423=2", _one_of("2")),
    Row(REFUSED, "218 236 632 634", _TRADING, "give a price, not a spread or a yield", _is_zero),
    Row(REFUSED, "188 189 190 191 192 193 640 642 643", _TRADING, "it is for currency forwards and swaps", _is_zero),
    Row(REFUSED, "63 587", _TRADING, "settlement is regular, on the next day", _one_of("0", "2")),
    Row(REFUSED, "64 588", _TRADING, "settlement is regular, on the next day", _is_regular_date),
    Row(REFUSED, "232 233 234 683 688 689", _TRADING, "a listed option takes no stipulations", _is_zero),
    Row(REFUSED, "336", f"{_TRADING} q Z", "the only session is DAY", _includes_day_session),
    Row(REFUSED, "625", f"{_TRADING} q Z", "a session has no parts to choose from", _is_continuous),
    Row(HARMLESS, "386"),
    # What only qualifies a refused tag
    Row(HARMLESS, "156 220 221 222 235 427 468 469 656 657 662 663 696 697 698 699 701 761"),
    # Who is behind a request, and how it is booked, allocated and charged after the trade
    Row(HARMLESS, "12 13 70 75 76 78 79 80 81 109 203 229 376 439 440 447 448 452 453 467 479 480 481 494 497 513"),
    Row(HARMLESS, "523 524 525 538 539 544 545 581 582 589 590 591 635 660 661 775 802 803 804 805"),
    Row(HARMLESS, "788 898 913 914 915 916 917 918 919"),
    # Instructions to a broker on the way here, and the sender's own references and remarks
    Row(HARMLESS, "21 23 58 60 66 100 140 354 355 526 583 586 854"),

    # Legs: multi_leg.py
    Row(HONOURED, f"555 {_LEG_NAMES} 623 624 685 687", "AB"),
    Row(REFUSED, f"555 {_LEG_NAMES}", _BUT_MULTI_LEG, "only a NewOrderMultileg (AB) has legs", _is_zero),
    Row(REFUSED, "566 681 684 690", "AB S", "legs have one net price, and no swap", _is_zero),
    Row(HARMLESS, "248 249 250 251 252 253 254 257 563 564 565 596 597 598 599 606 607 615 616 617 618 619 620 621"),
    Row(HARMLESS, "622 654 670 671 672 673 674 676 677 678 679 680 686 739 740 756 757 758 759 760 764 806 807 948"),
    Row(HARMLESS, "949 950 951 952 953 954 955 956"),

    # Quotes: quotes.py and mass_quote.py
    Row(HONOURED, "62 132 133 134 135 293 294 296 367 537", _QUOTES),
    Row(HONOURED, "295 298 301"),
    Row(ECHOED, "117", f"{_QUOTES} Z a"),
    Row(ECHOED, "131", "R"),
    Row(ECHOED, "299 302 649"),
    Row(REFUSED, "40", _QUOTES, "a quote has limit prices", _one_of("2", "D")),
    Row(REFUSED, "647 648", _QUOTES, "a quote is firm for any part of its size", _is_at_most_one),
    Row(REFUSED, "695 735", _QUOTES, "a quote takes no qualifiers", _is_zero),
    Row(HARMLESS, "303 304 631 633 644 645 646 692 693 893"),

    # Market data, definitions and status
    Row(HONOURED, "146", "R V"),
    Row(HONOURED, "263", "V e g"),
    Row(HONOURED, "336", "g"),
    Row(HONOURED, "264 265 266 267 269 321 559"),
    Row(ECHOED, "262 320 324 335"),
    Row(HARMLESS, "286 338 339 546 547 812 815"),

    # What FIX 5.0 adds
    Row(HONOURED, "1128"),
    Row(HONOURED, "1300", "g"),
    Row(REFUSED, "1138", _ORDERS, "an order shows its whole size", _shows_all),
    Row(REFUSED, "1082 1085 1086 1087 1088 1608", _ORDERS, "an order shows its whole size", _is_zero),
    Row(REFUSED, "1084", _ORDERS, "an order shows its whole size", _one_of("1")),
    Row(REFUSED, "1089", _ORDERS, "an order trades in any number of contracts", _is_at_most_one),
    Row(REFUSED, "1090 2676", _ORDERS, "an order trades at every price within its limit", _is_zero),
    Row(REFUSED, "1094 1096 1097 1098", _ORDERS, "no order is pegged", _is_zero),
    Row(REFUSED, "1100 1101 1102 1110 1111 1112", _ORDERS, "for a stop order, use 40=3 or 4 with 99", _is_zero),
    Row(REFUSED, "957 958 959 960", _ORDERS, "no order is worked by a strategy", _is_zero),
    Row(REFUSED, "1624 1625", _ORDERS, "to prevent self-matching, use 2964", _is_zero),
    Row(REFUSED, "1629", _TRADING, "give the time at which it ends, in 126 or 62", _is_zero),
    Row(REFUSED, "1803", _ORDERS, "an order cannot ask for an auction", _is_zero),
    Row(REFUSED, "1810 1811", _ORDERS, "an order takes effect at once", _is_zero),
    Row(REFUSED, "1378", "AB", "legs have one net price", _is_zero),
    Row(REFUSED, "1384", "AB", "instructions are for the whole order, in 18"),
    Row(REFUSED, "1065 1066 1067 1068 1069 1741 1742", _TRADING, "it is for forwards and swaps", _is_zero),
    Row(REFUSED, "1171", f"{_QUOTES} R", "every quote is public", _one_of("N")),
    Row(REFUSED, "2403", _QUOTES, "a quote replaces the one before it whole", _one_of("1")),
    Row(REFUSED, "1461 1462", "q AF Z a", "a request covers its sender's own interest, and no other", _is_zero),
    Row(REFUSED, "1244", _TRADING, "no FLEX option is listed", _one_of("N")),
    # More about a security, a party, a commission or a regulatory duty; and what only qualifies a refused tag
    Row(HARMLESS, _spans("209 215-217 271 390 443 522 768-771 797 828 965-975 996-1001 1017-1019 1028-1035")),
    Row(HARMLESS, _spans("1038-1039 1044-1046 1049-1054 1058-1064 1070 1079-1081 1083 1091-1092 1099 1103-1109")),
    Row(HARMLESS, _spans("1113-1114 1116-1122 1129 1133 1145-1147 1151 1156 1166 1172 1184-1186 1190-1200")),
    Row(HARMLESS, _spans("1212-1213 1224 1227 1233 1238 1242 1301 1310 1366-1367 1377 1379 1381 1383 1390")),
    Row(HARMLESS, _spans("1419-1425 1435-1437 1439-1441 1445-1460 1463-1465 1470-1471 1478-1496 1500 1513")),
    Row(HARMLESS, _spans("1524-1528 1575 1577-1581 1594 1626-1628 1647-1653 1673 1678 1685 1687-1689 1697-1698")),
    Row(HARMLESS, _spans("1716-1721 1724-1727 1739-1740 1749-1759 1787-1788 1804-1806 1812-1822 1826-1827 1837")),
    Row(HARMLESS, _spans("1866-1876 1903-1907 1913-1916 1934 1937-1970 1976-1979 1981-2083 2102 2115 2117-2215")),
    Row(HARMLESS, _spans("2218-2299 2304-2315 2340-2342 2346-2348 2351-2354 2363 2371-2372 2374 2376 2378-2379")),
    Row(HARMLESS, _spans("2381-2382 2384 2388 2391 2397 2404 2407-2415 2417 2419-2420 2422 2433-2435 2447 2491")),
    Row(HARMLESS, _spans("2493-2514 2524-2525 2529-2534 2574-2579 2593-2595 2597-2617 2619-2631 2639-2652")),
    Row(HARMLESS, _spans("2668-2670 2679-2683 2685-2687 2704 2706-2710 2714-2725 2727-2748 2752-2757 2795-2796")),
    Row(HARMLESS, _spans("2828-2829 2831-2834 2837-2839 2874 2879-2886 2891 2893-2894 2897-2900 2904-2911")),
    Row(HARMLESS, _spans("2916-2924 2927-2928 2941-2953 2957-2959 2962")),
)
# fmt: on


def _refusals() -> dict[str, dict[str, Row]]:
    found: dict[str, dict[str, Row]] = {}
    for row in TABLE:
        for kind in row.kinds.split() if row.use is REFUSED else ():
            found.setdefault(kind, {}).update(dict.fromkeys(row.tags.split(), row))
    return found


_REFUSALS: Final = _refusals()  # by MsgType, then by tag
REFUSED_TAGS: Final = {kind: frozenset(rows) for kind, rows in _REFUSALS.items()}


def check_tags(kind: str, text: str, context: Context) -> None:
    """Refuse the first field of the text that asks for something which we do not do, inside a group or outside."""
    rows, context = _REFUSALS[kind], context._replace(text=text)
    for tag, value in pairs(text):
        row = rows.get(tag)
        if row and not row.unless(value, context):
            raise Refusal(Code.UNSUPPORTED, f"is not supported here: {row.why}", tag, value)
