"""Works out what each column holds. Symbol columns are recognised by their cells, and the others by their headings."""

import re
from typing import NamedTuple

from gateway.chains.cells import ChainError, as_root, cell_at, parse_symbol, shown

# Each kind of column's headings, in lower case without spaces or punctuation. If a file has several, the first wins.
HEADINGS = {
    "symbol": "contractsymbol contractname optionsymbol osisymbol occsymbol osi calls puts symbol contract",
    "root": "root optionroot rootsymbol symbol ticker underlyingsymbol underlying actsymbol class "
    "underlyingticker basesymbol stocksymbol tickersymbol undsymbol underlier sym stock security",
    "expiry": "expiry expiration expirationdate expirydate expdate expirdate expiredate exp maturity exdate expires",
    "strike": "strike strikeprice exerciseprice",
    "type": "optiontype callput putcall putorcall callorput right cp pc cpflag type contracttype callputflag",
    "bid": "bid bidprice bidpx bestbid bideod closebid bid1545",
    "ask": "ask askprice askpx bestask offer offerprice bestoffer askeod closeask ask1545",
    "call bid": "callbid callsbid cbid callbidprice cbidpx bidcall",
    "call ask": "callask callsask cask callaskprice caskpx askcall calloffer",
    "put bid": "putbid putsbid pbid putbidprice pbidpx bidput",
    "put ask": "putask putsask pask putaskprice paskpx askput putoffer",
    "date": "quotedatetime quotereadtime quotedate datadate tradedate asofdate asof date quotetime timestamp",
}
_KNOWN = frozenset(" ".join(HEADINGS.values()).split())
_IN_MILLS = (  # headings that together mark OptionMetrics, and Theta Data
    {"strikeprice", "exdate"},
    {"strikeprice", "secid", "cpflag"},
    {"strikeprice", "cpflag", "bestoffer"},
    {"exdate", "cpflag"},
    {"strike", "msofday"},
)
_NOT_THE_NAME = re.compile(r"\((?:usd|\$|e[sd]?t|utc)\)|\.[0-9]$|[^a-z0-9]")  # pandas calls a second Bid Bid.1


class Side(NamedTuple):
    """The columns of one series in a row. A row has two sides where calls stand beside puts."""

    bid: int | None
    ask: int | None
    symbol: int | None = None
    is_call: bool | None = None  # known from the headings
    type: int | None = None


class Columns(NamedTuple):
    sides: list[Side]
    date: int | None
    root: int | None = None  # these three only where there is no symbol
    expiry: int | None = None
    strike: int | None = None
    may_be_in_mills: bool = False  # the headings are those of a vendor who writes strikes in thousandths
    is_by_position: bool = False  # only their place beside the strike tells calls from puts

    @property
    def prices(self) -> list[int]:
        return [column for side in self.sides for column in (side.bid, side.ask) if column is not None]

    @property
    def needed(self) -> list[int]:
        naming = [self.root, self.expiry, self.strike, *(i for side in self.sides for i in (side.symbol, side.type))]
        return [column for column in naming if column is not None] + self.prices


def heading(cell: str) -> str:
    return _NOT_THE_NAME.sub("", cell.lower())


def count_known(cells: list[str]) -> int:
    return sum(heading(cell) in _KNOWN for cell in cells)


def find_columns(header: list[str], sample: list[list[str]], has_puts_first: bool) -> Columns:
    symbols = _symbol_columns(sample)
    may_be_in_mills = any(marks <= set(map(heading, header)) for marks in _IN_MILLS)
    if may_be_in_mills and not all(parse_symbol(cell_at(row, column)) for row in sample for column in symbols):
        symbols = []  # OptionMetrics does not pad its symbols' strikes, so only the highest look like OSI
    lacking = [kind for kind in ("root", "expiry", "strike") if not _named(header, kind)]
    paired = any(_named(header, f"{right} {price}") for right in ("call", "put") for price in ("bid", "ask"))
    if not paired and not _named(header, "type"):
        lacking.append("type")
    if (
        not symbols
        and lacking
        and not _has_parts(header, sample)
        and not {"calls", "puts"}.isdisjoint(map(heading, header))
    ):
        symbols = [index for index, cell in enumerate(header) if heading(cell) in ("calls", "puts")]
    if not symbols and {"expiry", "strike"} <= set(lacking):
        symbols = _named(header, "symbol")[:1]  # so that the message is about the first bad symbol

    if len(symbols) == 1 and _named(header, "call bid") and _named(header, "put bid"):
        if lacking:
            raise ChainError(
                "calls stand beside puts, but only one of them has a column of symbols. "
                "Add the other's, or have root, expiry and strike."
            )
        symbols = []

    date = _single(header, "date")
    if symbols:
        return Columns(_symbol_sides(header, symbols, sample, paired), date)
    strike = _single(header, "strike")
    if strike is None:
        raise lacks(lacking)
    beside = [] if paired else _sides_of_strike(header, strike, has_puts_first)
    if paired:
        sides = [_headed_side(header, is_call) for is_call in (True, False)]
    else:
        sides = beside or [_headed_side(header, None)._replace(type=_single(header, "type"))]
    is_by_position = bool(beside) and beside[0].type is None
    return Columns(
        sides, date, _root_column(header, sample), _single(header, "expiry"), strike, may_be_in_mills, is_by_position
    )


def lacks(kinds: list[str]) -> ChainError:
    return ChainError(
        f"no column holds option symbols, and none is headed {' or '.join(kinds)}. "
        "Add a column of OSI symbols like XYZ270115C00050000, or have root, expiry, strike and type."
    )


def _has_parts(header: list[str], sample: list[list[str]]) -> bool:
    """Whether there are strikes, and any columns headed Calls or Puts are only empty labels."""
    labels = [index for index, cell in enumerate(header) if heading(cell) in ("calls", "puts")]
    return bool(_named(header, "strike")) and not any(cell_at(row, index) for row in sample for index in labels)


def _root_column(header: list[str], sample: list[list[str]]) -> int | None:
    """The best-headed column that holds roots: one headed Symbol may hold a vendor's own codes instead."""
    headings = [heading(cell) for cell in header]
    best = _single(header, "root")
    named = (headings.index(name) for name in HEADINGS["root"].split() if name in headings)
    found = next((column for column in named if any(as_root(cell_at(row, column)) for row in sample)), None)
    if found is None and best is not None and headings[best] in ("underlying", "underlier", "stock"):
        return None  # it holds the underlying's price
    return best if found is None else found


def _sides_of_strike(header: list[str], strike: int, has_puts_first: bool) -> list[Side]:
    """Two sides, if the same headings stand left and right of the strike."""
    found = [_named(header, kind) for kind in ("bid", "ask", "type")]
    if not any(found) or not all(len(each) == 2 and each[0] < strike < each[1] for each in found if each):
        return []
    bids, asks, types = ([*each, None, None] for each in found)
    return [Side(bids[nth], asks[nth], None, bool(nth) == has_puts_first, types[nth]) for nth in (0, 1)]


def _named(header: list[str], kind: str) -> list[int]:
    headings = [heading(cell) for cell in header]
    best = next((name for name in HEADINGS[kind].split() if name in headings), None)
    return [index for index, name in enumerate(headings) if name == best]


def _single(header: list[str], kind: str) -> int | None:
    found = _named(header, kind)
    if len(found) > 1:
        raise ChainError(
            f"columns {found[0] + 1} and {found[1] + 1} are both headed {shown(header[found[0]])}. "
            "Rename or remove one; calls beside puts need Call Bid, Call Ask, Put Bid and Put Ask."
        )
    return found[0] if found else None


def _headed_side(header: list[str], is_call: bool | None, symbol: int | None = None) -> Side:
    prefix = {True: "call ", False: "put ", None: ""}[is_call]
    return Side(_single(header, f"{prefix}bid"), _single(header, f"{prefix}ask"), symbol, is_call)


def _symbol_columns(sample: list[list[str]]) -> list[int]:
    """The columns that hold symbols, except any that only repeats another column's series."""
    found: dict[int, set[tuple[int, object]]] = {}
    for number, row in enumerate(sample):
        for index, cell in enumerate(row):
            if symbol := parse_symbol(cell):
                found.setdefault(index, set()).add((number, symbol.series))
    kept: list[int] = []
    for index in sorted(found, key=lambda index: (-len(found[index]), index)):
        if all(found[index].isdisjoint(found[other]) for other in kept):
            kept.append(index)
    return sorted(kept)


def _symbol_sides(header: list[str], symbols: list[int], sample: list[list[str]], paired: bool) -> list[Side]:
    if paired:
        return [_headed_side(header, _holds_calls(sample, column), column) for column in symbols]
    bids, asks = _named(header, "bid"), _named(header, "ask")
    if len(symbols) == 1 and len(bids) == 2:  # Cboe's layout, with one side empty in the sample
        symbols = sorted({*symbols, *(i for i, cell in enumerate(header) if heading(cell) in ("calls", "puts"))})
    if len(symbols) == 1:
        return [_headed_side(header, None, symbols[0])]
    if {len(bids), len(asks)} - {0, len(symbols)}:
        raise ChainError(
            f"{len(symbols)} columns hold symbols, but {len(bids)} hold bids and {len(asks)} asks. "
            "Give each symbol column its own Bid and Ask, or remove the extra one."
        )
    return [
        Side(bids[nth] if bids else None, asks[nth] if asks else None, column) for nth, column in enumerate(symbols)
    ]


def _holds_calls(sample: list[list[str]], column: int) -> bool:
    symbols = [parse_symbol(row[column]) for row in sample if column < len(row)]
    return any(symbol.series.is_call for symbol in symbols if symbol)
