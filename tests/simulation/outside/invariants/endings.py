"""When an order must end, and when it may."""

from gateway.journal.records import LoggedOut
from matching import commands
from tests.simulation.outside.facts import (
    GTC,
    GTD,
    HALTED,
    OPENING_ONLY,
    code_of,
)
from tests.simulation.outside.view import Observer


class OrdersEndOnTime(Observer):
    """4. A Day order ends with its day, and an opening-only order with the opening, whatever holds it.

    Contracts that are committed to a linkage order, an exposure or a group wait for that timer, and no longer.
    """

    def start(self):
        self.suspects = {}  # orders whose time may be up
        self.epoch = None
        self.steps = self.next_step = None
        self.last_close_ns = self.ended_ns = 0  # the schedule's last close; and the last that a pre-open has followed

    def before_input(self):
        view = self.view
        if view.schedule and self.next_step is None:
            self.steps = view.schedule.steps_after(view.now_ns)
            self.next_step = next(self.steps)
        while self.next_step and self.next_step[0] < view.now_ns:
            if self.next_step[1] is commands.CloseClass:
                self.last_close_ns = self.next_step[0]
            else:
                self.ended_ns = self.last_close_ns
            self.next_step = next(self.steps)

    def on_replaced(self, order):
        self.suspects[order] = None

    def on_opening(self, series):
        self.suspects |= dict.fromkeys(series.orders.values())

    def on_fill(self, fill):
        order = fill.order
        if order and fill.report["30"] == self.view.setup.comp_id and fill.trade_id not in self.view.groups:
            assert not self._is_past_its_day(order), f"{fill} comes after the day of {order}"

    def after_input(self):
        view = self.view
        epoch = (self.ended_ns, *[each.closes for each in view.classes.values()])
        if epoch != self.epoch:
            self.epoch, self.suspects = epoch, {order: None for order in view.orders.values() if order.leaves}
        for order in list(self.suspects):
            is_late = self._is_past_its_day(order) or (
                order.time_in_force == OPENING_ONLY and order.series and order.request.openings < order.series.openings
            )
            if order.leaves and is_late:
                assert order.is_held(), f"{order}, with 59={order.time_in_force}, has outlived its time"
            else:
                del self.suspects[order]

    def _is_past_its_day(self, order):
        request = order.request
        has_closed = request.closes < order.option_class.closes or request.time_ns < self.ended_ns
        return has_closed and order.time_in_force not in (GTC, GTD)


class CancelledOnlyForCause(Observer):
    """5. An order is cancelled unasked only for a reason that its terms allow. In a halt, nothing trades and no
    waiting order is cancelled."""

    def start(self):
        self.asked = {}  # by session and code: the input at which the session last gave that cause

    def before_input(self):
        view = self.view
        if view.request.get("35") == "q":
            self.asked[view.given.session, "MASS_CANCEL"] = view.number
        elif type(view.given) is LoggedOut:
            member = view.members.get(view.given.session)
            if member and member.cancel_on_disconnect:
                self.asked[member.comp_id, "DISCONNECTED"] = view.number

    def on_print(self, trade):
        assert trade.series.option_class.state != HALTED, f"{trade.fills} trade in a halt"

    def on_ended(self, order, report):
        if "41" not in report:
            assert self._is_allowed(order, code_of(report)), f"{order} may not be cancelled so: {report.get('58')}"

    def _is_allowed(self, order, code):
        view, series, request = self.view, order.series, order.request
        is_halted = order.option_class.state == HALTED
        match code:
            case "MASS_CANCEL" | "DISCONNECTED":
                return self.asked.get((order.member.comp_id, code), 0) >= order.accepted
            case "FLOOR_CANCELLED":
                return type(view.command) is commands.CancelOnFloor and view.command.order_id == order.order_id
            case "CLASS_CLOSED":
                return order.time_in_force != GTC
            case "OPENING_ONLY":
                return order.time_in_force == OPENING_ONLY and (not series or request.openings < series.openings)
            case "HAL_ENDED":
                return order.responds_to
            case "LINKAGE_TIMEOUT" | "NO_TRADE_THROUGH":
                return order.linkage
            case "NOT_OPEN" | "NOT_ELIGIBLE":
                return order.is_immediate
            case "NO_LIQUIDITY" | "WOULD_TRADE_THROUGH":
                # New ticks can make a cabinet order of an electronic one that waits in a queue
                is_cabinet = order.limit == 1 and (order.is_paper or order.option_class.rules.ticks == "standard")
                is_for_the_crowd = not series or is_cabinet
                is_worked = is_for_the_crowd and order.option_class.rules.auto_floor is not None
                return order.is_immediate or ((order.limit is None or is_worked) and not is_halted)
            case "EXPOSURE_RULE":
                return order.may_be_barred or (not is_halted and order.firm in self._firms_opposite(order))
            case "PRICE_CHECK":
                return order.is_immediate
            case "SELF_MATCH" | "FIRM_BLOCKED" | "ORDER_EXPIRED" | "SERIES_EXPIRED":
                return True  # the protections' own checkers judge these
        return False

    def _firms_opposite(self, order):
        others = (*order.series.orders.values(), *(each for each in self.view.touched if each.series is order.series))
        firms = {each.firm for each in others if each.side != order.side}
        return firms | order.option_class.appointed.keys()  # these may have quotes
