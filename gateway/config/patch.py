"""The difference between two setups' classes and members. The journal stores it, as a whole setup may be large."""

from msgspec import Struct
from msgspec.structs import replace

from gateway.config.market import Market
from gateway.config.schema import Member
from gateway.config.setup import Setup
from matching.commands import ListClass


class Relisting(Struct, frozen=True):
    kept: int  # how many of the class's symbols stay, from the first
    listing: ListClass  # with only the symbols that follow those


class Patch(Struct, frozen=True, omit_defaults=True):
    listings: dict[str, Relisting | None] = {}  # by root. None: it is gone
    members: dict[str, Member | None] = {}  # by CompID
    markets: dict[str, Market | None] = {}  # by root

    @classmethod
    def between(cls, old: Setup, new: Setup) -> "Patch":
        before = {each.rules.root: each for each in old.listings}
        listings: dict[str, Relisting | None] = {}
        for listing in new.listings:
            if (was := before.pop(listing.rules.root, None)) != listing:
                kept = len(was.symbols) if was and listing.symbols[: len(was.symbols)] == was.symbols else 0
                listings[listing.rules.root] = Relisting(kept, replace(listing, symbols=listing.symbols[kept:]))
        known = {each.comp_id: each for each in old.members}
        members: dict[str, Member | None] = {
            each.comp_id: each for each in new.members if known.pop(each.comp_id, None) != each
        }
        roots = (*old.markets, *new.markets)
        markets = {root: new.markets.get(root) for root in roots if old.markets.get(root) != new.markets.get(root)}
        return cls(listings | dict.fromkeys(before), members | dict.fromkeys(known), markets)

    def applied_to(self, setup: Setup) -> Setup:
        listings = {each.rules.root: each for each in setup.listings}
        for root, change in self.listings.items():
            if change is None:
                del listings[root]
            else:
                kept = listings[root].symbols[: change.kept] if change.kept else ()
                listings[root] = replace(change.listing, symbols=kept + change.listing.symbols)
        members = {each.comp_id: each for each in setup.members} | self.members
        markets = {root: each for root, each in (setup.markets | self.markets).items() if each}
        return replace(
            setup, listings=tuple(listings.values()), members=tuple(filter(None, members.values())), markets=markets
        )
