"""What the members know: only what their messages have told them."""

import re
from decimal import Decimal
from functools import lru_cache

DONE = ("2", "4", "8", "C")  # OrdStatus
_TRANSACTIONS = {"1": "H", "2": "G", "3": "I"}
_FIELD = re.compile(r"([^=]*)=([^\x01]*)\x01")


def split(body):
    """A message's tags, and their values, in order."""
    parts = body.replace("=", "\x01").split("\x01")
    if len(parts) == 2 * body.count("\x01") + 1:  # no value has an "=", so the slower pattern is not needed
        return parts[:-1:2], parts[1::2]
    return tuple(zip(*_FIELD.findall(body), strict=True))


def fields_of(body):
    """A message's values by tag. Of a tag that repeats, the last."""
    return dict(zip(*split(body), strict=True))


@lru_cache(maxsize=1024)
def cents(price):
    return int(Decimal(price) * 100)


class Report:
    """An ExecutionReport about an order that exists, and the one before it. `kind` is FIX 4.4's ExecType."""

    def __init__(self, session, fields):
        self.session = session
        self.fields = fields
        self.kind = _TRANSACTIONS.get(fields.get("20")) or ("F" if fields["150"] in "12" else fields["150"])
        self.status = fields["39"]
        self.quantity, self.filled, self.leaves = int(fields["38"]), int(fields["14"]), int(fields["151"])
        self.is_leg = fields.get("442") == "2"
        self.is_package = fields.get("442") == "3"
        self.is_order = fields["37"].isdigit() and not self.is_leg  # not a quote, a leg or a response in the crowd
        self.key = (fields["37"], fields["55"] if self.is_leg else "")
        self.client_id = fields["11"]  # the id that the order goes by, which only a replace changes
        self.before = None

    def __repr__(self):
        return f"{self.session} " + "|".join(f"{tag}={value}" for tag, value in self.fields.items())


class Ledger:
    def __init__(self):
        self.last = {}  # Report by key
        self.open = {}  # the last Report of each open order, by order id
        self.links = []  # the linkage orders sent: the away session, and the fields
        self.exposures = []  # the Quotes that showed an exposed order

    def read(self, messages):
        reports = []
        for session, fields in messages:
            if fields["35"] == "D":
                self.links.append((session, fields))
            elif fields["35"] == "S":
                self.exposures.append(fields)
            elif fields["35"] == "8" and session != "COPY" and fields["37"] != "NONE" and fields["150"] != "8":
                report = Report(session, fields)
                report.before = self.last.get(report.key)
                if report.before and report.kind in "46EI":
                    report.client_id = report.before.client_id
                self.last[report.key] = report
                if report.is_order and report.leaves:
                    self.open[fields["37"]] = report
                elif report.is_order:
                    self.open.pop(fields["37"], None)
                reports.append(report)
        return reports
