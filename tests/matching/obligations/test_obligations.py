import random

import pytest

from matching import commands
from tests.matching.venue import CALL, PUT, Venue

TEN = tuple(f"XYZ270115C{dollars:05d}000" for dollars in range(1, 11))


def row(market, firm="MM1"):
    return next(each for each in market.engine.obligations.today(market.now_ns) if each.firm == firm)


def seconds(market, firm="MM1"):
    """The seconds for which a firm's quoting was measured, and those in which it missed its obligation."""
    sheet = row(market, firm).sheet
    return sheet.measured_ns / 1e9, sheet.missed_ns / 1e9


def ask(market):
    market.apply(commands.RequestQuotes("ANN", (CALL,)))


def answers(market):
    return row(market).sheet.rfqs_answered, row(market).sheet.rfqs


@pytest.mark.parametrize(
    ("role", "settings", "required", "is_all_day"),
    [
        ("dpm", {"days_on_hybrid": 1}, 10, True),
        ("e-dpm", {}, 9, True),
        ("lmm", {}, 9, True),
        ("mm", {"preferred_market_makers": ("MM1",)}, 9, True),
        ("rmm", {"electronic_percent": {"MM1": 0}}, 6, False),
        ("mm", {}, 6, False),
        ("mm", {"electronic_percent": {"MM1": 20.1}, "days_on_hybrid": 91}, 6, False),
        ("mm", {"electronic_percent": {"MM1": 20}}, 0, False),
        ("mm", {"days_on_hybrid": 90}, 0, False),
        *(
            ("mm", {"quoting_tiers": "2003", "class_electronic_percent": share}, required, False)
            for share, required in ((50, 2), (50.1, 4), (75, 4), (75.1, 6))
        ),
    ],
)
def test_each_role_has_its_share_and_its_time(role, settings, required, is_all_day):
    market = Venue({"MM1": role}, TEN, **settings)
    for symbol in TEN:  # a second with no series quoted, one with one, and so on
        market.advance(1)
        market.quote("MM1", "1.00-1.20", symbol=symbol)

    assert seconds(market) == ((10, required) if is_all_day else (9, max(required - 1, 0)))


@pytest.mark.parametrize(("gap_s", "is_met"), [(1, True), (1.000000001, False)])
def test_the_standard_is_99_percent_exactly(gap_s, is_met):
    market = Venue({"MM1": "dpm"}, (CALL,))
    market.advance(gap_s)
    market.quote("MM1", "0-0.20", (0, 10))
    market.advance(100 - gap_s)

    assert (row(market).is_met, row(market).percent_of_time) == (is_met, 99 if is_met else 98.9999)


def test_only_the_longest_gaps_and_the_latest_are_kept():
    market = Venue({"MM1": "dpm"}, (CALL,))
    for gap_s in range(30, 0, -1):
        market.quote("MM1", "1.00-6.10")
        market.advance(gap_s)
        market.quote("MM1", "1.00-6.00")
        market.advance(1)

    sheet = row(market).sheet
    assert sheet.gap_count == 30
    assert [(end - start) / 1e9 for start, end in sheet.gaps] == [*range(30, 11, -1), 1]


def test_a_bust_does_not_make_a_quote_a_1_up_quote():
    market = Venue({"MM1": "dpm"}, (CALL,))
    market.quote("MM1", "1.00-1.20")
    market.buy("ANN", 4, "1.20")
    market.apply(commands.Nullify(1, commands.Authority("official")))
    market.buy("ANN", 1, "1.20")
    market.advance(5)

    assert seconds(market) == (5, 0)


def test_a_new_day_starts_afresh_and_the_old_one_is_kept():
    market = Venue({"MM1": "dpm"}, (CALL,))
    market.advance(7)
    market.close()
    market.advance(100)
    assert seconds(market) == (7, 7)

    market.preopen()
    assert seconds(market) == (0, 0)
    assert [each.sheet.missed_ns for each in market.engine.obligations.earlier() if each.firm == "MM1"] == [7e9]


@pytest.mark.parametrize(("missed", "is_met"), [(1, True), (2, False)])
def test_an_e_dpm_may_answer_98_percent_of_requests_instead(missed, is_met):
    market = Venue({"MM1": "e-dpm"})
    for number in range(50):
        ask(market)
        market.advance(10 if number >= missed else 10.001)
        market.quote("MM1", "1.00-1.20")
        market.apply(commands.CancelQuotes("MM1"))

    assert (row(market).percent_of_time, answers(market), row(market).is_met) == (0, (50 - missed, 50), is_met)


@pytest.mark.parametrize(
    ("script", "answered"),
    [
        ("quote ask 30 pull", 1),
        ("quote 60 ask 29.999 pull", 0),
        ("ask 10 quote 30 pull", 1),
        ("ask 10 quote 29.999 pull", 0),
        ("ask 10.001 quote", 0),
        ("ask nine", 0),
        ("ask wide", 0),
        ("nine ask 1 quote", 1),
        ("ask quote 15 quote 15 pull", 1),
        ("ask quote 15 nine", 0),
        ("ask quote 1 fill", 1),
        ("ask quote 1 nibble", 1),
        ("ask quote 1 nibble 15 pull", 0),
        ("quote nibble ask", 0),
        ("ask quote 15 halt pull", 1),
    ],
)
def test_an_answer_in_an_index_class_is_in_time_for_ten_and_held(script, answered):
    market = Venue(symbols=(CALL,), kind="index", min_quote_size=5, days_on_hybrid=1)
    steps = {
        "ask": lambda: ask(market),
        "quote": lambda: market.quote("MM1", "1.00-1.20"),
        "nine": lambda: market.quote("MM1", "1.00-1.20", 9),
        "wide": lambda: market.quote("MM1", "1.00-6.10"),
        "pull": lambda: market.apply(commands.CancelQuotes("MM1")),
        "fill": lambda: market.buy("ANN", 10, "1.20"),
        "nibble": lambda: market.buy("ANN", 3, "1.20"),
        "halt": market.halt,
    }
    for step in (*script.split(), "60"):
        steps[step]() if step in steps else market.advance(float(step))

    assert (answers(market), row(market).is_met) == ((answered, 1), bool(answered))


def test_volume_is_electronic_or_in_open_outcry():
    market = Venue()
    market.quote("MM1", "1.00-1.20")
    market.buy("ANN", 5, "1.20")
    market.outcry(market.paper("BOB", commands.Side.BUY, 15, "1.10"), "1.10", ("MM1", 15))

    assert row(market).electronic_percent == 25


@pytest.mark.parametrize(
    ("second", "wait_s", "is_flagged"),
    [
        (("ANN", 5, "1.20"), 15, True),
        (("ANN", 5, "1.20"), 15.001, False),
        (("ANN", 4, "1.20"), 0, False),
        (("BOB", 5, "1.20"), 0, False),
        (("ANN", 5, "1.10"), 0, False),
        (("ANN", 11, "1.20"), 0, False),
    ],
)
def test_orders_that_look_split_are_flagged_and_still_trade(second, wait_s, is_flagged):
    market = Venue(auto_ex_max=10)
    market.quote("MM1", "1.00-1.20", 50)
    market.buy("ANN", 6, "1.20")
    market.advance(wait_s)
    fills = market.buy(*second).fills

    flagged = [[piece.quantity for piece in each.pieces] for each in market.engine.unbundling.suspicions]
    assert flagged == [[6, 5]] * is_flagged
    assert not is_flagged or fills == [("MM1", 5, "1.20")]


@pytest.mark.parametrize("seed", range(20))
def test_the_accounts_agree_with_looking_at_every_quote_every_second(seed):
    chance, symbols = random.Random(seed), (CALL, PUT, TEN[0])
    roles, required = {"MM1": "dpm", "MM2": "rmm", "MM3": "mm"}, {"MM1": 3, "MM2": 2, "MM3": 2}
    timing = {"n_second": seed % 2 * 2, "counting_period": seed % 3, "opening_delay": 0}
    market = Venue(roles, symbols, intraday_width=0.5, opening_quote="any", **timing)
    market.apply(commands.SetRiskLimit("MM2", "XYZ", 15, 20))
    small, tripped, is_one_up, is_down = set(), False, False, False
    sampled = dict.fromkeys(roles, (0, 0))

    def note(outcome):
        nonlocal tripped
        tripped |= ("MM2", "QRM_TRIPPED") in outcome.notices and "MM2" not in away
        return outcome

    def counts(quote, firm, symbol):
        widest = 50 if market.book(symbol).is_open else 25
        has_sides = quote.offer_size and (quote.bid_size or not quote.bid_cents)
        return has_sides and terms[firm, symbol] <= widest and (is_one_up or (firm, symbol) not in small)

    terms, away = {}, set()
    for _ in range(600):
        firm, symbol, draw = chance.choice(list(roles)), chance.choice(symbols), chance.random()
        if draw < 0.68:
            bid, width = chance.choice((0, 100, 105, 120)), chance.choice((10, 20, 25, 25, 50, 55))
            size = chance.choice((10, 10, 20, 3 if is_one_up else 10))
            terms[firm, symbol] = width
            (small.add if size < 10 else small.discard)((firm, symbol))
            tripped &= firm != "MM2"
            away.discard(firm)
            note(market.quote(firm, f"{bid / 100:.2f}-{(bid + width) / 100:.2f}", size, symbol))
        elif draw < 0.85:
            trade = chance.choice((market.buy, market.sell))
            note(trade("ANN", chance.choice((3, 10, 30)), chance.choice(("1.00", "1.30")), symbol=symbol))
        elif draw < 0.88:
            note(market.apply(commands.CancelQuotes(firm, (commands.Scope(symbol),))))
        elif draw < 0.90:
            tripped &= firm != "MM2"
            away.add(firm)
            note(market.apply(commands.EndSession(firm)))
        elif draw < 0.94:
            is_one_up = not is_one_up
            market.apply(commands.SetOneUp("XYZ", is_one_up))
        elif draw < 0.95 or is_down:
            is_down = not is_down
            market.apply(commands.SetOutage(is_down))
        elif draw < 0.96 or market.state == "halted":
            note(market.apply(commands.OpenClass("XYZ")) if market.state == "halted" else market.halt())
        for each in roles if market.state == "open" and not is_down else ():
            quotes = market.apply(commands.AskQuotes(each)).events[0].quotes
            if each == "MM1" or quotes or (each == "MM2" and tripped):
                is_short = sum(bool(counts(quote, each, quote.symbol)) for quote in quotes) < required[each]
                sampled[each] = (sampled[each][0] + 1, sampled[each][1] + is_short)
        note(market.advance(1))

    assert {firm: seconds(market, firm) for firm in roles} == sampled
    assert all(0 < missed < measured for measured, missed in sampled.values())
