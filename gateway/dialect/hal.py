"""HAL: an exposed order is shown as a one-sided Quote. A firm responds with an order that has its QuoteID (117)."""

from collections.abc import Callable

from gateway.dialect.dispatcher import CERTIFIER, Dispatcher
from gateway.fix.tagvalue import join
from matching import Side, queries
from matching.events import Exposed
from matching.prices import dollars


class HalHandler:
    def __init__(self, dispatcher: Dispatcher, is_subscribed: Callable[[str, str], bool]) -> None:
        """In a class whose `hal_audience` is "all", a session is shown orders if `is_subscribed(session, symbol)`."""
        self.dispatcher = dispatcher
        self.is_subscribed = is_subscribed
        dispatcher.on(Exposed, self._show)

    def _show(self, exposed: Exposed) -> None:
        dispatcher = self.dispatcher
        root = queries.root_of(dispatcher.engine, exposed.symbol)
        rules, roles = queries.class_rules(dispatcher.engine, root), queries.roles(dispatcher.engine, root)
        price_tag, size_tag = (132, 134) if exposed.side is Side.BUY else (133, 135)
        body = join([(35, "S"), (117, exposed.exposure_id), (55, exposed.symbol)])
        body += (
            join([(price_tag, dollars(exposed.price_cents)), (size_tag, exposed.quantity)]) + dispatcher.transact_time()
        )
        for member in dispatcher.online():
            session = member.comp_id
            has_asked = rules.hal_audience == "all" and (
                member.hal_notices or self.is_subscribed(session, exposed.symbol)
            )
            is_appointed = member.firm_id in roles if CERTIFIER in roles else rules.root in member.appointments
            if session != exposed.owner and (is_appointed or session in exposed.agents or has_asked):
                dispatcher.send(session, body)
