"""Judges quotes by their effect: the entries may come in any order, in any sets, and in one message or several."""

from collections.abc import Mapping

from gateway.certify.patterns import Failed, Pattern
from gateway.dialect.mass_quote import BadEntry, read_entry, read_sets
from gateway.fix.tagvalue import fields, join, value_of
from gateway.fix.versions import Version
from matching import Engine, Reason
from matching.commands import QuoteEntry
from matching.prices import dollars
from matching.reasons import Refusal


class Quoting:
    def __init__(self, engine: Engine, version: Version) -> None:
        self.missing: dict[str, Pattern] = {}  # the entries that the step still awaits, by symbol
        self._engine = engine
        self._version = version
        self._standing: dict[str, str] = {}  # the last entry that was asked for and came, by symbol

    def begin(self, entries: tuple[str, ...], values: Mapping[str, str]) -> None:
        patterns = [Pattern(f"35=S|{entry}") for entry in entries]
        self.missing = {each.wanted("55", values)[0]: each for each in patterns}

    def take(self, text: str, values: Mapping[str, str]) -> bool:
        """Whether the step now has all its entries. Others may come beside them, if they repeat a standing quote."""
        awaited = " or ".join(self.missing)
        entries = {each.symbol: _as_quote(each) for each in self._read(text)}
        is_news = not self.missing.keys().isdisjoint(entries)
        for symbol, entry in entries.items():
            if pattern := self.missing.pop(symbol, None):
                if failure := pattern.mismatch(entry, values):
                    is_same = self._standing.get(symbol) == entry
                    cure = f"Your quote in {symbol} is unchanged: act on what we sent before you requote." * is_same
                    raise Failed(text, failure.tag, f"{failure.expected} in {symbol}", failure.got, cure)
                self._standing[symbol] = entry
            elif not is_news or self._standing.get(symbol) != entry:
                raise Failed(text, 55, awaited, symbol, "Quote the series that the instruction or our message names.")
        return not self.missing

    def _read(self, text: str) -> list[QuoteEntry]:
        try:
            if value_of(text, 35) == "S":
                return [read_entry("1", fields(text), self._version, self._engine)]
            entries = [entry for each in read_sets(text, self._version, self._engine, 0) for entry in each.entries]
        except Refusal as refusal:
            raise _unreadable(text, refusal.reason) from None
        for entry in entries:
            if isinstance(entry, BadEntry):
                raise _unreadable(text, entry.reason)
        return [entry for entry in entries if isinstance(entry, QuoteEntry)]


def _as_quote(entry: QuoteEntry) -> str:
    prices = [(132, dollars(entry.bid_cents)), (133, dollars(entry.offer_cents))]
    return join([(35, "S"), (55, entry.symbol), *prices, (134, entry.bid_size), (135, entry.offer_size)])


def _unreadable(text: str, reason: Reason) -> Failed:
    tag = int(reason.field) if reason.field.isdecimal() else None
    cure = "The rules of engagement give the tags of a quote."
    return Failed(text, tag, "a quote that the exchange can read", str(reason), cure)
