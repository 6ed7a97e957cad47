"""The orders that are in memory, by their ids; and the other parties to trades that have been paged out."""

from collections.abc import Callable

from matching.core.book import Book
from matching.core.interest import Interest, Order


def group_of(key: str) -> str:
    """Ids that differ only in their last two digits share a group."""
    return key[:-2]


class Resident:
    """Interest is held in small groups, so that a snapshot can go through all of it without copying one long list."""

    def __init__(self) -> None:
        self.groups: dict[str, dict[str, Interest]] = {}
        self.by_client_id: dict[tuple[str, str], Order] = {}  # by session, under every id that the owner has used

    def add(self, interest: Interest) -> None:
        key = interest.key()
        name = group_of(key)
        group = self.groups.get(name)
        if group is None:
            group = self.groups[name] = {}
        group[key] = interest

    def get(self, key: str) -> Interest | None:
        group = self.groups.get(group_of(key))
        return None if group is None else group.get(key)

    def everything(self) -> list[Interest]:
        return [interest for group in self.groups.values() for interest in group.values()]

    def name(self, order: Order, session: str, client_id: str) -> None:
        """Make an order known by one more ClOrdID."""
        order.preserve()
        order.client_ids.append(client_id)
        self.by_client_id[session, client_id] = order

    def adopt(self, interest: Interest) -> None:
        """Add interest that has been read from a record, with the ClOrdIDs that it had."""
        self.add(interest)
        if isinstance(interest, Order):
            for client_id in interest.client_ids:
                self.by_client_id[interest.ticket.session, client_id] = interest

    def drop(self, interest: Interest) -> None:
        key = interest.key()
        name = group_of(key)
        group = self.groups[name]
        del group[key]
        if not group:
            del self.groups[name]
        if isinstance(interest, Order):
            session = interest.ticket.session
            for client_id in interest.client_ids:
                self.by_client_id.pop((session, client_id), None)
            interest.client_ids.clear()

    def forget(self, is_past: Callable[[Book], bool]) -> None:
        """Yesterday's client ids may be used again, unless their orders are still open."""
        for interest in self.everything():
            if is_past(interest.book) and not (isinstance(interest, Order) and interest.leaves):
                self.drop(interest)
