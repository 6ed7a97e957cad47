"""The client's counterparty in each case. It trades in a private class, and each move is a journalled command."""

import secrets
from contextlib import suppress
from typing import Final, TypeVar

from gateway.certify.suites import SERIES, Case, Market, Size, Step
from gateway.core.sequencer import Sequencer
from gateway.dialect.dispatcher import CERTIFIER
from gateway.dialect.values import cents
from gateway.fix.session import Session
from matching import Appointment, Code, Role, Side, commands, queries
from matching.reasons import Refusal

T = TypeVar("T")

# No CompID has a colon, so these names cannot clash with a member's.
_PUBLIC: Final = "CERT:PUBLIC"
_AWAY: Final = "CERT:AWAY"
_OFFICIAL: Final = commands.Authority("CERT:OFFICIAL", why="certification")
_CORRECTION_CENTS: Final = 10


def names_in(root: str) -> dict[str, str]:
    """The root and the symbols of a private class, by the names that suites use for them."""
    return {"root": root} | {name: f"{root}270115{rest}" for name, rest in SERIES.items()}


class Counterparty:
    def __init__(self, sequencer: Sequencer, root: str, firm: str) -> None:
        self.some = 2 + secrets.randbelow(7)  # a size that the client can learn only from its reports
        self._more = 11 + 2 * secrets.randbelow(5)  # another; odd, so that it is never `some` counted twice
        self._command = sequencer.command
        self._engine = sequencer.venue.engine
        self._root = root
        self._firm = firm
        self._symbol = names_in(root)["call"]

    def list_class_for(self, case: Case) -> None:
        house = Role.MM if case.appointment in (Role.DPM, Role.LMM) else Role.DPM
        appointments = [Appointment(CERTIFIER, house)]
        # An appointed firm may always book an order, so a case that keeps orders out appoints it only to quote
        sent = {field for step in case.steps for field in step.text.split("|") if step.is_clients}
        if "book_origins" not in case.rules or sent & {"35=S", "35=i", "35=i,S"}:
            appointments.append(Appointment(self._firm, case.appointment))
        symbols = tuple(names_in(self._root)[name] for name in SERIES)
        self._command(commands.ListClass(case.class_rules(self._root), symbols, tuple(appointments)))

    def play(self, step: Step) -> None:
        if step.do != "kill":
            self._command(self._move(step))
        elif self._firm not in queries.blocked_firms(self._engine):  # an official's block is not ours to lift
            self._command(commands.KillFirm(self._firm))
            self._command(commands.ResumeFirm(self._firm))

    def sides_shown(self, session: Session, market: Market) -> int | None:
        """How many sides of a quote the client shows as an away market; or None if it shows anything else."""
        bid, offer, size = self._terms(market)
        prices = [each for each in queries.away_prices(self._engine, self._symbol) if each.size]
        shown = {(e.side, e.price_cents, e.size) for e in prices if e.market == session.spec.their_comp_id}
        return len(shown) if shown <= {(Side.BUY, bid, size), (Side.SELL, offer, size)} else None

    def _move(self, step: Step) -> commands.Command:
        root, symbol = self._root, self._symbol
        if order := step.order:
            terms = (Side[order.side.upper()], self._size(order.size), cents("44", order.price))
            return commands.NewOrder(_PUBLIC, _PUBLIC, secrets.token_hex(8), symbol, *terms, origin=order.origin)
        if step.quote:
            bid, offer, size = self._terms(step.quote)
            return commands.MassQuote(CERTIFIER, CERTIFIER, [commands.QuoteEntry("1", symbol, bid, size, offer, size)])
        if step.away:
            bid, offer, size = self._terms(step.away)
            sides = (commands.AwaySide(Side.BUY, bid, size), commands.AwaySide(Side.SELL, offer, size))
            return commands.AwayQuote(_AWAY, symbol, sides)
        if step.risk_limit is not None:
            return commands.SetRiskLimit(self._firm, root, step.risk_limit, 86_400)
        match step.do:
            case "halt":
                return commands.HaltClass(root)
            case "open":
                return commands.OpenClass(root)
            case "bust":
                return commands.Nullify(self._last_trade().trade_id, _OFFICIAL)
            case "correct":
                trade = self._last_trade()
                agreed = commands.Authority(
                    _OFFICIAL.official, (_PUBLIC, self._firm), _OFFICIAL.why
                )  # it may pass a limit
                return commands.CorrectPrice(trade.trade_id, trade.price_cents - _CORRECTION_CENTS, agreed)
            case "floor-fill":
                held = self._queued()
                crowd = (commands.Response(CERTIFIER, self.some),)
                quantity = min(self.some, held.order.leaves)
                return commands.ReportOutcry(held.order.order_id, held.limit_cents, crowd, quantity)
            case "floor-cancel":
                return commands.CancelOnFloor(self._queued().order.order_id)
        sent = _last(queries.open_linkage_orders(self._engine, root), "no linkage order is out")
        if step.do == "away-cancel":
            return commands.AwayDone(sent.market, sent.link_id)
        fill = (symbol, sent.side, sent.quantity, sent.price_cents)
        return commands.AwayFill(sent.market, sent.link_id, f"X{sent.link_id}", *fill)

    def _size(self, size: Size) -> int:
        return size if isinstance(size, int) else {"some": self.some, "more": self._more}[size]

    def _terms(self, market: Market) -> tuple[int, int, int]:
        return cents("132", market.bid), cents("133", market.offer), self._size(market.size)

    def _last_trade(self) -> queries.TradeSummary:
        return _last(queries.latest_trades(self._engine, self._symbol, limit=1), "nothing has traded")

    def _queued(self) -> queries.QueuedOrder:
        queued = [each for each in queries.queued_orders(self._engine) if each.symbol == self._symbol]
        return _last(queued, "no order is in a manual queue")


def remove_private_class(sequencer: Sequencer, root: str) -> None:
    """Close and delist a class, if certification listed it. A refusal only means that the step was not needed."""
    engine = sequencer.venue.engine
    roles = queries.roles(engine, root) if queries.is_class_listed(engine, root) else {}
    if CERTIFIER not in roles:
        return
    owners = dict.fromkeys(each.ticket.session for each in queries.open_orders(engine) if each.root == root)
    for command in (
        commands.HaltClass(root),  # or the close might wait for a rotation
        commands.CloseClass(root),
        *(commands.AwayDone(each.market, each.link_id) for each in queries.open_linkage_orders(engine, root)),
        *(commands.MassCancel(session, commands.Scope(root=root)) for session in owners),
        *(commands.SetRiskLimit(firm, root, None) for firm in roles),
        commands.DelistClass(root),
    ):
        with suppress(Refusal):
            sequencer.command(command)


def _last(found: list[T], why_none: str) -> T:
    if not found:
        raise Refusal(Code.WRONG_STATE, why_none)
    return found[-1]
