"""What the clients were told, kept with none of the gateway's code, and held against what the exchange says."""

from collections import Counter

from tests.end_to_end.peers import CALL

OPEN = ("0", "1")
_FACTS = ("11", "14", "31", "32", "37", "39", "151")


class Ledger:
    def __init__(self):
        self.asked = {}  # the session and side of each order, by ClOrdID
        self.answers = Counter()  # acknowledgements and rejects, by ClOrdID
        self.orders = {}  # the latest report, by ClOrdID
        self.owners = {}  # ClOrdID by OrderID
        self.reports = {}  # by session and ExecID
        self.statuses = {}
        self.barriers = set()
        self.logons = Counter()
        self.resent = 0

    def note(self, session, direction, text):
        found = dict(field.split("=", 1) for field in text.split("\x01")[:-1])
        kind, shown = found["35"], f"{session} {direction} {text}".replace("\x01", "|")
        assert kind not in ("3", "5", "j"), f"a session was rejected or logged out: {shown}"
        if direction == "out":
            return
        if kind == "A":
            self.logons[session] += 1
        elif kind == "0":
            self.barriers.add((session, found.get("112")))
        elif kind == "8" and (found.get("20") == "3" or found["150"] == "I"):
            self.statuses[found["11"]] = found
        elif kind == "8":
            self._report(session, found, shown)

    def _report(self, session, report, shown):
        # QuickFIX drops a flagged repeat by its number, so any that gets this far was sent as new.
        assert not any((name, report["17"]) in self.reports for name in self.logons), f"ExecID used twice: {shown}"
        self.reports[session, report["17"]] = report
        self.resent += report.get("43") == "Y"
        client_id = report.get("41", report["11"])
        if client_id not in self.asked:
            return  # a quote's fill
        assert report["150"] != "8", f"a good order was rejected: {shown}"
        assert self.owners.setdefault(report["37"], client_id) == client_id, f"OrderID used twice: {shown}"
        filled = int(self.orders[client_id]["14"]) if client_id in self.orders else 0
        assert int(report["14"]) == filled + int(report.get("32", 0)), f"a fill was lost or doubled: {shown}"
        self.answers[client_id] += report["150"] == "0"
        self.orders[client_id] = report

    def check_orders(self):
        wrong = {each: self.answers[each] for each in self.asked if self.answers[each] != 1}
        assert not wrong, f"orders that were not acknowledged exactly once: {wrong}"
        for client_id, status in self.statuses.items():
            told, held = ([each[tag] for tag in ("37", "39", "14", "151")] for each in (self.orders[client_id], status))
            assert told == held, f"{client_id} was reported as {told}, and the exchange has {held}"

    def check_book(self, book):
        levels = {"1": Counter(), "2": Counter()}
        for order in self.orders.values():
            if order["39"] in OPEN:
                levels[order["54"]][order["44"]] += int(order["151"])
        told = (sorted(levels["1"].items(), reverse=True), sorted(levels["2"].items()))
        assert told == book, f"the clients' open orders in {CALL} are {told}, and the book is {book}"

    def check_trades(self, trades):
        held = {
            (fill["session"], fill["exec_id"], fill["quantity"], trade["price"])
            for trade in trades
            for fill in trade["fills"]
        }
        told = {(*key, int(each["32"]), each["31"]) for key, each in self.reports.items() if int(each.get("32", 0))}
        assert told == held, f"fills that only the clients have: {told - held}; only the exchange: {held - told}"

    def check_journal(self, sent):
        """`sent` is each journalled ExecutionReport's session and fields."""
        held = {(session, each["17"], *map(each.get, _FACTS)) for session, each in sent}
        told = {(*key, *map(each.get, _FACTS)) for key, each in self.reports.items()}
        assert told == held, f"reports that only the clients have: {told - held}; only the journal: {held - told}"
