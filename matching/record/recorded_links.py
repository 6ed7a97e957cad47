"""While matching is suspended: the linkage orders that were sent, and the away markets' fills of them."""

from matching.commands import AwayDone, AwayFill, AwayRevision
from matching.core.interest import Order
from matching.core.queues import Place
from matching.core.records import LinkRecord
from matching.events import ChangePending, LinkageOrder
from matching.floor.revisions import described
from matching.linkage.outbound import Link
from matching.prices import dollars
from matching.record.ledger import Ledger
from matching.terms import IMMEDIATE, LinkageKind, Origin


class RecordedLinks:
    def __init__(self, ledger: Ledger) -> None:
        self.ledger = ledger
        self.market = ledger.market
        self.linkage = ledger.linkage
        self.answered_for: Order | None = None  # just now, and with a Satisfaction order still out
        self._answered: Link | LinkRecord | None = None  # the last that an away market filled

    def sent(self, sent: LinkageOrder) -> None:
        last_ids, number = self.market.last_ids, int(sent.link_id.removeprefix("L"))
        last = max(last_ids["link"], number)
        if order := self._order_behind(sent):
            if order in self.ledger.arrived and sent.kind is not LinkageKind.SATISFACTION:
                order.priority, order.shown_ns = 0, None  # it has not rested yet
            order.is_cleared |= isinstance(order.holder, Place)
            order.is_triggered = order.ticket.stop_cents is not None
            last_ids["link"] = number - 1
            self.linkage.send(order, sent.kind, sent.market, sent.quantity, sent.price_cents)
        last_ids["link"] = last

    def returned(self, order: Order) -> None:
        self.answered_for = order

    def away_fill(self, fill: AwayFill) -> None:
        """Note a fill in the linkage log. The trade comes from the report that passed it on."""
        self._answered = link = self._line(fill.link_id)
        if link is None or fill.exec_id in link.exec_ids:
            return
        what = f"fill {fill.exec_id} of {fill.quantity} at {dollars(fill.price_cents)}"
        link.answers.append((self.market.now_ns, what))
        link.exec_ids.append(fill.exec_id)
        link.filled += fill.quantity
        if link.outcome is None and (fill.is_last or link.filled >= link.sent.quantity):
            outcome = "filled" if link.filled >= link.sent.quantity else "cancelled"
            self.market.commands[AwayDone](AwayDone(link.sent.market, fill.link_id, outcome))

    def revision(self, revision: AwayRevision) -> None:
        """Note a bust or correction in the linkage log. Its effect comes from the report that passed it on."""
        link = self._line(revision.link_id)
        if link and revision.revised_id in link.trade_ids and revision.exec_id not in link.exec_ids:
            link.answers.append((self.market.now_ns, described(revision)))
            link.exec_ids.append(revision.exec_id)
            link.trade_ids[revision.exec_id] = link.trade_ids[revision.revised_id]

    def passed_on(self, order: Order, trade_id: int) -> None:
        """The last away fill was reported to this order, which settles whose linkage order that was."""
        link, self._answered = self._answered, None
        if link is None:
            return
        link.trade_ids[link.exec_ids[-1]] = trade_id
        if isinstance(link, Link):
            self._give(link, order)

    def pending(self, event: ChangePending) -> None:
        """Only a held order's change is pending, so a linkage order sent as it arrived was probably its own."""
        ledger = self.ledger
        order = ledger.order(event.order)
        for link in self.linkage.links.values() if order.holder is None else ():
            other = link.order
            is_alike = (other.book, other.side) == (order.book, order.side) and order.leaves >= link.sent.quantity
            is_alike &= (order.ticket.origin is Origin.CUSTOMER) == (other.ticket.origin is Origin.CUSTOMER)
            is_unsettled = other.holder is link and not link.filled and other not in ledger.requests
            is_routed = link.sent.kind is not LinkageKind.SATISFACTION and link.sent_ns == order.entered_ns
            if is_alike and is_unsettled and is_routed:
                self._give(link, order)
                break
        ledger.pending(event)

    def _line(self, link_id: str) -> Link | LinkRecord | None:
        line = self.linkage.past.line(link_id)
        return self.linkage.to_change(line) if line else None

    def _give(self, link: Link, order: Order) -> None:
        if link.order is order:
            return
        mistaken, link.order = link.order, order
        if link.outcome is None:
            other = order.holder if isinstance(order.holder, Link) else None
            order.leave_holder()
            order.holder, mistaken.holder = link, other
            if other:
                other.order = mistaken
            satisfying = self.linkage.satisfying
            satisfying.clear()
            for each in self.linkage.links.values():
                if each.outcome is None and each.sent.kind is LinkageKind.SATISFACTION:
                    satisfying.setdefault(each.order, []).append(each)

    def _order_behind(self, sent: LinkageOrder) -> Order | None:
        """A linkage order does not name the order that it was sent for, so take the one that fits it best."""
        ledger, is_satisfaction = self.ledger, sent.kind is LinkageKind.SATISFACTION

        def fit(order: Order) -> tuple[int, ...]:
            if is_satisfaction:
                is_displayed = ledger.is_free(order) or order in self.linkage.satisfying
                return is_displayed, order.limit_cents == sent.price_cents, -order.priority
            is_new = order in ledger.arrived
            is_free = ledger.is_free(order)
            where = (order is ledger.on_floor, is_new and is_free, is_new, order is self.answered_for, is_free)
            return *where, order.leaves == sent.quantity, -order.priority if is_new else order.priority

        fitting = [
            order
            for order in ledger.reaching(ledger.book(sent.symbol), sent.side, sent.price_cents)
            if order.leaves >= sent.quantity
            and not (order.ticket.all_or_none or order.ticket.responds_to or order.ticket.time_in_force in IMMEDIATE)
            and (order.ticket.origin is Origin.CUSTOMER) == (sent.kind is not LinkageKind.PRINCIPAL)
            and (
                not isinstance(order.holder, Link)
                or ((is_satisfaction or order is self.answered_for) and self._uncommitted(order) >= sent.quantity)
            )
        ]
        return max(fitting, key=fit, default=None)

    def _uncommitted(self, order: Order) -> int:
        """The contracts of a held order that were still displayed: those that no Satisfaction order has."""
        links = self.linkage.satisfying.get(order)
        return order.leaves - sum(each.sent.quantity - each.filled for each in links) if links else 0
