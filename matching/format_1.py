"""Opening a snapshot in stored format 1, which kept every mechanism's state in one central record.

This module is frozen. It turns format 1 into format 2 as that was first written, and imports nothing of the
matcher, so a record that later gains a field with a default needs no change here. Format 1's records are arrays,
and the names below give their fields in order. The types are checked afterwards, as for any other snapshot.
"""

from typing import Any

from msgspec import DecodeError, Raw, msgpack

# The core's fields that are the same in both formats. They are most of a snapshot, and are passed on unread.
_UNCHANGED = ("now_ns", "serial", "last_ids", "elsewhere", "open_orders", "trades", "interests", "policies")
_ADDED_DURING_FORMAT_1: dict[str, Any] = {
    "rosters": {},
    "is_outage": False,
    "departed": [],
    "recent_pieces": [],
    "suspicions": [],
}
_MECHANISM_BY_WATCHER_TAG = {
    "lock": "locks",
    "group": "n_second",
    "contingent": "contingencies",
    "exposure": "hal",
    "shut": "opening",
}


def migrate(state: dict[str, Raw]) -> dict[str, Raw]:
    """Return the state in format 2. One that is in a later format than 1 is returned as it is."""
    if "core" in state:
        return state
    try:
        old = {name: msgpack.decode(value) for name, value in state.items() if name not in _UNCHANGED}
        new = _records(_ADDED_DURING_FORMAT_1 | old)
    except (DecodeError, AttributeError, LookupError, TypeError, ValueError) as error:
        raise ValueError(f"it is malformed for format 1: {error!r}") from None
    new["core"] |= {"elsewhere": {}} | {name: state[name] for name in _UNCHANGED if name in state}
    return {name: Raw(msgpack.encode(record)) for name, record in new.items()}


def _records(old: dict[str, Any]) -> dict[str, Any]:
    new: dict[str, Any] = {
        "core": {"classes": [], "watchers": {}},
        "day": {"seed": old["seed"], "rotations": []},
        "opening": {"market_orders": {}, "shut": []},
        "away_quotes": {"levels": {}, "quoted": old["away_quoted"], "rulings": old["away_rulings"]},
        "locks": [],
        "n_second": [],
        "contingencies": [],
        "hal": [],
        "queues": [_named("order queue reason since_ns due last_outcry", each) for each in old["places"]],
        "multi_leg": [_named("order parts", each) for each in old["legs"]],
        "risk_monitor": [_named("limit fills trips", each) for each in old["monitors"]],
        "indications": [_named("firm session entry", each) for each in old["indications"]],
        "outbound_linkage": [
            _named("sent order sent_ns due nbbo_cents protected filled exec_ids answers outcome", each)
            for each in old["links"]
        ],
        "inbound_linkage": old["linkage_deadlines"],
        "satisfaction": [_named("time_ns trade_id away unsatisfied", each) for each in old["trade_throughs"]],
        "obligations": {
            "rosters": {root: _roster(each) for root, each in old["rosters"].items()},
            "is_outage": old["is_outage"],
            "departed": old["departed"],
        },
        "unbundling": {
            "recent": {tuple(key): pieces for key, pieces in old["recent_pieces"]},
            "suspicions": old["suspicions"],
        },
    }
    new["automatic_floor"] = [(place["order"], due) for place in new["queues"] if (due := place.pop("due"))]
    for listing, books, state, lead, is_one_up, removed_markets, quoted, rotation in old["classes"]:
        books = [_book(symbol, book, new) for symbol, book in zip(listing["symbols"], books, strict=True)]
        new["core"]["classes"].append([listing, books, state, lead, is_one_up, removed_markets, quoted])
        if rotation:
            new["day"]["rotations"].append(_named("root is_closing ends_ns due", [listing["rules"]["root"], *rotation]))
    return new


def _book(symbol: str, book: list[Any], new: dict[str, Any]) -> list[Any]:
    """Move the mechanisms' state out of a book's record into `new`, and return what the core keeps."""
    is_open, quotes, away, market_orders, watchers = book
    if away:
        new["away_quotes"]["levels"][symbol] = away
    if market_orders:
        new["opening"]["market_orders"][symbol] = market_orders
    mechanisms = [_MECHANISM_BY_WATCHER_TAG[tag] for tag, *_ in watchers]
    if len(mechanisms) > 1:
        new["core"]["watchers"][symbol] = mechanisms
    for tag, *fields in watchers:
        match tag:
            case "lock":
                lock = _named("symbol price_cents due held told", [symbol, *fields])
                lock["told"] = {(firm, side): is_later for firm, side, is_later in lock["told"]}
                new["locks"].append(lock)
            case "group":
                new["n_second"].append(_named("side trade_id book_size due members requotes", fields))
            case "contingent":
                new["contingencies"] += fields[0]
            case "exposure":
                new["hal"].append(_named("order notice due responses initial_bbo", fields))
            case "shut":
                new["opening"]["shut"].append(_named("symbol notice is_forced", [symbol, *fields]))
    return [is_open, quotes]


def _roster(fields: list[Any]) -> dict[str, Any]:
    roster = _named("day_began_ns duties earlier_days", fields)
    roster["duties"] = {
        firm: _named("sheet since_ns tripped rfqs small_quotes", duty) for firm, duty in roster["duties"].items()
    }
    return roster


def _named(names: str, fields: list[Any]) -> dict[str, Any]:
    return dict(zip(names.split(), fields, strict=True))
