"""What a chain says outside its columns: in its title, in its file's name, and in the captions of its blocks."""

import re
from collections.abc import Container, Iterable
from typing import NamedTuple

from gateway.chains.cells import as_root
from gateway.chains.dates import date_readings

_TICKER = r"([$^.]?[A-Z][A-Z0-9]{0,5}(?:[./][A-Z])?)(?![\w/&-])"
_THINKORSWIM = re.compile(rf"\bquote for {_TICKER} on ", re.IGNORECASE)
_LABELLED = [
    re.compile(rf"\b(?i:(?:quotes?|options?|chains?) for) {_TICKER}"),
    re.compile(rf"\b(?i:symbol|ticker|root|underlying(?: symbol)?) ?[:=] ?{_TICKER}"),
    re.compile(rf"^(?i:symbol|ticker|root|underlying(?: symbol)?) {_TICKER}$"),
]
_IN_PASSING = [
    re.compile(rf"^{_TICKER}(?: \(|$)"),
    re.compile(rf"\((?:[A-Za-z]+: ?)?{_TICKER}\)"),
    re.compile(rf"(?:^| ){_TICKER}(?: -)? (?i:options?|chain)\b"),
]
# Words of titles and file names that have the shape of a root.
_NOT_ROOTS = frozenset(
    re.findall(
        r"\w+",
        """ALL AND ASK BACK BID BOOK BY CALL CALLS CBOE CHAIN CHAINS CLOSE COPY CSV DAILY DAT DATA DATE DAY DUMP EOD EXP
        EXPIRY EXPORT FILE FINAL FOR FULL IN INDEX INPUT LAST LATEST LIST MARKET MY NASDAQ NEW NYSE OF OLD ON OPRA OPT
        OPTION OPTS ORATS OUT OUTPUT PRICE PRICES PUT PUTS QUERY QUOTE QUOTES RAW REPORT RESULT SAMPLE SERIES SHEET SHOW
        SIDE STOCK TABLE TEMP TEST THE TMP TODAY TOS TXT WEEKLY WRDS YAHOO USD AM PM ET EST EDT CT CST CDT UTC GMT
        JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC MARCH APRIL JUNE JULY AUGUST SEPT""",
    )
)
_AFTER_A_ROOT = ("EOD", "OPTION", "OPTIONS", "CHAIN", "QUOTEDATA", "VOLATILITY")

DATE = r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d\d?[- ]?[A-Z]{3,9}[- ]?\d{2,4}|[A-Z]{3,9}\.? \d\d?(?:ST|ND|RD|TH)?,? \d{2,4}"
_CAPTION = re.compile(
    rf"(?:(?P<right>CALL|PUT)S?(?: OPTIONS)?\b[ :-]*(?:FOR )?)?"
    rf"(?:(?P<label>EXP[A-Z]*\.?(?: DATE| ON)?[ :]*)?(?:[A-Z]{{3,6}}DAY,? |[A-Z]{{3}},? )??(?P<date>{DATE})"
    rf"(?: (?P<days>\(-?\d+(?: DAYS?| DTE)?\))(?: (?P<deliverable>\d.*))?)?)?"
)
_STANDARD_DELIVERABLE = re.compile(r"100(?!.*(?:\b\d|[$/]|\bNS\b|NON|MINI|ADJ))(?: .*)?")
_EXPIRY_IN_TITLE = re.compile(rf"\bEXPIR[A-Z]*(?: DATE| ON)?[ :]*({DATE})\b")


class Caption(NamedTuple):
    """A line such as `Puts`, or `15 JAN 27 (11) 100`, which holds for the rows below it."""

    is_call: bool | None
    date: str
    is_expiry: bool  # its wording says so. A date alone may be the day of the download
    is_adjusted: bool  # the contracts are not for 100 shares, and so have another root


def as_line(cells: Iterable[str]) -> str:
    return " ".join(" ".join(cells).split())[:200]


def parse_caption(line: str) -> Caption | None:
    match = _CAPTION.fullmatch(line.upper())
    if not line or not match or (match["date"] and not date_readings(match["date"])):
        return None
    return Caption(
        match["right"] == "CALL" if match["right"] else None,
        match["date"] or "",
        bool(match["label"] or match["days"] or match["right"]),
        bool(match["deliverable"]) and not _STANDARD_DELIVERABLE.fullmatch(match["deliverable"]),
    )


def title_as_caption(line: str) -> str:
    """A title may name the expiry among other words."""
    found = _EXPIRY_IN_TITLE.findall(line.upper())
    return f"Expires {found[0]}" if len(found) == 1 and not parse_caption(line) else line


def labelled_root(lines: list[str]) -> str | None:
    """The root in a title that says which word it is, as `Option quote for XYZ` does."""
    return _first_root([_THINKORSWIM], lines, ()) or _first_root(_LABELLED, lines, _NOT_ROOTS)


def mentioned_root(lines: list[str]) -> str | None:
    """The root in a title such as `XYZ Corp (XYZ)`."""
    return _first_root(_IN_PASSING, lines, _NOT_ROOTS)


def _first_root(forms: list[re.Pattern[str]], lines: list[str], but: Container[str]) -> str | None:
    found = (as_root(text) for form in forms for line in lines for text in form.findall(line))
    return next((root for root in found if root and root not in but), None)


def root_in_name(stem: str) -> str | None:
    """The one word of a file's name that can be a root, or the word before `eod` or `options`."""
    if named := re.search(r"QuoteFor([A-Z]{1,6})\b", stem):
        return named[1]
    words = re.findall(r"[A-Za-z0-9]+(?:[.-][ABab](?![A-Za-z0-9]))?", stem)
    roots = {
        place: root
        for place, word in enumerate(words)
        if (root := as_root(word)) and root.isalpha() and len(root) <= 5 and root not in _NOT_ROOTS
    }
    if 0 in roots and words[1:] and words[1].upper() in _AFTER_A_ROOT:
        return roots[0]
    found = {root for place, root in roots.items() if words[place].isupper()} or set(roots.values())
    return found.pop() if len(found) == 1 else None


def expiry_in_name(stem: str) -> str:
    match = re.search(r"(?<![a-z])exp[a-z]*[-_ ]?(\d{1,4}[-_]\d\d?[-_]\d{1,4}|20\d{6})", stem.lower())
    return match[1].replace("_", "-") if match else ""


def is_call_in_name(stem: str) -> bool | None:
    rights = set(re.findall(r"(?<![a-z])(call|put)s(?![a-z])", stem.lower()))
    return rights == {"call"} if len(rights) == 1 else None


def has_puts_first(lines: list[str]) -> bool:
    """Whether the banner over a table of two sides reads `Puts ... Calls`."""
    return any(re.fullmatch(r"PUTS?( OPTIONS)? (.* )?CALLS?( OPTIONS)?", line.upper()) for line in lines)
