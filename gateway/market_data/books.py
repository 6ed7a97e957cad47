"""Books and trades. A trade goes out at once; a changed book waits for `publish`, so that changes conflate."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Final

from mypy_extensions import mypyc_attr

from gateway.dialect import wording
from gateway.dialect.dispatcher import Dispatcher, Request, Route
from gateway.dialect.instruments import NAMING_TAGS
from gateway.dialect.values import MAX_TEXT_LENGTH, choice, contracts, group
from gateway.dialect.versions import DIALECTS
from gateway.fix.tagvalue import join, timestamp
from gateway.market_data.book_image import (
    BID,
    CHANGE,
    DELETE,
    NEW,
    OFFER,
    OPENING,
    TRADE,
    BookImage,
    View,
    image_of,
    snapshot_entries,
    update_entries,
)
from gateway.market_data.subscriptions import Subscription, Subscriptions, series_named, wants_updates
from gateway.market_data.underlying import Underlyings
from gateway.moving.markets import Markets
from matching import queries
from matching.events import TradeCorrected, Traded, TradeNullified
from matching.prices import MAX_PRICE_CENTS, dollars
from matching.reasons import Code, Reason, Refusal

MAX_ENTRIES: Final = 100  # in one MarketDataIncrementalRefresh (X)

_KINDS: Final = {kind: kind for kind in (BID, OFFER, TRADE, OPENING)}
_REJECTS_BY_CODE: Final = {Code.UNKNOWN_SERIES: 0, Code.UNKNOWN_CLASS: 0, Code.NOT_PERMITTED: 2}
_REJECTS_BY_TAG: Final = {"263": 4, "264": 5, "265": 6, "266": 7, "267": 8, "269": 8}


@mypyc_attr(native_class=False)  # as its base is not compiled
@dataclass(eq=False)
class Feed(Subscription):
    view: View
    has_trades: bool
    is_incremental: bool
    stocks: tuple[str, ...]  # the roots among `names`: each stands for its class's underlying
    shown: dict[str, BookImage] = field(default_factory=dict)  # by symbol


class BookHandler:
    def __init__(self, dispatcher: Dispatcher, markets: Markets) -> None:
        self.dispatcher = dispatcher
        self.engine = dispatcher.engine
        self.feeds: Subscriptions[Feed] = Subscriptions("262")
        self._underlyings = Underlyings(dispatcher, markets, self.feeds.to)
        self._stale: dict[str, dict[Feed, dict[str, None]]] = {}  # by session: the symbols that may have changed
        dispatcher.routes["V"] = Route(self._take, self._reject)
        dispatcher.on(Traded, partial(self._print, NEW))
        dispatcher.on(TradeCorrected, partial(self._print, CHANGE))
        dispatcher.on(TradeNullified, partial(self._print, DELETE))

    def waiting(self) -> list[str]:
        """The sessions for which `publish` may have something. This must change nothing, as it is not journalled."""
        return list(self.feeds.by_session if queries.has_changed_series(self.engine) else self._stale)

    def publish(self, sessions: Iterable[str]) -> None:
        for changed in self.engine.take_changed_series():
            for feed in self.feeds.to(changed):
                self._stale.setdefault(feed.session, {}).setdefault(feed, {})[changed] = None
        look = cache(self._image)  # subscribers with the same view share the work
        for session in sessions:
            for feed, symbols in self._stale.pop(session, {}).items():
                self._refresh(feed, {symbol: look(symbol, feed.view) for symbol in symbols})

    def end_session(self, session: str) -> None:
        self.feeds.end_session(session)
        self._forget_ended(session)

    # Requests

    def _take(self, request: Request) -> None:
        if self.feeds.unsubscribe_if_asked(request):
            self._forget_ended(request.member.comp_id)
            return
        feed = self._read(request)
        symbols = [each for each in feed.names if each not in feed.stocks]
        sales: dict[str, list[str]] = {}
        if wants_updates(request):  # a subscriber gets no last sale, which it would take for a new trade
            self.feeds.add(feed)
            if symbols:
                self.engine.track_changed_series(True)
        elif feed.has_trades and symbols:
            sales = self._last_sales(feed)
        for root in feed.stocks:
            self._underlyings.send_price(feed, root)
        for symbol in symbols:
            self._send_snapshot(feed, symbol, self._image(symbol, feed.view), sales.get(symbol, ()))

    def _read(self, request: Request) -> Feed:
        fields, member = request.fields, request.member
        request_id = self.feeds.new_id(request)
        depth = contracts("264", fields["264"])
        if depth < 0:
            raise Refusal(Code.BAD_VALUE, "must be 0 for every level, or a number of levels", "264", depth)
        is_incremental = choice("265", fields.get("265", "0"), {"0": False, "1": True})
        choice("266", fields.get("266", "Y"), {"Y": True})
        kinds = {choice("269", entry["269"], _KINDS) for entry in group(request.text, "267", frozenset(["269"]))}
        if not kinds:
            raise Refusal(Code.MISSING_TAG, "must list at least one entry type", "267")
        entries = group(request.text, "146", NAMING_TAGS)
        if not entries:
            raise Refusal(Code.MISSING_TAG, "must list at least one series or root", "146")
        stocks, others = self._underlyings.split(entries, TRADE in kinds)
        names = stocks | series_named(self.engine, others, member.fix)
        view = View(tuple(sorted(kinds & {BID, OFFER})), min(depth, MAX_PRICE_CENTS), OPENING in kinds)
        return Feed(
            member.comp_id,
            member.fix,
            request_id,
            request.routing,
            names,
            view,
            TRADE in kinds,
            is_incremental,
            tuple(stocks),
        )

    def _reject(self, request: Request, refusal: Refusal) -> None:
        about = join([(35, "Y"), (262, request.fields["262"]), (281, _reject_code(refusal.reason, request))])
        self.dispatcher.reply(request, about + wording.text(refusal.reason))

    def _forget_ended(self, session: str) -> None:
        live = self.feeds.by_session.get(session, {})
        stale = {feed: symbols for feed, symbols in self._stale.pop(session, {}).items() if feed.request_id in live}
        if stale:
            self._stale[session] = stale
        if not self.feeds.by_session:
            self.engine.track_changed_series(False)

    def _last_sales(self, feed: Feed) -> dict[str, list[str]]:
        return {
            symbol: [f"269={TRADE}\x01{_sale(sale.price_cents, sale.quantity, sale.time_ns)}"]
            for symbol, sale in queries.last_sales(self.engine, feed.names).items()
        }

    # Sending

    def _image(self, symbol: str, view: View) -> BookImage:
        return image_of(self.engine, symbol, view)

    def _print(self, action: str, trade: Traded | TradeCorrected | TradeNullified) -> None:
        for feed in self.feeds.to(trade.symbol):
            if not feed.has_trades:
                continue
            sale = _sale(trade.price_cents, trade.quantity, self.dispatcher.now_ns)
            if feed.is_incremental or action != NEW:  # a W has no way to take a trade back
                entry = f"279={action}\x01269={TRADE}\x01278=T{trade.trade_id}\x01{feed.names[trade.symbol]}{sale}"
                self._send_updates(feed, [entry])
            else:
                image = self._image(trade.symbol, feed.view)
                self._send_snapshot(feed, trade.symbol, image, [f"269={TRADE}\x01{sale}"])

    def _refresh(self, feed: Feed, images: dict[str, BookImage]) -> None:
        updates = []
        for symbol, image in images.items():
            entries = update_entries(feed.shown[symbol], image, feed.view, feed.names[symbol])
            feed.shown[symbol] = image
            if feed.is_incremental:
                updates.append(entries)
            elif entries:
                self._send_snapshot(feed, symbol, image)
        for entries in _packed(updates):
            self._send_updates(feed, entries)

    def _send_snapshot(self, feed: Feed, symbol: str, image: BookImage, sales: Iterable[str] = ()) -> None:
        feed.shown[symbol] = image
        entries = [*snapshot_entries(image), *sales]
        head = f"35=W\x01262={feed.request_id}\x01{feed.names[symbol]}"
        if DIALECTS[feed.version].has_snapshot_time:
            head += f"779={timestamp(self.dispatcher.now_ns)}\x01"
        self.dispatcher.send(feed.session, head + _group(entries), feed.routing)

    def _send_updates(self, feed: Feed, entries: list[str]) -> None:
        self.dispatcher.send(feed.session, f"35=X\x01262={feed.request_id}\x01{_group(entries)}", feed.routing)


def _packed(updates: list[list[str]]) -> Iterator[list[str]]:
    """Each series' entries stay in one message if they can: half of an update may show a crossed market."""
    message: list[str] = []
    for entries in updates:
        if message and len(message) + len(entries) > MAX_ENTRIES:
            yield message
            message = []
        message += entries
        while len(message) > MAX_ENTRIES:
            yield message[:MAX_ENTRIES]
            message = message[MAX_ENTRIES:]
    if message:
        yield message


def _group(entries: list[str]) -> str:
    return f"268={len(entries)}\x01{''.join(entries)}"


def _sale(price_cents: int, quantity: int, time_ns: int) -> str:
    day, time = timestamp(time_ns).split("-")
    return join([(270, dollars(price_cents)), (271, quantity), (272, day), (273, time)])


def _reject_code(reason: Reason, request: Request) -> int | None:
    """MDReqRejReason (281), where one fits."""
    if reason.field == "262":
        is_repeated = reason.code is Code.BAD_VALUE and len(request.fields["262"]) <= MAX_TEXT_LENGTH
        return 1 if is_repeated else None
    return _REJECTS_BY_CODE.get(reason.code, _REJECTS_BY_TAG.get(reason.field))
