"""What a client and an official can still do with orders and trades that a snapshot has paged out."""

from tests.end_to_end.peers import expect


def trade_and_cancel(maker, ann):
    """Returns the ExecID of a fill of 4 at 1.20."""
    maker.quote("1.00", "1.20", 50)
    _, fill = expect(ann.buy(4, "1.20", "11=filled"), "150=0", "39=2")
    expect(ann.buy(5, "0.50", "11=first"), "150=0")
    expect(ann.replace("first", 6, "0.55", "11=second"), "150=5")
    expect(ann.cancel("second", "11=third"), "150=4")
    return fill[17]


def check_still_known(exchange, ann, exec_id):
    expect(ann.status("filled"), "39=2|14=4|151=0|6=1.20")
    for client_id in ("first", "second", "third"):
        expect(ann.status(client_id), "39=4|38=6|44=0.55")
        expect(ann.buy(1, "0.50", f"11={client_id}"), "150=8|103=6")
    expect(ann.cancel("filled"), "35=9|39=2|102=0")
    trade = exchange.get(f"/api/trades/{exec_id}")
    assert [(each["firm"], each["quantity"]) for each in trade["fills"]] == [("MM1", 4), ("ANN", 4)]
    assert trade["steps"]
    assert exchange.get("/api/trades?limit=1000")[-1]["quantity"] == 4


def bust(exchange, ann, exec_id):
    exchange.post(f"/api/trades/{exec_id}/nullify", official="Official")
    expect(ann.sync(), f"11=filled|19={exec_id}|14=0|39=4")
