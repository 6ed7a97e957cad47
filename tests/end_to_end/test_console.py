"""The console, in a real browser, against a real venue and FIX clients."""

import re
import shutil
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect as see
from playwright.sync_api import sync_playwright

from tests.end_to_end.peers import CALL, WAIT_S, expect

VIEWS = ["Chain", "Tape", "Sessions", "Floor", "Linkage", "Day", "Certification", "Units", "Obligations", "Admin"]
MARKUP = "<img src=x onerror=alert(1)><b>&amp;"
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None:
        pytest.skip("there is no Chromium on PATH")
    see.set_options(timeout=WAIT_S * 1000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture
def console(browser):
    """Opens a venue's console. The test fails on a script error, a breach of the policy, or an outside request."""
    page, faults = browser.new_page(viewport={"width": 1440, "height": 900}), []
    page.requested, seen = [], SimpleNamespace(origin=None)
    page.on("request", lambda request: page.requested.append(request.url))
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda line: "Failed to load resource" in line.text or faults.append(line.text))

    def show(running, view="chain"):
        seen.origin = f"http://127.0.0.1:{running.http_port}/"
        page.goto(f"{seen.origin}#{view}")
        return page

    yield show
    page.close()
    assert faults == []
    assert [url for url in page.requested if not url.removeprefix("blob:").startswith(seen.origin)] == []


def rows(page, label):
    return page.get_by_role("table", name=label, exact=True).locator("tbody tr")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def go(page, view):
    page.get_by_role("link", name=view).click()


def told(page, text):
    see(page.get_by_role("alert")).to_contain_text(text)


def test_the_ticket_trades_with_a_fix_client_and_cancels(venue, console):
    running = venue()
    mm1 = running.logon("MM1")
    mm1.quote("1.00", "1.20", 10)
    page = console(running)
    see(rows(page, "Depth").locator("td")).to_have_text(
        ["1.20", "10", "MM1", "quote", "10", "1.00", "10", "MM1", "quote", "10"]
    )

    rows(page, "Chain").locator(".offer.call", has_text="1.20").click()
    page.get_by_label("Quantity").fill("14")
    press(page, "Send order")

    told(page, "is partly filled")
    expect(mm1.sync(), "35=8|54=2|32=10|31=1.20")
    see(rows(page, "Console orders")).to_contain_text("10 at 1.20")
    assert running.book()[0][0] == ("1.20", 4)
    press(page, "Cancel C1")
    told(page, "is cancelled")
    assert running.book() == ([("1.00", 10)], [])
    page.get_by_label("Price").fill("1.01")
    press(page, "Send order")
    told(page, "BAD_TICK")


def test_market_orders_show_before_the_open(venue, console):
    running = venue(start="preopen")
    running.logon("ANN").buy(7)
    see(rows(console(running), "Depth").locator("td")).to_have_text(["Market", "7", "", "market orders", "7"])


def test_a_trade_is_explained_corrected_and_busted(venue, console):
    running = venue(algorithm="pro-rata", entitlement="none")
    mm1, mm2, ann = running.logon("MM1", "MM2", "ANN")
    mm1.quote("1.00", "1.20", 30)
    mm2.quote("1.00", "1.20", 10)
    ann.buy(20, "1.20")
    page = console(running, "tape")

    rows(page, "Trades").click()

    see(rows(page, "At the price")).to_have_text([re.compile("MM1.*30$"), re.compile("MM2.*10$")])
    see(rows(page, "Fills").filter(has_text="MM1").locator("td").last).to_have_text("15")
    see(page.locator(".steps li")).to_have_text(running.get("/api/trades/1")["steps"])
    page.get_by_label("New price").fill("1.15")
    press(page, "Correct")
    told(page, "now at 1.15")
    expect(ann.sync(), "20=2|31=1.15")
    press(page, "Bust")
    see(rows(page, "Trades")).to_contain_text("busted")
    expect(ann.sync(), "20=1")


def test_queued_orders_are_routed_traded_booked_and_cancelled(venue, console):
    running = venue({"MM1": {}, "ANN": {}})
    mm1, ann = running.logon("MM1", "ANN")
    for name in ("one", "two", "three"):
        running.post(
            "/api/floor/orders", firm="ANN", client_id=name, symbol=CALL, side="buy", quantity=30, price="1.20"
        )
    ann.sync()
    page = console(running, "floor")
    queued = rows(page, "Manual queues")

    queued.filter(has_text="one").click()
    page.get_by_role("combobox").select_option("booth")
    press(page, "Route")
    see(queued.filter(has_text="one")).to_contain_text("Booth")
    page.get_by_label("Firm").fill("MM1")
    page.get_by_label("Size").fill("20")
    press(page, "Add a response")
    page.get_by_label("Firm").last.fill("LOCAL")
    page.get_by_label("Size").last.fill("10")
    press(page, "Report trade")
    told(page, "is filled")
    expect(mm1.sync(), "54=2|32=20|31=1.20")

    queued.filter(has_text="two").click()
    press(page, "Book")
    see(queued).to_have_count(1)
    assert running.book() == ([("1.20", 30)], [])
    queued.click()
    page.get_by_label("Reason").fill("gone home")
    press(page, "Cancel order")
    see(queued).to_have_count(0)
    expect(ann.sync()[-1:], "11=three|150=4|58=FLOOR_CANCELLED: gone home")


def test_a_class_is_halted_reopened_and_closed(venue, console):
    running = venue()
    running.logon("MM1").quote("1.00", "1.20")
    page = console(running, "day")
    state = rows(page, "Classes").locator(".badge")

    press(page, "Halt XYZ")
    see(state).to_have_text("halted")
    press(page, "Open XYZ")
    see(state).to_have_text("rotation")
    page.get_by_label("Seconds").fill("7")
    press(page, "Advance")
    see(state).to_have_text("open")
    assert running.get(f"/api/book/{CALL}")["state"] == "open"

    press(page, "Force open")  # nobody quotes the put
    see(rows(page, "Series left shut")).to_have_count(0)
    page.once("dialog", lambda dialog: dialog.accept())
    press(page, "Close XYZ")
    see(state).to_have_text("closed")


def test_the_price_check_is_changed_and_a_sessions_self_match_is_shown(venue, console):
    running = venue({"ANN": {"self_match": "cancel-both"}}, price_check=1.00)
    page = console(running, "day")
    see(rows(page, "Classes")).to_contain_text("1.00")

    page.get_by_label("Amount").fill("0.25")
    press(page, "Set")
    see(rows(page, "Classes")).to_contain_text("0.25")
    page.get_by_label("Amount").fill("")
    press(page, "Set")
    told(page, "price check off")
    assert running.get("/api/classes/XYZ")["price_check"] is None
    go(page, "Sessions")
    see(rows(page, "Sessions")).to_contain_text("cancel-both")


def test_a_routed_order_is_followed(venue, console):
    running = venue(aways=["AWAY1"])
    away, ann = running.aways["AWAY1"], running.logon("ANN")
    away.accept()
    away.quote("1.00", "1.15")
    ann.buy(5, "1.15")
    page = console(running, "linkage")

    rows(page, "Linkage log").click()
    see(page.get_by_text("AWAY1 offer 1.15")).to_be_visible()
    away.fill(*away.sync())
    see(rows(page, "Linkage log")).to_contain_text("filled")
    press(page, "Remove")
    told(page, "out of the NBBO")
    assert running.get(f"/api/nbbo/{CALL}")["bid"] is None


def test_users_text_stays_text(venue, console):
    running = venue()
    ann, bob = running.logon("ANN", "BOB")
    ann.buy(5, "1.00", f"11={MARKUP}")
    bob.sell(1, "1.00")
    ann.buy(5, "1.00", f"11={MARKUP}")
    running.client(MARKUP).logon(running.fix_port)
    running.post("/api/floor/orders", firm=MARKUP, client_id="a", symbol=CALL, side="buy", quantity=1)
    page = console(running)

    def is_text_in(label):
        see(rows(page, label).filter(has_text=MARKUP).first).to_be_visible()
        assert page.locator("main img").count() == 0

    is_text_in("Depth")
    go(page, "Tape")
    rows(page, "Trades").click()
    is_text_in("Fills")
    go(page, "Floor")
    is_text_in("Manual queues")
    go(page, "Sessions")
    is_text_in("Refused Logons")
    is_text_in("Conduct")
    see(rows(page, "Conduct")).to_contain_text("serious REUSED_CLORDID")
    see(page.get_by_text(re.compile("NaN"))).to_have_count(0)  # plain text would match "ANN" beside "ANN"
    rows(page, "Sessions").filter(has_text="ANN").click()
    rows(page, "Messages").filter(has_text="NewOrderSingle").first.click()
    is_text_in("Fields")
    see(rows(page, "Fields").filter(has_text="Side").locator("td")).to_have_text(["54", "Side", "1", "Buy"])
    assert "require-trusted-types-for 'script'" in running.http.get("/").headers["content-security-policy"]


def test_the_keyboard_alone_trades_and_the_focus_outlives_a_poll(venue, console):
    running = venue()
    mm1 = running.logon("MM1")
    mm1.quote("1.00", "1.20", 10)
    page = console(running)
    offer = rows(page, "Chain").locator(".offer.call")
    see(offer).to_have_text("1.20")

    page.keyboard.press("ArrowDown")
    page.keyboard.press("ArrowRight")
    mm1.quote("1.00", "1.15", 10)
    see(offer).to_have_text("1.15")
    see(offer).to_be_focused()
    page.keyboard.down("Enter")
    page.keyboard.down("Enter")  # a held key repeats, and the repeat must send nothing
    page.keyboard.up("Enter")
    page.keyboard.type("3\n")
    told(page, "C1 is filled")
    expect(mm1.sync(), "32=3|31=1.15")

    page.keyboard.press("Escape")
    page.keyboard.press("2")
    see(rows(page, "Trades")).to_have_count(1)
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    see(rows(page, "Fills")).to_have_count(2)


def test_the_page_loads_without_the_token_and_asks_for_it(venue, console):
    page = console(venue(exchange={"http_token": "open-sesame-0123456789"}))

    page.get_by_label("Token").fill("wrong")
    press(page, "Sign in")
    see(page.get_by_text("That token was refused.")).to_be_visible()
    page.get_by_label("Token").fill("open-sesame-0123456789")
    press(page, "Sign in")

    see(rows(page, "Chain")).to_have_count(1)
    page.reload()
    see(rows(page, "Chain")).to_have_count(1)
    assert not any("sesame" in url for url in page.requested)


def test_only_the_visible_view_polls_and_a_hidden_page_does_not(venue, console):
    page = console(venue(), "floor")
    see(page.get_by_role("status")).to_have_text("Live")
    go(page, "Tape")
    see(page.get_by_text("Nothing has traded")).to_be_visible()
    page.clock.install()

    def polled_in_a_minute():
        page.requested.clear()
        for _ in range(6):
            page.clock.run_for(10_000)
            page.evaluate("fetch('/api/health').then(() => 0)")
        return {url.rpartition("/api/")[2] for url in page.requested} - {"health"}

    def hide(is_hidden):
        page.evaluate("value => Object.defineProperty(document, 'hidden', {value, configurable: true})", is_hidden)
        page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")

    hide(True)
    assert polled_in_a_minute() == set()
    hide(False)
    assert polled_in_a_minute() == {"trades?limit=100"}


def test_every_view_follows_the_colour_scheme(venue, console):
    page = console(venue())
    for view in VIEWS:
        go(page, view)
        see(page.locator(".empty:visible").first).to_be_visible()
    see(page.locator("body")).to_have_css("background-color", "rgb(243, 245, 248)")
    page.emulate_media(color_scheme="dark")
    see(page.locator("body")).to_have_css("background-color", "rgb(13, 17, 23)")


def test_a_class_of_ten_thousand_series_is_read_a_page_at_a_time(venue, console):
    months, strikes = range(1, 11), range(1, 501)
    series = [f"XYZ27{month:02d}15{right}{strike:05d}000" for month in months for strike in strikes for right in "CP"]
    running = venue(series=series)
    mm1 = running.logon("MM1")
    mm1.symbol = "XYZ271015P00480000"
    mm1.quote("7.00", "7.40")
    page = console(running)
    see(page.get_by_text("10,000 series")).to_be_visible()

    page.get_by_label("Expiry").select_option("2027-10-15")
    page.get_by_label("From strike").fill("460")
    page.keyboard.press("Enter")
    see(rows(page, "Chain").first.locator(".strike")).to_have_text("460.00")
    press(page, "Next")

    see(rows(page, "Chain").first.locator(".offer.put")).to_have_text("7.40")
    see(rows(page, "Chain")).to_have_count(20)
    assert page.locator("*").count() < 1000


def test_a_suite_is_started_from_the_page(venue, console):
    running = venue()
    page = console(running, "certification")

    page.get_by_label("Session").select_option("BOB")
    page.get_by_label("Suite").select_option("session")
    press(page, "Start")

    see(rows(page, "Runs").locator("td")).to_have_text(["BOB", "session", "running"])
    [run] = running.get("/api/certifications")
    cases = running.get(f"/api/certifications/{run['id']}")["cases"]
    see(rows(page, "Cases").locator("b")).to_have_text([case["name"] for case in cases])

    page.get_by_label("Suite").select_option("orders")
    page.get_by_text("Features that the client uses").click()
    page.get_by_label("stop-orders").uncheck()
    page.get_by_label("Leave out").fill("bust")
    press(page, "Start")
    see(page.get_by_text("Left out")).to_contain_text(["stop-order, stop-limit-order", "bust"])


def test_a_case_fails_is_retried_and_the_report_is_saved(venue, console):
    running = venue()
    ann = running.logon("ANN")
    cases = [
        {"name": "buy-seven", "instruction": MARKUP, "steps": [{"send": "35=D|55={call}|38=7"}]},
        {"name": "never", "instruction": "Cancel it.", "steps": [{"send": "35=F"}]},
    ]
    run = running.post(
        "/api/certifications", session="ANN", suite="own", definition={"description": "x", "case": cases}
    )
    ann.symbol = run["symbols"]["call"]
    page = console(running, "certification")
    first = rows(page, "Cases").first
    see(first).to_contain_text(MARKUP)

    ann.buy(6, "1.00")
    see(first.locator(".badge")).to_have_text("failed")
    see(first.locator("dd")).to_contain_text(["38", "7", "6"])
    press(page, "Retry buy-seven")
    see(first.locator(".badge")).to_have_text("running")
    for message in ann.buy(7, "1.00") + ann.sync():
        if message[35] == "1":
            ann.send(f"35=0|112={message[112]}")
    see(first.locator(".badge")).to_have_text("passed")
    press(page, "Skip never")
    see(rows(page, "Runs").locator(".badge")).to_have_text("failed")
    see(rows(page, "Cases").last.locator(".reason")).to_contain_text("Expected 35=F")

    with page.expect_download() as saved:
        press(page, "JUnit XML")
    assert "buy-seven" in saved.value.path().read_text()


def test_a_good_till_date_order_from_the_ticket_falls_to_the_kill_switch(venue, console):
    running = venue()
    page = console(running)
    page.get_by_label("Time in force").select_option("gtd")
    page.get_by_label("Good till").fill("2099-01-05")
    page.get_by_label("Price").fill("1.00")
    press(page, "Send order")
    told(page, "is new")
    go(page, "Sessions")
    page.on("dialog", lambda dialog: dialog.accept())
    press(page, "Kill CONSOLE")
    told(page, "CONSOLE is blocked")
    assert running.book() == ([], [])
    press(page, "Resume CONSOLE")
    told(page, "may trade again")


def test_an_official_calls_on_a_firm_records_a_request_and_excuses_time(venue, console):
    running = venue()
    mm1 = running.logon("MM1")
    page = console(running, "obligations")
    see(rows(page, "Obligations")).to_have_count(2)
    calling, requesting, excusing = (page.locator("form").nth(at) for at in range(3))

    calling.get_by_label("OSI symbols").fill(CALL)
    calling.get_by_label("Official").fill("OBO")
    press(page, "Call")
    see(rows(page, "Calls to quote")).to_contain_text("pending")
    expect(mm1.sync(), "35=B", "35=R")

    for label, text in (("OSI symbol", CALL), ("Firm", "MM1"), ("Bid", "1.00"), ("Offer", "1.20")):
        requesting.get_by_label(label, exact=True).fill(text)
    press(page, "Record")
    see(rows(page, "Obligations").first).to_contain_text("1 of 1")

    for label, text in (("Seconds", "5"), ("Official", "OBO"), ("Reason", "its line failed")):
        excusing.get_by_label(label).fill(text)
    press(page, "Excuse")
    told(page, "MM1 is excused")
    running.advance(11)
    see(rows(page, "Obligations").first).to_contain_text("6.05.0")  # seconds missed, and excused
    see(rows(page, "Calls to quote")).to_contain_text("missed")
