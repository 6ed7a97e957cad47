"""Holds sent messages to the text of FIX 4.2, 4.4 and 5.0SP2: conditionally required fields, and an order's states.

It is written from the specification and imports nothing of ours. stock.py checks what the dictionaries say.
Where the exchange knowingly departs from the text, fix_spec/README.md says so, and the rule here makes room for it.
"""

from dataclasses import dataclass, field
from decimal import Decimal

RULES = {
    # One message
    "required": "a conditionally required field is missing",
    "last": "LastQty is above 0 on a fill, and on nothing else but a bust or a correction",
    "leaves": "LeavesQty is OrderQty less CumQty, or 0 once the order has ended",
    "status": "OrdStatus is the state of highest precedence that the quantities allow",
    "pair": "ExecType does not go with this OrdStatus",
    "unknown": "a cancel reject for an unknown order has OrderID NONE and OrdStatus Rejected",
    "count": "a total is less than the entries that it counts",
    # A session's messages so far
    "exec-id": "an ExecID is used twice",
    "reference": "ExecRefID names no standing fill of this order",
    "cumulative": "CumQty is not the sum of the order's standing fills",
    "average": "AvgPx is not the average of the order's standing fills",
    "ended": "an order that has ended is reported on as if it had not",
    "acknowledged": "an order is acknowledged after another report on it",
    "chain": "ClOrdID or OrigClOrdID is not the one in force",
    "terms": "an order's terms change without a replace",
    "pending": "a pending state begins without its report, or ends without an answer",
    "alive": "a live order is called rejected",
    "state": "a reject or a status gives another state than the order's",
    "entry": "an MDEntryID is added while it is active",
}

_ENDED = set("2348C")  # OrdStatus: filled, done for day, cancelled, rejected, expired
_PENDING = set("6E")
_BY_TRANSACTION = {"1": "H", "2": "G", "3": "I"}  # the ExecType that each ExecTransType stands for
# By ExecType, as FIX 4.4 has it: the OrdStatus values that may come with it. None: any.
_STATUSES = {
    **{kind: kind for kind in "03469AC"},
    "E": "E6",
    "5": "01256E",
    "F": "126E",
    "D": "0126E",
    **dict.fromkeys("8GHI"),
}
_ENTRIES = {"W": 269, "X": 279, "b": 302, "y": 55, "R": 55, "AG": 55}  # by MsgType: the tag that begins each entry
_IDS = set("D E F G H J R S V Z c e g i q x AB AC AF".split())  # noqa: SIM905 - MsgTypes with a business-level ID


class Violation(AssertionError):
    def __init__(self, rule, detail=""):
        super().__init__(f"{rule}: {RULES[rule]}. {detail}")
        self.rule = rule


def _hold(is_so, rule, *detail):
    """The parts of `detail` are written out only on failure, since most of the cost is there."""
    if not is_so:
        raise Violation(rule, " ".join(map(str, detail)))


def _need(fields, when, *tags):
    """If `when`, each tag must be there. A tuple asks for any one of its tags."""
    for tag in tags if when else ():
        if tag not in fields and not (isinstance(tag, tuple) and not fields.keys().isdisjoint(tag)):
            raise Violation("required", f"Tag {tag}.")


def _entries(pairs, first):
    found = []
    for tag, value in pairs:
        if tag == first:
            found.append({})
        if found:
            found[-1].setdefault(tag, value)
    return found


def _event(report):
    """The ExecType as FIX 4.4 has it."""
    return _BY_TRANSACTION.get(report.get(20)) or ("F" if report[150] in ("1", "2") else report[150])


def _check_instrument(version, fields):
    _need(fields, version == "4.2" and 205 in fields, 200)
    _need(fields, version != "4.2" and 48 in fields, 22)


def _check_report(version, report):
    event, status = _event(report), report[39]
    _need(report, True, 11 if 584 not in report else 584, (38, 152))
    _need(report, event in "GH", 19)
    _need(report, event == "D", 378)
    _need(report, event in "56E", 41)
    _need(report, event in "FG" or (version == "4.2" and event != "I"), 32, 31)
    _need(report, report.get(59) == "6", (126, 432))
    _need(report, 448 in report, 447, 452)
    if status != "8":  # a reject repeats only what its request had
        _need(report, report.get(40) in ("2", "4"), 44)
        _need(report, report.get(40) in ("3", "4"), 99)
    _hold(event in "GH" or (Decimal(report.get(32, 0)) > 0) == (event == "F"), "last")
    _hold(event in "FGH" or not Decimal(report.get(31, 0)), "last")
    _hold(event in _STATUSES and status in (_STATUSES[event] or status), "pair")
    filled, leaves = Decimal(report[14]), Decimal(report[151])
    if status == "8":
        _hold(event in "8I", "pair")
        _hold(not filled and not leaves, "leaves")
        return
    quantity = Decimal(report[38])
    _hold(0 <= filled <= quantity and leaves == (0 if status in "34C" else quantity - filled), "leaves")
    is_true = {"0": not filled and leaves, "5": not filled, "1": filled and leaves, "2": not leaves}.get(status, True)
    _hold(is_true, "status")
    _hold(event != "8" or report.get(103) == "6", "pair", "Only a duplicate's reject has the state of an order.")
    _hold(version == "4.2" or (status != "5" and report[150] not in "12"), "pair", "FIX 4.3 retired that value.")
    if version == "4.2" and event == "F":
        _hold((report[150] == "2") == (not leaves), "pair")


def _check_other(version, kind, fields, pairs):
    entries = _entries(pairs, _ENTRIES[kind]) if kind in _ENTRIES else []
    if kind == "9":
        _hold(fields.get(102) != "1" or (fields[37], fields[39]) == ("NONE", "8"), "unknown")
    elif kind == "r":
        _need(fields, fields[531] == "0", 532)
        _need(fields, version == "5.0SP2", 1369)
    elif kind == "A":
        _need(fields, version == "5.0SP2", 1137)
    elif kind == "j":
        _need(fields, fields[372] in _IDS, 379)
    elif kind in ("S", "AI"):
        _need(fields, True, (132, 133))
    elif kind == "D":
        _need(fields, True, (38, 152))
        _need(fields, fields[40] in ("2", "4"), 44)
        _need(fields, fields[40] in ("3", "4"), 99)
    elif kind == "Q":
        _need(fields, True, (38, 152))
    elif kind == "V":
        _need(fields, fields[263] == "1", 265)
    elif kind == "y" and 393 in fields:
        _need(fields, int(fields[393]) > len(entries), 893)
        _hold(int(fields[393]) >= len(entries), "count")
    elif kind == "b":
        for each in entries:
            _need(each, version == "4.2", 311)
            _need(each, int(each.get(295, 0)), 304, 299)
            _hold(int(each.get(304, 0)) >= int(each.get(295, 0)), "count")
    elif kind in ("W", "X"):
        _need(fields, version == "5.0SP2" and kind == "W", 779)
        for number, each in enumerate(entries):
            is_new = each.get(279, "0") == "0"
            _need(each, is_new, 269, 270)
            _need(each, is_new and each.get(269) in ("0", "1", "2"), 271)
            _need(each, is_new and kind == "X" and not number, (55, 280))
    for each in entries or [fields]:
        _check_instrument(version, each)


def check(version, pairs):
    """The rules that need no other message. `pairs` are a message's (tag, value), in order."""
    fields = dict(reversed(pairs))
    try:
        if fields[35] == "8":
            _check_report(version, fields)
            _check_instrument(version, fields)
        else:
            _check_other(version, fields[35], fields, pairs)
    except Violation as violation:
        violation.add_note("|".join(f"{tag}={value}" for tag, value in pairs))
        raise
    return fields


@dataclass
class _Order:
    client_id: str
    last: dict  # the latest report that changed it
    fills: dict = field(default_factory=dict)  # by ExecID: quantity and price of those that stand
    has_all_fills: bool = True
    pending: str | None = None  # the OrdStatus, while a cancel or replace waits


class Session:
    """All that one session is sent, in order. `is_whole` says that no earlier report on its orders is missing."""

    def __init__(self, version, is_whole=True):
        self.version, self.is_whole = version, is_whole
        self.orders = {}  # by OrderID; a leg's key also has its series and side
        self.by_client_id = {}  # by firm, which a drop copy names, and by every ClOrdID of the order's chain
        self.exec_ids, self.entry_ids = set(), set()

    def see(self, pairs):
        fields = check(self.version, pairs)
        if "Y" in (fields.get(43), fields.get(97)):
            return
        try:
            if fields[35] == "8":
                self._report(fields)
            elif fields[35] == "9":
                self._cancel_reject(fields)
            elif fields[35] == "X":
                self._updates(fields, _entries(pairs, 279))
            elif fields[35] in ("A", "W"):  # a subscription may be starting afresh
                self.entry_ids.clear()
        except Violation as violation:
            violation.add_note("|".join(f"{tag}={value}" for tag, value in pairs))
            raise

    def _updates(self, fields, entries):
        for each in entries:
            key = (fields.get(262), each.get(278))
            if each[279] == "2":
                self.entry_ids.discard(key)
            elif each[279] == "0" and 278 in each:
                _hold(key not in self.entry_ids, "entry")
                self.entry_ids.add(key)

    def _is_live(self, fields, tag):
        order = self.by_client_id.get((fields.get(109, fields.get(448)), fields.get(tag)))
        return order and order.last[39] not in _ENDED

    def _cancel_reject(self, reject):
        _hold(reject[39] != "8" or not self._is_live(reject, 41), "alive")
        if order := self.orders.get(reject[37]):
            if order.pending and reject[39] not in _PENDING:
                order.pending = None
            else:
                _hold(_same_state(reject[39], order.last[39]), "state", f"It is {order.last[39]}.")

    def _report(self, report):
        event = _event(report)
        if event != "I":
            _hold(report[17] not in self.exec_ids, "exec-id")
            self.exec_ids.add(report[17])
        if report[39] == "8":
            is_copy = 109 in report or 448 in report  # it does not say which of the firm's sessions had the ClOrdID
            _hold(is_copy or not self._is_live(report, 11), "alive")
            return
        is_leg = report.get(442) == "2"
        key = (report[37], *map(report.get, (55, 54, 202, 461, 541, 200))) if is_leg else report[37]
        order = self.orders.get(key)
        if order is None:
            order = self.orders[key] = _Order(report.get(41, report[11]), report)
            order.has_all_fills = self.is_whole or event == "0"
        elif event in "8I":
            is_same = _same_state(report[39], order.last[39]) and all(report[t] == order.last[t] for t in (14, 38, 151))
            _hold(is_same, "state", "It was", order.last)
        else:
            self._follow(order, report, event)
        if event in "056E" or (event == "4" and 41 in report):
            self.by_client_id[report.get(109, report.get(448)), report[11]] = order
        if event == "5":
            order.client_id = report[11]
        if event not in "8I":
            order.last, order.pending = report, report[39] if report[39] in _PENDING else None
            if order.has_all_fills:
                _count_fills(order, report, event)

    def _follow(self, order, report, event):
        """Is this a step that the order may take from where it was?"""
        last = order.last
        _hold(event != "0", "acknowledged")
        if last[39] in _ENDED:
            _hold(event in "GH" and report[39] in _ENDED, "ended", "It was", last)
        if event in "56E" or (event == "4" and 41 in report):
            _hold(report[41] == order.client_id != report[11], "chain", "It was", last)
        elif last[39] not in _ENDED:
            _hold(report[11] == order.client_id, "chain", "It was", last)
        # A replace may name the same series in another way.
        is_partial_bust = event == "G" and Decimal(report[14]) < Decimal(last[14])
        fixed = (54,) if event == "5" else (54, 55) if event in "DH" or is_partial_bust else (54, 55, 38, 40, 44, 99, 1)
        _hold(list(map(report.get, fixed)) == list(map(last.get, fixed)), "terms", "It was", last)
        if report[39] in _PENDING:
            _hold(event in _PENDING or order.pending == report[39], "pending", "It was", last)
        elif order.pending:
            _hold(event == "5" or report[39] in _ENDED, "pending", "It was", last)


def _same_state(one, other):
    return one == other or {one, other} == {"0", "5"}  # FIX 4.2 calls an unfilled order Replaced just once


def _count_fills(order, report, event):
    if event in "GH":
        _hold(order.fills.pop(report[19], None), "reference")
    if event in "FG":
        order.fills[report[17]] = (Decimal(report[32]), Decimal(report[31]))
    filled = sum(quantity for quantity, _ in order.fills.values())
    _hold(Decimal(report[14]) == filled, "cumulative", "They come to", filled)
    average = sum(quantity * price for quantity, price in order.fills.values()) / filled if filled else 0
    _hold(abs(Decimal(report[6]) - average) <= Decimal("0.0000005"), "average", "It is", average)
