"""An official's call on a firm to quote: a News message that says what is owed, and a QuoteRequest for the series."""

from gateway.dialect.dispatcher import Dispatcher
from gateway.fix.tagvalue import join
from matching import Code
from matching.events import Called, CallEnded


class QuoteCallHandler:
    def __init__(self, dispatcher: Dispatcher) -> None:
        self.dispatcher = dispatcher
        dispatcher.on(Called, self._called)
        dispatcher.on(CallEnded, self._ended)

    def _called(self, event: Called) -> None:
        call = event.call
        owed = f"a single quote in each series, within {event.response_seconds:g} s"
        if call.is_continuous:
            until = "the end of the day" if call.seconds is None else f"{call.seconds:g} s after that"
            owed = f"continuous quotes in each series, from {event.response_seconds:g} s from now until {until}"
        why = f": {call.why}" if call.why else ""
        news = _news(Code.CALLED_TO_QUOTE, event.call_id, f"{call.official} calls on {call.firm} for {owed}{why}")
        series = join([(55, symbol) for symbol in event.symbols])
        self._tell(call.firm, call.root, news, f"35=R\x01131={event.call_id}\x01146={len(event.symbols)}\x01{series}")

    def _ended(self, event: CallEnded) -> None:
        line = f"the call on {event.firm} for continuous quotes in {event.root} has ended"
        self._tell(event.firm, event.root, _news(Code.CALL_ENDED, event.call_id, line))

    def _tell(self, firm: str, root: str, *bodies: str) -> None:
        for member in self.dispatcher.members.values():
            if member.firm_id == firm and root in member.appointments:
                for body in bodies:
                    self.dispatcher.send(member.comp_id, body)


def _news(code: Code, call_id: str, line: str) -> str:
    return f"35=B\x01148={code}: {call_id}\x0133=1\x0158={code}: {line}\x01"
