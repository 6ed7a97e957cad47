CALL = "XYZ270115C00050000"


def test_a_customer_gets_the_better_away_price(hybrid):
    hybrid.log_on("MM1").quote(CALL, "1.00", "1.20", size=50)
    hybrid.away.quote(CALL, offer="1.15", size=10)

    order = hybrid.log_on("CLIENT1").buy(CALL, 25, "1.20")

    assert order.fills == [(10, "1.15", "AWAY1"), (15, "1.20", "HYBRID")]
