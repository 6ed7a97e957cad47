"""Changing a venue's setup while it runs, and disturbing no more than the change requires."""

from typing import TYPE_CHECKING

from msgspec.structs import replace

from gateway.journal.records import Amended
from matching.commands import ExtendClass, PullQuotes

if TYPE_CHECKING:
    from gateway.core.venue import Venue


def amend(venue: "Venue", given: Amended) -> None:
    assert venue.setup
    old, run = venue.setup, venue.dispatcher.run
    new = given.patch.applied_to(old)
    listed, wanted = ({each.rules.root: each for each in setup.listings} for setup in (old, new))
    has_new_series = False
    for root in given.patch.listings:
        was, listing = listed.get(root), wanted.get(root)
        has_same_series = bool(was and listing and was.symbols == listing.symbols)
        has_new_series |= not has_same_series
        if was and listing and was.rules == listing.rules and (has_same_series or {*was.symbols} <= {*listing.symbols}):
            run(ExtendClass(root, () if has_same_series else listing.symbols, listing.appointments))
            listed[root] = listing
        elif was:
            staying = set(listing.symbols if listing else ())
            leaving = tuple(symbol for symbol in was.symbols if symbol not in staying)
            run(PullQuotes(root, leaving))  # listing it anew would pull them without a word
    venue.setup = replace(old, listings=tuple(listed.values()))
    venue.configure(new, has_new_series)
    venue.amendments = {key: each for key, each in (venue.amendments | given.amendments).items() if each}
