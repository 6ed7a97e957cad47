"""For each certification case, a defect in the reference client, and the tag that the verdict must blame."""

import re

from gateway.tools.certify.peer import Peer


class BrokenPeer(Peer):
    """`defect` is a regular expression and its replacement, over each message's body, a #, and its header."""

    defect = None
    believes_duplicates = False

    def write(self, body, header, verbatim=""):
        if self.defect:
            body, header = re.sub(*self.defect, f"{body}#{header}").split("#")
        super().write(body, header, verbatim)

    def receive(self, message):
        if self.believes_duplicates and message["35"] == "8" and message.get("43") == "Y":
            self._deliver(message | {"17": "again"})
        super().receive(message)


def booking(change):
    """A client whose ledger is given whatever `change` makes of each report."""

    class Misbooking(BrokenPeer):
        def __init__(self, *names):
            deliver = names[-1]
            super().__init__(*names[:-1], lambda report: [deliver(each) for each in change(report)])

    return Misbooking


def wrong(kind, tag, value, was=r"[^|#]*"):
    return (rf"^(35={kind}\b.*?[|#]{tag}=){was}(?=[|#]|$)", rf"\g<1>{value}"), tag


def without(tag):
    return (rf"\|{tag}=[^|#]*", ""), tag


ECHO = r"^(35=D.*P00050000.*\|{}=)[^|#]*"
TAKES_ORDER_SIZE_FOR_FILL = (ECHO.format(38), r"\g<1>10"), 38
LOSES_A_FILL = (ECHO.format(38), r"\g<1>1"), 38
TAKES_LIMIT_FOR_FILL_PRICE = (ECHO.format(44), r"\g<1>1.20"), 44
REJECTS_THE_ANSWER = (r"^35=0\|112=PING[^#]*", "35=3|45=1|58=Cannot read it"), 35
ASKS_FOR_THE_WRONG_RANGE = wrong(2, 7, 9999)
SECOND_QUOTE_UNCHANGED = wrong("i", 135, 20)

DEFECTS = {
    "logon": wrong("A", 98, 1),
    "heartbeat": ((r"^35=0#", "35=0|112=STALE#"), 112),
    "test-request": wrong(0, 112, "OTHER"),
    "gap-from-exchange": ASKS_FOR_THE_WRONG_RANGE,
    "gap-fill": without(123),
    "gap-from-client": wrong("D", 122, "20200101-00:00:00"),
    "resend": ASKS_FOR_THE_WRONG_RANGE,
    "duplicate": (None, 38),  # believes_duplicates
    "garbled": ((r"^35=2\|[^#]*", "35=3|45=1|58=Bad checksum"), 35),
    "dropped-line": ASKS_FOR_THE_WRONG_RANGE,
    "logout": ((r"^35=5#", "35=5|9999=1#"), 9999),
    "limit-order": without(21),
    "market-order": wrong("D", 40, 2),
    "sell-order": wrong("D", 54, 1),
    "stop-order": without(99),
    "stop-limit-order": wrong("D", 44, "1.20"),
    "good-till-cancel": without(59),
    "immediate-or-cancel": TAKES_ORDER_SIZE_FOR_FILL,
    "fill-or-kill": wrong("D", 59, 3),
    "all-or-none": without(18),
    "origin-customer": (wrong("D", 204, 1)[0], 47),
    "origin-firm": (wrong("D", 528, "A")[0], 47),
    "origin-broker-dealer": without(47),
    "origin-market-maker": (wrong("D", 529, 4)[0], 47),
    "origin-away-market-maker": wrong("D", 47, "M"),
    "partial-fills": LOSES_A_FILL,
    "cancel": wrong("F", 41, "OTHER"),
    "replace": wrong("F", 41, "STALE"),
    "replace-after-fill": wrong("G", 38, 9),
    "open-after-rejected-replace": LOSES_A_FILL,
    "open-after-cancel": LOSES_A_FILL,
    "status": wrong("H", 11, "OTHER"),
    "too-late-to-cancel": LOSES_A_FILL,
    "unknown-cancel": REJECTS_THE_ANSWER,
    "reject-bad-tick": wrong("D", 44, "1.21"),
    "reject-unknown-series": REJECTS_THE_ANSWER,
    "reject-duplicate": wrong("F", 41, "OTHER"),
    "unsolicited-cancel": REJECTS_THE_ANSWER,
    "par-route": TAKES_ORDER_SIZE_FOR_FILL,
    "bust": LOSES_A_FILL,
    "price-correction": TAKES_LIMIT_FOR_FILL_PRICE,
    "halt": without(59),
    "opening": TAKES_ORDER_SIZE_FOR_FILL,
    "away-fill": TAKES_LIMIT_FOR_FILL_PRICE,
    "fill-while-disconnected": TAKES_ORDER_SIZE_FOR_FILL,
    "position-after-duplicate": LOSES_A_FILL,
    "position-after-resend": LOSES_A_FILL,
    "position-after-bust": LOSES_A_FILL,
    "position-after-correction": TAKES_LIMIT_FOR_FILL_PRICE,
    "slow-acknowledgement": wrong("D", 38, 11),
    "open-after-fills": LOSES_A_FILL,
    "fill-crosses-replace": LOSES_A_FILL,
    "good-till-date": wrong("D", 59, 1),
    "self-match": without(2964),
    "price-check": wrong("D", 44, "2.00"),
    "kill-switch": REJECTS_THE_ANSWER,
    "kill-switch-quotes": REJECTS_THE_ANSWER,
    "requote-after-resend": wrong("i", 135, 40),
    "mass-cancel": wrong("q", 530, 7),
    "multi-leg": wrong("AB", 624, 2),
    "mass-quote": wrong("i", 132, "1.20"),
    "single-quote": without(135),
    "sets-and-entries": wrong("i", 295, 4),
    "partly-rejected": ((r"295=1\|(299=\w+\|55=\w+)P", r"295=1|\1C"), 55),
    "fill-and-requote": SECOND_QUOTE_UNCHANGED,
    "cancel-series": wrong("Z", 298, 4),
    "cancel-class": wrong("Z", 55, "XYZ"),
    "cancel-all": wrong("Z", 298, 3),
    "cancel-by-size": SECOND_QUOTE_UNCHANGED,
    "lock": wrong("i", 133, "1.20"),
    "adjusted-quote": wrong("i", 132, "1.25"),
    "risk-monitor": REJECTS_THE_ANSWER,
    "rfq": (("P00055000", "C00050000"), 55),
    "hal-response": wrong("D", 117, "H0"),
    "opening-quotes": SECOND_QUOTE_UNCHANGED,
    "fill-pa-order": wrong(8, 32, 10),
    "fill-p-order": wrong(8, 54, 1),
    "partial-fill": wrong(8, 14, 0),
    "cancel-order": wrong(8, 11, "OTHER"),
    "reject-order": wrong(8, 39, 0),
    "incremental-quote": wrong(8, 31, "1.15"),
    "non-firm-quote": without(276),
    "fill-satisfaction": wrong(8, 31, "1.05"),
    "send-pa-order": TAKES_ORDER_SIZE_FOR_FILL,
    "position-over-pa-orders": LOSES_A_FILL,
    "send-p-order": wrong("D", 47, "A"),
    "over-firm-size": ((ECHO.format(38), r"\g<1>15"), 38),
    "send-satisfaction": wrong("D", 44, "1.20"),
    "satisfaction-refused": REJECTS_THE_ANSWER,
}
