import csv
import re
from datetime import date
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gateway.chains import read_chain
from gateway.cli.series import series
from gateway.support.errors import UserError
from matching.series import Series, parse_osi
from tests.gateway.chains.samples import CALL, LAYOUTS, LISTED, PUT

REAL_CHAINS = Path(__file__).parents[4] / "shared" / "chains"
PARTS = "root,expiry,strike,type,bid,ask\n"
SYMBOLS = "symbol,bid,ask\n"
DATED = "symbol,bid,ask,quote date\n"


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    """Gives the listings and the notices."""
    path = tmp_path_factory.mktemp("chains") / "chain.csv"

    def read(content):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        notices = []
        listings = [(series.symbol, bid, ask) for series, bid, ask in read_chain(path, notices.append)]
        return listings, [notice.removeprefix(str(path)) for notice in notices]

    return read


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_lists_the_same(read, layout, encoding):
    assert read(LAYOUTS[layout].replace("\n", "\r\n").encode(encoding)) == (LISTED, [])


@pytest.mark.parametrize(
    ("old", "osi"),
    [
        ("IBM1216F190", "IBM120616C00190000"),
        ("IBM1216R190-E", "IBM120616P00190000"),
        ("F1222L7.5", "F121222C00007500"),
        ("SPXW1331X1400-8", "SPXW131231P01400000"),
        ("AAPL71319J500", "AAPL7131019C00500000"),
    ],
)
def test_older_cboe_symbols(read, old, osi):
    assert read(f"Calls,Bid,Ask\nsome words ({old}),1,2\n") == ([(osi, 100, 200)], [])


@pytest.mark.parametrize(
    "expiry",
    [
        *(
            "2027-01-15",
            "2027/1/15",
            "20270115",
            "1/15/27",
            "15/01/2027",
            "15.01.27",
            "15-Jan-27",
            "15JAN2027",
        ),
        *("Fri Jan 15 2027", '"Friday, January 15th, 2027"', "2027-01-15T16:00:00-05:00"),
        *("46402", "1799971200"),  # a spreadsheet's day number, and Unix time
    ],
)
def test_date_spellings(read, expiry):
    assert read(f"{PARTS}XYZ,{expiry},52.5,c,1.15,1.25\n") == (LISTED[:1], [])


@pytest.mark.parametrize(("other", "expiry"), [("01/15/2027", "270205"), ("15/01/2027", "270502")])
def test_other_dates_settle_the_order_of_day_and_month(read, other, expiry):
    listings, _ = read(f"{PARTS}XYZ,02/05/2027,50,c,1,2\nXYZ,{other},50,c,1,2\n")

    assert listings[0][0] == f"XYZ{expiry}C00050000"


@pytest.mark.parametrize(("bid", "strike"), [("1,15", "01250000"), ("1.15", "00001250")])
def test_other_numbers_settle_the_decimal_mark(read, bid, strike):
    listings, _ = read(f"root;expiry;strike;type;bid;ask\nXYZ;2027-01-15;1.250;c;{bid};2\n")

    assert listings == [(f"XYZ270115C{strike}", 115, 200)]


def test_an_empty_price_is_none(read):
    assert read(f"{SYMBOLS}{CALL},,-\n{PUT},N/A,NaN\n") == ([(CALL, None, None), (PUT, None, None)], [])


def test_a_strike_may_have_only_its_put(read):
    assert read(f"Calls,Bid,Ask,Puts,Bid,Ask\n,,,{PUT},0,0.05\n") == (LISTED[1:], [])


@pytest.mark.parametrize(
    ("content", "listed", "notice"),
    [
        (f"{CALL}\n{PUT}\n", [(CALL, None, None), (PUT, None, None)], ": found no column headed Bid"),
        (f"{SYMBOLS}{CALL},1.159,1.241\n", LISTED[:1], ", line 2: a price has a fraction of a cent"),
        (f"{SYMBOLS}{CALL},2,1\n", [(CALL, 200, 100)], ", line 2: the bid is above the ask"),
        (f"{SYMBOLS}{CALL},1.1", [(CALL, 110, None)], ", line 2: the row ends early"),
        (f"{SYMBOLS}{CALL},1.15,1.25\nDelayed 15 minutes\nTotal,1,2\n", LISTED[:1], ", lines 3, 4: skipped"),
        (SYMBOLS + f"{CALL},1.15,1.25\n" * 8, LISTED[:1], ", lines 3, 4, 5, 6, 7 and 2 more: skipped"),
        (
            f"{SYMBOLS}{CALL}-E,1,2\n{PUT},0,0.05\n{CALL},1.15,1.25\n",
            LISTED,
            ", line 2: skipped, since this is one",
        ),
        (
            f"{DATED}{CALL},1,2,12/31/2026\n{CALL}-E,1.15,1.25,1/4/2027\n{CALL},3,4,1/1/2027\n",
            LISTED[:1],
            ", lines 2, 4: skipped, since the series has a row with a later date",
        ),
        (
            f"{DATED}{CALL},1.15,1.25,1/4/2027 1:00 PM\n{CALL},1,2,1/4/2027 11:00 AM\n",
            LISTED[:1],
            ", line 3: skipped, since the series has a row with a later date",
        ),
    ],
)
def test_nothing_is_skipped_or_changed_in_silence(read, content, listed, notice):
    listings, [given_notice] = read(content)

    assert listings == listed
    assert given_notice.startswith(notice)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", ": the file is empty"),
        ("<!DOCTYPE html><html>", ": this is a web page"),
        ("name,age\nAnn,40\n", ": no option chain starts"),
        (SYMBOLS, ", line 1: no series follows the header"),
        ("expiry,strike,bid,ask\n2027-01-15,50,1,2\n", ", line 1: no column holds .* headed type"),
        (f"symbol,bid,ask,bid,ask\n{CALL},1,2,3,4\n", ", line 1: columns 2 and 4 are both headed 'bid'"),
        (f"symbol,call bid,put bid\n{CALL},1,2\n", ", line 1: calls stand beside puts, but only one"),
        (f"{SYMBOLS}XYZ271315C00052500,1,2\n", ", line 2: 'XYZ271315C00052500' in column 1 is not an option"),
        (f"{SYMBOLS}{CALL},1,2\nXYZ270115C525\n", ", line 3: 'XYZ270115C525' in column 1 is not an option"),
        (f"{SYMBOLS}{CALL},1,2\n,3,4\n", ", line 3: '' in column 1 is not an option symbol"),
        (f"{SYMBOLS}{CALL},-1,2\n", ", line 2: the bid '-1' is not an amount"),
        (f"{SYMBOLS}{CALL},1,1e30\n", ", line 2: the ask '1e30' is too high"),
        (f"{SYMBOLS}{CALL},1,15,1,25\n", ", line 2: the row has 5 cells and the header 3"),
        (f'symbol,bid,ask,note\n{CALL},1,2,"oh\n{PUT},1,2,\n', ", line 2: a quotation mark is left open"),
        (f"{SYMBOLS}{CALL},1,2\n{CALL},1,3\n", f", line 3: {CALL} is also on line 2, at other prices"),
        (f"{SYMBOLS}{CALL},1,2\nsymbol,ask,bid\n{PUT},2,1\n", ", line 3: a second table starts here"),
        (f"root,expiry,strike,type\nXYZ,2027-01-15,5,c\n{PARTS}", ", line 3: a second table starts here"),
        (f"{DATED}{CALL},1,2,01/02/2027\n{CALL},1,3,02/01/2027\n", ", line 3: .* which is latest depends"),
        (f"{PARTS}XYZ,02/03/2027,50,c,1,2\n", ", line 2: .* could be 2027-02-03 or 2027-03-02.* --dates"),
        (f"{PARTS}XYZ,1/15/2027,5,c,1,2\nXYZ,15/1/2027,5,p,1,2\n", ", line 2: .* in different orders"),
        (f"{PARTS}XYZ,2027-02-30,50,c,1,2\n", ", line 2: the expiry '2027-02-30' is not a date"),
        (f"{PARTS}XYZ,1999-01-15,50,c,1,2\n", ", line 2: the expiry '1999-01-15' fits no OSI symbol"),
        (f"{PARTS}XYZ,2027-01-15,0,c,1,2\n", ", line 2: the strike '0' fits no OSI symbol"),
        (f"{PARTS}XYZ,2027-01-15,50,future,1,2\n", ", line 2: the type 'future' is neither call nor put"),
        (f"{PARTS}=1+1,2027-01-15,50,c,1,2\n", ", line 2: '1.1' is not a root"),
        ("root;expiry;strike;type\nXYZ;2027-01-15;1,250;c\n", ", line 2: .* could be 1.25 or 1250"),
    ],
)
def test_an_error_names_the_place_and_the_cause(read, content, message):
    with pytest.raises(UserError, match=f"chain.csv{message}"):
        read(content)


@settings(derandomize=True, max_examples=50, deadline=None)
@given(
    st.dictionaries(
        st.builds(
            Series,
            st.from_regex(r"[A-Z][A-Z0-9]{0,5}", fullmatch=True),
            st.dates(date(2000, 1, 1), date(2099, 12, 31)),
            st.booleans(),
            st.integers(1, 99_999_999),
        ),
        st.integers(0, 99_999_99),
        min_size=1,
    ),
    st.sampled_from([",.", ";,", "\t.", "\t,"]),
)
def test_what_is_written_is_read_back(read, chain, marks):
    delimiter, decimal_mark = marks
    rows = [PARTS.strip().split(",")]
    for (root, expiry, is_call, mills), cents in chain.items():
        price = f"{cents / 100:.2f}"
        rows.append([root, str(expiry), f"{mills / 1000:.3f}", "C" if is_call else "P", price, price])
    text = "\n".join(map(delimiter.join, rows)).replace(".", decimal_mark)

    assert read(text) == ([(series.symbol, cents, cents) for series, cents in chain.items()], [])


SCRAPS = st.sampled_from([*',;\t\n"().-:/09eE ', "1e99", "9" * 5000, "99:99", "Jan", "Bid", "Puts", CALL])


@settings(derandomize=True, max_examples=400, deadline=None)
@given(
    st.sampled_from(list(LAYOUTS.values())),
    st.lists(st.tuples(st.integers(0, 400), st.integers(0, 12), SCRAPS | st.text(max_size=3)), max_size=4),
)
def test_a_damaged_file_gives_sound_listings_or_a_message(read, text, edits):
    for start, length, scrap in edits:
        start %= len(text) + 1
        text = text[:start] + scrap + text[start + length :]
    try:
        listings, _ = read(text)
    except UserError as error:
        assert re.search(r"chain\.csv(, line \d+)?: ", str(error))
    else:
        assert listings
        assert all(parse_osi(symbol) for symbol, _, _ in listings)


@pytest.mark.skipif(not REAL_CHAINS.is_dir(), reason="the real downloads are not beside this checkout")
@pytest.mark.parametrize(
    ("name", "title_lines", "columns"),
    [
        ("cboe_2020_spx_quotedata.dat", 3, [(1, 4, 5), (12, 15, 16)]),
        ("cboe_2025_spy_quotedata.csv", 4, [(1, 4, 5), (12, 15, 16)]),
        ("hod_l2_2016_vxx.csv", 1, [(3, 10, 11)]),
    ],
)
def test_real_downloads(read, name, title_lines, columns):
    path = REAL_CHAINS / name
    expected = [
        (row[symbol], round(float(row[bid]) * 100), round(float(row[ask]) * 100))
        for row in csv.reader(path.read_text().splitlines()[title_lines:])
        for symbol, bid, ask in columns
    ]

    assert read(path.read_bytes()) == (expected, [])


def test_the_series_command_keeps_notices_out_of_its_csv(tmp_path, capsys):
    path = tmp_path / "chain.csv"
    path.write_text(f"{SYMBOLS}{CALL},1.15,1.2\n{PUT},,0.05\nThe end\n")

    series(path)

    assert capsys.readouterr() == (
        f"symbol,bid,ask\n{CALL},1.15,1.20\n{PUT},,0.05\n",
        f"{path}, line 4: skipped, since no series is named there.\n",
    )
