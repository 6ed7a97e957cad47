"""The console's message log, faults and API page, in a real browser."""

import pytest
from playwright.sync_api import expect as see

from tests.end_to_end.peers import CALL, expect
from tests.end_to_end.test_console import MARKUP, browser, console, go, press, rows, told  # noqa: F401 (fixtures)

# ruff: noqa: F811 (the fixtures are imported)


@pytest.fixture(scope="module")
def running(module_venue):
    return module_venue({"ANN": {}, "BOB": {}}, exchange={"message_log": True})


def test_the_message_log_is_searched_and_downloaded(running, console):
    ann = running.logon("ANN")
    ann.buy(1, "1.00", f"9001={MARKUP}")
    page = console(running, "messages")
    page.get_by_role("combobox").select_option("ANN")
    see(rows(page, "Message log")).to_have_count(6)
    kept = (running.directory / "var/messages/ANN.log").read_bytes()

    page.get_by_label("Containing").fill("|35=D|")
    press(page, "Search")
    order = kept.decode().split("\n")[2].replace("\x01", "|")
    assert MARKUP in order
    see(rows(page, "Message log").locator("td")).to_have_text(order.split(" : "))
    with page.expect_download() as saved:
        press(page, "Download")
    assert (saved.value.suggested_filename, saved.value.path().read_bytes()) == ("ANN.log", kept)

    for _ in range(50):
        ann.sync()
    page.get_by_label("Containing").fill("")
    press(page, "Search")
    see(rows(page, "Message log")).to_have_count(100)
    press(page, "Older")
    see(rows(page, "Message log")).to_have_count(6)


def test_faults_are_injected_and_cleared(running, console):
    bob = running.logon("BOB")
    page = console(running, "sessions")
    see(page.get_by_label("Session to upset")).to_contain_text("BOB")
    rows(page, "Sessions").filter(has_text="BOB").click()
    kind = page.locator("select[name=fault]")
    known = running.get("/openapi.json")["components"]["schemas"]["Injection"]["properties"]["fault"]["enum"]
    assert {each.get_attribute("value") for each in kind.locator("option").all()} == set(known) - {"clear"}

    page.get_by_label("Delay, s").fill("60")
    press(page, "Inject")
    see(rows(page, "Standing faults")).to_contain_text("60 s")
    kind.select_option("test-request")
    press(page, "Inject")
    told(page, "BOB has the fault test-request")
    kind.select_option("lose-outgoing")
    page.get_by_label("How many").fill("2")
    page.get_by_label("Only MsgType").fill("8")
    press(page, "Inject")
    see(rows(page, "Standing faults").first).to_contain_text("2 more of 35=8")

    page.get_by_role("button", name="Clear the faults of BOB").first.click()
    see(rows(page, "Standing faults")).to_have_count(0)
    expect([bob.read()], "35=1")


def test_the_tickets_refusal_is_at_the_ticket(running, console):
    page = console(running)
    see(rows(page, "Chain")).to_have_count(1)
    page.get_by_label("Price").fill("1.01")
    press(page, "Send order")
    see(page.locator("form.ticket").get_by_role("alert")).to_contain_text("BAD_TICK")
    page.get_by_label("Price").fill("0.05")
    press(page, "Send order")
    see(page.locator("form.ticket").get_by_role("alert")).to_have_count(0)


def test_the_api_is_browsed_and_tried(running, console):
    page = console(running)
    go(page, "API")
    paths = running.get("/openapi.json")["paths"]
    see(rows(page, "Routes")).to_have_count(sum(map(len, paths.values())))
    rows(page, "Routes").evaluate_all("all => all.forEach((row) => row.click())")  # a script error fails the test

    page.goto(page.url.replace("#api", "docs"))
    page.get_by_label("Filter").fill("post console/orders firm")
    rows(page, "Routes").click()
    see(rows(page, "Takes").filter(has_text="side")).to_contain_text('"buy", "sell"')
    page.get_by_label("Body").fill(f'{{"symbol": "{CALL}", "side": "sell", "quantity": 3, "price": "9.00"}}')
    press(page, "Send POST")
    see(page.get_by_label("Answer")).to_contain_text('"status": "new"')
    assert running.book()[1] == [("9.00", 3)]
