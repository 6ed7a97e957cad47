"""Made-up chains whose vendors leave a part of the symbol out of the columns, or write it their own way."""

import pytest

from gateway.chains import read_chain
from gateway.config.loading import load
from gateway.support.errors import UserError
from gateway.tools.load.target import from_config
from tests.end_to_end.commands import HYBRID, run

CALL, PUT = "XYZ270115C00050000", "XYZ270115P00050000"
BOTH = [(CALL, 100, 120), (PUT, 85, 95)]
FEBRUARY = [("XYZ270219C00050000", 200, 220), ("XYZ270219P00050000", 185, 195)]

ROOTLESS = "[QUOTE_DATE], [EXPIRE_DATE], [C_BID], [C_ASK], [STRIKE], [P_BID], [P_ASK]\n"
ROOTLESS += "2027-01-04, 2027-01-15, 1.00, 1.20, 50.000000, 0.85, 0.95\n"
HEADER = ",,Mark,BID,BX,ASK,AX,Exp,Strike,BID,BX,ASK,AX,Mark,,\n"
THINKORSWIM = f"""Stock quote and option quote for XYZ on 1/4/27 09:00:00

UNDERLYING
LAST,LX,Net Chng,BID,BX,ASK,AX,Size,Volume
50.1,Q,+.2,50.09,P,50.11,Q,3 x 4,"1,204"

UNDERLYING EXTRA INFO
Yield,PE,Div,Ex Div.Date
1.2%,20,.15,12/4/26

15 JAN 27  (11)  100
{HEADER},,1.1,1.00,N,1.20,Q,15 JAN 27,50,.85,M,.95,B,.9,,

19 FEB 27  (46)  100 (Weeklys)
{HEADER},,2.1,2.00,N,2.20,Q,19 FEB 27,50,1.85,M,1.95,B,1.9,,
"""
METRICS = "secid,date,symbol,exdate,cp_flag,strike_price,best_bid,best_offer,ticker\n"
PARTS = "root,quote date,expiry,strike,type,bid,ask\n"
SIDES = "Bid,Ask,Strike,Bid,Ask\n"
UNSETTLED = f"{PARTS}XYZ,,02/03/2027,50,c,1,2\n"


@pytest.fixture
def read(tmp_path):
    def read(content, name="chain.csv", **options):
        (tmp_path / name).write_text(content)
        notices = []
        listings = read_chain(tmp_path / name, notices.append, **options)
        return [(series.symbol, bid, ask) for series, bid, ask in listings], "\n".join(notices)

    return read


LAYOUTS = {
    "thinkorswim": (THINKORSWIM, BOTH + FEBRUARY, "XYZ is taken from the title"),
    "an adjusted block": (
        f"{THINKORSWIM}19 FEB 27 (46) 150 (US$ 3.10)\n{HEADER},,9,8,N,10,Q,19 FEB 27,50,<empty>,M,1,B,1,,\n",
        BOTH + FEBRUARY,
        "line 20: skipped, since these contracts are not standard",
    ),
    "option codes": (
        "Option Code,BID,ASK,Exp,Strike,BID,ASK,Option Code\n.XYZ270115C50,1,1.2,15 JAN 27,50,.85,.95,.XYZ270115P50\n",
        BOTH,
        "",
    ),
    "nasdaq": (
        "XYZ Corp (XYZ) Option Chain\nExp. Date,Bid,Ask,Strike,Bid,Ask\nJanuary 15, 2027\nJan 15,1,1.2,50,.85,.95\n"
        '"February 19, 2027"\nFeb 19,2,2.2,50,1.85,1.95\n',
        BOTH + FEBRUARY,
        "from the title",
    ),
    "expiries in captions": (
        f"Symbol: XYZ\n15 JAN 27 (11) 100\n{SIDES}1,1.2,50,.85,.95\n19 FEB 27 (46) 100\n{SIDES}2,2.2,50,1.85,1.95\n",
        BOTH + FEBRUARY,
        "from the line above each block",
    ),
    "types in captions": (
        "XYZ options\nExpires 1/15/2027\nCalls\nStrike,Bid,Ask\n50,1,1.2\nPuts\nStrike,Bid,Ask\n50,.85,.95\n",
        BOTH,
        "from the title",
    ),
    "the expiry in the title": (f"Options for XYZ, expiring Jan 15 2027\n{SIDES}1,1.2,50,.85,.95\n", BOTH, "title"),
    "a stock whose name is a word": (
        THINKORSWIM.replace("XYZ", "ALL"),
        [(symbol.replace("XYZ", "ALL"), *prices) for symbol, *prices in BOTH + FEBRUARY],
        "ALL is taken from the title",
    ),
    "puts first": (f"Symbol,XYZ\nExpiry,2027-01-15\nPuts,,,Calls\n{SIDES}.85,.95,50,1,1.2\n", BOTH[::-1], "title"),
    "optionmetrics before 2010": (f"{METRICS}1,4/1/27,QXY.AJ,15/1/27,C,50000,1,1.2,XYZ\n", BOTH[:1], "thousandths"),
    "optionmetrics": (
        f"{METRICS}1,20270104,XYZ 270115C50000,20270115,C,50000,1,1.2,XY\n"
        "1,20270104,XYZ 270115C12000000,20270115,C,12000000,0,.05,XY\n",
        [BOTH[0], ("XYZ270115C12000000", 0, 5)],
        "thousandths",
    ),
    "optionmetrics, divided": (f"{METRICS}1,04JAN2027,,15JAN2027,C,50,1,1.2,XYZ\n", BOTH[:1], "read as dollars"),
    "optionmetrics, renamed": (
        METRICS.replace("strike_price", "strike") + "1,20270104,,20270115,C,50000,1,1.2,XYZ\n",
        BOTH[:1],
        "thousandths",
    ),
    "theta data": ("root,expiration,strike,right,ms_of_day,bid,ask\nXYZ,20270115,50000,C,0,1,1.2\n", BOTH[:1], "thou"),
    "barchart's symbols": ("Symbol,Bid,Ask\nXYZ|20270115|50.00C,1,1.2\n", BOTH[:1], ""),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(read, layout):
    content, expected, notice = LAYOUTS[layout]
    listings, notices = read(content)

    assert listings == expected
    assert notice in notices


@pytest.mark.parametrize(
    "content",
    [
        "Strike,Bid,Ask,Type\n50.00,1.00,1.20,Call\n50.00,0.85,0.95,Put\nDownloaded as of 01-04-2027\n",
        "Type,Bid,Ask,Strike,Type,Bid,Ask\nCall,1.00,1.20,50.00,Put,0.85,0.95\n",
    ],
)
def test_barchart_names_root_and_expiry_in_the_file_name(read, content):
    assert read(content, "xyz-options-exp-2027-01-15-monthly-show-all-01-04-2027.csv")[0] == BOTH


@pytest.mark.parametrize("name", ["xyz_eod_202701.txt", "XYZ.csv", "options_xyz (1).csv", "some XYZ 2027-01-04.csv"])
def test_the_root_may_be_in_the_file_name(read, name):
    listings, notices = read(ROOTLESS, name)

    assert listings == BOTH
    assert "XYZ is taken from the file's name" in notices


@pytest.mark.parametrize("name", ["chain.csv", "data.csv", "download.csv", "abc vs xyz.csv", "Book1.csv"])
def test_no_root_is_made_up(read, name):
    with pytest.raises(UserError, match="Give --root"):
        read(ROOTLESS, name)


def test_the_type_may_be_in_the_file_name(read):
    assert read("Expiry,Strike,Bid,Ask\n2027-01-15,50,.85,.95\n", "xyz_puts.csv")[0] == BOTH[1:]


def test_the_users_root_comes_before_the_file_name(read):
    assert read(ROOTLESS, "abc.csv", root="xyz")[0] == read(ROOTLESS, "abc.csv", class_root="XYZ")[0] == BOTH


def test_a_class_does_not_take_another_stocks_chain(read):
    assert read(THINKORSWIM, class_root="ABC")[0] == BOTH + FEBRUARY


def test_root_chooses_among_a_files_roots(read):
    content = f"symbol,bid,ask\n{CALL},1,1.2\nABC270115C00050000,1,2\n"

    assert read(content, root="XYZ")[0] == BOTH[:1]
    with pytest.raises(UserError, match="no series on Q, only on ABC, XYZ"):
        read(content, root="Q")


@pytest.mark.parametrize(
    ("quoted", "expiry", "expected"),
    [
        ([f"1/{day}/2016" for day in range(4, 9)], "1/8/2016", "160108"),  # 1 May 2016 was a Sunday
        ([f"{day}/1/2016" for day in range(4, 9)], "8/1/2016", "160108"),
        ([""], "02/05/2027", "270205"),  # 2 May 2027 is a Sunday
        (["2027-02-16"], "02/03/2027", "270302"),  # 3 February is before the quote
    ],
)
def test_the_calendar_settles_the_order_of_day_and_month(read, quoted, expiry, expected):
    rows = "".join(f"XYZ,{day},{expiry},50,c,{bid},9\n" for bid, day in enumerate(quoted, 1))
    listings, notices = read(PARTS + rows)

    assert listings == [(f"XYZ{expected}C00050000", 100 * len(quoted), 900)]
    assert "dates are read with the" in notices


@pytest.mark.parametrize("mark", "/.-")
@pytest.mark.parametrize(("order", "expiry"), [("mdy", "270203"), ("dmy", "270302")])
def test_the_user_may_state_the_order(read, order, expiry, mark):
    assert read(UNSETTLED.replace("/", mark), dates=order) == ([(f"XYZ{expiry}C00050000", 100, 200)], "")


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (f"{PARTS}XYZ,,15/1/2027,50,c,1,2\n", {"dates": "mdy"}, "line 2: .* does not have the month first"),
        (f"January 4, 2027\n{SIDES}1,2,50,1,2\n", {"root": "XYZ"}, "none is headed expiry"),
        (f"Expires 2027-01-15\n{SIDES}1,2,50,5,6\n5,6,55,1,2\n", {"root": "XYZ"}, "sides seem to be swapped"),
        (f"{THINKORSWIM}Stock quote and option quote for ABC on 1/4/27\n", {}, "line 18: a chain of ABC starts here"),
        (f"{ROOTLESS}2027-01-04, soon, , , 55, , \n", {"root": "XYZ"}, "line 3: the expiry 'soon' is not a date"),
        (f"{METRICS}1,4/1/27,,15/1/27,C,none,1,1.2,XYZ\n", {}, "line 2: the strike 'none'"),
        (
            "secid,exdate,cp_flag,strike_price\n1,20270115,C,50000\n2,20270115,C,90000\n",
            {"root": "XYZ"},
            "2 secids, and no ticker",
        ),
        (ROOTLESS, {"root": "X Y"}, "--root: 'X Y' is not a root"),
    ],
)
def test_what_cannot_be_known_is_refused(read, content, options, message):
    with pytest.raises(UserError, match=message):
        read(content, **options)


def test_a_class_gives_its_root_and_order_to_the_venue_and_the_load_tool(tmp_path):
    (tmp_path / "chain.csv").write_text("expiry,strike,type,bid,ask\n02/03/2027,50,c,1,2\n")
    config = tmp_path / "venue.toml"
    config.write_text(
        '[[class]]\nroot = "XYZ"\nchain = "chain.csv"\ndates = "dmy"\n'
        '[[session]]\ncomp_id = "MM"\nappointments = { XYZ = "mm" }\n'
    )

    assert load(config).classes[0].series == ("XYZ270302C00050000",)
    assert from_config(config).classes[0].listings[0][1:] == (100, 200)


def test_the_series_command_takes_root_and_dates(tmp_path):
    (tmp_path / "chain.csv").write_text("expiry,strike,type,bid,ask\n02/03/2027,50,c,1,2\n")

    done = run(tmp_path, *HYBRID, "series", "chain.csv", "--root", "XYZ", "--dates", "dmy")

    assert done.stdout == "symbol,bid,ask\nXYZ270302C00050000,1.00,2.00\n"
