"""The house's way into the matcher. It has no FIX session, and so no handler."""

from gateway.config.market import ORDER_SESSIONS
from gateway.config.setup import Setup
from gateway.dialect.dispatcher import Dispatcher
from gateway.journal.records import Quoted
from gateway.moving.markets import Markets
from matching.commands import MassCancel, MassQuote, QuoteEntry, Scope
from matching.events import QuotesApplied
from matching.reasons import Refusal


def run_quotes(dispatcher: Dispatcher, given: Quoted) -> None:
    """Raises a Refusal for the first entry that is rejected. The others stand."""
    entries = [QuoteEntry("1", symbol, bid, size, offer, size) for symbol, bid, offer, size in given.entries]
    answers: list[QuotesApplied] = []
    dispatcher.run(MassQuote(given.firm, given.firm, entries), answers.append)
    for index, reason in answers[0].rejected:
        raise Refusal(reason.code, f"{reason.why}, in {entries[index].symbol}", reason.field, reason.value)


def clear_orders(dispatcher: Dispatcher, markets: Markets, setup: Setup) -> None:
    """Cancel the house's orders wherever a new setup ends a market or takes series away, which they would prevent."""
    for root, moving in markets.by_root.items():
        symbols = next((each.symbols for each in setup.listings if each.rules.root == root), ())
        if root not in setup.markets or (symbols != moving.symbols and not {*symbols} >= {*moving.symbols}):
            for session in ORDER_SESSIONS:
                dispatcher.run(MassCancel(session, Scope(root=root)))
