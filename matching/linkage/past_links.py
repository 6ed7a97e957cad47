"""The lines of the linkage log that a snapshot has paged out: ended linkage orders, whose orders have ended too.

A late report or a bust brings a line back into memory, where it hides its paged copy. The next snapshot pages it out
again. Every change to a line adds an answer, so the count of its answers tells which of two copies is the later.
"""

import heapq
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Final

from msgspec import structs

from matching.core.book import Book
from matching.core.cold_store import exec_id_key, link_key, link_number
from matching.core.records import LinkRecord
from matching.core.restoring import Restoring
from matching.core.saving import Saving

if TYPE_CHECKING:
    from matching.linkage.outbound import Link, Linkage

_LINES_IN_A_PAGE: Final = 25


class PastLinks:
    def __init__(self, linkage: "Linkage") -> None:
        self._linkage = linkage
        self._market = market = linkage.market
        self._recalled: dict[str, LinkRecord] = {}
        self._to_page: dict[str, Link | LinkRecord] = {}  # by the snapshot that is under way
        market.cold.on_link_paged = self._let_go
        market.on_forgetting.append(self._forget)
        market.store("recalled_links", list[LinkRecord], self._save, self._restore)

    # The whole log, in memory and in pages

    def line(self, link_id: str) -> "Link | LinkRecord | None":
        """Only to be read. Give it to `to_change` first."""
        if found := self._linkage.links.get(link_id) or self._recalled.get(link_id):
            return found
        paged = self._market.cold.links_with(link_key(link_id))
        return next((each for each in paged if each.sent.link_id == link_id), None)

    def newest_first(self) -> Iterator[LinkRecord]:
        resident = map(_copy, reversed(self._linkage.links.values()))
        recalled = map(_copy, sorted(self._recalled.values(), key=_number, reverse=True))
        paged = (_copy(each) for each in self._market.cold.links() if each.sent.link_id not in self._recalled)
        return heapq.merge(resident, recalled, paged, key=_number, reverse=True)

    def id_with_fill(self, away_market: str, exec_id: str) -> str:
        """The id of the latest linkage order that has this fill or correction, or "" if none has."""
        paged = self._market.cold.links_with(exec_id_key(away_market, exec_id))
        lines: list[Link | LinkRecord] = [*self._linkage.links.values(), *self._recalled.values(), *paged]
        found = [each for each in lines if exec_id in each.trade_ids and each.sent.market == away_market]
        return max(found, key=_number).sent.link_id if found else ""

    def to_change(self, line: "Link | LinkRecord") -> "Link | LinkRecord":
        """The same line, in memory. A snapshot that has yet to page it out keeps a copy."""
        link_id = line.sent.link_id
        if self._to_page.get(link_id) is line:
            self._to_page[link_id] = _copy(line)
        if isinstance(line, LinkRecord) and link_id not in self._recalled:
            line = self._recalled[link_id] = _copy(line)
        return line

    # Paging out

    def page_out(self, links: "dict[str, Link]", saving: Saving) -> None:
        """Have a snapshot that is beginning page out these lines, and those that came back since the last."""
        self._to_page = {**self._recalled, **links}
        saving.add_steps(self._steps())

    def _steps(self) -> Iterator[bool]:
        link_ids = list(self._to_page)
        for first in range(0, len(link_ids), _LINES_IN_A_PAGE):
            lines = [_copy(self._to_page.pop(each)) for each in link_ids[first : first + _LINES_IN_A_PAGE]]
            self._market.cold.page_out_links(lines)
            yield True
        self._to_page = {}

    def _let_go(self, paged: LinkRecord) -> None:
        """A line that has changed since its page's moment stays, but without its order, which is paged out too."""
        link_id = paged.sent.link_id
        line = self._linkage.links.pop(link_id, None) or self._recalled.pop(link_id, None)
        if line and len(line.answers) > len(paged.answers):
            self._recalled[link_id] = _copy(line)

    def _forget(self, is_past: Callable[[Book], bool]) -> None:
        market = self._market
        for link_id, line in list(self._recalled.items()):
            book = market.books.get(line.sent.symbol) or market.expired.get(line.sent.symbol)
            if book is None or is_past(book):
                del self._recalled[link_id]

    # Snapshots

    def _save(self, saving: Saving) -> list[LinkRecord]:
        return [] if saving.pages_out else list(self._recalled.values())

    def _restore(self, lines: list[LinkRecord], _restoring: Restoring) -> None:
        self._recalled = {each.sent.link_id: each for each in lines}


def _number(line: "Link | LinkRecord") -> int:
    return link_number(line.sent.link_id)


def _copy(line: "Link | LinkRecord") -> LinkRecord:
    if not isinstance(line, LinkRecord):
        return line.record()
    return structs.replace(line, exec_ids=[*line.exec_ids], trade_ids={**line.trade_ids}, answers=[*line.answers])
