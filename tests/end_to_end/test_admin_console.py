"""The console's Admin view, in a real browser."""

from playwright.sync_api import expect as see

from tests.end_to_end.peers import expect
from tests.end_to_end.test_administration import ABC, MORE, on
from tests.end_to_end.test_console import browser, console, press, rows, told  # noqa: F401 (fixtures)


def fill(page, values):
    for label, value in values.items():
        page.get_by_label(label, exact=True).fill(value)


def test_an_official_runs_the_venue_from_the_console(venue, console):  # noqa: F811
    running = venue()
    page = console(running, "admin")
    page.on("dialog", lambda dialog: dialog.accept())
    fill(page, {"New root": "ABC", "Its series": ABC, "Other class keys": '{"ticks": "penny"}'})
    press(page, "List class")
    told(page, "ABC has 1 series")
    fill(page, {"More series": MORE})
    press(page, "List series")
    told(page, "XYZ has 3 series")

    fill(page, {"CompID or pattern": "ACME*", "Password": "secret", "Quotes in": "NOPE"})
    press(page, "Add session")
    see(page.get_by_text("no [[class]] has the root 'NOPE'")).to_be_visible()
    fill(page, {"Quotes in": "ABC"})
    press(page, "Add session")
    told(page, "Added ACME*")
    acme = on(running, "ACME1", more="554=secret")
    acme.quote("1.01", "1.02", more=f"55={ABC}")
    assert running.book(ABC) == ([("1.01", 10)], [("1.02", 10)])
    see(rows(page, "Patterns")).to_contain_text("ACME1")

    press(page, "Reset the venue")
    told(page, "The venue is reset")
    expect(acme.sync(), "35=b|58=VENUE_RESET")
    press(page, "Log out ACME1")
    expect([acme.read()], "35=5|58=LOGGED_OUT")
    acme.logout()
    page.locator("select[name=comp_id]").select_option("ACME1")
    page.get_by_role("spinbutton", name="Next out").fill("90")
    press(page, "Set numbers")
    told(page, "next out 90")
    expect([acme.logon(running.fix_port, "554=secret")], "35=A|34=90")

    press(page, "Remove ACME*")
    told(page, "Removed ACME*, ACME1")
    see(rows(page, "Members")).to_have_count(4)
