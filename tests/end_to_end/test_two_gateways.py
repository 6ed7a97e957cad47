"""Two of our gateways, each the other's away market."""

import socket

from tests.end_to_end.peers import CALL, PUT, expect
from tests.end_to_end.running import maker, wait_for


def gateway(venue, name, other, other_port, port=0):
    sessions = {"MM1": maker("dpm"), "ANN": {}, other: {"role": "linkage"}}
    return venue(sessions, aways={other: other_port}, exchange={"comp_id": name, "fix_port": port})


def until_away_shows(exchange, symbol, *levels):
    def shown():
        away = exchange.get(f"/api/nbbo/{symbol}")["away"]
        return sorted((each["price"], each["size"]) for each in away)

    wait_for(lambda: shown() == list(levels), f"the other gateway's {levels}")


def until_filled(client, reports):
    while reports[-1][39] != "2":
        reports.append(client.read())
    return reports


def test_they_route_to_and_fill_each_other(venue):
    with socket.socket() as reserved:  # bound but not listening, so that nobody else is given the port meanwhile
        reserved.bind(("127.0.0.1", 0))
        west_port = reserved.getsockname()[1]
        east = gateway(venue, "EAST", "WEST", west_port)
    west = gateway(venue, "WEST", "EAST", east.fix_port, west_port)
    (east_mm, east_ann), (west_mm, west_ann) = east.logon("MM1", "ANN"), west.logon("MM1", "ANN")
    east_mm.quote("1.05", "1.20", 25)
    west_mm.quote("1.00", "1.15", 10)
    until_away_shows(east, CALL, ("1.00", 10), ("1.15", 10))
    until_away_shows(west, CALL, ("1.05", 25), ("1.20", 25))

    expect(until_filled(west_ann, west_ann.sell(5, "1.00", "47=B")), "150=0", "32=5|31=1.05|30=EAST")
    expect(east_mm.sync(), "54=1|32=5|31=1.05")
    expect(until_filled(east_ann, east_ann.buy(30, "1.20")), "150=0", "32=10|31=1.15|30=WEST", "32=20|31=1.20|30=EAST")
    expect(west_mm.sync(), "54=2|32=10|31=1.15")

    # A customer who rests at one is reached from the other, and the print draws no Satisfaction order.
    west_ann.buy(4, "2.00", f"55={PUT}")
    until_away_shows(east, PUT, ("2.00", 4))
    expect(until_filled(east_ann, east_ann.sell(4, None, f"55={PUT}")), "150=0", "32=4|31=2.00|30=WEST")
    expect(west_ann.sync(), "39=2|31=2.00|30=WEST")
    until_away_shows(east, PUT)

    logs = [[(each["kind"], each["outcome"]) for each in one.get("/api/linkage")] for one in (east, west)]
    assert logs == [[("P/A", "filled")] * 2, [("P", "filled")]]
    assert [one.get("/api/away")[0]["dropped"] for one in (east, west)] == [{}, {}]
