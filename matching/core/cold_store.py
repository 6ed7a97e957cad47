"""Today's ended orders, linkage orders and trades, once a snapshot has paged them out of memory.

Where something is stored never changes what the engine does. A page is written once and never changed. Reading makes
passing copies. A trade that is to be nullified or corrected comes back with its parties, and then stays resident for
the rest of the day; whatever is resident hides its paged copy.
"""

import heapq
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import TYPE_CHECKING, Final

from msgspec.msgpack import Decoder, Encoder

from matching.core import rebuilding
from matching.core.book import Book
from matching.core.interest import Interest, Order
from matching.core.page_index import PageIndex, hash_of
from matching.core.pages import Pages
from matching.core.recording import TradeRecorder, interest_record
from matching.core.records import ColdRecord, Label, LinkRecord, OrderRecord, Page, Ref, TradeRecord
from matching.core.resident import group_of
from matching.core.trades import Trade, maker_contracts

if TYPE_CHECKING:
    from matching.core.market import Market

_ENCODER: Final = Encoder()
_LABELS: Final = Decoder(Label)
_PAGES: Final = Decoder(Page)
_INDEX_HEADS: Final = Decoder(tuple[int, int])
_CONTENTS: Final = Decoder(list[tuple[int, list[str]]])
_CONTENTS_A_PART: Final = 1000
_ANY_SERIES: Final = "series "
_ANY_LINK: Final = "links"


class ColdStore:
    def __init__(self, market: "Market") -> None:
        self.pages: Pages | None = None  # without it, everything stays resident
        self.maker_contracts: dict[tuple[str, str, bool], int] = {}  # in paged trades: by root, firm, and if in outcry
        self.on_link_paged: Callable[[LinkRecord], None] | None = None  # by our snapshot, or by one that we follow
        self._market = market
        self._index = PageIndex()
        self._last_trade_id = 0
        self._last_link_number = 0
        # An era ends whenever a class begins a new day or a series is delisted. Each page notes its era.
        self._era = 0
        self._first_eras: dict[str, int] = {}  # by root or symbol: its pages from earlier eras are forgotten
        self._contents: dict[int, tuple[int, list[str]]] = {}  # by place: a page's era, and the roots in it
        self._staying: set[Interest] = set()  # the parties to trades that stay resident
        self._last_sales: dict[str, TradeRecord | None] = {}  # a cache, by symbol
        self._last_read: tuple[int, Page] | None = None

    # Reading

    def order(self, session: str, client_id: str) -> Order | None:
        """A copy of the paged order that has had this ClOrdID."""
        key = _client_key(session, client_id)
        return self._order(key, session, client_id) if self._index.may_have(key) else None

    def _order(self, key: str, session: str, client_id: str) -> Order | None:
        for page in self._pages_with(key):
            for saved in page.interests:
                if isinstance(saved, OrderRecord) and client_id in saved.client_ids and saved.ticket.session == session:
                    book = self._book_unless_forgotten(saved.symbol, page)
                    found = rebuilding.interest(saved, book) if book else None
                    return found if isinstance(found, Order) else None
        return None

    def trade(self, trade_id: int) -> Trade | None:
        """A copy of a paged trade. Those of its parties that are resident are not copies."""
        for page in self._pages_with(_trade_key(trade_id)):
            for saved in page.trades:
                if saved.trade_id == trade_id and self._book_unless_forgotten(saved.book, page):
                    return self._rebuilt(saved, page)
        return None

    def trades(self, symbol: str | None) -> Iterator[TradeRecord]:
        """The paged trades that are not resident, in one series or in all, newest first."""
        waiting: list[tuple[int, int, TradeRecord]] = []  # a heap, since an old trade may be in a late page
        seen: set[int] = set()
        for page in self._pages_with(_ANY_SERIES + (symbol or "")):
            if symbol is not None and self._book(symbol) and not self._book_unless_forgotten(symbol, page):
                break  # the series is forgotten in all earlier pages too
            while waiting and -waiting[0][0] > page.last_trade_id:
                yield heapq.heappop(waiting)[2]
            for saved in page.trades:
                is_wanted = (symbol is None or saved.symbol == symbol) and saved.trade_id not in self._market.trades
                if is_wanted and saved.trade_id not in seen and self._book_unless_forgotten(saved.book, page):
                    seen.add(saved.trade_id)
                    heapq.heappush(waiting, (-saved.trade_id, len(seen), saved))
        while waiting:
            yield heapq.heappop(waiting)[2]

    def last_sale(self, symbol: str) -> TradeRecord | None:
        """The latest paged print in a series that still stands."""
        if symbol not in self._last_sales:
            self._last_sales[symbol] = None
            for saved in self.trades(symbol):
                if saved.is_printed and not saved.is_nullified:
                    self._last_sales[symbol] = saved
                    break
        return self._last_sales[symbol]

    def links_with(self, key: str) -> Iterator[LinkRecord]:
        """The lines of the linkage log in the pages that may have this key, later copies first. Not to be changed."""
        for page in self._pages_with(key):
            yield from self._links_in(page)

    def links(self) -> Iterator[LinkRecord]:
        """The latest copy of each paged line of the linkage log, newest first. Not to be changed."""
        waiting: list[tuple[int, LinkRecord]] = []  # a heap, since an old line may be in a late page
        seen: set[int] = set()
        for page in self._pages_with(_ANY_LINK):
            while waiting and page.links and -waiting[0][0] > page.last_link_number:
                yield heapq.heappop(waiting)[1]
            for saved in self._links_in(page):
                if (number := link_number(saved.sent.link_id)) not in seen:
                    seen.add(number)
                    heapq.heappush(waiting, (-number, saved))
        while waiting:
            yield heapq.heappop(waiting)[1]

    def _links_in(self, page: Page) -> list[LinkRecord]:
        return [each for each in page.links if self._book_unless_forgotten(each.sent.symbol, page)]

    def _rebuilt(self, saved: TradeRecord, page: Page) -> Trade:
        parties: dict[Ref | str, Interest] = {}
        for _, key, _ in saved.fills:
            parties[key] = self._party(str(key))
        return rebuilding.trade(saved, [rebuilding.policy(each) for each in page.policies], parties.__getitem__)

    def _party(self, key: str) -> Interest:
        if found := self._market.resident.get(key):
            return found
        for page in self._pages_with(_group_key(key)):
            if key in page.keys:
                saved = page.interests[page.keys.index(key)]
                if book := self._book(saved.symbol):
                    return rebuilding.interest(saved, book)
        raise LookupError(f"no page has {key}, which is a party to a paged trade")

    def _pages_with(self, key: str) -> Iterator[Page]:
        """Newest first."""
        for place in self._index.places(key):
            if not self._is_forgotten(place):
                yield self._page_at(place)

    def _page_at(self, place: int) -> Page:
        assert self.pages
        if self._last_read is None or self._last_read[0] != place:
            self._last_read = (place, _PAGES.decode(self.pages.read(place)))
        return self._last_read[1]

    def _book(self, symbol: str) -> Book | None:
        return self._market.books.get(symbol) or self._market.expired.get(symbol)

    def _book_unless_forgotten(self, symbol: str, page: Page) -> Book | None:
        book, first_eras = self._book(symbol), self._first_eras
        if book is None or page.era < max(first_eras.get(symbol, 0), first_eras.get(book.option_class.root, 0)):
            return None
        return book

    # Coming back

    def recall(self, trade_id: int) -> Trade | None:
        """Make a trade and its parties resident for the rest of the day, so that they may be changed."""
        market = self._market
        trade = market.trades.get(trade_id)
        if trade is None:
            trade = self.trade(trade_id)
            if trade is None:
                return None
            market.trades[trade_id] = trade
            market.trades = dict(sorted(market.trades.items()))
            self._count(trade, -1)
        trade.stays_resident = True
        for fill in trade.fills:
            if market.resident.get(fill.interest.key()) is None:
                market.resident.adopt(fill.interest)
            self._staying.add(fill.interest)
        return trade

    # Paging out

    def page_out_trades(self, trades: list[Trade]) -> None:
        """Their parties must be paged out afterwards, or stay resident."""
        recorder = TradeRecorder(_key_of)
        saved = [recorder.record(trade) for trade in trades]
        self._last_trade_id = max(self._last_trade_id, max([trade.trade_id for trade in trades]))
        keys = {_ANY_SERIES}
        for trade in trades:
            keys.add(_trade_key(trade.trade_id))
            keys.add(_ANY_SERIES + trade.symbol)
        page = Page(self._era, self._last_trade_id, [], [], saved, recorder.policies)
        self._add(page, sorted(keys), [trade.fills[0].interest.book for trade in trades])
        for trade in trades:
            self._drop_trade(trade)

    def page_out_interests(self, interests: list[Interest]) -> None:
        """They are all of one group."""
        names = [each.key() for each in interests]
        keys = [_group_key(names[0])]
        for each in interests:
            if isinstance(each, Order):
                session = each.ticket.session
                for client_id in each.client_ids:
                    keys.append(_client_key(session, client_id))
        page = Page(self._era, self._last_trade_id, names, [interest_record(each) for each in interests], [], [])
        self._add(page, keys, [each.book for each in interests])
        for each in interests:
            self._market.resident.drop(each)

    def page_out_links(self, links: list[LinkRecord]) -> None:
        keys, books = {_ANY_LINK}, []
        for each in links:
            sent = each.sent
            self._last_link_number = max(self._last_link_number, link_number(sent.link_id))
            keys.add(link_key(sent.link_id))
            for exec_id in each.trade_ids:
                keys.add(exec_id_key(sent.market, exec_id))
            if book := self._book(sent.symbol):
                books.append(book)
        page = Page(self._era, self._last_trade_id, [], [], [], [], links, self._last_link_number)
        self._add(page, sorted(keys), books)
        self._drop_links(links)

    def follow(self, first_place: int) -> None:
        """Take in the pages that another engine's snapshot has added, and let go of what they hold.

        That engine must have been given the same commands as this one, which may be further ahead.
        """
        market = self._market
        market.tidy()
        for place in self._index_from(first_place):
            page = self._page_at(place)
            self._last_trade_id = max(self._last_trade_id, page.last_trade_id)
            self._last_link_number = max(self._last_link_number, page.last_link_number)
            self._drop_links(self._links_in(page))
            for saved in page.trades:
                if (trade := market.trades.get(saved.trade_id)) and not trade.stays_resident:
                    self._drop_trade(trade)
            for key in page.keys:
                if (interest := market.resident.get(key)) and interest not in self._staying:
                    market.resident.drop(interest)

    def _add(self, page: Page, keys: list[str], books: list[Book]) -> None:
        assert self.pages
        roots = sorted({book.option_class.root for book in books})
        label = Label(self._era, roots, [hash_of(key) for key in keys])
        self._note(label, self.pages.add(_ENCODER.encode(label), _ENCODER.encode(page)))

    def _note(self, label: Label, place: int) -> None:
        self._index.add(label.hashes, place)
        self._contents[place] = (label.era, label.roots)

    def _index_from(self, first_place: int) -> list[int]:
        places = []
        for place, label in self.pages.labels(first_place) if self.pages else ():
            self._note(_LABELS.decode(label), place)
            places.append(place)
        return places

    def _drop_links(self, links: list[LinkRecord]) -> None:
        assert self.on_link_paged
        for each in links:
            self.on_link_paged(each)

    def _drop_trade(self, trade: Trade) -> None:
        """A page names a party by its key, so each party must now be found by that."""
        market = self._market
        del market.trades[trade.trade_id]
        self._count(trade, 1)
        for fill in trade.fills:
            market.resident.add(fill.interest)

    def _count(self, trade: Trade, sign: int) -> None:
        self._last_sales.pop(trade.symbol, None)
        for firm, is_outcry, quantity in maker_contracts(trade):
            key = (trade.fills[0].interest.book.option_class.root, firm, is_outcry)
            self.maker_contracts[key] = self.maker_contracts.get(key, 0) + sign * quantity

    # Forgetting

    def forget(self, names: Iterable[str]) -> None:
        """Forget all that has been paged out of these classes or series, given by root or symbol."""
        self._era += 1
        for name in names:
            self._first_eras[name] = self._era
        self.maker_contracts = {
            key: count for key, count in self.maker_contracts.items() if self._first_eras.get(key[0]) != self._era
        }
        self._last_sales = {}
        self._find_staying()
        for place in list(self._contents):
            if not self._is_forgotten(place):
                break
            del self._contents[place]
        self._index.forget_before(self._first_place())

    def _first_place(self) -> int:
        """All that is in earlier pages has been forgotten."""
        return next(iter(self._contents), self.pages.end() if self.pages else 0)

    def _is_forgotten(self, place: int) -> bool:
        """True if all the classes in a page have begun a new day."""
        era, roots = self._contents[place]
        return all(era < self._first_eras.get(root, 0) for root in roots)

    def _find_staying(self) -> None:
        trades = self._market.trades.values()
        self._staying = {fill.interest for trade in trades if trade.stays_resident for fill in trade.fills}

    # Snapshots

    def save(self) -> ColdRecord:
        contracts = [(key[0], key[1], key[2], count) for key, count in self.maker_contracts.items()]
        has_pages = bool(self._contents)
        return ColdRecord(
            has_pages,
            self._first_place(),
            self._last_trade_id,
            self._era,
            self._first_eras,
            contracts,
            self._last_link_number,
        )

    def restore(self, saved: ColdRecord) -> None:
        if saved.has_pages and not self.pages:
            raise ValueError("it refers to pages of ended orders, and none were given")
        self._last_trade_id, self._last_link_number = saved.last_trade_id, saved.last_link_number
        self._era, self._first_eras = saved.era, saved.first_eras
        self.maker_contracts = {(root, firm, is_outcry): count for root, firm, is_outcry, count in saved.contracts}
        self._index_from(self._load_index(saved.first_place))
        self._find_staying()

    def index_parts(self) -> Iterator[bytes]:
        """A copy of the index, for `Pages.kept_index`. Read all of it before the next snapshot begins."""
        contents = list(self._contents.values())
        head = _ENCODER.encode((self._first_place(), len(contents)))
        slices = [contents[at : at + _CONTENTS_A_PART] for at in range(0, len(contents), _CONTENTS_A_PART)]
        return chain([head], map(_ENCODER.encode, slices), self._index.parts())

    def _load_index(self, first_place: int) -> int:
        """Take a kept copy of the index, if there is one of use. Returns the place from which pages are not in it."""
        pages = self.pages
        end, kept = pages.kept_index() if pages else (0, [])
        if pages is None or end <= first_place:
            return first_place
        parts, contents = iter(kept), list[tuple[int, list[str]]]()
        kept_from, count = _INDEX_HEADS.decode(next(parts))
        if kept_from > first_place:  # it was made after a new day that this snapshot has not seen
            return first_place
        while len(contents) < count:
            contents += _CONTENTS.decode(next(parts))
        places = self._index.load(parts)
        self._contents = {place: each for place, each in zip(places, contents, strict=True) if place >= first_place}
        self._index.forget_before(first_place)
        pages.check(list(self._contents))
        return end


def link_number(link_id: str) -> int:
    return int(link_id.removeprefix("L"))


# The keys of the index. They are stored, as hashes, so they never change.


def _client_key(session: str, client_id: str) -> str:
    return f"{session}\x01{client_id}"


def _group_key(key: str) -> str:
    return f"group {group_of(key)}"


def _trade_key(trade_id: int) -> str:
    return f"trades {trade_id // 100}"


def link_key(link_id: str) -> str:
    return f"links {group_of(link_id)}"


def exec_id_key(away_market: str, exec_id: str) -> str:
    return f"fill\x01{away_market}\x01{exec_id}"


def _key_of(interest: Interest) -> str:
    return interest.key()
